from device.app import Activity
from device.content import Intent
from device.os import Handler, SystemClock
from device.widget import Button, TextView

package = "com.example.busy"
second_is_open = False


class First(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.handler = Handler()
        button = Button(self)
        button.set_text("Open")
        button.set_on_click_listener(self.open)
        self.set_content_view(button)
        self.work()

    def work(self):
        self.handler.post_delayed(self.work, 500)
        SystemClock.sleep(20)

    def on_destroy(self):
        self.handler.remove_callbacks(self.work)
        super().on_destroy()

    def open(self, view):
        global second_is_open
        if not second_is_open:
            second_is_open = True
            self.start_activity(Intent(self, Second))


class Second(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        text = TextView(self)
        text.set_text("Second screen")
        self.set_content_view(text)

    def on_destroy(self):
        global second_is_open
        second_is_open = False
        super().on_destroy()
