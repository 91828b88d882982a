package com.example.bank;

import android.app.Activity;
import android.app.AlertDialog;
import android.app.ProgressDialog;
import android.os.AsyncTask;
import android.os.Bundle;
import android.os.SystemClock;

/** After github.com/liato/android-bankdroid/issues/471. */
public class Edit extends Activity {
    private ProgressDialog progress;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.edit);
        findViewById(R.id.save).setOnClickListener(view -> new SaveTask().execute());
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
            progress.dismiss();
            new AlertDialog.Builder(Edit.this).setMessage(error).show();
        }
    }
}
