# mypy: disable-error-code="misc"
"""A view's background and foreground, and the state that chooses how its drawables look."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from itertools import combinations
from typing import TYPE_CHECKING, Any

from device.animation.state_list_animator import StateListAnimator
from device.content.res.color_state_list import ColorStateList
from device.graphics import state
from device.graphics.canvas import Canvas
from device.graphics.drawable.drawable import ColorDrawable, Drawable
from device.graphics.geometry import Rect
from device.java.arrays import array_of
from device.os import SystemClock
from device.os.binding import Unsigned, in_apk, per_process
from device.view.gravity import Gravity, apply_gravity
from device.view.view_core import VISIBLE, ViewCore

if TYPE_CHECKING:
    from device.view.view import View

_UNSET: Any = object()  # no tint was given, so the drawable keeps its own


class ViewDrawables(ViewCore):
    """The part of View that keeps its drawables. It is their Drawable.Callback."""

    _background: Drawable | None = None
    _foreground: Drawable | None = None
    _background_tint = _background_tint_mode = _foreground_tint = _foreground_tint_mode = _UNSET
    _foreground_gravity = Gravity.FILL
    _state_set: list[int] | None = None  # until the state next changes
    _duplicates_parent_state = False
    _adds_states_from_children = False
    _state_animator: StateListAnimator | None = None

    def _adopt(self: View, drawable: Drawable | None, old: Drawable | None) -> None:
        """Makes this view the one that `drawable` reports to, and no longer the one of `old`."""
        if old is not None and old.get_callback() is self:
            old.set_callback(None)
            self.unschedule_drawable(old)
        if drawable is not None:
            drawable.set_callback(self)
            if self._state != state.ENABLED or drawable.is_stateful():
                drawable.set_state(self._states())

    def _own_drawables(self) -> list[Drawable]:
        return [each for each in (self._background, self._foreground) if each is not None]

    def _tinted(self: View, drawable: Drawable | None, tint: Any, mode: Any) -> Drawable | None:
        if drawable is None or (tint is _UNSET and mode is _UNSET):
            return drawable
        own: Any = drawable.mutate()
        if tint is not _UNSET:
            own.set_tint_list(tint)
        if mode is not _UNSET:
            own.set_tint_mode(mode)
        own.set_state(self._states())
        return own  # type: ignore[no-any-return]

    # The background

    def get_background(self) -> Drawable | None:
        return self._background

    def set_background(self: View, background: Drawable | None) -> None:
        """A drawable that has padding replaces the view's padding."""
        self.set_background_drawable(background)

    def set_background_drawable(self: View, background: Drawable | None) -> None:
        old = self._background
        if background is old:
            return
        self._adopt(background, old)
        self._background = background
        self._tint_background()
        if background is not None and background.get_padding(padding := Rect()):
            self._set_padding(*padding)
        if old is None or background is None or _least_size(old) != _least_size(background):
            self.request_layout()
        self.invalidate()

    def _use_default_background(self: View, background: Drawable) -> None:
        """For a constructor, which must not call methods that a half-made subclass may have overridden."""
        background.set_callback(self)
        self._background = background
        if background.get_padding(padding := Rect()):
            self._padding = (padding.left, padding.top, padding.right, padding.bottom)

    def set_background_color(self: View, color: Unsigned | str) -> None:
        if isinstance(self._background, ColorDrawable):
            self._background.mutate().set_color(color)
        else:
            self.set_background(ColorDrawable(color))

    def set_background_resource(self: View, name: Any) -> None:
        """Takes an id, a name such as "@drawable/box", or 0 to remove the background."""
        theme = self._context.get_theme()
        self.set_background(self.get_resources().get_drawable(name, theme) if name else None)

    def _tint_background(self: View) -> None:
        self._background = self._tinted(self._background, self._background_tint, self._background_tint_mode)

    def set_background_tint_list(self: View, tint: ColorStateList | None) -> None:
        self._background_tint = tint
        self._tint_background()

    def get_background_tint_list(self) -> ColorStateList | None:
        return None if self._background_tint is _UNSET else self._background_tint

    def set_background_tint_mode(self: View, mode: Any) -> None:
        self._background_tint_mode = mode
        self._tint_background()

    def get_background_tint_mode(self) -> Any:
        return None if self._background_tint_mode is _UNSET else self._background_tint_mode

    def _draw_background(self: View, background: Drawable, canvas: Canvas) -> None:
        background.set_bounds(0, 0, self._right - self._left, self._bottom - self._top)
        if self._scroll_x or self._scroll_y:
            canvas.translate(self._scroll_x, self._scroll_y)
            background.draw(canvas)
            canvas.translate(-self._scroll_x, -self._scroll_y)
        else:
            background.draw(canvas)

    # The foreground

    def get_foreground(self) -> Drawable | None:
        return self._foreground

    def set_foreground(self: View, foreground: Drawable | None) -> None:
        if foreground is not self._foreground:
            self._adopt(foreground, self._foreground)
            self._foreground = foreground
            self._tint_foreground()
            self.request_layout()
            self.invalidate()

    def get_foreground_gravity(self) -> int:
        return self._foreground_gravity

    def set_foreground_gravity(self: View, gravity: int) -> None:
        gravity |= Gravity.START * (not gravity & Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK)
        self._foreground_gravity = gravity | Gravity.TOP * (not gravity & Gravity.VERTICAL_GRAVITY_MASK)
        self.request_layout()

    def _tint_foreground(self: View) -> None:
        self._foreground = self._tinted(self._foreground, self._foreground_tint, self._foreground_tint_mode)

    def set_foreground_tint_list(self: View, tint: ColorStateList | None) -> None:
        self._foreground_tint = tint
        self._tint_foreground()

    def get_foreground_tint_list(self) -> ColorStateList | None:
        return None if self._foreground_tint is _UNSET else self._foreground_tint

    def set_foreground_tint_mode(self: View, mode: Any) -> None:
        self._foreground_tint_mode = mode
        self._tint_foreground()

    def get_foreground_tint_mode(self) -> Any:
        return None if self._foreground_tint_mode is _UNSET else self._foreground_tint_mode

    def on_draw_foreground(self: View, canvas: Canvas) -> None:
        if (foreground := self._foreground) is not None:
            x, y = self._scroll_x, self._scroll_y
            size = foreground.get_intrinsic_width(), foreground.get_intrinsic_height()
            room = (x, y, x + self.get_width(), y + self.get_height())
            foreground.set_bounds(*apply_gravity(self._foreground_gravity, *size, room))
            foreground.draw(canvas)

    # Drawable.Callback

    def verify_drawable(self, drawable: Drawable) -> bool:
        return drawable is self._background or drawable is self._foreground

    def invalidate_drawable(self: View, drawable: Drawable) -> None:
        """Unlike Android, it does not ask verify_drawable: drawing again does no harm."""
        # Android calls the form with edges, so an APK's override of invalidate() may itself invalidate the drawable.
        getattr(self, "_framework_base", type(self)).invalidate(self)

    _scheduled: tuple[tuple[Drawable, Callable[[], Any]], ...] = ()

    def schedule_drawable(self: View, drawable: Drawable, action: Callable[[], Any], when_ms: int) -> None:
        if action is not None and drawable.get_callback() is not None:
            if (drawable, action) not in self._scheduled:
                self._scheduled += ((drawable, action),)
            self.post_on_animation_delayed(action, max(0, when_ms - SystemClock.uptime_millis()))

    def unschedule_drawable(self: View, drawable: Drawable | None, action: Callable[[], Any] | None = None) -> None:
        for entry in self._scheduled:
            if entry[0] is drawable and (action is None or action == entry[1]):
                self._scheduled = tuple(other for other in self._scheduled if other is not entry)
                self.remove_callbacks(entry[1])

    # The state

    def _states(self: View) -> Any:
        """What to give a drawable: the bits, unless only a state set can say it all."""
        plain = type(self).on_create_drawable_state is ViewDrawables.on_create_drawable_state
        if plain and not (self._duplicates_parent_state or self._adds_states_from_children or in_apk()):
            return self._state
        return self.get_drawable_state()

    def get_drawable_state(self: View) -> list[int]:
        """The ids of the attributes, such as state_pressed, that hold."""
        if self._state_set is None:
            self._state_set = self.on_create_drawable_state(0)
        return self._state_set

    def on_create_drawable_state(self: View, extra_space: int) -> list[int]:
        if self._duplicates_parent_state and self._group is not None:
            own = state.to_ids(self._state & state.CHECKED)  # a button adds this to its parent's
            return self.merge_drawable_states(self._group.on_create_drawable_state(extra_space + len(own)), own)
        ids = [state.WINDOW_FOCUSED_ID] * self.has_window_focus() + state.to_ids(self._state)
        ids += [state.ACCELERATED_ID] * (self._attach_info is not None)
        for child in self._children if self._adds_states_from_children else ():
            ids += filter(None, child.get_drawable_state())
        return array_of("I", ids + [0] * extra_space)

    @staticmethod
    def merge_drawable_states(base: list[int], more: Sequence[int]) -> list[int]:
        end = len(base)
        while end and not base[end - 1]:
            end -= 1
        base[end : end + len(more)] = more
        return base

    def refresh_drawable_state(self: View) -> None:
        self._state_set = None
        self.drawable_state_changed()
        if self._group is not None and self._group._adds_states_from_children:
            self._group.child_drawable_state_changed(self)

    def drawable_state_changed(self: View) -> None:
        for drawable in self._own_drawables():
            if drawable.set_state(self._states()):
                self.invalidate()
        if self._state_animator is not None:
            self._state_animator._set_state(self.get_drawable_state())
        for child in self._children:
            if child._duplicates_parent_state:
                child.refresh_drawable_state()

    def set_duplicate_parent_state_enabled(self, enabled: bool) -> None:
        self._duplicates_parent_state, self._state_set = enabled, None

    def is_duplicate_parent_state_enabled(self) -> bool:
        return self._duplicates_parent_state

    def drawable_hotspot_changed(self: View, x: float, y: float) -> None:
        for drawable in self._own_drawables():
            drawable.set_hotspot(x, y)
        self.dispatch_drawable_hotspot_changed(x, y)

    def dispatch_drawable_hotspot_changed(self, x: float, y: float) -> None:
        for child in self._children:
            if child._duplicates_parent_state or not (child._clickable or child._long_clickable):
                child.drawable_hotspot_changed(x + child._scroll_x - child._left, y + child._scroll_y - child._top)

    def jump_drawables_to_current_state(self) -> None:
        for drawable in self._own_drawables():
            drawable.jump_to_current_state()
        if self._state_animator is not None:
            self._state_animator.jump_to_current_state()
        for child in self._children:
            child.jump_drawables_to_current_state()

    def on_visibility_aggregated(self: View, visible: bool) -> None:
        """Whether this view, its ancestors and its window are all visible has changed."""
        for drawable in self._own_drawables():
            if drawable.is_visible() != visible:
                drawable.set_visible(visible, False)

    def _aggregate_visibility(self: View, visible: bool) -> None:
        self.on_visibility_aggregated(visible)
        for child in self._children:
            if child._visibility == VISIBLE:
                child._aggregate_visibility(visible)

    def set_state_list_animator(self: View, animator: StateListAnimator | None) -> None:
        if animator is not self._state_animator:
            if self._state_animator is not None:
                self._state_animator._aim_at(None)
            self._state_animator = animator
            if animator is not None:
                animator._aim_at(self)
                if self._attach_info is not None:
                    animator._set_state(self.get_drawable_state())

    def get_state_list_animator(self) -> StateListAnimator | None:
        return self._state_animator


def _least_size(drawable: Drawable) -> tuple[int, int]:
    return drawable.get_minimum_width(), drawable.get_minimum_height()


def _name_state_sets() -> None:
    """Gives View its constants such as EMPTY_STATE_SET and PRESSED_ENABLED_STATE_SET."""
    ids = {name: state.IDS[getattr(state, name)] for name in ("PRESSED", "ENABLED", "FOCUSED", "SELECTED")}
    ids["WINDOW_FOCUSED"] = state.WINDOW_FOCUSED_ID
    for names in (names for count in range(6) for names in combinations(ids, count)):
        constant = per_process(partial(array_of, "I", [ids[name] for name in names]))
        setattr(ViewDrawables, f"{'_'.join(names) or 'EMPTY'}_STATE_SET", constant)


_name_state_sets()
