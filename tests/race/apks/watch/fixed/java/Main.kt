package com.example.watch

import android.app.Activity
import android.app.ProgressDialog
import android.os.AsyncTask
import android.os.Bundle
import android.widget.Button

/** Dismisses its dialog and cancels its task when it is destroyed. */
class Main : Activity() {
    private var progress: ProgressDialog? = null
    private var task: AsyncTask<Void, Void, String>? = null

    override fun onCreate(state: Bundle?) {
        super.onCreate(state)
        val row = Button(this)
        row.text = "Open notification"
        row.setOnClickListener {
            progress = ProgressDialog.show(this, "", "Loading")
            task = LoadTask().execute()
        }
        setContentView(row)
    }

    override fun onDestroy() {
        progress?.dismiss()
        progress = null
        task?.cancel(false)
        super.onDestroy()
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
