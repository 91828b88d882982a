from device.app import Activity, ProgressDialog

package = "com.example.loading"


class Main(Activity):
    dialog = None

    def on_create(self, saved_state):
        super().on_create(saved_state)
        if saved_state is None:
            self.dialog = ProgressDialog.show(self, "", "Loading")

    def on_destroy(self):
        if self.dialog is not None:
            self.dialog.dismiss()
        super().on_destroy()
