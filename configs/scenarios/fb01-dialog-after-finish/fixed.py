"""No dialog is shown on an activity that is going, and none outlives it."""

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
    dialog = None

    def on_create(self, saved_state):
        super().on_create(saved_state)
        button = Button(self)
        button.set_text("Save")
        button.set_on_click_listener(lambda view: SaveTask(self).execute())
        self.set_content_view(button)

    def show(self, dialog):
        if self.dialog is not None:
            self.dialog.dismiss()
        # A rotation destroys the activity without finishing it.
        if not self.is_finishing() and not self.is_destroyed():
            self.dialog = dialog
            dialog.show()

    def on_destroy(self):
        super().on_destroy()
        if self.dialog is not None:
            self.dialog.dismiss()


class SaveTask(AsyncTask):
    def __init__(self, activity):
        self.activity = activity

    def on_pre_execute(self):
        progress = ProgressDialog(self.activity)
        progress.set_message("Logging in")
        self.activity.show(progress)

    def do_in_background(self):
        SystemClock.sleep_between(500, 2500)
        return "The bank did not answer."

    def on_post_execute(self, error):
        self.activity.show(AlertDialog.Builder(self.activity).set_message(error).create())
