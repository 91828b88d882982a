from device.app import Activity
from device.widget import Button, CheckBox, EditText, LinearLayout, ScrollView

package = "com.example.notes"
label = "Notes"


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        margin = int(20 * self.get_resources().get_display_metrics().density)
        self.entry = EditText(self)
        self.entry.set_hint("New note")
        button = Button(self)
        button.set_text("Add")
        button.set_on_click_listener(lambda view: self.add(str(self.entry.get_text())))
        row = LinearLayout(self)
        row.add_view(self.entry, LinearLayout.LayoutParams(0, -2, 1))
        row.add_view(button)

        self.column = LinearLayout(self)
        self.column.set_orientation(LinearLayout.VERTICAL)
        self.column.set_padding(margin, margin, margin, margin)
        self.column.add_view(row)
        page = ScrollView(self)
        page.add_view(self.column)
        self.set_content_view(page)
        for note in ("Water the plants", "Book the train", "Return the library books"):
            self.add(note)

    def add(self, text):
        if text:
            note = CheckBox(self)
            note.set_text(text)
            note.set_text_size(18)
            note.set_min_height(int(56 * self.get_resources().get_display_metrics().density))
            self.column.add_view(note)
            self.entry.set_text("")
