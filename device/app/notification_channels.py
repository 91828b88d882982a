"""NotificationManager and its channels."""

from __future__ import annotations

from typing import Any

from device.os.binding import ignored, java_class
from device.os.exceptions import IllegalArgumentException
from device.os.notices import not_modelled


class NotificationChannel:
    """Its id, name, description and importance."""

    _description: str | None = None

    def __init__(self, channel_id: str, name: Any, importance: int) -> None:
        self._id, self._name, self._importance = channel_id, name, importance

    def get_id(self) -> str:
        return self._id

    def get_name(self) -> Any:
        return self._name

    def set_name(self, name: Any) -> None:
        self._name = name

    def get_importance(self) -> int:
        return self._importance

    def set_importance(self, importance: int) -> None:
        self._importance = importance

    def get_description(self) -> str | None:
        return self._description

    def set_description(self, description: str | None) -> None:
        self._description = description

    enable_lights = enable_vibration = set_light_color = set_vibration_pattern = ignored("no notification is shown")
    set_sound = set_show_badge = set_lockscreen_visibility = set_bypass_dnd = set_group = enable_lights


@java_class("android.service.notification.StatusBarNotification")
class _Posted:
    def __init__(self, tag: str | None, number: int, notification: Any) -> None:
        self._tag, self._id, self._notification = tag, number, notification

    def get_tag(self) -> str | None:
        return self._tag

    def get_id(self) -> int:
        return self._id

    def get_notification(self) -> Any:
        return self._notification


class NotificationManager:
    """Keeps the channels, and what is posted, for as long as the process lasts."""

    SERVICE_NAME = "notification"

    def __init__(self) -> None:
        self._channels: dict[str, NotificationChannel] = {}
        self._posted: dict[tuple[Any, ...], Any] = {}  # by tag and id

    def create_notification_channel(self, channel: NotificationChannel) -> None:
        self._channels[channel.get_id()] = channel

    def create_notification_channels(self, channels: Any) -> None:
        for channel in channels:
            self.create_notification_channel(channel)

    def get_notification_channel(self, channel_id: str) -> NotificationChannel | None:
        return self._channels.get(channel_id)

    def get_notification_channels(self) -> list[NotificationChannel]:
        return list(self._channels.values())

    def delete_notification_channel(self, channel_id: str) -> None:
        self._channels.pop(channel_id, None)

    def are_notifications_enabled(self) -> bool:
        return True

    def notify(self, *tag_id_and_notification: Any) -> None:
        posted = tag_id_and_notification[-1]
        if not (posted.icon or posted._has_icon):
            raise IllegalArgumentException(
                f"Invalid notification (no valid small icon): Notification(channel={posted.get_channel_id()})"
            )
        not_modelled("The notification shade", "a posted notification is not shown, and cannot be tapped")
        self._posted[(None, *tag_id_and_notification)[-3:-1]] = posted

    def get_active_notifications(self) -> list[Any]:
        return [_Posted(tag, number, posted) for (tag, number), posted in self._posted.items()]

    def cancel(self, *tag_and_id: Any) -> None:
        self._posted.pop((None, *tag_and_id)[-2:], None)

    def cancel_all(self) -> None:
        self._posted.clear()
