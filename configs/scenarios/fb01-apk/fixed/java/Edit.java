package com.example.bank;

import android.app.Activity;
import android.app.AlertDialog;
import android.app.ProgressDialog;
import android.os.AsyncTask;
import android.os.Bundle;
import android.os.SystemClock;

/** Shows no dialog once it is going, and takes its own with it. */
public class Edit extends Activity {
    private ProgressDialog progress;
    private AlertDialog alert;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.edit);
        findViewById(R.id.save).setOnClickListener(view -> new SaveTask().execute());
    }

    @Override
    protected void onDestroy() {
        if (progress != null) progress.dismiss();
        if (alert != null) alert.dismiss();
        super.onDestroy();
    }

    class SaveTask extends AsyncTask<Void, Void, String> {
        @Override
        protected void onPreExecute() {
            progress = ProgressDialog.show(Edit.this, "", "Logging in", true, true);
        }

        @Override
        protected String doInBackground(Void... nothing) {
            SystemClock.sleep(1300);
            return "The bank did not answer.";
        }

        @Override
        protected void onPostExecute(String error) {
            if (isFinishing() || isDestroyed()) return;
            progress.dismiss();
            alert = new AlertDialog.Builder(Edit.this).setMessage(error).show();
        }
    }
}
