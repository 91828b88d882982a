"""Launch times: the "Displayed" line, and the answer to `am start -W`."""

from __future__ import annotations

from dataclasses import dataclass, field

from device.aidl.window import IResultReceiver
from device.os.runtime import current, emit, release
from device.server.am.outbox import log_event
from device.server.am.records import ActivityRecord
from device.util.log import Log


@dataclass
class _Launch:
    started_us: int
    state: str
    receivers: list[IResultReceiver] = field(default_factory=list)


def format_duration(ms: int) -> str:
    minutes, seconds = divmod(ms // 1000, 60)
    return "+" + (f"{minutes}m" if minutes else "") + (f"{seconds}s" if ms >= 1000 else "") + f"{ms % 1000}ms"


class LaunchMetrics:
    def __init__(self) -> None:
        self.launches: dict[ActivityRecord, _Launch] = {}

    def begin(
        self, record: ActivityRecord, state: str, source: ActivityRecord | None, receiver: IResultReceiver | None
    ) -> None:
        # If an activity starts another before it has drawn, the two count as one launch, timed from the first.
        handed_on = self.launches.pop(source, None) if source is not None and record not in self.launches else None
        launch = self.launches.setdefault(record, handed_on or _Launch(current().process.now, state))
        if receiver is not None:
            launch.receivers.append(receiver)
        if record.visible and record.drawn:
            self.end(record, "ok", "UNKNOWN (0)")

    def drawn(self, record: ActivityRecord) -> None:
        if (launch := self.launches.get(record)) is None:
            return
        ms = (current().process.now - launch.started_us) // 1000
        if launch.state != "HOT":
            log_event("activity_launch_time", 0, record.hash_code(), record.component, ms)
            Log.i(release().activity_log_tag, f"Displayed {record.component}: {format_duration(ms)}")
        emit(
            "displayed",
            package=record.package.package,
            component=record.component,
            state=launch.state,
            duration_us=current().process.now - launch.started_us,
        )
        self.end(record, "ok", launch.state, ms)

    def end(self, record: ActivityRecord, status: str = "ok", state: str = "UNKNOWN (-1)", ms: int = 0) -> None:
        if (launch := self.launches.pop(record, None)) is not None:
            for receiver in launch.receivers:
                receiver.send({"status": status, "state": state, "activity": record.component, "total_ms": ms})
