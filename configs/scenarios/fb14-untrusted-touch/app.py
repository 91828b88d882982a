from device.app import Activity, Service
from device.content import Intent
from device.graphics import PixelFormat
from device.view import View, WindowManager
from device.widget import Button

package = "com.example.player"
permissions = ["android.permission.SYSTEM_ALERT_WINDOW"]
Params = WindowManager.LayoutParams


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        popup = Button(self)
        popup.set_text("Pop up")
        popup.set_on_click_listener(lambda view: self.start_service(Intent(self, Player)))
        self.set_content_view(popup)


class Player(Service):
    def on_create(self):
        flags = Params.FLAG_NOT_FOCUSABLE | Params.FLAG_NOT_TOUCHABLE
        params = Params(type=Params.TYPE_APPLICATION_OVERLAY, flags=flags, format=PixelFormat.TRANSLUCENT)
        self.get_system_service("window").add_view(View(self), params)
