from device.app import Activity
from device.graphics.drawable import GradientDrawable
from device.util import Log
from device.view import Gravity
from device.widget import Button, LinearLayout, TextView

package = "com.example.counter"
label = "Counter"

BLUE = 0xFF1A73E8


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        dp = self.get_resources().get_display_metrics().density
        self.taps = saved_state.get_int("taps") if saved_state else 0

        self.count = self.centred(str(self.taps), 88, BLUE)
        self.count.set_id("count")
        disc = GradientDrawable()
        disc.set_shape(GradientDrawable.OVAL)
        disc.set_color(0xFFE3EDFD)
        self.count.set_background(disc)

        button = Button(self)
        button.set_text("Add one")
        button.set_text_color(0xFFFFFFFF)
        pill = GradientDrawable()
        pill.set_corner_radius(28 * dp)
        pill.set_color(BLUE)
        button.set_background(pill)
        button.set_on_click_listener(self.add_one)

        column = LinearLayout(self)
        column.set_orientation(LinearLayout.VERTICAL)
        column.set_gravity(Gravity.CENTER)
        column.add_view(self.count, LinearLayout.LayoutParams(int(180 * dp), int(180 * dp)))
        column.add_view(self.centred("taps so far", 18, 0xFF5F6368), LinearLayout.LayoutParams(-1, int(64 * dp)))
        column.add_view(button, LinearLayout.LayoutParams(int(180 * dp), int(56 * dp)))
        self.set_content_view(column)

    def centred(self, text, size, color):
        view = TextView(self)
        view.set_text(text)
        view.set_text_size(size)
        view.set_text_color(color)
        view.set_gravity(Gravity.CENTER)
        return view

    def add_one(self, button):
        self.taps += 1
        self.count.set_text(str(self.taps))
        Log.i("Counter", f"taps: {self.taps}")

    def on_save_instance_state(self, out_state):
        super().on_save_instance_state(out_state)
        out_state.put_int("taps", self.taps)
