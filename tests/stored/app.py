from device.app import Activity
from device.widget import Button

package = "com.example.stored"


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        button = Button(self)
        button.set_text("Crash")
        button.set_on_click_listener(lambda view: 1 / 0)
        self.set_content_view(button)
