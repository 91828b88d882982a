from device.app import Activity
from device.widget import EditText

package = "com.example.chat"


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        field = EditText(self)
        field.set_hint("Message")
        self.set_content_view(field)
