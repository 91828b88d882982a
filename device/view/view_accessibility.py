"""What a view tells accessibility services. None is on, as on a plain phone, so its events reach only a delegate."""

from __future__ import annotations

from typing import Any

from device.os.binding import ignored
from device.view.stored import stored

_NOBODY_LISTENS = "no accessibility service is on"
_CLICK, _LONG_CLICK, _FOCUS, _CLEAR_FOCUS = 16, 32, 1, 2  # of AccessibilityNodeInfo


class AccessibilityDelegate:
    """Stands between a view and accessibility. Each method here does what the view would do alone."""

    send_accessibility_event = send_accessibility_event_unchecked = ignored(_NOBODY_LISTENS)
    on_populate_accessibility_event = on_initialize_accessibility_event = ignored(_NOBODY_LISTENS)
    on_initialize_accessibility_node_info = get_accessibility_node_provider = ignored(_NOBODY_LISTENS)
    dispatch_populate_accessibility_event = ignored(_NOBODY_LISTENS, False)
    on_request_send_accessibility_event = ignored(_NOBODY_LISTENS, True)

    def perform_accessibility_action(self, host: Any, action: int, arguments: Any) -> bool:
        if action == _CLICK and host.is_clickable():
            host.perform_click()
        elif action == _LONG_CLICK and host.is_long_clickable():
            host.perform_long_click()
        elif action == _CLEAR_FOCUS and host.has_focus():
            host.clear_focus()
        else:
            return bool(action == _FOCUS and not host.has_focus() and host.request_focus_from_touch())
        return True


class ViewAccessibility:
    """The part of View that describes it to accessibility services."""

    AccessibilityDelegate = AccessibilityDelegate
    IMPORTANT_FOR_ACCESSIBILITY_AUTO, IMPORTANT_FOR_ACCESSIBILITY_YES, IMPORTANT_FOR_ACCESSIBILITY_NO = range(3)

    _accessibility_delegate: Any = None
    get_accessibility_delegate, set_accessibility_delegate = stored("accessibility_delegate")
    get_important_for_accessibility, set_important_for_accessibility = stored("important_for_accessibility", 0)
    get_accessibility_live_region, set_accessibility_live_region = stored("live_region", 0)
    get_accessibility_pane_title, set_accessibility_pane_title = stored("pane_title")
    is_accessibility_heading, set_accessibility_heading = stored("heading", False)
    is_screen_reader_focusable, set_screen_reader_focusable = stored("screen_reader_focusable", False)
    get_state_description, set_state_description = stored("state_description")
    get_label_for, set_label_for = stored("label_for", -1)
    get_accessibility_traversal_before, set_accessibility_traversal_before = stored("traversal_before", -1)
    get_accessibility_traversal_after, set_accessibility_traversal_after = stored("traversal_after", -1)

    announce_for_accessibility = send_accessibility_event_unchecked = ignored(_NOBODY_LISTENS)
    on_populate_accessibility_event = on_initialize_accessibility_event = ignored(_NOBODY_LISTENS)
    on_initialize_accessibility_node_info = ignored(_NOBODY_LISTENS)
    dispatch_populate_accessibility_event = is_accessibility_focused = ignored(_NOBODY_LISTENS, False)

    def is_important_for_accessibility(self: Any) -> bool:
        mode = self.get_important_for_accessibility()
        return bool(mode == 1 or (mode == 0 and (self._clickable or self._long_clickable or self.is_focusable())))

    def get_parent_for_accessibility(self: Any) -> Any:
        group = self._group
        return (
            group if group is None or group.is_important_for_accessibility() else group.get_parent_for_accessibility()
        )

    def send_accessibility_event(self, kind: int) -> None:
        if self._accessibility_delegate is not None:
            self._accessibility_delegate.send_accessibility_event(self, kind)

    def get_accessibility_node_provider(self) -> Any:
        delegate = self._accessibility_delegate
        return None if delegate is None else delegate.get_accessibility_node_provider(self)

    def perform_accessibility_action(self, action: int, arguments: Any) -> bool:
        delegate = self._accessibility_delegate or AccessibilityDelegate()
        return bool(delegate.perform_accessibility_action(self, action, arguments))
