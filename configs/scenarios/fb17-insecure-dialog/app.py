from device.app import Activity, AlertDialog
from device.view import WindowManager
from device.widget import Button

package = "com.example.vault"
SECURE = WindowManager.LayoutParams.FLAG_SECURE


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.get_window().add_flags(SECURE)
        reveal = Button(self)
        reveal.set_text("Reveal")
        reveal.set_on_click_listener(self.reveal)
        self.set_content_view(reveal)

    def reveal(self, view):
        self.dialog = AlertDialog.Builder(self).set_title("Your code").set_message("4711").create()
        self.dialog.show()

    def on_destroy(self):
        if hasattr(self, "dialog"):
            self.dialog.dismiss()
        super().on_destroy()
