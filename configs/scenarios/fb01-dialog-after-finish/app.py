"""After github.com/liato/android-bankdroid/issues/471."""

from device.app import Activity, AlertDialog, ProgressDialog
from device.content import Intent
from device.os import AsyncTask, SystemClock
from device.widget import Button

package = "com.example.bank"


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        button = Button(self)
        button.set_text("Edit account")
        button.set_on_click_listener(lambda view: self.start_activity(Intent(self, Edit)))
        self.set_content_view(button)


class Edit(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        button = Button(self)
        button.set_text("Save")
        button.set_on_click_listener(lambda view: SaveTask(self).execute())
        self.set_content_view(button)


class SaveTask(AsyncTask):
    def __init__(self, activity):
        self.activity = activity

    def on_pre_execute(self):
        self.progress = ProgressDialog.show(self.activity, "", "Logging in", True, True)

    def do_in_background(self):
        SystemClock.sleep_between(500, 2500)
        return "The bank did not answer."

    def on_post_execute(self, error):
        self.progress.dismiss()
        AlertDialog.Builder(self.activity).set_message(error).show()
