from device.app import Activity, AlertDialog, ProgressDialog
from device.widget import Button, LinearLayout, PopupWindow, TextView, Toast

package = "com.example.dialogs"
label = "Dialogs"


class Main(Activity):
    showing = None

    def on_create(self, saved_state):
        super().on_create(saved_state)
        column = LinearLayout(self)
        column.set_orientation(LinearLayout.VERTICAL)
        for text, action in (("Delete", self.confirm), ("Sync", self.sync), ("More", self.menu)):
            button = Button(self)
            button.set_text(text)
            button.set_on_click_listener(action)
            column.add_view(button)
        self.set_content_view(column)

    def show(self, window):
        """Keeps hold of the one extra window, so that it cannot outlive the activity."""
        if self.showing is not None:
            self.showing.dismiss()
        self.showing = window

    def on_destroy(self):
        self.show(None)
        super().on_destroy()

    def confirm(self, view):
        builder = AlertDialog.Builder(self).set_title("Delete the draft?").set_message("This cannot be undone.")
        builder.set_positive_button("Yes", lambda dialog, which: Toast.make_text(self, "Deleted").show())
        self.show(builder.set_negative_button("Keep it").show())

    def sync(self, view):
        self.show(ProgressDialog.show(self, "", "Syncing", True, True))

    def menu(self, anchor):
        item = TextView(self)
        item.set_text("Settings")
        item.set_text_size(18)
        item.set_padding(60, 40, 200, 40)
        item.set_background_color(0xFFD2E3FC)
        item.set_on_click_listener(lambda view: self.show(None))
        self.show(PopupWindow(item, focusable=True))
        self.showing.show_as_drop_down(anchor, 40, 0)
