from device.app import Activity
from device.view import Gravity, WindowManager
from device.widget import Button, EditText, LinearLayout

package = "com.example.compose"


class Main(Activity):
    window_soft_input_mode = "stateHidden|adjustResize"

    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.get_window().add_flags(WindowManager.LayoutParams.FLAG_FULLSCREEN)
        field, send = EditText(self), Button(self)
        field.set_hint("Message")
        send.set_text("Send")
        send.set_on_click_listener(lambda view: view.set_text("Sent"))
        column = LinearLayout(self)
        column.set_orientation(LinearLayout.VERTICAL)
        column.set_gravity(Gravity.BOTTOM)
        column.add_view(field)
        column.add_view(send)
        self.set_content_view(column)
