# mypy: disable-error-code="misc"
"""Which view gets the keys. Each group on the way to the focused view points at the next one."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from device.graphics import state
from device.graphics.geometry import Rect
from device.java import util
from device.os.binding import in_apk
from device.view import focus_finder
from device.view.view_core import NO_ID, VISIBLE, ViewCore, ViewId, plain_id

if TYPE_CHECKING:
    from device.view.view import View

FOCUS_BEFORE_DESCENDANTS, FOCUS_AFTER_DESCENDANTS, FOCUS_BLOCK_DESCENDANTS = 0x20000, 0x40000, 0x60000


class ViewFocus(ViewCore):
    """The part of View that takes and gives up the focus."""

    FOCUS_BACKWARD = focus_finder.BACKWARD
    FOCUS_FORWARD = focus_finder.FORWARD
    FOCUS_LEFT = focus_finder.LEFT
    FOCUS_UP = focus_finder.UP
    FOCUS_RIGHT = focus_finder.RIGHT
    FOCUS_DOWN = focus_finder.DOWN
    NOT_FOCUSABLE = 0
    FOCUSABLE = 1
    FOCUSABLE_AUTO = 0x10

    _focusable_in_touch_mode = False
    _focused_by_default = False
    _focused_child: View | None = None
    _descendant_focusability = FOCUS_BEFORE_DESCENDANTS
    _next_focus: dict[int, ViewId] | None = None
    _focus_listener: Callable[[Any, bool], Any] | None = None

    def is_focusable(self) -> bool:
        return self._clickable if self._focusable is None else self._focusable

    def set_focusable(self: View, focusable: bool | int) -> None:
        self._focusable = None if focusable == self.FOCUSABLE_AUTO else bool(focusable)
        if not self.is_focusable():
            self._focusable_in_touch_mode = False
            if self.is_focused():
                self.clear_focus()

    def is_focusable_in_touch_mode(self) -> bool:
        return self._focusable_in_touch_mode

    def set_focusable_in_touch_mode(self, focusable: bool) -> None:
        self._focusable_in_touch_mode = focusable
        if focusable:
            self._focusable = True

    def set_focused_by_default(self, focused: bool) -> None:
        self._focused_by_default = focused

    def is_focused_by_default(self) -> bool:
        return self._focused_by_default

    def get_focusable(self) -> int:
        return self.FOCUSABLE_AUTO if self._focusable is None else int(self._focusable)

    def is_in_touch_mode(self) -> bool:
        return self._attach_info is None or self._attach_info.in_touch_mode

    def is_focused(self) -> bool:
        return bool(self._state & state.FOCUSED)

    def has_focus(self) -> bool:
        return self._focused_child is not None or self.is_focused()

    def find_focus(self: View) -> Any:
        view = self
        while view._focused_child is not None:
            view = view._focused_child
        return view if view._state & state.FOCUSED else None

    def set_on_focus_change_listener(self, listener: Callable[[Any, bool], Any] | None) -> None:
        """listener(view, has_focus)"""
        self._focus_listener = listener

    def get_on_focus_change_listener(self) -> Callable[[Any, bool], Any] | None:
        return self._focus_listener

    def on_focus_changed(self: View, gained: bool, direction: int, previous: Rect | None) -> None:
        if not gained:
            self._abandon_press()
        self.invalidate()
        if self._focus_listener is not None:
            self._focus_listener(self, gained)

    def _can_take_focus(self: View) -> bool:
        sized = self._left < self._right and self._top < self._bottom
        return (
            self._visibility == VISIBLE
            and self.is_focusable()
            and self.is_enabled()
            and (self._focusable_in_touch_mode or not self.is_in_touch_mode())
            and (sized or not self._laid_out or self._layout_requested)
        )

    def request_focus(self: View, direction: int = focus_finder.DOWN, previous: Rect | None = None) -> bool:
        policy = self._descendant_focusability
        if policy != FOCUS_AFTER_DESCENDANTS and self._take_focus(direction, previous):
            return True
        below = policy != FOCUS_BLOCK_DESCENDANTS and self._children
        if below and self.on_request_focus_in_descendants(direction, previous):
            return True
        return policy == FOCUS_AFTER_DESCENDANTS and self._take_focus(direction, previous)

    def on_request_focus_in_descendants(self, direction: int, previous: Rect | None) -> bool:
        children = self._children if direction & focus_finder.FORWARD else self._children[::-1]
        return any(child._visibility == VISIBLE and child.request_focus(direction, previous) for child in children)

    def request_focus_from_touch(self: View) -> bool:
        if self._attach_info is not None:
            self._attach_info.set_touch_mode(False)
        return self.request_focus()

    def restore_default_focus(self: View) -> bool:
        default = next((view for view in self.get_focusables() if view._focused_by_default), self)
        return default.request_focus()

    def _take_focus(self: View, direction: int, previous: Rect | None) -> bool:
        if not self._can_take_focus():
            return False
        group = self._group
        while group is not None:
            if group._descendant_focusability == FOCUS_BLOCK_DESCENDANTS:
                return False
            group = group._group
        if not self.is_focused():
            old = self._displace_focus()
            self._state |= state.FOCUSED
            self._link_focus()
            self._announce_focus(old, self)
            self.on_focus_changed(True, direction, previous)
            self.refresh_drawable_state()
        return True

    def _displace_focus(self: View) -> Any:
        """Takes focus from whichever view of this tree has it, and returns that view."""
        root = self.get_root_view()
        old = root.find_focus()
        if old is not None:
            old._drop_focus()
            # Its listener may have given focus to another view, which now loses it quietly: only one can hold it.
            if (usurper := root.find_focus()) is not None:
                usurper._unlink_focus()
                usurper.refresh_drawable_state()
        return old

    def _link_focus(self: View) -> None:
        child = self
        while child._group is not None:
            child._group._focused_child = child
            child._group.request_child_focus(child, self)
            child = child._group

    def _unlink_focus(self) -> None:
        self._state &= ~state.FOCUSED
        group = self._group
        while group is not None:
            group._focused_child, group = None, group._group

    def _drop_focus(self: View) -> None:
        self._unlink_focus()
        self.on_focus_changed(False, 0, None)
        self.refresh_drawable_state()

    def _announce_focus(self, old: View | None, new: View | None) -> None:
        if self._attach_info is not None:
            self._attach_info.root.on_focus_changed(new)
            self._attach_info.tree_observer.dispatch_on_global_focus_change(old, new)

    def clear_focus(self: View) -> None:
        """Out of touch mode some view must hold focus, so it goes to the first that takes it, which may be this."""
        focused = self.find_focus()
        if focused is not None:
            focused._drop_focus()
            root = self.get_root_view()
            if not root.has_focus() and (self.is_in_touch_mode() or not root.request_focus()):
                self._announce_focus(focused, None)

    def get_focusables(self: View, direction: int = focus_finder.FORWARD) -> list[View]:
        found: Any = util.ArrayList() if in_apk() else []
        if self._visibility == VISIBLE:
            self.add_focusables(found, direction, int(self.is_in_touch_mode()))
        return list(found)

    def add_focusables(self: View, views: Any, direction: int, mode: int = 1) -> None:
        """Adds this view and those below it that can take the focus, to a list of Python's or of Java's."""
        policy, count = self._descendant_focusability, len(views)
        add = views.append if isinstance(views, list) else views.add
        if policy != FOCUS_AFTER_DESCENDANTS and self._can_take_focus():
            add(self)
        for child in () if policy == FOCUS_BLOCK_DESCENDANTS else self._children:
            if child._visibility == VISIBLE:
                child.add_focusables(views, direction, mode)
        if policy == FOCUS_AFTER_DESCENDANTS and len(views) == count and self._can_take_focus():
            add(self)

    def get_touchables(self: View) -> list[View]:
        self.add_touchables(found := util.ArrayList())
        return list(found)

    def add_touchables(self: View, views: Any) -> None:
        if self.is_enabled() and (self._clickable or self._long_clickable):
            views.add(self)
        for child in self._children:
            if child._visibility == VISIBLE:
                child.add_touchables(views)

    def has_focusable(self: View) -> bool:
        return self._has_focusable(auto=True) if in_apk() else bool(self.get_focusables())

    def has_explicit_focusable(self: View) -> bool:
        return self._has_focusable(auto=False)

    def _has_focusable(self: View, auto: bool) -> bool:
        if self._visibility != VISIBLE or not self.is_enabled():
            return False
        children = () if self._descendant_focusability == FOCUS_BLOCK_DESCENDANTS else self._children
        own = self.is_focusable() if auto else self._focusable
        return bool(own) or any(child._has_focusable(auto) for child in children)

    def focus_search(self: View, direction: Any, *rest: int) -> Any:
        """(direction) gives the view that focus would move to from this one, or None.

        The question goes up the tree as (focused, direction), so that any ancestor can answer it.
        """
        focused, direction = (direction, rest[0]) if rest else (self, direction)
        if self._group is not None and in_apk():
            return self._group.focus_search(focused, direction)
        return focus_finder.FocusFinder.get_instance().find_next_focus(self.get_root_view(), focused, direction)

    def get_focused_rect(self: View, rect: Rect) -> None:
        self.get_drawing_rect(rect)

    def _set_next_focus(self, direction: int, view_id: ViewId) -> None:
        self._next_focus = {**(self._next_focus or {}), direction: plain_id(view_id)}

    def set_next_focus_forward_id(self, view_id: ViewId) -> None:
        self._set_next_focus(focus_finder.FORWARD, view_id)

    def set_next_focus_left_id(self, view_id: ViewId) -> None:
        self._set_next_focus(focus_finder.LEFT, view_id)

    def set_next_focus_up_id(self, view_id: ViewId) -> None:
        self._set_next_focus(focus_finder.UP, view_id)

    def set_next_focus_right_id(self, view_id: ViewId) -> None:
        self._set_next_focus(focus_finder.RIGHT, view_id)

    def set_next_focus_down_id(self, view_id: ViewId) -> None:
        self._set_next_focus(focus_finder.DOWN, view_id)

    def _next_focus_id(self, direction: int) -> ViewId:
        return self._public_id((self._next_focus or {}).get(direction, NO_ID))

    def get_next_focus_forward_id(self) -> ViewId:
        return self._next_focus_id(focus_finder.FORWARD)

    def get_next_focus_left_id(self) -> ViewId:
        return self._next_focus_id(focus_finder.LEFT)

    def get_next_focus_up_id(self) -> ViewId:
        return self._next_focus_id(focus_finder.UP)

    def get_next_focus_right_id(self) -> ViewId:
        return self._next_focus_id(focus_finder.RIGHT)

    def get_next_focus_down_id(self) -> ViewId:
        return self._next_focus_id(focus_finder.DOWN)
