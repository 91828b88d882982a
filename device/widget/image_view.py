"""Views that show a drawable."""

from __future__ import annotations

from enum import Enum
from typing import Any

from device import graphics
from device.content.res.color_state_list import ColorStateList
from device.graphics.bitmap import Bitmap
from device.graphics.canvas import Canvas
from device.graphics.color_filter import ColorFilter, PorterDuff, PorterDuffColorFilter
from device.graphics.drawable.bitmap_drawable import BitmapDrawable
from device.graphics.drawable.drawable import Drawable
from device.graphics.drawable.material import ButtonDrawable
from device.graphics.matrix import Matrix
from device.os.binding import java
from device.os.exceptions import JavaException
from device.util.log import Log
from device.view.measure_spec import EXACTLY, MEASURED_SIZE_MASK, MODE_MASK, resolve
from device.view.view import View
from device.widget.tinted import Tinted, drawable_from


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
    _scale_type = ScaleType.FIT_CENTER
    _adjust_view_bounds = False
    _max_width = _max_height = MEASURED_SIZE_MASK
    _image_slot = Tinted()
    _color_filter: ColorFilter | None = None
    _image_matrix: Matrix | None = None
    _image_state: list[int] | None = None
    _merges_state = _crop_to_padding = _baseline_at_bottom = False
    _image_baseline = -1
    _image_level = 0
    _frame_changed = False
    _image_alpha = 255

    def _image_size(self) -> tuple[int, int]:
        drawable = self._image_slot.drawable
        return (-1, -1) if drawable is None else (drawable.get_intrinsic_width(), drawable.get_intrinsic_height())

    def get_drawable(self) -> Drawable | None:
        return self._image_slot.drawable

    def set_image_drawable(self, drawable: Drawable | None) -> None:
        if drawable is not self._image_slot.drawable:
            size = self._image_size()
            self._image_slot = self._image_slot.holding(self, drawable)
            if drawable is not None:
                if self._color_filter is not None:
                    drawable.mutate().set_color_filter(self._color_filter)
                drawable.set_level(self._image_level)
            if size != self._image_size():
                self.request_layout()

    def _own_drawables(self) -> list[Drawable]:
        return super()._own_drawables() + self._image_slot.drawables()

    def set_image_bitmap(self, bitmap: Bitmap | None) -> None:
        self.set_image_drawable(BitmapDrawable(bitmap))

    def set_image_resource(self, name: str | int) -> None:
        """Takes a name such as "@drawable/logo", or 0 to remove the image."""
        if self.get_resources()._is_numbered:  # Android does not call an override of setImageDrawable here
            ImageView.set_image_drawable(self, drawable_from(self, name))
        else:
            self.set_image_drawable(drawable_from(self, name))

    @java("setImageURI")
    def set_image_uri(self, uri: Any) -> None:
        """Of a file or a provider. What cannot be opened leaves no image."""
        bitmap = None
        try:
            if uri is not None and uri.get_scheme() in (None, "file"):
                bitmap = graphics.BitmapFactory.decode_file(uri.get_path())
            elif uri is not None:
                bitmap = graphics.BitmapFactory.decode_stream(
                    self._context.get_content_resolver().open_input_stream(uri)
                )
        except JavaException as error:
            Log.w("ImageView", f"Unable to open content: {uri}", error)
        ImageView.set_image_drawable(self, None if bitmap is None else BitmapDrawable(bitmap))

    def set_image_level(self, level: int) -> None:
        self._image_level, size = level, self._image_size()
        if self._image_slot.drawable is not None and self._image_slot.drawable.set_level(level):
            if size != self._image_size():
                self.request_layout()
            self.invalidate()

    def set_image_state(self, states: list[int] | None, merge: bool) -> None:
        self._image_state, self._merges_state = states, merge
        self.refresh_drawable_state()

    def _states(self) -> Any:
        own = super()._states()
        if self._image_state is None:
            return own
        return [*(self.get_drawable_state() if self._merges_state else ()), *self._image_state]

    def set_image_matrix(self, matrix: Matrix | None) -> None:
        """It applies with ScaleType.MATRIX."""
        self._image_matrix = None if matrix is None or matrix.is_identity() else Matrix(matrix)
        self.invalidate()

    def get_image_matrix(self) -> Matrix:
        """From the image to the area inside the padding."""
        width, height = self._image_size()
        if self._scale_type is ImageView.ScaleType.MATRIX:
            return Matrix(self._image_matrix)
        if min(width, height) <= 0 or self._scale_type is ImageView.ScaleType.FIT_XY:
            return Matrix()
        x0, y0, x1, y1 = self._image_box()
        return Matrix(((x1 - x0) / width, 0, x0, 0, (y1 - y0) / height, y0))

    def set_crop_to_padding(self, crop: bool) -> None:
        self._crop_to_padding = crop
        self.invalidate()

    def get_crop_to_padding(self) -> bool:
        return self._crop_to_padding

    def set_baseline(self, baseline: int) -> None:
        self._image_baseline = baseline
        self.request_layout()

    def set_baseline_align_bottom(self, aligned: bool) -> None:
        self._baseline_at_bottom = aligned
        self.request_layout()

    def get_baseline_align_bottom(self) -> bool:
        return self._baseline_at_bottom

    def get_baseline(self) -> int:
        return self._measured_height if self._baseline_at_bottom else self._image_baseline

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

    def get_adjust_view_bounds(self) -> bool:
        return self._adjust_view_bounds

    def get_max_width(self) -> int:
        return self._max_width

    def get_max_height(self) -> int:
        return self._max_height

    def set_image_tint_list(self, tint: ColorStateList | None) -> None:
        self._image_slot = self._image_slot.with_tint(self, tint)

    def get_image_tint_list(self) -> ColorStateList | None:
        return self._image_slot.tint

    def set_image_tint_mode(self, mode: Any) -> None:
        self._image_slot = self._image_slot.with_mode(self, mode)

    def get_image_tint_mode(self) -> Any:
        return self._image_slot.mode

    def set_color_filter(self, color: ColorFilter | int | None, mode: PorterDuff.Mode | None = None) -> None:
        """In a Python app a colour with no mode is a tint."""
        if isinstance(color, int | str):
            if mode is None and not self.get_resources()._is_numbered:
                self.set_image_tint_list(ColorStateList.value_of(color))
            else:
                self.set_color_filter(PorterDuffColorFilter(color, mode or PorterDuff.Mode.SRC_ATOP))
            return
        if color is None and not self.get_resources()._is_numbered:
            self.set_image_tint_list(None)
        self._color_filter = color
        if self._image_slot.drawable is not None:
            self._image_slot.drawable.mutate().set_color_filter(color)
        self.invalidate()

    def get_color_filter(self) -> ColorFilter | None:
        return self._color_filter

    def clear_color_filter(self) -> None:
        self.set_color_filter(None)

    def set_image_alpha(self, alpha: int) -> None:
        self._image_alpha = alpha & 0xFF
        self.invalidate()

    @java("setAlpha(int)")
    def _set_old_alpha(self, alpha: int) -> None:
        self.set_image_alpha(alpha)

    def get_image_alpha(self) -> int:
        return self._image_alpha

    def set_frame(self, left: int, top: int, right: int, bottom: int) -> bool:
        """An APK's subclass may override it to hear of each layout. The frame is set by the time that it is called."""
        return self._frame_changed

    def on_layout(self, changed: bool, left: int, top: int, right: int, bottom: int) -> None:
        self._frame_changed = changed
        self.set_frame(left, top, right, bottom)

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        left, top, right, bottom = self._padding
        pad_x, pad_y = left + right, top + bottom
        image_x, image_y = (
            (0, 0) if self._image_slot.drawable is None else (max(1, side) for side in self._image_size())
        )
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

    def _image_box(self) -> tuple[float, float, float, float]:
        left, top, right, bottom = self._padding
        room_x, room_y = self.get_width() - left - right, self.get_height() - top - bottom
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
        drawable = self._image_slot.drawable
        if drawable is None:
            return
        left, top, right, bottom = self._padding
        x0, y0, x1, y1 = map(round, self._image_box())
        saved = canvas.save() if self._image_alpha == 255 else canvas.save_layer_alpha(self._image_alpha)
        if self._crop_to_padding:
            canvas.clip_rect(left, top, self.get_width() - right, self.get_height() - bottom)
        if self._image_matrix is not None and self._scale_type is ImageView.ScaleType.MATRIX:
            canvas.translate(left, top)
            canvas.concat(self._image_matrix)
            drawable.set_bounds(x0, y0, x1, y1)
        elif hasattr(drawable, "_java_class") and self._scale_type is not ImageView.ScaleType.FIT_XY:
            # An APK's own drawable may count on Android's bounds, which are its own size.
            canvas.translate(left, top)
            canvas.concat(ImageView.get_image_matrix(self))
            drawable.set_bounds(0, 0, *self._image_size() if min(self._image_size()) > 0 else (x1, y1))
        elif hasattr(drawable, "_java_class"):
            canvas.translate(left, top)
            drawable.set_bounds(x0, y0, x1, y1)
        else:
            drawable.set_bounds(left + x0, top + y0, left + x1, top + y1)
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
