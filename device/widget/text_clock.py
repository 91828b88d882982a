"""android.widget.TextClock."""

from __future__ import annotations

from typing import Any

from device.java.lang import System
from device.java.util import Calendar, TimeZone
from device.text.format import DateFormat
from device.view import xml_rules
from device.widget.text_view import TextView
from device.widget.xml_readers import TEXT, _fields


class TextClock(TextView):
    """Shows the time of day. It changes each minute, or each second if its format has seconds."""

    DEFAULT_FORMAT_12_HOUR = "h:mm a"
    DEFAULT_FORMAT_24_HOUR = "H:mm"

    _android_class = "android.widget.TextClock"
    _format_12: str | None = None
    _format_24: str | None = None
    _zone: str | None = None

    def __init__(self, context: Any, attrs: Any = None, *default_style: Any) -> None:
        super().__init__(context, attrs, *default_style)
        self.refresh_time()

    def set_format12_hour(self, pattern: str | None) -> None:
        self._format_12 = pattern
        self._tick()

    def get_format12_hour(self) -> str | None:
        return self._format_12

    def set_format24_hour(self, pattern: str | None) -> None:
        self._format_24 = pattern
        self._tick()

    def get_format24_hour(self) -> str | None:
        return self._format_24

    def set_time_zone(self, zone: str | None) -> None:
        """None stands for the device's zone."""
        self._zone = zone
        self.refresh_time()

    def get_time_zone(self) -> str | None:
        return self._zone

    def is24_hour_mode_enabled(self) -> bool:
        return DateFormat.is_24_hour_format(self.get_context())

    def refresh_time(self) -> None:
        now = Calendar.get_instance(TimeZone.get_time_zone(self._zone) if self._zone else TimeZone.get_default())
        self.set_text(DateFormat.format(self._pattern(), now))

    def on_attached_to_window(self) -> None:
        super().on_attached_to_window()
        self._tick()

    def on_detached_from_window(self) -> None:
        super().on_detached_from_window()
        self.remove_callbacks(self._tick)

    def _pattern(self) -> str:
        if self.is24_hour_mode_enabled():
            return str(self._format_24 or self._format_12 or self.DEFAULT_FORMAT_24_HOUR)
        return str(self._format_12 or self._format_24 or self.DEFAULT_FORMAT_12_HOUR)

    def _tick(self) -> None:
        self.refresh_time()
        self.remove_callbacks(self._tick)
        if self.is_attached_to_window():
            period = 1000 if "s" in "".join(self._pattern().split("'")[::2]) else 60_000
            self.post_delayed(self._tick, period - System.current_time_millis() % period)


_FIELDS = {"format12Hour": "_format_12", "format24Hour": "_format_24", "timeZone": "_zone"}
xml_rules.register({TextClock: {attribute: (TEXT, _fields(field)) for attribute, field in _FIELDS.items()}})
