"""Log and EventLog. Both write to the one event stream, which logcat is a view of."""

from __future__ import annotations

from sys import intern
from typing import Any

from device.os.log import Log
from device.os.runtime import current

__all__ = ["Log", "event_log"]


def event_log(tag: str, *values: Any) -> None:
    """EventLog.writeEvent: an entry of `logcat -b events`."""
    current().process.emit(intern(tag), {"values": values})
