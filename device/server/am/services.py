"""ActiveServices: started services, and their restart after their process has died."""

from __future__ import annotations

from collections.abc import Callable

from device.aidl import activity as wire
from device.aidl.activity import IApplicationThread, IntentData
from device.aidl.packages import PackageInfo
from device.os import Message
from device.os.exceptions import ForegroundServiceDidNotStartInTimeException, RemoteServiceException
from device.os.runtime import current, release
from device.os.unsupported import report_unsupported
from device.server.am.processes import TAG, Processes
from device.server.am.records import ProcessRecord, ServiceRecord
from device.server.am.timers import Timers
from device.util.log import Log, event_log

FOREGROUND_TIMEOUT_MS = 20_000
BACKGROUND_TIMEOUT_MS = 200_000
BACKGROUND_SETTLE_MS = 60_000
RESTART_DELAY_MS = 1000
RESTART_FACTOR = 4
RESTART_RESET_US = 60_000_000  # a service that has run this long starts again from the shortest delay
START_FLAG_REDELIVERY, START_FLAG_RETRY = 1, 2


def has_background_limits(package: PackageInfo) -> bool:
    return release().background_service_limits and package.target_sdk >= 26


def _crash_for_missed_foreground(service: ServiceRecord, thread: IApplicationThread) -> None:
    record = f"ServiceRecord{{{service.hash_code():x} u0 {service.component}}}"
    Log.w(TAG, f"Bringing down service while still waiting for start foreground: {record}")
    has_own_class = release().background_foreground_service_limits
    kind = ForegroundServiceDidNotStartInTimeException if has_own_class else RemoteServiceException
    message = f"Context.startForegroundService() did not then call Service.startForeground(): {record}"
    thread.schedule_crash(kind.java_name, message)


class ActiveServices:
    """The one owner of each ServiceRecord."""

    on_timeout: Callable[[ProcessRecord, str], None]

    def __init__(self, timers: Timers, processes: Processes) -> None:
        self._timers = timers
        self._processes = processes
        self._idling: dict[ProcessRecord, Message] = {}
        self.by_package: dict[str, dict[str, ServiceRecord]] = {}

    def start(
        self,
        package: PackageInfo,
        name: str,
        intent: IntentData | None,
        persistent: bool = False,
        foreground: bool = False,
    ) -> None:
        services = self.by_package.setdefault(package.package, {})
        service = services.get(name) or services.setdefault(name, ServiceRecord(package, name))
        service.persistent |= persistent
        service.owes_foreground |= foreground and has_background_limits(package) and not service.foreground
        service.last_start_id += 1
        service.waiting.append((intent, 0, service.last_start_id))
        self._bring_up(service)

    def _bring_up(self, service: ServiceRecord) -> None:
        """Starts its process if need be. Once that has attached, creates the service and sends the waiting starts."""
        self._timers.cancel(service.restart)
        process = service.app = self._processes.obtain(service.package, "service", service.name)
        process.services[service] = None
        if process.thread is None:
            return
        if not service.created:
            service.created, service.created_us = True, current().process.now
            event_log("am_create_service", 0, service.hash_code(), service.name, service.package.uid, process.pid)
            process.thread.schedule_create_service(service, service.name)
            service.executing.append(None)
        for start in service.waiting:
            process.thread.schedule_service_args(service, *start)
        service.executing += service.waiting
        service.waiting = []
        self._watch(service, process)
        if service.owes_foreground and service.foreground_deadline is None:
            limit_ms = release().start_foreground_timeout_ms
            service.foreground_deadline = self._timers.timeout(lambda: self.stop(service), limit_ms)

    def _watch(self, service: ServiceRecord, process: ProcessRecord) -> None:
        """A callback that does not return in time is an ANR."""
        if service.executing and service.timeout is None:
            limit_ms = FOREGROUND_TIMEOUT_MS if self._processes.is_foreground(process) else BACKGROUND_TIMEOUT_MS
            reason = f"executing service {service.component}"
            service.timeout = self._timers.timeout(lambda: self.on_timeout(process, reason), limit_ms)

    def on_attached(self, process: ProcessRecord) -> None:
        for service in list(process.services):
            self._bring_up(service)

    def done_executing(self, service: ServiceRecord, result: int | None) -> None:
        if not service.executing or service.app is None:
            return
        start = service.executing.pop(0)
        if start is not None:
            service.sticky = result not in (wire.START_NOT_STICKY, wire.START_REDELIVER_INTENT)
            if result == wire.START_REDELIVER_INTENT:
                service.to_redeliver.append(start)
        self._timers.cancel(service.timeout)
        service.timeout = None
        self._watch(service, service.app)

    def set_foreground(self, service: ServiceRecord, foreground: bool) -> None:
        service.foreground = foreground
        if foreground:
            self._forgive_foreground(service)

    def _forgive_foreground(self, service: ServiceRecord) -> None:
        self._timers.cancel(service.foreground_deadline)
        service.owes_foreground, service.foreground_deadline = False, None

    def on_background(self, process: ProcessRecord) -> None:
        """Android lets an app keep its services for about a minute after it has left the foreground."""
        if process in self._idling or process.package.module or not has_background_limits(process.package):
            return
        since_us = current().process.now

        def note_idle() -> None:
            service = next((each for each in process.services if not each.owes_foreground), None)
            if service is None or process.last_foreground_us > since_us or self._processes.is_foreground(process):
                del self._idling[process]  # so that the next commit may start the minute again
                return
            instead = f"{service.component} runs on after a minute in the background"
            report_unsupported("Stopping the services of an idle app", instead, package=process.name)

        self._idling[process] = self._timers.timeout(note_idle, BACKGROUND_SETTLE_MS)

    def force_stop(self, package: str) -> None:
        for service in list(self.by_package.get(package, {}).values()):
            if not service.persistent:
                service.created = False  # its process is about to be killed, so it gets no onDestroy
                self.stop(service)

    def stop(self, service: ServiceRecord, start_id: int = -1) -> bool:
        """Returns whether it stopped. With a `start_id` it does so only if no later start has come."""
        if start_id >= 0 and start_id != service.last_start_id:
            service.to_redeliver = [start for start in service.to_redeliver if start[2] > start_id]
            return False
        services = self.by_package.get(service.package.package, {})
        if services.get(service.name) is not service:
            return False
        del services[service.name]
        if not services:
            del self.by_package[service.package.package]
        self._timers.cancel(service.timeout)
        self._timers.cancel(service.restart)
        if (process := service.app) is not None:
            del process.services[service]
            if process.thread is not None and service.created:
                event_log("am_destroy_service", 0, service.hash_code(), process.pid)
                process.thread.schedule_stop_service(service)
                if service.owes_foreground:
                    _crash_for_missed_foreground(service, process.thread)
        self._forgive_foreground(service)
        service.app = None
        service.release()
        return True

    def on_process_crashed(self, process: ProcessRecord) -> None:
        for service in process.services:
            service.crashes += 1

    def on_process_died(self, process: ProcessRecord) -> None:
        self._timers.cancel(self._idling.pop(process, None))
        for service in process.services:
            self._timers.cancel(service.timeout)
            self._forgive_foreground(service)
            service.app, service.timeout, service.created, service.foreground = None, None, False, False
            unfinished = [(start[0], START_FLAG_RETRY, start[2]) for start in service.executing if start]
            redelivered = [(intent, START_FLAG_REDELIVERY, start_id) for intent, _, start_id in service.to_redeliver]
            service.waiting = [*redelivered, *unfinished, *service.waiting]
            service.executing, service.to_redeliver = [], []
            if not service.persistent and service.crashes >= 2:
                Log.w(TAG, f"Service crashed {service.crashes} times, stopping: {service.component}")
                self.stop(service)
            elif service.waiting or service.sticky or service.persistent:
                self._schedule_restart(service)
            else:
                self.stop(service)

    def _schedule_restart(self, service: ServiceRecord) -> None:
        def restart() -> None:
            if not service.waiting:
                service.last_start_id += 1
                service.waiting.append((None, 0, service.last_start_id))
            self._bring_up(service)

        if current().process.now - service.created_us > RESTART_RESET_US:
            service.restarts = 0
        delay_ms = (
            0
            if service.persistent and not service.crashes
            else RESTART_DELAY_MS * RESTART_FACTOR ** min(service.restarts, 5)
        )
        service.restarts += 1
        Log.w(TAG, f"Scheduling restart of crashed service {service.component} in {delay_ms}ms")
        service.restart = self._timers.later(restart, delay_ms)
