"""The activity manager's Binder interfaces: for apps and the shell, and for the window manager."""

from __future__ import annotations

from typing import Any

from device.aidl import activity as wire
from device.aidl.activity import ActivitySnapshot, CrashInfo, IActivityManager, IApplicationThread, IntentData
from device.aidl.input import KEYCODE_HOME
from device.aidl.packages import Configuration
from device.aidl.services import KEYBOARD, SYSTEM_UI, IPackageManager
from device.aidl.window import IActivityCallbacks, IResultReceiver
from device.os import Binder, IBinder, IllegalStateException, Process, SecurityException
from device.os.process import enforce_system_caller
from device.os.runtime import current, release
from device.os.unsupported import report_unsupported
from device.server.am import dump
from device.server.am.core import HOME, Core
from device.server.am.processes import TAG
from device.server.am.records import ActivityRecord, ProcessRecord, ServiceRecord
from device.server.am.services import BACKGROUND_SETTLE_MS, has_background_limits
from device.util.log import Log

_FOREGROUND_START_GRACE_MS = 5000


class _Committing(Binder):
    """A stub that commits after each call."""

    def __init__(self, core: Core) -> None:
        self._core = core
        self._lifecycle = core.lifecycle

    def on_transact(self, name: str, data: bytes) -> tuple[bool, bytes]:
        answer = super().on_transact(name, data)
        self._core.commit()
        return answer


class ActivityManagerService(_Committing, IActivityManager):
    def _caller(self) -> ProcessRecord | None:
        return self._core.processes.by_pid.get(Binder.get_calling_pid())

    def _caller_is_gone(self) -> bool:
        return Binder.get_calling_uid() >= Process.FIRST_APPLICATION_UID and self._caller() is None

    def _record(self, token: IBinder | None) -> ActivityRecord | None:
        """Only the process that runs an activity can act for it."""
        if isinstance(token, ActivityRecord) and token.app is not None and token.app is self._caller():
            return token
        return None

    def _service(self, token: IBinder) -> ServiceRecord | None:
        return token if isinstance(token, ServiceRecord) and token.app and token.app is self._caller() else None

    def attach_application(self, thread: IApplicationThread) -> None:
        if Binder.get_calling_uid() >= Process.FIRST_APPLICATION_UID:
            self._core.processes.attach(Binder.get_calling_pid(), thread)

    # Activities

    def start_activity(self, intent: IntentData, source: IBinder | None, request_code: int) -> int:
        if self._caller_is_gone():
            return wire.START_ABORTED
        return self._core.starter.start(
            intent, self._caller(), self._record(source), request_code, uid=Binder.get_calling_uid()
        )

    def start_activity_and_wait(self, intent: IntentData, receiver: IResultReceiver) -> int:
        enforce_system_caller("startActivityAndWait")
        return self._core.starter.start(intent, receiver=receiver, uid=Binder.get_calling_uid())

    def finish_activity(self, token: IBinder, result_code: int, data: IntentData | None) -> None:
        if record := self._record(token):
            self._lifecycle.finish(record, "app-request", result_code, data)

    def finish_affinity(self, token: IBinder) -> None:
        if (record := self._record(token)) and not record.finishing:
            running = record.task.running()
            for below in reversed(running[: running.index(record) + 1]):
                if (below.package, below.info.task_affinity) != (record.package, record.info.task_affinity):
                    break
                self._lifecycle.finish(below, "request-affinity")

    def finish_task_of_root(self, token: IBinder) -> None:
        if (record := self._record(token)) and (running := record.task.running())[:1] == [record]:
            for above in running[1:]:
                self._lifecycle.finish(above, "finish-activity")

    def finish_sub_activity(self, token: IBinder, request_code: int) -> None:
        if record := self._record(token):
            for other in list(self._core.tasks.running()):
                if other.result_to is record and other.request_code == request_code:
                    self._lifecycle.finish(other, "request-sub")

    def get_calling_activity(self, token: IBinder) -> tuple[str, str] | None:
        record = self._record(token)
        caller = record.result_to if record else None
        return (caller.package.package, caller.info.name) if caller else None

    def on_back_pressed(self, token: IBinder) -> bool:
        record = self._record(token)
        if record is None or not release().back_keeps_launcher_activity or record.task.running()[:1] != [record]:
            return False
        task, intent = record.task, record.task.intent
        from_launcher = intent.action == wire.ACTION_MAIN and (
            wire.CATEGORY_LAUNCHER in intent.categories or task.from_home
        )
        declared = any(
            wire.ACTION_MAIN in f.actions and wire.CATEGORY_LAUNCHER in f.categories for f in record.info.filters
        )
        return record.info.name == intent.name and (from_launcher or declared) and self._core.move_to_back(task)

    def move_task_to_back(self, token: IBinder, non_root: bool) -> bool:
        record = self._record(token)
        return (
            record is not None
            and (non_root or self.describe_activity(token)[1])
            and self._core.move_to_back(record.task)
        )

    def describe_activity(self, token: IBinder) -> tuple[int, bool]:
        record = self._record(token)
        if record is None:
            return -1, False
        return record.task.id, next(r for r in record.task.activities if r is record or not r.finishing) is record

    def set_requested_orientation(self, token: IBinder, orientation: int) -> None:
        if record := self._record(token):
            restricted = release().translucent_cannot_fix_orientation and record.package.target_sdk > 26
            if restricted and not record.occludes and orientation in wire.FIXED_ORIENTATIONS:
                raise IllegalStateException("Only fullscreen activities can request orientation")
            record.orientation = orientation
            self._core.outbox.touch(record)

    def set_lock_screen_behaviour(self, token: IBinder, show_when_locked: bool, turn_screen_on: bool) -> None:
        if record := self._record(token):
            record.show_when_locked, record.turn_screen_on = show_when_locked, turn_screen_on
            self._core.outbox.touch(record)

    def request_relaunch(self, token: IBinder) -> None:
        if record := self._record(token):
            self._core.outbox.request_relaunch(record)

    def activity_top_resumed_state_lost(self, token: IBinder) -> None:
        if record := self._record(token):
            self._lifecycle.on_top_resumed_lost(record)

    def activity_paused(self, token: IBinder) -> None:
        if record := self._record(token):
            self._lifecycle.on_paused(record)

    def activity_stopped(self, token: IBinder, state: dict[str, Any] | None) -> None:
        if record := self._record(token):
            self._lifecycle.on_stopped(record, state)

    def activity_idle(self, token: IBinder) -> None:
        if record := self._record(token):
            self._lifecycle.on_idle(record)

    def activity_destroyed(self, token: IBinder) -> None:
        if record := self._record(token):
            self._lifecycle.on_destroyed(record)

    # Services

    def start_service(self, intent: IntentData, foreground: bool) -> bool:
        packages, caller = IPackageManager.get(), self._caller()
        resolved = packages.resolve_service(intent)
        package = packages.get_package(resolved[0]) if resolved else None
        if resolved is None or package is None or self._caller_is_gone():
            Log.w(TAG, f"Unable to start service Intent {{ {intent.describe()} }} U=0: not found")
            return False
        if caller is not None:
            refusal = f"Not allowed to start service Intent {{ {intent.describe()} }}"
            if not resolved[1].exported and caller.package.uid != package.uid:
                raise SecurityException(f"{refusal} without permission not exported from uid {package.uid}")
            is_behind = caller.last_foreground_us and not self._core.processes.is_foreground(caller)
            behind_ms = (current().process.now - caller.last_foreground_us) / 1000 if is_behind else 0
            if not foreground and has_background_limits(package) and behind_ms > BACKGROUND_SETTLE_MS:
                raise IllegalStateException(f"{refusal}: app is in background uid {caller.package.uid}")
            limited = release().background_foreground_service_limits and caller.package.target_sdk >= 31
            if foreground and limited and behind_ms > _FOREGROUND_START_GRACE_MS:
                instead = f"{resolved[1].name} is started from the background, which Android allows only some apps"
                report_unsupported(
                    "android.app.ForegroundServiceStartNotAllowedException", instead, package=caller.name
                )
        self._core.services.start(package, resolved[1].name, intent, foreground=foreground)
        return True

    def start_system_service(self, package: str, name: str) -> None:
        enforce_system_caller("startSystemService")
        if package in (SYSTEM_UI, KEYBOARD) and (info := IPackageManager.get().get_package(package)) is not None:
            self._core.services.start(info, name, None, persistent=package == SYSTEM_UI)

    def stop_service(self, intent: IntentData) -> bool:
        resolved, caller = IPackageManager.get().resolve_service(intent), self._caller()
        if resolved is None or (caller is not None and caller.name != resolved[0] and not resolved[1].exported):
            return False
        service = self._core.services.by_package.get(resolved[0], {}).get(resolved[1].name)
        return service is not None and self._core.services.stop(service)

    def stop_service_token(self, token: IBinder, start_id: int) -> bool:
        service = self._service(token)
        return service is not None and self._core.services.stop(service, start_id)

    def set_service_foreground(self, token: IBinder, foreground: bool) -> None:
        if service := self._service(token):
            self._core.services.set_foreground(service, foreground)

    def service_done_executing(self, token: IBinder, start_result: int | None) -> None:
        if service := self._service(token):
            self._core.services.done_executing(service, start_result)

    # Processes

    def handle_application_crash(self, crash: CrashInfo) -> None:
        # A process that we are killing can crash because its tokens are gone. That is not reported as its fault.
        if process := self._caller():
            self._core.errors.crash(process, crash)

    def stop_for_unsupported(self, package: str) -> None:
        if (process := self._caller()) and process.name == package:
            self._core.force_stop(package)

    def force_stop_package(self, package: str) -> None:
        enforce_system_caller("forceStopPackage")
        self._core.force_stop(package)
        self._core.commit()  # the package manager shares our process, so its call bypasses on_transact

    def kill_package(self, package: str, background_only: bool) -> bool:
        enforce_system_caller("killBackgroundProcesses")
        processes = self._core.processes
        process = processes.by_name.get(package)
        if process is None or (background_only and processes.is_foreground(process)):
            return False
        processes.kill(process, "kill background" if background_only else "killed by the shell")
        return True

    def hang(self) -> None:
        enforce_system_caller("hang")
        while True:
            current().park()

    def is_foreground(self, package: str) -> bool:
        process = self._core.processes.by_name.get(package)
        top = self._core.tasks.top()
        return process is not None and (
            any(r.visible for r in process.activities) or (top is not None and top.app is process)
        )

    def get_configuration(self) -> Configuration:
        return self._core.outbox.configuration

    def snapshot(self) -> ActivitySnapshot:
        enforce_system_caller("snapshot")
        return dump.snapshot(self._core)

    def dump(self, args: list[str]) -> str:
        enforce_system_caller("dump")
        return dump.dump_activity_manager(self._core, args)


class WindowCallbacks(_Committing, IActivityCallbacks):
    """Only the window manager is given this object."""

    def on_windows_drawn(self, token: IBinder) -> None:
        if isinstance(token, ActivityRecord):
            self._lifecycle.on_drawn(token)

    def on_activity_hidden(self, token: IBinder, visibility_changes: int) -> None:
        if isinstance(token, ActivityRecord):
            self._lifecycle.visibility.on_hidden(token, visibility_changes)

    def on_lock_screen_flags(self, token: IBinder, show_when_locked: bool) -> None:
        if isinstance(token, ActivityRecord):
            token.window_shows_when_locked = show_when_locked

    def on_configuration_changed(self) -> None:
        self._core.outbox.fetch_configuration()

    def on_sleep_state_changed(self, sleeping: bool, locked: bool) -> None:
        self._lifecycle.visibility.set_sleep_state(sleeping, locked)

    def on_overlay_changed(self, pid: int, showing: bool) -> None:
        if process := self._core.processes.by_pid.get(pid):
            self._core.processes.set_has_overlay(process, showing)

    def on_input_timed_out(self, pid: int, token: IBinder | None, reason: str) -> None:
        record = token if isinstance(token, ActivityRecord) else None
        if process := self._core.processes.by_pid.get(pid) or (record and record.app):
            self._core.errors.not_responding(process, f"Input dispatching timed out ({reason})", record)

    def on_system_key(self, key_code: int) -> None:
        if key_code == KEYCODE_HOME:
            self._core.starter.home_pressed_us = current().process.now
            self._core.starter.start(HOME, uid=Process.ROOT_UID)
        else:
            report_unsupported("The recents screen", "launch the app again to return to its task")
