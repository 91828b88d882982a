"""A flag says whether the bubble is added, and on_destroy takes it away."""

from device.animation import ValueAnimator
from device.app import Activity
from device.view import MotionEvent, WindowManager
from device.widget import TextView

package = "com.example.slider"
Params = WindowManager.LayoutParams


class Main(Activity):
    added = False

    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.bubble = TextView(self)
        self.bubble.set_text("50")
        self.bubble.set_background_color(0xFFFFC107)
        slider = TextView(self)
        slider.set_text("Volume")
        slider.set_on_touch_listener(self.on_slider_touch)
        self.set_content_view(slider)

    def on_slider_touch(self, slider, event):
        if event.get_action() == MotionEvent.ACTION_DOWN:
            self.show_bubble()
        elif event.get_action() in (MotionEvent.ACTION_UP, MotionEvent.ACTION_CANCEL):
            self.fade_bubble()
        return True

    def show_bubble(self):
        if self.added:
            return
        self.added = True
        flags = Params.FLAG_NOT_FOCUSABLE | Params.FLAG_NOT_TOUCHABLE
        params = Params(width=160, height=160, type=Params.TYPE_APPLICATION_PANEL, flags=flags)
        self.bubble.set_alpha(1)
        self.get_window_manager().add_view(self.bubble, params)

    def fade_bubble(self):
        fade = ValueAnimator.of_float(1, 0).set_duration(200)
        fade.add_update_listener(lambda fade: self.bubble.set_alpha(fade.get_animated_value()))
        fade.add_listener(on_animation_end=self.on_fade_end)
        fade.start()

    def on_fade_end(self, fade):
        self.remove_bubble()

    def on_destroy(self):
        super().on_destroy()
        self.remove_bubble()

    def remove_bubble(self):
        if self.added:
            self.added = False
            self.get_window_manager().remove_view_immediate(self.bubble)
