"""android.view.accessibility. No service is on, so nobody asks for nodes and events go nowhere."""

from __future__ import annotations

from typing import Any

from device.java import util
from device.os.binding import ignored
from device.os.exceptions import IllegalStateException
from device.view.stored import stored

__all__ = [
    "AccessibilityEvent", "AccessibilityManager", "AccessibilityNodeInfo", "AccessibilityNodeProvider",
    "AccessibilityRecord",
]  # fmt: skip


class AccessibilityManager:
    """Says that accessibility is off."""

    add_accessibility_state_change_listener = ignored("the state never changes", True)
    remove_accessibility_state_change_listener = add_accessibility_state_change_listener
    add_touch_exploration_state_change_listener = add_accessibility_state_change_listener
    remove_touch_exploration_state_change_listener = add_accessibility_state_change_listener

    def is_enabled(self) -> bool:
        return False

    is_touch_exploration_enabled = is_enabled

    def get_enabled_accessibility_service_list(self, *feedback_types: int) -> list[Any]:
        return []

    get_installed_accessibility_service_list = get_accessibility_service_list = get_enabled_accessibility_service_list

    def get_recommended_timeout_millis(self, timeout_ms: int, content_flags: int) -> int:
        return timeout_ms

    def send_accessibility_event(self, event: AccessibilityEvent) -> None:
        raise IllegalStateException("Accessibility off. Did you forget to check that?")


class AccessibilityRecord:
    """What an event says of its source."""

    _text: Any = None
    recycle = ignored("events are not pooled")
    set_source = get_source = ignored("only a service can follow an event to its source")
    get_class_name, set_class_name = stored("class_name")
    get_content_description, set_content_description = stored("content_description")
    get_before_text, set_before_text = stored("before_text")
    is_checked, set_checked = stored("checked", False)
    is_enabled, set_enabled = stored("enabled", False)
    is_password, set_password = stored("password", False)
    is_full_screen, set_full_screen = stored("full_screen", False)
    is_scrollable, set_scrollable = stored("scrollable", False)
    get_item_count, set_item_count = stored("item_count", -1)
    get_current_item_index, set_current_item_index = stored("current_item_index", -1)
    get_from_index, set_from_index = stored("from_index", -1)
    get_to_index, set_to_index = stored("to_index", -1)
    get_added_count, set_added_count = stored("added_count", -1)
    get_removed_count, set_removed_count = stored("removed_count", -1)
    get_scroll_x, set_scroll_x = stored("scroll_x", 0)
    get_scroll_y, set_scroll_y = stored("scroll_y", 0)
    get_max_scroll_x, set_max_scroll_x = stored("max_scroll_x", 0)
    get_max_scroll_y, set_max_scroll_y = stored("max_scroll_y", 0)

    def get_text(self) -> Any:
        if self._text is None:
            self._text = util.ArrayList()
        return self._text


class AccessibilityEvent(AccessibilityRecord):
    """Something that has happened to a view."""

    get_event_type, set_event_type = stored("event_type", 0)
    get_event_time, set_event_time = stored("event_time", 0)
    get_package_name, set_package_name = stored("package_name")
    get_content_change_types, set_content_change_types = stored("content_change_types", 0)
    get_action, set_action = stored("action", 0)
    get_movement_granularity, set_movement_granularity = stored("movement_granularity", 0)

    def __init__(self, event_type: int = 0) -> None:
        self._event_type = event_type

    @staticmethod
    def obtain(event_type: int = 0) -> AccessibilityEvent:
        return AccessibilityEvent(event_type)


class AccessibilityNodeProvider:
    """The base of an app's provider of virtual nodes. No service asks it for any."""


class AccessibilityNodeInfo:
    """Only its actions are modelled: apps declare them whether or not a service is on."""

    class AccessibilityAction:
        """Something that a service could ask a view to do."""

        def __init__(self, action_id: int, label: Any) -> None:
            self._id, self._label = action_id, label

        def get_id(self) -> int:
            return self._id

        def get_label(self) -> Any:
            return self._label

        def equals(self, other: object) -> bool:
            return isinstance(other, AccessibilityNodeInfo.AccessibilityAction) and other._id == self._id

        hash_code = get_id


# The oldest actions are bits, in this order. The later ones are ids of android.R.
_BITS = """FOCUS CLEAR_FOCUS SELECT CLEAR_SELECTION CLICK LONG_CLICK ACCESSIBILITY_FOCUS CLEAR_ACCESSIBILITY_FOCUS
NEXT_AT_MOVEMENT_GRANULARITY PREVIOUS_AT_MOVEMENT_GRANULARITY NEXT_HTML_ELEMENT PREVIOUS_HTML_ELEMENT SCROLL_FORWARD
SCROLL_BACKWARD COPY PASTE CUT SET_SELECTION EXPAND COLLAPSE DISMISS SET_TEXT"""
_ACTIONS = {name: 1 << bit for bit, name in enumerate(_BITS.split())} | {
    "SHOW_ON_SCREEN": 0x1020036, "SCROLL_TO_POSITION": 0x1020037, "SCROLL_UP": 0x1020038, "SCROLL_LEFT": 0x1020039,
    "SCROLL_DOWN": 0x102003A, "SCROLL_RIGHT": 0x102003B, "CONTEXT_CLICK": 0x102003C, "SET_PROGRESS": 0x102003D,
    "MOVE_WINDOW": 0x1020042, "SHOW_TOOLTIP": 0x1020044, "HIDE_TOOLTIP": 0x1020045, "PAGE_UP": 0x1020046,
    "PAGE_DOWN": 0x1020047, "PAGE_LEFT": 0x1020048, "PAGE_RIGHT": 0x1020049, "PRESS_AND_HOLD": 0x102004A,
    "IME_ENTER": 0x1020054, "DRAG_START": 0x1020055, "DRAG_DROP": 0x1020056, "DRAG_CANCEL": 0x1020057,
}  # fmt: skip
for _name, _id in _ACTIONS.items():
    setattr(
        AccessibilityNodeInfo.AccessibilityAction,
        f"ACTION_{_name}",
        AccessibilityNodeInfo.AccessibilityAction(_id, None),
    )
