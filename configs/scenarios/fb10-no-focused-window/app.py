from device.app import Activity
from device.view import WindowManager
from device.widget import TextView

package = "com.example.touchpad"


class Touchpad(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.get_window().add_flags(WindowManager.LayoutParams.FLAG_NOT_FOCUSABLE)
        pad = TextView(self)
        pad.set_text("Move the pointer here")
        self.set_content_view(pad)
