"""After github.com/getodk/collect/pull/1929."""

from device.app import Activity
from device.content import Intent
from device.os import SystemClock
from device.widget import Button, TextView

package = "com.example.forms"


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        row = Button(self)
        row.set_text("Fill in a form")
        row.set_on_click_listener(self.open_form)
        self.set_content_view(row)

    def open_form(self, row):
        SystemClock.sleep_between(5, 100)  # looks the form up in the database
        self.start_activity(Intent(self, Form))


class Form(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        label = TextView(self)
        label.set_text("Form")
        self.set_content_view(label)
