"""After the account at 553668.com/manong/1211833.html."""

from device.app import Activity
from device.os import Handler, SystemClock, Thread
from device.widget import Button, LinearLayout, TextView

package = "com.example.player"


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.clock, self.meter, button = TextView(self), TextView(self), Button(self)
        self.clock.set_text("Time")
        self.meter.set_text("Level")
        button.set_text("Pause")
        button.set_on_click_listener(lambda view: button.set_text("Paused"))
        column = LinearLayout(self)
        column.set_orientation(LinearLayout.VERTICAL)
        for view in (self.clock, self.meter, button):
            column.add_view(view)
        self.set_content_view(column)
        self.handler = Handler()
        self.handler.post_delayed(self.tick, 500)
        Thread(self.decode, "decoder").start()

    def tick(self):
        self.clock.invalidate()
        if not self.is_destroyed():
            self.handler.post_delayed(self.tick, 500)

    def decode(self):
        while not self.is_destroyed():
            SystemClock.sleep_between(200, 600)
            self.meter.invalidate()
