from device.app import Activity
from device.widget import Button

package = "com.example.mail"


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        button = Button(self)
        button.set_text("Refresh")
        button.set_on_click_listener(lambda view: view.set_text("Refreshed"))
        self.set_content_view(button)
