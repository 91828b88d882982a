from device.app import Activity
from device.widget import Button, EditText, LinearLayout, TextView

package = "com.example.messages"
label = "Messages"


class Main(Activity):
    window_soft_input_mode = "adjustResize"

    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.history, self.field, send = TextView(self), EditText(self), Button(self)
        self.history.set_text_size(18)
        self.history.set_padding(44, 44, 44, 44)
        self.field.set_id("field")
        self.field.set_hint("Write something")
        send.set_text("Send")
        send.set_on_click_listener(self.send)
        row = LinearLayout(self)
        row.add_view(self.field, LinearLayout.LayoutParams(0, -2, weight=1))
        row.add_view(send)
        column = LinearLayout(self)
        column.set_orientation(LinearLayout.VERTICAL)
        column.add_view(self.history, LinearLayout.LayoutParams(-1, 0, weight=1))
        column.add_view(row)
        self.set_content_view(column)

    def send(self, view):
        self.history.set_text(f"You: {self.field.get_text()}")
        self.field.set_text("")
