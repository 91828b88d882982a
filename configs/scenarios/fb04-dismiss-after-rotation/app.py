"""After github.com/Daskiworks/ghwatch/issues/68."""

from device.app import Activity, ProgressDialog
from device.os import AsyncTask, SystemClock
from device.widget import Button

package = "com.example.watch"


class Main(Activity):
    progress = None
    task = None

    def on_create(self, saved_state):
        super().on_create(saved_state)
        row = Button(self)
        row.set_text("Open notification")
        row.set_on_click_listener(self.open_row)
        self.set_content_view(row)

    def open_row(self, row):
        self.progress = ProgressDialog.show(self, "", "Loading")
        self.task = LoadTask(self).execute()


class LoadTask(AsyncTask):
    def __init__(self, activity):
        self.activity = activity

    def do_in_background(self):
        SystemClock.sleep_between(100, 900)

    def on_post_execute(self, result):
        self.activity.progress.dismiss()
