from device.app import Activity, Service
from device.content import Intent
from device.graphics import PixelFormat
from device.graphics.drawable import GradientDrawable
from device.view import Gravity, MotionEvent, WindowManager
from device.widget import Button, TextView

package = "com.example.floating"
label = "Floating"
permissions = ["android.permission.SYSTEM_ALERT_WINDOW"]
Params = WindowManager.LayoutParams
SIZE = 220


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        button = Button(self)
        button.set_text("Float")
        button.set_on_click_listener(lambda view: self.start_service(Intent(self, Bubble)))
        self.set_content_view(button)


class Bubble(Service):
    dragged = False

    def on_create(self):
        disc = GradientDrawable()
        disc.set_color(0xFFFFC107)
        disc.set_corner_radius(SIZE / 2)
        self.bubble = TextView(self)
        self.bubble.set_text("3 new")
        self.bubble.set_gravity(Gravity.CENTER)
        self.bubble.set_background(disc)
        self.bubble.set_on_touch_listener(self.on_touch)
        flags = Params.FLAG_NOT_FOCUSABLE | Params.FLAG_LAYOUT_IN_SCREEN
        self.params = Params(SIZE, SIZE, Params.TYPE_APPLICATION_OVERLAY, flags, PixelFormat.TRANSLUCENT)
        self.params.gravity, self.params.x, self.params.y = Gravity.TOP | Gravity.LEFT, 60, 1000
        self.get_system_service("window").add_view(self.bubble, self.params)

    def on_touch(self, view, event):
        if event.get_action() == MotionEvent.ACTION_DOWN:
            self.dragged = False
        elif event.get_action() == MotionEvent.ACTION_MOVE:
            self.dragged = True
            self.params.x, self.params.y = event.get_raw_x() - SIZE / 2, event.get_raw_y() - SIZE / 2
            self.get_system_service("window").update_view_layout(view, self.params)
        elif event.get_action() == MotionEvent.ACTION_UP and not self.dragged:
            self.stop_self()
        return True

    def on_destroy(self):
        self.get_system_service("window").remove_view_immediate(self.bubble)
