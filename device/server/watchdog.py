"""Watchdog: kills a system process whose main thread has stopped answering, so that init restarts the runtime."""

from __future__ import annotations

from device.os import Handler, Looper, Process, SystemClock, Thread
from device.os.runtime import current, report_finding
from device.os.stack import format_stack
from device.util.log import Log, event_log

_TIMEOUT_MS = 60_000


def start_watchdog(multiplier: float) -> None:
    Thread(lambda: _watch(_TIMEOUT_MS * multiplier / 2), "watchdog").start()


def _watch(interval_ms: float) -> None:
    looper = Looper.get_main_looper()
    handler = Handler(looper)
    unanswered: list[None] = []
    while True:
        SystemClock.sleep(interval_ms)
        if len(unanswered) == 2:
            break
        unanswered.append(None)
        handler.post_at_front_of_queue(unanswered.clear)
    subject = f"Blocked in handler on main thread (main) of {current().process.name}"
    event_log("watchdog", subject)
    Log.w("Watchdog", f"*** WATCHDOG KILLING SYSTEM PROCESS: {subject}")
    report_finding("anr", "android", "Watchdog", subject, format_stack(looper.owner.top_frame()))
    Process.kill_process(Process.my_pid())
