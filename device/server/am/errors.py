"""AppErrors: what happens when an app crashes or stops responding."""

from __future__ import annotations

from typing import Any

from device.aidl.activity import CrashInfo
from device.aidl.window import IResultReceiver
from device.os import Binder
from device.os.runtime import current, release, report_finding
from device.server.am.activity_state import PAUSED, PAUSING, RESUMED, STARTED
from device.server.am.lifecycle import Lifecycle
from device.server.am.processes import TAG, Processes
from device.server.am.records import ActivityRecord, ProcessRecord
from device.server.am.services import ActiveServices
from device.server.am.tasks import Tasks
from device.server.am.timers import Timers
from device.util.log import Log, event_log

_MIN_CRASH_INTERVAL_US = 60_000_000
_STACK_WAIT_MS = 1000


class AppErrors:
    def __init__(
        self, timers: Timers, tasks: Tasks, processes: Processes, lifecycle: Lifecycle, services: ActiveServices
    ) -> None:
        self._timers = timers
        self._tasks = tasks
        self._processes = processes
        self._lifecycle = lifecycle
        self._services = services
        self.last_crash_us: dict[str, int] = {}

    def forget_crashes(self, package: str) -> None:
        self.last_crash_us.pop(package, None)

    def crash(self, process: ProcessRecord, crash: CrashInfo) -> None:
        event_log("am_crash", process.pid, 0, process.name, 0, crash.exception, crash.message, crash.file, crash.line)
        simple_name = crash.exception.replace("$", ".").rpartition(".")[2]
        report_finding("crash", process.name, simple_name, crash.message, crash.stack)
        self._services.on_process_crashed(process)
        now, last = current().process.now, self.last_crash_us.get(process.name)
        self.last_crash_us[process.name] = now
        if last is not None and now - last < _MIN_CRASH_INTERVAL_US:
            Log.w(TAG, f"Process {process.name} has crashed too many times: killing!")
            doomed = list(self._tasks.by_package.get(process.name, ()))
        else:
            doomed = self._on_top_of_their_tasks(process)
        for record in doomed:
            Log.w(release().activity_log_tag, f"  Force finishing activity {record.component}")
            self._lifecycle.finish(record, "force-crash")
        # The process kills itself when this call returns.
        self._processes.forget(process)

    def _on_top_of_their_tasks(self, process: ProcessRecord) -> list[ActivityRecord]:
        doomed = []
        for task in dict.fromkeys(record.task for record in self._tasks.by_package.get(process.name, ())):
            running = task.running()
            if (
                running
                and running[-1].package.package == process.name
                and (running[-1].app or running[-1].visible or running[-1] is self._tasks.top())
            ):
                doomed.append(running[-1])
                # The activity below goes too unless it has stopped: it may well start the crashing one again.
                doomed += [record for record in running[-2:-1] if record.state in (STARTED, RESUMED, PAUSING, PAUSED)]
        return doomed

    def not_responding(self, process: ProcessRecord, reason: str, record: ActivityRecord | None = None) -> None:
        if process.collecting_anr or process.thread is None:
            return
        process.collecting_anr = True
        event_log("am_anr", 0, process.pid, process.name, 0, reason)
        where = f" ({record.component})" if record else ""
        Log.e(TAG, f"ANR in {process.name}{where}\nPID: {process.pid}\nReason: {reason}")
        collector = _StackCollector(self._timers, process, reason)
        process.thread.dump_main_thread(collector)


class _StackCollector(Binder, IResultReceiver):
    """Reports the ANR with the main thread's stack, or without if the whole process is frozen."""

    def __init__(self, timers: Timers, process: ProcessRecord, reason: str) -> None:
        self._timers = timers
        self._process = process
        self._reason = reason
        self._timeout = timers.timeout(lambda: self.send(""), _STACK_WAIT_MS)

    def send(self, result: Any) -> None:
        self._timers.cancel(self._timeout)
        self.release()
        self._process.collecting_anr = False
        report_finding("anr", self._process.name, "ANR", self._reason, str(result))
