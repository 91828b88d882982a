package com.example.watch

import android.app.Activity
import android.app.ProgressDialog
import android.os.AsyncTask
import android.os.Bundle
import android.widget.Button

/** After github.com/Daskiworks/ghwatch/issues/68. */
class Main : Activity() {
    private var progress: ProgressDialog? = null

    override fun onCreate(state: Bundle?) {
        super.onCreate(state)
        val row = Button(this)
        row.text = "Open notification"
        row.setOnClickListener {
            progress = ProgressDialog.show(this, "", "Loading")
            LoadTask().execute()
        }
        setContentView(row)
    }

    inner class LoadTask : AsyncTask<Void, Void, String>() {
        override fun doInBackground(vararg nothing: Void?): String {
            Thread.sleep(700)
            return "Loaded"
        }

        override fun onPostExecute(result: String) {
            progress?.dismiss()
        }
    }
}
