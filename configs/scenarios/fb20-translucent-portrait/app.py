from device.app import Activity
from device.widget import TextView

package = "com.example.permission"
target_sdk = 27


class Prompt(Activity):
    theme = "@android:style/Theme.Translucent.NoTitleBar"
    screen_orientation = "portrait"

    def on_create(self, saved_state):
        super().on_create(saved_state)
        text = TextView(self)
        text.set_text("Allow access?")
        self.set_content_view(text)
