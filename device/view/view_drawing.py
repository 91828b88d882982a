# mypy: disable-error-code="misc"
"""Drawing a view. As with hardware acceleration, on_draw runs again only after the view is invalidated."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from device.content.res.color_state_list import ColorStateList
from device.graphics import display_list as dl
from device.graphics.canvas import Canvas
from device.graphics.drawable.drawable import ColorDrawable, Drawable
from device.view.view_core import VISIBLE, ViewCore

if TYPE_CHECKING:
    from device.view.view import View


class ViewDrawing(ViewCore):
    """The part of View that draws it and keeps its display list."""

    _background: Drawable | None = None
    _foreground: Drawable | None = None
    _background_tint: ColorStateList | None = None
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

    def _adopt(self: View, drawable: Drawable | None, old: Drawable | None) -> None:
        callback: Callable[[], None] = self.invalidate
        if old is not None and old._callback == callback:
            old.set_callback(None)
        if drawable is not None:
            drawable._state, drawable._callback = self._state, callback

    def get_background(self) -> Drawable | None:
        return self._background

    def set_background(self: View, background: Drawable | None) -> None:
        """A drawable that has padding replaces the view's padding."""
        old = self._background
        if background is old:
            return
        self._adopt(background, old)
        minimum = (self.get_suggested_minimum_width(), self.get_suggested_minimum_height())
        self._background = background
        self._tint_background()
        if background is not None and background._padding is not None:
            self.set_padding(*background._padding)
        resized = minimum != (self.get_suggested_minimum_width(), self.get_suggested_minimum_height())
        if old is None or background is None or resized:
            self.request_layout()
        self.invalidate()

    set_background_drawable = set_background

    def _use_default_background(self: View, background: Drawable) -> None:
        """For a constructor, which must not call methods that a half-made subclass may have overridden."""
        self._adopt(background, None)
        self._background = background
        self._padding = background._padding or self._padding

    def set_background_color(self: View, color: int | str) -> None:
        if isinstance(self._background, ColorDrawable):
            self._background.set_color(color)
        else:
            self.set_background(ColorDrawable(color))

    def set_background_resource(self: View, name: str | int) -> None:
        """Takes a name such as "@drawable/box", or 0 to remove the background."""
        self.set_background(self.get_resources().get_drawable(str(name), self._context.get_theme()) if name else None)

    def set_background_tint_list(self: View, tint: ColorStateList | None) -> None:
        self._background_tint = tint
        if self._background is not None:
            self._background.set_tint(None if tint is None else tint.get_color_for_state(self._state))

    def get_background_tint_list(self) -> ColorStateList | None:
        return self._background_tint

    def _tint_background(self) -> None:
        if self._background is not None and self._background_tint is not None:
            self._background._tint = self._background_tint.get_color_for_state(self._state)

    def get_foreground(self) -> Drawable | None:
        return self._foreground

    def set_foreground(self: View, foreground: Drawable | None) -> None:
        self._adopt(foreground, self._foreground)
        self._foreground = foreground
        self.request_layout()
        self.invalidate()

    def refresh_drawable_state(self: View) -> None:
        self.drawable_state_changed()

    def drawable_state_changed(self: View) -> None:
        changed = self._background_tint is not None and self._background_tint.is_stateful()
        self._tint_background()
        for drawable in (self._background, self._foreground):
            if drawable is not None:
                changed |= drawable.set_state(self._state)
        if changed:
            self.invalidate()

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
            self._draw_over_bounds(self._background, canvas)
        if not self._will_not_draw or self._background is not None or self._foreground is not None:
            self.on_draw(canvas)
        self.dispatch_draw(canvas)
        self.on_draw_foreground(canvas)
        if top_view:
            canvas.restore_to_count(saved)

    def _draw_over_bounds(self: View, drawable: Drawable, canvas: Canvas) -> None:
        x, y = self._scroll_x, self._scroll_y
        drawable._bounds = (x, y, x + self._right - self._left, y + self._bottom - self._top)
        drawable.draw(canvas)

    def on_draw(self, canvas: Canvas) -> None:
        """A subclass draws its content here."""

    def dispatch_draw(self, canvas: Canvas) -> None:
        """A view with children draws them here."""

    def on_draw_foreground(self: View, canvas: Canvas) -> None:
        if self._foreground is not None:
            self._draw_over_bounds(self._foreground, canvas)

    def compute_scroll(self) -> None:
        """A hook that runs before the view is drawn again, to advance a scrolling animation."""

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
            node[6], node[7] = self._alpha, self._own_matrix()
        return node

    def _record(self: View, width: int, height: int) -> tuple[bool, list[dl.Op]]:
        """Returns whether the node is to be clipped to its bounds, and its operations."""
        self._stale = self._invalidate_sent = False
        self.compute_scroll()
        canvas = Canvas(width, height)
        clips = self._group is None or self._group._clip_children
        if self._transformed and self.get_z() > 0 and self._background is not None:
            self._background._bounds = (0, 0, width, height)
            radius = self._background._outline_radius()
            if radius is not None:
                canvas.draw_shadow(0, 0, width, height, radius, self.get_z())
                if clips:
                    canvas.clip_rect(0, 0, width, height)
                clips = False
        canvas.translate(-self._scroll_x, -self._scroll_y)
        if self._drawn_children:
            self._drawn_children = ()
        if self._will_not_draw and self._background is None and self._foreground is None:
            self.dispatch_draw(canvas)
        else:
            self.draw(canvas)
        canvas.restore_to_count(1)
        return clips, canvas._ops
