from device.app import Activity, Service
from device.content import Intent
from device.view import Gravity, MotionEvent, WindowManager
from device.widget import Button, EditText

package = "com.example.heads"
permissions = ["android.permission.SYSTEM_ALERT_WINDOW"]
Params = WindowManager.LayoutParams


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        show = Button(self)
        show.set_text("Show")
        show.set_on_click_listener(lambda view: self.start_service(Intent(self, Head)))
        self.set_content_view(show)


class Head(Service):
    def on_create(self):
        self.field = EditText(self)
        self.field.set_hint("Quick reply")
        self.field.set_background_color(0xFFFFF59D)
        self.params = Params(width=500, height=150, type=Params.TYPE_APPLICATION_OVERLAY, gravity=Gravity.TOP)
        self.params.flags = Params.FLAG_NOT_FOCUSABLE
        self.field.set_on_touch_listener(self.on_touch)
        self.get_system_service("window").add_view(self.field, self.params)

    def on_touch(self, view, event):
        editing = event.get_action() != MotionEvent.ACTION_OUTSIDE
        while_editing = Params.FLAG_NOT_TOUCH_MODAL | Params.FLAG_WATCH_OUTSIDE_TOUCH
        self.params.flags = while_editing if editing else Params.FLAG_NOT_FOCUSABLE
        self.get_system_service("window").update_view_layout(self.field, self.params)
        return False
