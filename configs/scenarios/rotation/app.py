from device.app import Activity
from device.widget import EditText, LinearLayout, TextView

package = "com.example.draft"
label = "Draft"


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.instance = saved_state.get_int("instance") + 1 if saved_state else 1
        wide = self.get_resources().get_configuration().orientation == 2
        status, field = TextView(self), EditText(self)
        status.set_text(f"Instance {self.instance}, {'landscape' if wide else 'portrait'}")
        status.set_text_size(22)
        field.set_id("draft")
        column = LinearLayout(self)
        column.set_orientation(LinearLayout.VERTICAL)
        column.set_padding(44, 44, 44, 44)
        column.add_view(status)
        column.add_view(field)
        self.set_content_view(column)

    def on_save_instance_state(self, out_state):
        super().on_save_instance_state(out_state)
        out_state.put_int("instance", self.instance)
