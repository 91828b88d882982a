"""Two views of the event stream: logcat's text, and JSON lines."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from typing import Any

from actors.kernel.messages import Event
from device.os.region import BOOT_TIME_MS
from droidsim.base.errors import InputError

BUFFERS = ("main", "system", "crash", "events", "all")
_BOOT_DATE = datetime(1970, 1, 1) + timedelta(milliseconds=BOOT_TIME_MS)
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029]")


def entry_of(event: Event, buffer: str = "main") -> tuple[str, str, str] | None:
    """The priority, tag and text that `event` has in a buffer, or None if it is not in it."""
    fields = event.fields
    if event.name == "log":
        wanted = fields["tag"] == "AndroidRuntime" if buffer == "crash" else buffer != "events"
        return (fields["priority"], fields["tag"], fields["text"]) if wanted else None
    if "values" not in fields or buffer not in ("events", "all"):
        return None
    values = ["NULL" if value is None else str(value) for value in fields["values"]]
    return "I", event.name, values[0] if len(values) == 1 else f"[{','.join(values)}]"


def printable(text: str) -> str:
    """An app's text must not move the cursor of the terminal that shows it."""
    return _CONTROL.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def wall_time(time_us: int) -> datetime:
    """The date that the device shows at that uptime."""
    return _BOOT_DATE + timedelta(microseconds=time_us)


def threadtime(event: Event, priority: str, tag: str, text: str) -> str:
    stamp = wall_time(event.time_us).strftime("%m-%d %H:%M:%S.%f")[:-3]
    tag = printable(tag).replace("\n", "\\n")
    return "".join(
        f"{stamp} {event.pid:5} {event.tid:5} {priority} {tag:8}: {printable(line)}\n" for line in text.split("\n")
    )


def format_logcat(events: Iterable[Event], buffer: str = "main") -> str:
    if buffer not in BUFFERS:
        raise InputError(f"Unknown log buffer {buffer!r}; there are {', '.join(BUFFERS)}.")
    return "".join(threadtime(event, *entry) for event in events if (entry := entry_of(event, buffer)))


def describe_warnings(events: Iterable[Event]) -> list[str]:
    """The warnings among `events`, oldest first, without the repeats of an app that was started again."""
    warnings = sorted((event for event in events if event.name == "warning"), key=lambda event: event.time_us)
    return list(dict.fromkeys(f"{event.process}: {event.fields['message']}" for event in warnings))


def as_dict(event: Event) -> dict[str, Any]:
    header = {"event": event.name, "time_us": event.time_us, "process": event.process, "pid": event.pid}
    return header | {"thread": event.thread, "tid": event.tid, "step": event.step, "cause": event.cause} | event.fields


def json_lines(events: Iterable[Event]) -> Iterator[str]:
    from structlog.processors import JSONRenderer

    render = JSONRenderer(separators=(",", ":"))
    for event in events:
        yield f"{render(None, 'info', as_dict(event))!s}\n"
