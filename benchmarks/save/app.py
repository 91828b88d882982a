from device.app import Activity, Dialog
from device.os import SystemClock, Thread
from device.widget import Button

package = "com.example.save"


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        button = Button(self)
        button.set_text("Save")
        button.set_on_click_listener(lambda view: Thread(self.save).start())
        self.set_content_view(button)

    def save(self):
        SystemClock.sleep_between(100, 900)
        self.run_on_ui_thread(lambda: Dialog(self).show())
