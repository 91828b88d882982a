"""android.widget.Chronometer."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.os import SystemClock
from device.text.format import DateUtils
from device.view import xml_rules
from device.widget.text_view import TextView
from device.widget.xml_readers import FLAG, TEXT, _fields


class Chronometer(TextView):
    """Shows the time since its base. It ticks each second while it is started and can be seen."""

    _android_class = "android.widget.Chronometer"
    _format: str | None = None
    _counts_down = _is_started = _is_ticking = _is_seen = False
    _tick_listener: Callable[[Any], Any] | None = None

    def __init__(self, context: Any, attrs: Any = None, *default_style: Any) -> None:
        super().__init__(context, attrs, *default_style)
        self._base = SystemClock.elapsed_realtime()
        self._show_time()

    def set_base(self, base: int) -> None:
        self._base = base
        self._announce_tick()
        self._show_time()

    def get_base(self) -> int:
        return self._base

    def set_format(self, text: str | None) -> None:
        """The time takes the place of %s."""
        self._format = text

    def get_format(self) -> str | None:
        return self._format

    def set_count_down(self, counts_down: bool) -> None:
        self._counts_down = counts_down
        self._show_time()

    def is_count_down(self) -> bool:
        return self._counts_down

    def set_on_chronometer_tick_listener(self, listener: Callable[[Any], Any] | None) -> None:
        self._tick_listener = listener

    def get_on_chronometer_tick_listener(self) -> Any:
        return self._tick_listener

    def start(self) -> None:
        self._is_started = True
        self._update_ticking()

    def stop(self) -> None:
        self._is_started = False
        self._update_ticking()

    def on_visibility_aggregated(self, visible: bool) -> None:
        super().on_visibility_aggregated(visible)
        self._is_seen = visible
        self._update_ticking()

    def on_detached_from_window(self) -> None:
        super().on_detached_from_window()
        self._is_seen = False
        self._update_ticking()

    def _update_ticking(self) -> None:
        if self._is_ticking != (self._is_started and self._is_seen):
            self._is_ticking = not self._is_ticking
            self.remove_callbacks(self._tick)
            self._tick()

    def _tick(self) -> None:
        if self._is_ticking:
            self._show_time()
            self._announce_tick()
            self.post_delayed(self._tick, 1000)

    def _announce_tick(self) -> None:
        if self._tick_listener is not None:
            self._tick_listener(self)

    def _show_time(self) -> None:
        seconds = int((SystemClock.elapsed_realtime() - self._base) / (-1000 if self._counts_down else 1000))
        time = "\u2212" * (seconds < 0) + DateUtils.format_elapsed_time(abs(seconds))
        self.set_text((self._format or "%s").replace("%1$s", "%s").replace("%s", time, 1))


xml_rules.register({Chronometer: {"format": (TEXT, _fields("_format")), "countDown": (FLAG, _fields("_counts_down"))}})
