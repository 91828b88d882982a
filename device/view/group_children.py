# mypy: disable-error-code="misc"
"""How a group gains and loses children."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from device.os.exceptions import IllegalArgumentException, IllegalStateException, IndexOutOfBoundsException
from device.view.view import View
from device.view.view_core import VISIBLE

if TYPE_CHECKING:
    from device.view.view_group import ViewGroup


def _but(views: tuple[View, ...], view: View) -> tuple[View, ...]:
    return tuple(other for other in views if other is not view)


class GroupChildren(View):
    """The part of ViewGroup that keeps its children."""

    _hierarchy_listener: Any = None
    _transition: Any = None  # a LayoutTransition
    _transitioning: tuple[View, ...] = ()  # these are still drawn if removed, until end_view_transition
    _disappearing: tuple[View, ...] = ()  # removed, and still drawn

    def get_child_count(self) -> int:
        return len(self._children)

    def get_child_at(self, index: int) -> Any:
        return self._children[index] if 0 <= index < len(self._children) else None

    def index_of_child(self, child: View) -> int:
        return next((index for index, own in enumerate(self._children) if own is child), -1)

    # Adding

    def add_view(self: ViewGroup, child: View, *args: Any, index: int = -1, params: Any = None) -> None:
        """(child[, index][, params]) or (child, width, height)"""
        if not isinstance(child, View):
            if child is None:
                raise IllegalArgumentException("Cannot add a null child view to a ViewGroup")
            raise IllegalArgumentException(f"Only a View can be added to a ViewGroup, not {child!r}")
        sized = len(args) == 2 and isinstance(args[1], int | float)
        if sized:
            params = self.generate_default_layout_params()
            params.width, params.height = map(int, args)
        else:
            for arg in args:
                index, params = (arg, params) if isinstance(arg, int) else (index, arg)
        params = params or child._layout_params or self.generate_default_layout_params()
        if self._is_apps and (sized or len(args) < 2) and self._is_apks():
            self.add_view(child, index, params)
            return
        self.request_layout()
        self.invalidate()
        self._add(child, index, params)
        if self._is_apps:
            child.force_layout()

    def add_view_in_layout(self: ViewGroup, child: View, index: int, params: Any, quietly: bool = False) -> bool:
        """Adds a child without asking for another layout."""
        if child is None:
            raise IllegalArgumentException("Cannot add a null child view to a ViewGroup")
        child.assign_parent(None)
        self._add(child, index, params)
        self._stale = True
        if not quietly:
            child.force_layout()
        return True

    def _add(self: ViewGroup, child: View, index: int, params: Any) -> None:
        if (transition := self._transition) is not None:
            transition._cancel(child)
        self._check_new_child(child, index)
        if transition is not None:
            transition.add_child(self, child)
        self._insert(child, index, self._own_params(params))
        child._resolve_layout_params()
        focused = child.find_focus()
        if focused is not None:
            self._displace_focus()
            focused._link_focus()
        if self._attach_info is not None:
            child.dispatch_attached_to_window(self._attach_info, self._visibility)
        self.on_view_added(child)
        if self._hierarchy_listener is not None:
            self._hierarchy_listener.on_child_view_added(self, child)

    def _check_new_child(self, child: View, index: int) -> None:
        if child._parent is not None:
            raise IllegalStateException(
                "The specified child already has a parent. You must call removeView() on the child's parent first."
            )
        if child is self.get_root_view():
            raise IllegalArgumentException("A view cannot be added to itself or to a view inside it")

    def _insert(self, child: View, index: int, params: Any) -> None:
        if index > len(self._children):
            raise IndexOutOfBoundsException(f"index={index} count={len(self._children)}")
        index = len(self._children) if index < 0 else index
        self._children = (*self._children[:index], child, *self._children[index:])
        if self._disappearing:
            self._disappearing = _but(self._disappearing, child)
        child._layout_params, child._stale = params, True
        child.assign_parent(self)

    def update_view_layout(self: ViewGroup, child: View, params: Any) -> None:
        if not self.check_layout_params(params):
            raise IllegalArgumentException(f"Invalid LayoutParams supplied to {self}")
        if child._group is not self:
            raise IllegalArgumentException(f"Given view not a child of {self}")
        child.set_layout_params(params)

    def bring_child_to_front(self, child: View) -> None:
        if self.index_of_child(child) >= 0:
            self._children = (*_but(self._children, child), child)
            self.request_layout()
            self.invalidate()

    def cleanup_layout_state(self, child: View) -> None:
        child._layout_requested = False

    # Removing

    def _span(self, start: int, count: int) -> tuple[View, ...]:
        if start < 0 or count < 0 or start + count > len(self._children):
            raise IndexOutOfBoundsException(f"start={start} count={count} children={len(self._children)}")
        return self._children[start : start + count]

    def remove_view(self: ViewGroup, child: View) -> None:
        if self.index_of_child(child) >= 0:
            self._remove((child,))

    def remove_view_at(self: ViewGroup, index: int) -> None:
        self._remove(self._span(index, 1))

    def remove_views(self: ViewGroup, start: int, count: int) -> None:
        self._remove(self._span(start, count))

    def remove_all_views(self: ViewGroup) -> None:
        self._remove(self._children[::-1])

    def remove_view_in_layout(self: ViewGroup, child: View) -> None:
        if self.index_of_child(child) >= 0:
            self._remove_quietly((child,))

    def remove_views_in_layout(self: ViewGroup, start: int, count: int) -> None:
        self._remove_quietly(self._span(start, count))

    def remove_all_views_in_layout(self: ViewGroup) -> None:
        self._remove_quietly(self._children[::-1])

    def _remove(self: ViewGroup, children: Iterable[View]) -> None:
        self._remove_quietly(children)
        self.request_layout()
        self.invalidate()

    def _remove_quietly(self: ViewGroup, children: Iterable[View]) -> None:
        lost_focus = None
        for child in children:
            if child is self._focused_child:
                lost_focus = child.find_focus()
                lost_focus._drop_focus()
            self._cancel_targets(only=child)
            if child._group is not self:
                continue  # one of its callbacks has removed it
            if self._transition is not None:
                self._transition.remove_child(self, child)
            self._let_go(child, animate=True)
            self._children = _but(self._children, child)
            if child not in self._transitioning:
                child.assign_parent(None)
            self._tell_removed(child)
        self._stale = True
        if lost_focus is not None and not self.get_root_view().request_focus():
            self._announce_focus(lost_focus, None)

    def _let_go(self, child: View, animate: bool) -> None:
        if (animate and child._animation is not None) or child in self._transitioning:
            self._disappearing += (child,)
        else:
            child.dispatch_detached_from_window()

    def _tell_removed(self, child: View) -> None:
        self.on_view_removed(child)
        if self._hierarchy_listener is not None:
            self._hierarchy_listener.on_child_view_removed(self, child)

    def on_view_added(self, child: View) -> None:
        """A hook for subclasses."""

    def on_view_removed(self, child: View) -> None:
        """A hook for subclasses."""

    def set_on_hierarchy_change_listener(self, listener: Any) -> None:
        """An object with on_child_view_added(parent, child) and on_child_view_removed(parent, child)."""
        self._hierarchy_listener = listener

    def dispatch_detached_from_window(self: ViewGroup) -> None:
        if self._targets:
            self._cancel_targets()
        if self._disappearing:
            self.clear_disappearing_children()
        View.dispatch_detached_from_window(self)

    # A list takes children out for a moment as it lays them out. They stay attached to the window.

    def detach_view_from_parent(self, child: View | int) -> None:
        index = child if isinstance(child, int) else self.index_of_child(child)
        self._span(index, 1)
        self.detach_views_from_parent(index, 1)

    def detach_views_from_parent(self, start: int, count: int) -> None:
        start = max(0, start)
        for child in self._children[start : start + count]:
            child.assign_parent(None)
        self._children, self._stale = self._children[:start] + self._children[start + count :], True

    def detach_all_views_from_parent(self) -> None:
        self.detach_views_from_parent(0, len(self._children))

    def attach_view_to_parent(self, child: View, index: int, params: Any) -> None:
        child.assign_parent(None)
        self._insert(child, index, params)
        self._stale = True
        if (focused := child.find_focus()) is not None:
            focused._link_focus()

    def remove_detached_view(self: ViewGroup, child: View, animate: bool) -> None:
        if child is self._focused_child:
            focused = child.find_focus()
            self._unlink_focus()
            self._focused_child = None
            if focused is not None:
                focused._drop_focus()
        self._cancel_targets(only=child)
        self._let_go(child, animate)
        self._tell_removed(child)

    # Children that are on their way out

    def start_view_transition(self, child: View) -> None:
        if child._group is self:
            self._transitioning += (child,)

    def end_view_transition(self, child: View) -> None:
        if child in self._transitioning:
            self._transitioning = _but(self._transitioning, child)
            self._finish_disappearing(child)
            self.invalidate()

    def _finish_disappearing(self, child: View) -> None:
        if child in self._disappearing:
            self._disappearing = _but(self._disappearing, child)
            if child._group in (self, None):
                child.dispatch_detached_from_window()
                child.assign_parent(None)

    def clear_disappearing_children(self) -> None:
        for child in self._disappearing:
            child.clear_animation()
            self._finish_disappearing(child)
        self.invalidate()

    def set_layout_transition(self, transition: Any) -> None:
        self._transition = transition

    def get_layout_transition(self) -> Any:
        return self._transition

    def _on_child_visibility_changed(self, child: View, old: int) -> None:
        if child._visibility == VISIBLE:
            self._transition.show_child(self, child, old)
        elif old == VISIBLE:
            self._transition.hide_child(self, child, child._visibility)
