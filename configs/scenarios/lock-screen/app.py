from device.app import Activity
from device.content import Intent
from device.os import Handler
from device.view import WindowManager
from device.widget import Button

package = "com.example.alarm"
label = "Alarm"
Params = WindowManager.LayoutParams


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        button = Button(self)
        button.set_text("Ring in 3 s")
        button.set_on_click_listener(lambda view: Handler().post_delayed(self.ring, 3000))
        self.set_content_view(button)

    def ring(self):
        self.get_application_context().start_activity(Intent(self, Ringing).add_flags(Intent.FLAG_ACTIVITY_NEW_TASK))


class Ringing(Activity):
    theme = "@android:style/Theme.Material.NoActionBar"

    def on_create(self, saved_state):
        super().on_create(saved_state)
        flags = Params.FLAG_SHOW_WHEN_LOCKED | Params.FLAG_TURN_SCREEN_ON | Params.FLAG_KEEP_SCREEN_ON
        self.get_window().add_flags(flags)
        button = Button(self)
        button.set_text("Stop ringing")
        button.set_on_click_listener(lambda view: self.finish())
        self.set_content_view(button)
