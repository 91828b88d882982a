"""SurfaceView: a layer of its own, behind a hole in its window unless it is put on top."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, cast

from device.aidl.surface import ISurfaceComposer, LayerState, Transaction
from device.graphics.canvas import Canvas
from device.graphics.geometry import Rect
from device.graphics.pixel_format import PixelFormat
from device.os.exceptions import IllegalStateException
from device.os.notices import not_modelled
from device.view.view import View

if TYPE_CHECKING:
    from device.view.view_root_impl import ViewRootImpl

_MEDIA, _MEDIA_OVERLAY, _PANEL = -2, -1, 1


class Surface:
    """Any thread may draw into it."""

    ROTATION_0, ROTATION_90, ROTATION_180, ROTATION_270 = range(4)

    def __init__(self) -> None:
        self.layer = 0
        self.size = (0, 0)

    def is_valid(self) -> bool:
        return bool(self.layer)

    def lock_canvas(self, dirty: object = None) -> Canvas:
        self._check_not_released()
        return Canvas(*self.size)

    def unlock_canvas_and_post(self, canvas: Canvas) -> None:
        self._check_not_released()
        ISurfaceComposer.get().queue_buffer(self.layer, canvas.finish())

    def _check_not_released(self) -> None:
        if not self.layer:
            raise IllegalStateException("Surface has already been released.")


class SurfaceHolder:
    """Gives access to a SurfaceView's surface, and tells callbacks when it comes, changes and goes."""

    class Callback:
        def surface_created(self, holder: SurfaceHolder) -> None: ...
        def surface_changed(self, holder: SurfaceHolder, pixel_format: int, width: int, height: int) -> None: ...
        def surface_destroyed(self, holder: SurfaceHolder) -> None: ...

    Callback2 = Callback
    SURFACE_TYPE_PUSH_BUFFERS = 3

    def __init__(self, view: SurfaceView) -> None:
        self._view = view
        self._surface = Surface()
        self._callbacks: list[Any] = []
        self.format: int = PixelFormat.OPAQUE
        self.lock_canvas = self.lock_hardware_canvas = self._lock_if_valid
        self.unlock_canvas_and_post = self._post_if_valid

    def _lock_if_valid(self, dirty: object = None) -> Canvas | None:
        return self._surface.lock_canvas() if self._surface.is_valid() else None

    def _post_if_valid(self, canvas: Canvas) -> None:
        # Android's holder makes the surface's end wait for this call. Here the frame is dropped instead.
        if self._surface.is_valid():
            self._surface.unlock_canvas_and_post(canvas)

    def add_callback(self, callback: Any) -> None:
        """An object with the methods of Callback, or a plain callback(holder) for each new or resized surface."""
        self._callbacks.append(callback)

    def remove_callback(self, callback: Any) -> None:
        self._callbacks = [each for each in self._callbacks if each != callback]

    def get_surface(self) -> Surface:
        return self._surface

    def get_surface_frame(self) -> Rect:
        return Rect(0, 0, *self._surface.size)

    def set_keep_screen_on(self, keep: bool) -> None:
        self._view.set_keep_screen_on(keep)

    def set_type(self, kind: int) -> None:
        """Android has ignored it since 3.0."""

    def set_fixed_size(self, width: int, height: int) -> None:
        not_modelled("SurfaceHolder.set_fixed_size", "the surface has the size of its view")

    def set_format(self, pixel_format: int) -> None:
        self.format = pixel_format
        self._view.invalidate()

    def tell(self, event: str, *args: int) -> None:
        for callback in list(self._callbacks):
            if hasattr(callback, event):
                getattr(callback, event)(self, *args)
            elif event == "surface_changed" and callable(callback):
                callback(self)


class SurfaceView(View):
    """A view with a surface of its own, which any thread may draw into."""

    _android_class = "android.view.SurfaceView"
    _will_not_draw = True
    _sub_layer = _MEDIA
    _secure_surface = False
    _surface_holder: SurfaceHolder | None = None
    _parent_layer = 0
    _layer_state: LayerState | None = None

    def get_holder(self) -> SurfaceHolder:
        self._surface_holder = self._surface_holder or SurfaceHolder(self)
        return self._surface_holder

    def set_z_order_media_overlay(self, overlay: bool) -> None:
        self._sub_layer = _MEDIA_OVERLAY if overlay else _MEDIA
        self.invalidate()

    def set_z_order_on_top(self, on_top: bool) -> None:
        self._sub_layer = _PANEL if on_top else _MEDIA
        self.invalidate()

    def set_secure(self, secure: bool) -> None:
        self._secure_surface = secure
        self.invalidate()

    def _view_root(self) -> ViewRootImpl:
        assert self._attach_info is not None
        return cast("ViewRootImpl", self._attach_info.root)

    def dispatch_attached_to_window(self, info: Any, visibility: int = View.VISIBLE) -> None:
        super().dispatch_attached_to_window(info, visibility)
        self._view_root().surface_views += (self,)

    def dispatch_detached_from_window(self) -> None:
        if self._attach_info is not None:
            self._destroy_surface()
            root = self._view_root()
            root.surface_views = tuple(view for view in root.surface_views if view is not self)
        super().dispatch_detached_from_window()

    def _destroy_surface(self) -> None:
        holder = self.get_holder()
        if layer := holder.get_surface().layer:
            holder.tell("surface_destroyed")
            holder.get_surface().layer, self._layer_state = 0, None
            ISurfaceComposer.get().apply(Transaction(removals=[layer]))

    def update_surface(self) -> None:
        """Called in each traversal, once the view has its place."""
        if self._attach_info is None:
            return
        root, holder = self._view_root(), self.get_holder()
        surface, size = holder.get_surface(), (self.get_width(), self.get_height())
        parent = root.surface if self.get_visibility() == self.VISIBLE and min(size) > 0 else 0
        if parent != self._parent_layer:
            self._destroy_surface()
            self._parent_layer = parent
        created = bool(parent) and not surface.layer
        if created:
            surface.layer = ISurfaceComposer.get().create_layer(f"SurfaceView[{root.attrs.title}]", parent, 0)
            self.invalidate()
        if not surface.layer:
            return
        x, y = self.get_location_on_screen()
        x, y = x - root.info.window_left, y - root.info.window_top
        opaque = holder.format == PixelFormat.OPAQUE
        background = 0xFF000000 if opaque and self._sub_layer < 0 else None
        frame = (x, y, x + size[0], y + size[1])
        state = LayerState(
            surface.layer, self.is_shown(), self._sub_layer, frame, 1.0, opaque, self._secure_surface, background
        )
        if state != self._layer_state:
            self._layer_state = state
            ISurfaceComposer.get().apply(Transaction([state]))
        resized, surface.size = size != surface.size, size
        if created:
            holder.tell("surface_created")
        if created or resized:
            holder.tell("surface_changed", holder.format, *size)

    def _punch_hole(self, canvas: Canvas) -> None:
        if self._sub_layer < 0 and self.get_holder().get_surface().layer:
            canvas.clear_rect(0, 0, self.get_width(), self.get_height())

    def draw(self, canvas: Canvas) -> None:
        self._punch_hole(canvas)
        super().draw(canvas)

    def dispatch_draw(self, canvas: Canvas) -> None:
        # A view with nothing to draw skips draw().
        if self._will_not_draw and self._background is None and self._foreground is None:
            self._punch_hole(canvas)
