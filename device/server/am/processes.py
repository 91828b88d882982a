"""App processes: starting them, and killing the cached ones when there are too many."""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Callable
from operator import attrgetter

from device.aidl.activity import IApplicationThread
from device.aidl.packages import PackageInfo
from device.aidl.services import LAUNCHER, PID_BLOCK, SYSTEM_UI, IInit
from device.os import Process
from device.os.binder import ServiceCache, encode
from device.os.runtime import ProcessSpec, current, emit, process_local, release
from device.server.am.activity_state import DORMANT
from device.server.am.outbox import Outbox
from device.server.am.records import ProcessRecord
from device.server.am.timers import Timers
from device.server.dumping import format_uid
from device.util.log import Log, event_log

TAG = "ActivityManager"
START_TIMEOUT_MS = 10_000
_FIRST_APP_PID = 1000
_PID_STEP = 20  # leaves room for thread ids
_CACHED_ADJ, _CACHED_STATE, _TOP_STATE = 900, 16, 2
_IS_VISIBLE, _IS_FOREGROUND = attrgetter("visible"), attrgetter("foreground")


class Processes:
    on_attached: Callable[[ProcessRecord], None]
    on_died: Callable[[ProcessRecord], None]
    on_background_with_services: Callable[[ProcessRecord], None]

    def __init__(self, timers: Timers, outbox: Outbox, first_pid: int, max_cached: int) -> None:
        self._timers = timers
        self._outbox = outbox
        self._next_pid = first_pid + _FIRST_APP_PID
        self._max_cached = max_cached
        self.by_name: dict[str, ProcessRecord] = {}
        self.by_pid: dict[int, ProcessRecord] = {}
        self.active: dict[ProcessRecord, None] = {}  # each process is either active or cached
        self.cached: OrderedDict[ProcessRecord, None] = OrderedDict()  # least recently used first

    def obtain(self, package: PackageInfo, reason: str, class_name: str) -> ProcessRecord:
        """The package's process, which is started if there is none. It may not have attached yet."""
        process = self.by_name.get(package.package)
        if process is None:
            pid = self._new_pid()
            process = ProcessRecord(package, pid, reason, f"{{{package.package}/{class_name}}}")
            self.by_name[process.name] = self.by_pid[pid] = process
            process.start_timeout = self._timers.timeout(lambda: self._on_start_timeout(process), START_TIMEOUT_MS)
            emit("startProcess", package=process.name, app_pid=pid, reason=reason)
            args = encode([process_local(ServiceCache)])
            entry = "device.art.loaded_dex:main" if package.apk else "device.app.activity_thread:main"
            current().process.spawn(
                ProcessSpec(pid, process.name, package.uid, "app", entry, release().api_level, args, package.apk)
            )
        self.activate(process)
        return process

    def _new_pid(self) -> int:
        """init hands out the blocks, since it outlives this service."""
        if self._next_pid % PID_BLOCK == 0:
            self._next_pid = IInit.get().reserve_pids()
        pid, self._next_pid = self._next_pid, self._next_pid + _PID_STEP
        return pid

    def set_has_overlay(self, process: ProcessRecord, showing: bool) -> None:
        process.has_overlay = showing
        self.activate(process)

    def activate(self, process: ProcessRecord) -> None:
        """Takes it out of the cache. The next update() puts it back if nothing needs it."""
        self.cached.pop(process, None)
        self.active[process] = None

    def attach(self, pid: int, thread: IApplicationThread) -> None:
        process = self.by_pid.get(pid)
        if process is None:
            Process.kill_process(pid)
        if process is None or process.thread is not None:
            return
        uid = process.package.uid
        # Android logs the start once the zygote has forked. We have no zygote, so this is the first we know of it.
        Log.i(TAG, f"Start proc {pid}:{process.name}/{format_uid(uid)} for {process.reason} {process.component}")
        event_log("am_proc_start", 0, pid, uid, process.name, process.reason, process.component)
        event_log("am_proc_bound", 0, pid, process.name)
        emit("attachApplication", package=process.name, app_pid=pid)
        self._timers.cancel(process.start_timeout)
        process.start_timeout = None
        process.thread, process.configuration = thread, self._outbox.configuration
        thread.link_to_death(self._timers.committing(lambda: self._on_binder_died(process)))
        thread.bind_application(process.package, process.configuration)
        self.on_attached(process)

    def _on_start_timeout(self, process: ProcessRecord) -> None:
        Log.w(TAG, f"Process {process} failed to attach")
        self.kill(process, "start timeout")

    def _on_binder_died(self, process: ProcessRecord) -> None:
        if process.pid in self.by_pid:
            Log.i(TAG, f"Process {process.name} (pid {process.pid}) has died")
            self.forget(process)

    def kill(self, process: ProcessRecord, reason: str) -> None:
        adj = _CACHED_ADJ if process in self.cached else 0
        Log.i(TAG, f"Killing {process.pid}:{process.name}/{format_uid(process.package.uid)} (adj {adj}): {reason}")
        event_log("am_kill", 0, process.pid, process.name, adj, reason)
        Process.kill_process(process.pid)
        self.forget(process)

    def forget(self, process: ProcessRecord) -> None:
        """Treats the process as dead. Calls from it that are still on their way are ignored."""
        cached = process in self.cached
        event_log(
            "am_proc_died", 0, process.pid, process.name, _CACHED_ADJ * cached, _CACHED_STATE if cached else _TOP_STATE
        )
        del self.by_name[process.name], self.by_pid[process.pid]
        self.active.pop(process, None)
        self.cached.pop(process, None)
        self._timers.cancel(process.start_timeout)
        self.on_died(process)

    def is_foreground(self, process: ProcessRecord) -> bool:
        return (
            process.name == SYSTEM_UI
            or process.has_overlay
            or any(map(_IS_VISIBLE, process.activities))
            or any(map(_IS_FOREGROUND, process.services))
        )

    def update(self, launching: str) -> bool:
        """Caches the processes that nothing needs, and kills the oldest if too many are. Returns whether it killed any.

        `launching` is the package whose activity is about to resume.
        """
        now, configuration = current().process.now, self._outbox.configuration
        for process in list(self.active):
            if process.thread is not None and process.configuration != configuration:
                process.configuration = configuration
                process.thread.schedule_configuration_changed(configuration)
            if self.is_foreground(process):
                process.last_foreground_us = now
            elif process.services:
                self.on_background_with_services(process)
            elif not (
                process.thread is None
                or process.name == LAUNCHER
                or any(record.state not in DORMANT for record in process.activities)
                or process.name == launching
            ):
                del self.active[process]
                self.cached[process] = None
        too_many = len(self.cached) > self._max_cached
        while len(self.cached) > self._max_cached:
            self.kill(next(iter(self.cached)), f"cached #{len(self.cached)}")
        return too_many
