"""Notifications. They can be built and posted, but the device has no shade to show them in."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Self

from device.os import Bundle
from device.os.region import now_ms

_ONGOING, _ALERTS_ONCE, _AUTO_CANCEL, _LOCAL_ONLY, _GROUP_SUMMARY = 0x2, 0x8, 0x10, 0x100, 0x200


def _only_shown(builder: Any, *arguments: Any) -> Any:
    """It changes only how the notification would look or sound."""
    return builder


def _field(name: str) -> Callable[..., Any]:
    def put(builder: Any, value: Any, *more: Any) -> Any:
        setattr(builder._made, name, value)
        return builder

    return put


def _extra(key: str) -> Callable[..., Any]:
    def put(builder: Any, text: Any) -> Any:
        builder._made.extras.put_char_sequence(f"android.{key}", text)
        return builder

    return put


def _flag(bit: int) -> Callable[..., Any]:
    def put(builder: Any, is_set: bool) -> Any:
        builder._made.flags = builder._made.flags & ~bit | bit * is_set
        return builder

    return put


class _Style:
    def __init__(self, builder: Any = None) -> None: ...

    set_big_content_title = set_summary_text = _only_shown

    def set_builder(self, builder: Any) -> None: ...


class Notification:
    """Its public fields, and its texts in `extras`."""

    flags = defaults = icon = icon_level = number = priority = color = visibility = 0
    led_argb = led_on_ms = led_off_ms = 0
    audio_stream_type = -1
    ticker_text = content_intent = delete_intent = full_screen_intent = category = large_icon = None
    sound = vibrate = audio_attributes = content_view = big_content_view = heads_up_content_view = None
    _channel_id: str | None = None
    _group: str | None = None
    _has_icon = False

    def __init__(self, icon: int = 0, ticker: Any = None, when: int | None = None) -> None:
        self.icon, self.ticker_text, self.when = icon, ticker, now_ms() if when is None else when
        self.extras = Bundle()
        self.actions: list[Notification.Action] | None = None

    def get_channel_id(self) -> str | None:
        return self._channel_id

    def get_group(self) -> str | None:
        return self._group

    class Action:
        """A button."""

        def __init__(self, icon: Any, title: Any, intent: Any) -> None:
            self.icon, self.title, self.action_intent = icon if isinstance(icon, int) else 0, title, intent

        class Builder:
            def __init__(self, icon: Any, title: Any, intent: Any) -> None:
                self._made = Notification.Action(icon, title, intent)

            add_extras = set_allow_generated_replies = set_semantic_action = set_contextual = _only_shown
            set_authentication_required = _only_shown

            def build(self) -> Notification.Action:
                return self._made

    class BigTextStyle(_Style):
        big_text = _only_shown

    class BigPictureStyle(_Style):
        big_picture = big_large_icon = show_big_picture_when_collapsed = _only_shown

    class InboxStyle(_Style):
        add_line = _only_shown

    class Builder:
        """Each setter returns the builder."""

        def __init__(self, context: Any, channel_id: str | None = None) -> None:
            self._made = Notification()
            self._made._channel_id = channel_id

        set_content_title, set_content_text = _extra("title"), _extra("text")
        set_sub_text, set_content_info = _extra("subText"), _extra("infoText")
        set_when, set_ticker, set_number = _field("when"), _field("ticker_text"), _field("number")
        set_content_intent, set_delete_intent = _field("content_intent"), _field("delete_intent")
        set_full_screen_intent, set_category = _field("full_screen_intent"), _field("category")
        set_defaults, set_priority, set_color = _field("defaults"), _field("priority"), _field("color")
        set_visibility, set_sound, set_vibrate = _field("visibility"), _field("sound"), _field("vibrate")
        set_channel_id, set_group = _field("_channel_id"), _field("_group")
        set_ongoing, set_only_alert_once, set_auto_cancel = _flag(_ONGOING), _flag(_ALERTS_ONCE), _flag(_AUTO_CANCEL)
        set_local_only, set_group_summary = _flag(_LOCAL_ONLY), _flag(_GROUP_SUMMARY)
        set_large_icon = set_lights = set_progress = set_show_when = set_uses_chronometer = set_style = _only_shown
        set_content = set_custom_content_view = set_custom_big_content_view = set_public_version = _only_shown
        set_custom_heads_up_content_view = set_sort_key = set_colorized = set_badge_icon_type = _only_shown
        set_group_alert_behavior = set_settings_text = set_shortcut_id = set_timeout_after = add_person = _only_shown
        set_remote_input_history = set_bubble_metadata = set_foreground_service_behavior = _only_shown
        set_allow_system_generated_contextual_actions = set_chronometer_count_down = _only_shown

        def set_small_icon(self, icon: Any, level: int = 0) -> Self:
            self._made.icon, self._made.icon_level = icon if isinstance(icon, int) else 0, level
            self._made._has_icon = bool(icon)
            return self

        def add_action(self, *action: Any) -> Self:
            """An Action, or its icon, title and intent."""
            added = action[0] if len(action) == 1 else Notification.Action(*action)
            self._made.actions = [*(self._made.actions or ()), added]
            return self

        def add_extras(self, extras: Bundle | None) -> Self:
            if extras is not None:
                self._made.extras.put_all(extras)
            return self

        set_extras = add_extras

        def get_extras(self) -> Bundle:
            return self._made.extras

        def build(self) -> Notification:
            """The same one each time, as on Android."""
            return self._made

        get_notification = build
