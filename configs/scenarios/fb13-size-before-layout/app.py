from device.app import Activity
from device.widget import FrameLayout, ImageView, TextView

package = "com.example.splash"
PICTURE_WIDTH = 540


class Splash(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.image, self.caption = ImageView(self), TextView(self)
        frame = FrameLayout(self)
        frame.add_view(self.image)
        frame.add_view(self.caption)
        self.set_content_view(frame)
        self.fit_picture()

    def fit_picture(self):
        self.caption.set_text(f"Scale {self.image.get_width() / PICTURE_WIDTH:.1f}")
