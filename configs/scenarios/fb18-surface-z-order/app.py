"""After github.com/aws-samples/amazon-chime-react-native-demo/issues/23."""

from device.app import Activity
from device.os import SystemClock, Thread
from device.view import Gravity, SurfaceView, View
from device.widget import Button, FrameLayout

package = "com.example.call"


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        button = Button(self)
        button.set_text("Join")
        button.set_on_click_listener(self.join)
        self.set_content_view(button)

    def join(self, button):
        self.remote, self.local = self.video(0xFF1565C0), self.video(0xFF2E7D32)
        screen = FrameLayout(self)
        screen.add_view(self.remote)
        screen.add_view(self.local, FrameLayout.LayoutParams(360, 480, Gravity.CENTER))
        self.set_content_view(screen)
        Thread(self.connect).start()
        Thread(self.open_camera).start()

    def video(self, color):
        def draw(holder):
            canvas = holder.lock_canvas()
            canvas.draw_color(color)
            holder.unlock_canvas_and_post(canvas)

        view = SurfaceView(self)
        view.set_visibility(View.GONE)
        view.get_holder().add_callback(draw)
        return view

    def connect(self):
        SystemClock.sleep_between(100, 600)
        self.run_on_ui_thread(lambda: self.remote.set_visibility(View.VISIBLE))

    def open_camera(self):
        SystemClock.sleep_between(400, 900)
        self.run_on_ui_thread(lambda: self.local.set_visibility(View.VISIBLE))
