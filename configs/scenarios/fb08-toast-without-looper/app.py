from device.app import Activity
from device.os import SystemClock, Thread
from device.widget import Button, Toast

package = "com.example.http"


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        send = Button(self)
        send.set_text("Send")
        send.set_on_click_listener(lambda view: Thread(self.request).start())
        self.set_content_view(send)

    def request(self):
        SystemClock.sleep(300)
        self.on_failure()

    def on_failure(self):
        Toast.make_text(self, "Request failed", Toast.LENGTH_SHORT).show()
