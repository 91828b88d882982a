"""After github.com/microblink/blinkid-android/issues/154."""

from device.app import Activity
from device.os import SystemClock
from device.widget import TextView, Toast

package = "com.example.scanner"
target_sdk = 26


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        label = TextView(self)
        label.set_text("Scanner")
        self.set_content_view(label)
        Toast.make_text(self, "Loading the recogniser", Toast.LENGTH_SHORT).show()
        self.load_recogniser()

    def load_recogniser(self):
        SystemClock.sleep_between(200, 2500)
