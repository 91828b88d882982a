# mypy: disable-error-code="misc"
"""Drawing a view. As with hardware acceleration, on_draw runs again only after the view is invalidated."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from device.animation.choreographer import animation_time_ms
from device.graphics import display_list as dl
from device.graphics.canvas import Canvas
from device.graphics.geometry import Rect
from device.graphics.outline import Outline
from device.graphics.path import round_rect_points
from device.graphics.pixel_format import PixelFormat
from device.view.outline_provider import ViewOutlineProvider
from device.view.overlay import ViewOverlay
from device.view.view_core import VISIBLE, ViewCore

if TYPE_CHECKING:
    from device.view.view import View


class ViewDrawing(ViewCore):
    """The part of View that draws it and keeps its display list."""

    _overlay: ViewOverlay | None = None
    _overlay_class = ViewOverlay
    _outline_provider: ViewOutlineProvider | None = ViewOutlineProvider.BACKGROUND
    _clips_to_outline = False
    _clip_bounds: Rect | None = None
    _animation: Any = None
    _tween_started = False
    _will_not_draw = False
    # The view's NODE operation. The parent's display list holds this same list, so it can be updated in place.
    _node: list[Any] | None = None
    _drawn_children: tuple[View, ...] | list[View] = ()

    def invalidate(self: View, *area: Any) -> None:
        """The whole view is drawn again, whatever `area` is given, as on Android since API 21."""
        if self._visibility != VISIBLE or self._invalidate_sent:
            self._stale = True
            return
        self._stale = True
        if self._left < self._right and self._top < self._bottom:
            self._invalidate_sent = self._attach_info is not None
            self._damage()

    def _damage(self: View) -> None:
        if self._attach_info is not None:
            self._attach_info.root.invalidate_child(self)

    def is_dirty(self) -> bool:
        return self._stale

    def post_invalidate(self: View, *area: Any) -> None:
        self.post_invalidate_delayed(0)

    def post_invalidate_delayed(self: View, delay_ms: int, *area: Any) -> None:
        if self._attach_info is not None:
            self._attach_info.handler.post_delayed(self.invalidate, delay_ms)

    def post_invalidate_on_animation(self: View, *area: Any) -> None:
        if self._attach_info is not None:
            self.post_on_animation(self.invalidate)

    def set_will_not_draw(self: View, will_not_draw: bool) -> None:
        if will_not_draw != self._will_not_draw:
            self._will_not_draw = will_not_draw
            self.request_layout()
            self.invalidate()

    def will_not_draw(self) -> bool:
        return self._will_not_draw

    def draw(self: View, canvas: Canvas) -> None:
        """Draws the background, on_draw, the children and the foreground, in the view's scrolled coordinates."""
        # A parent applies a child's alpha and transform. A window's top view must do that itself.
        top_view = self._group is None and self._parent is not None
        if top_view:
            self._stale = self._invalidate_sent = False
            self.compute_scroll()
            saved = canvas.save() if self._alpha >= 1 else canvas.save_layer_alpha(max(0, self._alpha) * 255)
            if (matrix := self._own_matrix()) is not None:
                canvas.concat(matrix)
            canvas.translate(-self._scroll_x, -self._scroll_y)
        if self._background is not None:
            self._draw_background(self._background, canvas)
        if not self._will_not_draw or self._background is not None or self._foreground is not None or self._is_apps:
            self.on_draw(canvas)
        self.dispatch_draw(canvas)
        if self._overlay is not None:
            self._overlay._draw(canvas)
        self.on_draw_foreground(canvas)
        if top_view:
            canvas.restore_to_count(saved)

    def on_draw(self, canvas: Canvas) -> None:
        """A subclass draws its content here."""

    def dispatch_draw(self, canvas: Canvas) -> None:
        """A view with children draws them here."""

    def get_overlay(self) -> ViewOverlay:
        if self._overlay is None:
            self._overlay = self._overlay_class(self)
        return self._overlay

    def is_opaque(self: View) -> bool:
        background = self._background
        return background is not None and background.get_opacity() == PixelFormat.OPAQUE and self._alpha >= 1

    def set_clip_bounds(self: View, bounds: Rect | None) -> None:
        self._clip_bounds = None if bounds is None else Rect(bounds)
        self.invalidate()

    def get_clip_bounds(self, out: Rect | None = None) -> Any:
        """Returns a copy or None; or with `out`, fills it and returns whether there are bounds."""
        if out is None:
            return None if self._clip_bounds is None else Rect(self._clip_bounds)
        if self._clip_bounds is not None:
            out.set(self._clip_bounds)
        return self._clip_bounds is not None

    def set_outline_provider(self: View, provider: ViewOutlineProvider | None) -> None:
        self._outline_provider = provider
        self.invalidate_outline()

    def get_outline_provider(self) -> ViewOutlineProvider | None:
        return self._outline_provider

    def invalidate_outline(self: View) -> None:
        self.invalidate()

    def set_clip_to_outline(self: View, clip: bool) -> None:
        self._clips_to_outline = clip
        self.invalidate()

    def get_clip_to_outline(self) -> bool:
        return self._clips_to_outline

    def _draw_outline(self: View, canvas: Canvas, clips: bool) -> bool:
        """Draws the shadow and clips to the outline. Returns whether the node must still be clipped to its bounds."""
        outline = Outline()
        outline.set_alpha(1.0)
        if self._outline_provider is not None:
            self._outline_provider.get_outline(self, outline)
        if outline.is_empty():
            return clips
        left, top, right, bottom = outline._rect
        radius = min(max(0.0, outline.get_radius()), (right - left) / 2, (bottom - top) / 2)
        if self.get_z() > 0 and outline.get_alpha() > 0:
            canvas.draw_shadow(left, top, right, bottom, radius, self.get_z())
            if clips:
                canvas.clip_rect(0, 0, self.get_width(), self.get_height())
            clips = False
        if self._clips_to_outline and outline.can_clip():
            if radius:
                canvas._ops.append((dl.CLIP_PATH, [round_rect_points(left, top, right, bottom, [radius] * 4)]))
            canvas.clip_rect(left, top, right, bottom)
        return clips

    def get_drawing_time(self) -> int:
        return 0 if self._attach_info is None else animation_time_ms()

    # Tweens. The parent runs them as it draws this view.

    def get_animation(self) -> Any:
        return self._animation

    def set_animation(self, animation: Any) -> None:
        self._animation = animation
        if animation is not None:
            animation.reset()

    def start_animation(self: View, animation: Any) -> None:
        animation.set_start_time(animation.START_ON_FIRST_FRAME)
        self.set_animation(animation)
        self._invalidate_parent()

    def clear_animation(self: View) -> None:
        animation, self._animation = self._animation, None
        if animation is not None:
            animation._detach()
            self._invalidate_parent()

    def _invalidate_parent(self: View) -> None:
        (self._group or self).invalidate()

    def on_animation_start(self) -> None:
        """A hook for subclasses: the view's tween has begun."""

    def on_animation_end(self) -> None:
        """A hook for subclasses: the view's tween has ended."""

    def _update_node(self: View) -> list[Any]:
        node = self._node
        if node is None:
            node = self._node = [dl.NODE, 0, 0, 0, 0, True, 1, None, None]
        width, height = self._right - self._left, self._bottom - self._top
        if self._stale or node[8] is None:
            node[5], node[8] = self._record(width, height)
        else:
            for child in self._drawn_children:
                child._update_node()
        node[1:5] = self._left, self._top, width, height
        if self._transformed:
            node[6], node[7] = self._alpha * self._transition_alpha, self._own_matrix()
        return node

    def _record(self: View, width: int, height: int) -> tuple[bool, list[dl.Op]]:
        """Returns whether the node is to be clipped to its bounds, and its operations."""
        self._stale = self._invalidate_sent = False
        self.compute_scroll()
        canvas = Canvas(width, height)
        clips = self._group is None or self._group._clip_children
        if (self._transformed and self.get_z() > 0) or self._clips_to_outline:
            clips = self._draw_outline(canvas, clips)
        if self._layer_type:  # so that a blending mode acts on this view alone
            canvas.save_layer(None, None)
        if self._clip_bounds is not None:
            canvas.clip_rect(self._clip_bounds)
        canvas.translate(-self._scroll_x, -self._scroll_y)
        if self._drawn_children:
            self._drawn_children = ()
        if self._will_not_draw and self._background is None and self._foreground is None:
            self.dispatch_draw(canvas)
            if self._overlay is not None:
                self._overlay._draw(canvas)
        else:
            self.draw(canvas)
        canvas.restore_to_count(1)
        return clips, canvas._ops
