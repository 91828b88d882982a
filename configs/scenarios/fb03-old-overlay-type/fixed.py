from device.app import Activity, Service
from device.content import Intent
from device.os import Build
from device.view import WindowManager
from device.widget import Button, TextView

package = "com.example.bubbles"
permissions = ["android.permission.SYSTEM_ALERT_WINDOW"]
target_sdk = 26
Params = WindowManager.LayoutParams


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        start = Button(self)
        start.set_text("Start")
        start.set_on_click_listener(lambda view: self.start_service(Intent(self, Bubbles)))
        self.set_content_view(start)


class Bubbles(Service):
    def on_create(self):
        bubble = TextView(self)
        bubble.set_text("Bubble")
        bubble.set_background_color(0xFFFFD54F)
        kind = Params.TYPE_APPLICATION_OVERLAY if Build.VERSION.SDK_INT >= 26 else Params.TYPE_PHONE
        params = Params(width=300, height=300, type=kind, flags=Params.FLAG_NOT_FOCUSABLE)
        self.get_system_service("window").add_view(bubble, params)
