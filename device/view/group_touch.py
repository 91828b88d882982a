# mypy: disable-error-code="misc"
"""How a group hands a gesture to its children, and takes it back."""

from __future__ import annotations

from typing import TYPE_CHECKING

from device.graphics import affine
from device.view.motion_event import MotionEvent
from device.view.view import View
from device.view.view_core import VISIBLE

if TYPE_CHECKING:
    from device.view.view_group import ViewGroup

_DOWN, _UP, _CANCEL = MotionEvent.ACTION_DOWN, MotionEvent.ACTION_UP, MotionEvent.ACTION_CANCEL
_ALL_FINGERS = range(32)


class GroupTouch(View):
    """The part of ViewGroup that hands touches to its children."""

    # Each child that took a finger's down event, with the ids of its fingers. The latest is first.
    _targets: tuple[tuple[View, list[int]], ...] = ()
    _disallow_intercept = False
    _splits_motion_events = True

    def on_intercept_touch_event(self, event: MotionEvent) -> bool:
        """Return True to take the rest of the gesture; the child that had it gets ACTION_CANCEL."""
        return False

    def request_disallow_intercept_touch_event(self, disallow: bool) -> None:
        if disallow == self._disallow_intercept:
            return
        self._disallow_intercept = disallow
        if self._group is not None:
            self._group.request_disallow_intercept_touch_event(disallow)

    def should_delay_child_pressed_state(self) -> bool:
        return True

    def set_motion_event_splitting_enabled(self, split: bool) -> None:
        self._splits_motion_events = split

    def is_motion_event_splitting_enabled(self) -> bool:
        return self._splits_motion_events

    def dispatch_touch_event(self: ViewGroup, event: MotionEvent) -> bool:
        if not self.on_filter_touch_event_for_security(event):
            return False
        action = event.get_action_masked()
        if action == _DOWN:
            self._cancel_targets(event)  # the last gesture may have lost its end
            self._disallow_intercept = False
        if action == _DOWN or self._targets:
            whole_action = event.get_action()
            intercepted = not self._disallow_intercept and self.on_intercept_touch_event(event)
            event.set_action(whole_action)  # in case it was changed
        else:
            intercepted = True

        served = None
        new_finger = action == _DOWN or (action == MotionEvent.ACTION_POINTER_DOWN and self._splits_motion_events)
        if new_finger and not intercepted:
            served = self._assign_finger(event)

        if not self._targets and served is None:
            handled = self._handle_touch(event)
        elif intercepted or action == _CANCEL:
            handled = self._cancel_targets(event)
        else:
            handled = served is not None
            for target in self._targets:
                if target[0] is not served and target in self._targets:
                    handled |= self._send(event, *target)

        if action in (_UP, _CANCEL):
            self._targets, self._disallow_intercept = (), False
        elif action == MotionEvent.ACTION_POINTER_UP and self._splits_motion_events:
            lifted = event.get_pointer_id(event.get_action_index())
            remaining = ((child, [finger for finger in ids if finger != lifted]) for child, ids in self._targets)
            self._targets = tuple(target for target in remaining if target[1])
        return handled

    def _assign_finger(self: ViewGroup, event: MotionEvent) -> View | None:
        """Finds the new finger a child. Returns the child if it has had this event already."""
        index = event.get_action_index()
        fingers = [event.get_pointer_id(index)] if self._splits_motion_events else list(_ALL_FINGERS)
        for child in reversed(self._children_by_depth()):
            to_child = affine.invert(child._to_parent())
            hidden = child._visibility != VISIBLE and child._animation is None
            if hidden or child._group is not self or to_child is None:
                continue
            x, y = affine.map_point(to_child, event.get_x(index), event.get_y(index))
            if not (0 <= x < child.get_width() and 0 <= y < child.get_height()):
                continue
            for holder, ids in self._targets:
                if holder is child:
                    ids += fingers
                    return None
            if self._send(event, child, fingers):
                if child._group is self:
                    self._targets = ((child, fingers), *self._targets)
                return child
        if self._targets:
            self._targets[-1][1].extend(fingers)  # a finger that hits nothing joins the oldest gesture
        return None

    @staticmethod
    def _send(event: MotionEvent, child: View, fingers: list[int]) -> bool:
        own = event.split(fingers)
        if own is None:
            return False
        own.transform(affine.invert(child._to_parent()) or affine.IDENTITY)
        return bool(child.dispatch_touch_event(own))

    def _cancel_targets(self, event: MotionEvent | None = None, only: View | None = None) -> bool:
        handled = False
        for target in self._targets:
            child, fingers = target
            if only is None or only is child:
                self._targets = tuple(other for other in self._targets if other is not target)
                cancel = MotionEvent(_CANCEL, [(fingers[0], 0, 0)]) if event is None else MotionEvent.obtain(event)
                cancel.set_action(_CANCEL)
                handled |= self._send(cancel, child, list(_ALL_FINGERS))
        return handled
