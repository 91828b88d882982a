"""LockSupport."""

from __future__ import annotations

from typing import Any

from device.java.util.concurrent.time_unit import TimeUnit
from device.java.util.concurrent.waiting import FOREVER, deadline_us, now_us, switch_point
from device.os.region import now_ms
from device.os.runtime import current, process_local
from device.os.thread import Thread


class _Parking:
    """By the ids of threads."""

    def __init__(self) -> None:
        self.permits: set[int] = set()
        self.blockers: dict[int, Any] = {}


def _park(deadline: float, blocker: Any = None) -> None:
    switch_point("LockSupport.park")
    thread, parking = current(), process_local(_Parking)
    parking.blockers[thread.tid] = blocker
    while not (thread.tid in parking.permits or Thread.of(thread)._interrupted) and now_us() < deadline:
        thread.park(None if deadline == FOREVER else int(deadline))
    parking.permits.discard(thread.tid)
    del parking.blockers[thread.tid]


class LockSupport:
    """Parks a thread until it has a permit, is interrupted, or its time is up. A blocker may come first."""

    @staticmethod
    def park(blocker: Any = None) -> None:
        _park(FOREVER, blocker)

    @staticmethod
    def park_nanos(*blocker_and_nanos: Any) -> None:
        if blocker_and_nanos[-1] > 0:
            _park(deadline_us(blocker_and_nanos[-1], TimeUnit.NANOSECONDS), *blocker_and_nanos[:-1])

    @staticmethod
    def park_until(*blocker_and_time_ms: Any) -> None:
        _park(deadline_us(blocker_and_time_ms[-1] - now_ms()), *blocker_and_time_ms[:-1])

    @staticmethod
    def unpark(thread: Thread | None) -> None:
        if thread is not None and (port := thread._port) is not None:
            parking = process_local(_Parking)
            parking.permits.add(port.tid)
            if port.tid in parking.blockers:
                port.unpark("LockSupport.unpark")
            switch_point("LockSupport.unpark")

    @staticmethod
    def get_blocker(thread: Thread) -> Any:
        return None if thread._port is None else process_local(_Parking).blockers.get(thread._port.tid)
