"""Views that show a drawable."""

from __future__ import annotations

from enum import Enum

from device.content.res.color_state_list import ColorStateList
from device.graphics.bitmap import Bitmap
from device.graphics.canvas import Canvas
from device.graphics.drawable.bitmap_drawable import BitmapDrawable
from device.graphics.drawable.drawable import Drawable
from device.graphics.drawable.material import ButtonDrawable
from device.view.measure_spec import EXACTLY, MEASURED_SIZE_MASK, MODE_MASK, resolve
from device.view.view import View


class ImageView(View):
    """Shows a drawable, scaled as its ScaleType says."""

    class ScaleType(Enum):
        MATRIX = 0
        FIT_XY = 1
        FIT_START = 2
        FIT_CENTER = 3
        FIT_END = 4
        CENTER = 5
        CENTER_CROP = 6
        CENTER_INSIDE = 7

    _android_class = "android.widget.ImageView"
    _drawable: Drawable | None = None
    _scale_type = ScaleType.FIT_CENTER
    _adjust_view_bounds = False
    _max_width = _max_height = MEASURED_SIZE_MASK
    _image_tint: ColorStateList | None = None
    _image_alpha = 255

    def _image_size(self) -> tuple[int, int]:
        drawable = self._drawable
        return (-1, -1) if drawable is None else (drawable.get_intrinsic_width(), drawable.get_intrinsic_height())

    def get_drawable(self) -> Drawable | None:
        return self._drawable

    def set_image_drawable(self, drawable: Drawable | None) -> None:
        if drawable is not self._drawable:
            size = self._image_size()
            self._adopt(drawable, self._drawable)
            self._drawable = drawable
            if self._image_tint is not None:
                ImageView.set_image_tint_list(self, self._image_tint)
            if size != self._image_size():
                self.request_layout()
            self.invalidate()

    def set_image_bitmap(self, bitmap: Bitmap | None) -> None:
        self.set_image_drawable(BitmapDrawable(bitmap))

    def set_image_resource(self, name: str | int) -> None:
        """Takes a name such as "@drawable/logo", or 0 to remove the image."""
        theme = self._context.get_theme()
        self.set_image_drawable(self.get_resources().get_drawable(name, theme) if name else None)

    def set_scale_type(self, scale_type: ScaleType) -> None:
        self._scale_type = ImageView.ScaleType(scale_type)
        self.request_layout()
        self.invalidate()

    def get_scale_type(self) -> ScaleType:
        return self._scale_type

    def set_adjust_view_bounds(self, adjust: bool) -> None:
        self._adjust_view_bounds = adjust
        if adjust:
            self.set_scale_type(ImageView.ScaleType.FIT_CENTER)

    def set_max_width(self, pixels: int) -> None:
        self._max_width = int(pixels)

    def set_max_height(self, pixels: int) -> None:
        self._max_height = int(pixels)

    def set_image_tint_list(self, tint: ColorStateList | None) -> None:
        self._image_tint = tint
        if self._drawable is not None:
            self._drawable.mutate().set_tint_list(tint)
            self._drawable.set_state(self._states())

    def get_image_tint_list(self) -> ColorStateList | None:
        return self._image_tint

    def set_color_filter(self, color: int | None) -> None:
        self.set_image_tint_list(None if color is None else ColorStateList.value_of(color))

    def clear_color_filter(self) -> None:
        self.set_image_tint_list(None)

    def set_image_alpha(self, alpha: int) -> None:
        self._image_alpha = alpha & 0xFF
        self.invalidate()

    def drawable_state_changed(self) -> None:
        super().drawable_state_changed()
        if self._drawable is not None and self._drawable.set_state(self._states()):
            self.invalidate()

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        left, top, right, bottom = self._padding
        pad_x, pad_y = left + right, top + bottom
        image_x, image_y = (0, 0) if self._drawable is None else (max(1, side) for side in self._image_size())
        free_x, free_y = width_spec & MODE_MASK != EXACTLY, height_spec & MODE_MASK != EXACTLY
        if not (self._adjust_view_bounds and image_x and (free_x or free_y)):
            self.set_measured_dimension(
                resolve(max(image_x + pad_x, self.get_suggested_minimum_width()), width_spec),
                resolve(max(image_y + pad_y, self.get_suggested_minimum_height()), height_spec),
            )
            return
        width = self.resolve_size(min(image_x + pad_x, self._max_width), width_spec)
        height = self.resolve_size(min(image_y + pad_y, self._max_height), height_spec)
        # Keep the image's shape. A side may grow for that only when the other one is fixed.
        fitting_width = (height - pad_y) * image_x // image_y + pad_x
        fitting_height = (width - pad_x) * image_y // image_x + pad_y
        if not free_y:
            width = self.resolve_size(min(fitting_width, self._max_width), width_spec)
        elif not free_x:
            height = self.resolve_size(min(fitting_height, self._max_height), height_spec)
        elif fitting_width <= width:
            width = fitting_width
        else:
            height = min(height, fitting_height)
        self.set_measured_dimension(width, height)

    def _image_box(self, room_x: int, room_y: int) -> tuple[float, float, float, float]:
        kinds, kind = ImageView.ScaleType, self._scale_type
        width, height = self._image_size()
        if width <= 0 or height <= 0 or kind is kinds.FIT_XY:
            return (0, 0, room_x, room_y)
        fit = min(room_x / width, room_y / height)
        crop = max(room_x / width, room_y / height)
        scale = {kinds.MATRIX: 1, kinds.CENTER: 1, kinds.CENTER_CROP: crop, kinds.CENTER_INSIDE: min(1, fit)}.get(
            kind, fit
        )
        lean = {kinds.MATRIX: 0, kinds.FIT_START: 0, kinds.FIT_END: 1}.get(kind, 0.5)
        x, y = (room_x - width * scale) * lean, (room_y - height * scale) * lean
        return (x, y, x + width * scale, y + height * scale)

    def on_draw(self, canvas: Canvas) -> None:
        drawable = self._drawable
        if drawable is None:
            return
        left, top, right, bottom = self._padding
        x0, y0, x1, y1 = map(round, self._image_box(self.get_width() - left - right, self.get_height() - top - bottom))
        drawable.set_bounds(left + x0, top + y0, left + x1, top + y1)
        saved = canvas.save() if self._image_alpha == 255 else canvas.save_layer_alpha(self._image_alpha)
        drawable.draw(canvas)
        canvas.restore_to_count(saved)


class ImageButton(ImageView):
    """An ImageView with a button's background."""

    _android_class = "android.widget.ImageButton"
    _clickable = True
    _focusable = True
    _scale_type = ImageView.ScaleType.CENTER
    _default_style = "imageButtonStyle"

    def _clear_style(self) -> None:
        self._clickable, self._scale_type = False, ImageView.ScaleType.FIT_CENTER

    def _apply_default_style(self) -> None:
        palette = self._palette()
        self._use_default_background(ButtonDrawable(self._density, palette.button, palette.highlight))
