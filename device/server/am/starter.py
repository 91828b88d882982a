"""ActivityStarter: which task an intent goes to, and whether it makes a new activity there."""

from __future__ import annotations

from msgspec import structs

from device.aidl import activity as wire
from device.aidl.activity import IntentData, NewIntent, Result
from device.aidl.packages import ActivityInfo, PackageInfo
from device.aidl.services import IPackageManager
from device.aidl.window import IResultReceiver, StartingWindow
from device.os import Process, SecurityException
from device.os.notices import not_modelled
from device.os.runtime import current, emit, release
from device.server.am.lifecycle import RESULT_CANCELED, Lifecycle
from device.server.am.outbox import Outbox, log_event
from device.server.am.processes import Processes
from device.server.am.records import ActivityRecord, ProcessRecord, Task
from device.server.am.tasks import Tasks
from device.util.log import Log

_OWN_TASK_MODES = ("singleTask", "singleInstance", "singleInstancePerTask")
_HOME_HOLD_US = 5_000_000
_BACKGROUND_GRACE_US = 10_000_000


def _same_intent(a: IntentData, b: IntentData) -> bool:
    return (a.package, a.name, a.action, a.data, sorted(a.categories)) == (
        b.package,
        b.name,
        b.action,
        b.data,
        sorted(b.categories),
    )


def _is(record: ActivityRecord, intent: IntentData) -> bool:
    return (record.package.package, record.info.name) == (intent.package, intent.name)


class Starter:
    def __init__(self, outbox: Outbox, tasks: Tasks, processes: Processes, lifecycle: Lifecycle) -> None:
        self._outbox = outbox
        self._tasks = tasks
        self._processes = processes
        self._lifecycle = lifecycle
        self.home_pressed_us = 0

    def start(
        self,
        intent: IntentData,
        caller: ProcessRecord | None = None,
        source: ActivityRecord | None = None,
        request_code: int = -1,
        receiver: IResultReceiver | None = None,
        uid: int = Process.SYSTEM_UID,
    ) -> int:
        """Returns one of the START_* codes. `receiver` hears when the activity has drawn."""
        packages = IPackageManager.get()
        resolved = packages.resolve_activity(intent)
        package = packages.get_package(resolved[0]) if resolved else None
        if resolved is None or package is None:
            return wire.START_CLASS_NOT_FOUND if intent.name else wire.START_INTENT_NOT_RESOLVED
        info = resolved[1]
        intent = structs.replace(intent, package=package.package, name=info.name)
        Log.i(release().activity_log_tag, f"START u0 {{{intent.describe()}}} from uid {uid}")
        if caller is not None:
            if not info.exported and uid != package.uid:
                raise SecurityException(
                    f"Permission Denial: starting Intent {{ {intent.describe()} }} from {caller} "
                    f"(pid={caller.pid}, uid={uid}) not exported from uid {package.uid}"
                )
            just_left = current().process.now - self.home_pressed_us < _HOME_HOLD_US and self.home_pressed_us
            if release().holds_back_starts_after_home and just_left and not self._processes.is_foreground(caller):
                not_modelled("Holding back an app's starts for 5 s after Home", f"{info.name} starts at once")
            if not self._may_start_from(caller):
                Log.w(release().activity_log_tag, f"Background activity start [callingPackage: {caller.name}]")
                # It is not brought forward, but may join one of the caller's tasks, where the user finds it later.
                return self._place(package, info, intent, source, request_code, restricted_to=caller.name)[0]
        emit(
            "startActivity",
            package=package.package,
            component=wire.short_component(package.package, info.name),
            caller_uid=uid,
        )

        previous = self._tasks.top()
        code, record = self._place(package, info, intent, source, request_code)
        assert record is not None
        running = package.package in self._processes.by_name
        if record is not previous:
            self._lifecycle.set_user_leaving(not intent.flags & wire.NO_USER_ACTION)
            self._prepare_transition(record, previous, intent, running)
        self._lifecycle.metrics.begin(record, "HOT" if record.app else "WARM" if running else "COLD", source, receiver)
        return code

    def _may_start_from(self, caller: ProcessRecord) -> bool:
        """Android 10's limits on starting activities from the background."""
        if not release().background_activity_limits or self._processes.is_foreground(caller):
            return True
        grace_from_us = max(self.home_pressed_us, current().process.now - _BACKGROUND_GRACE_US)
        front = next(self._tasks.top_first(), None)
        return (
            caller.last_launch_or_finish_us > grace_from_us
            or any(record.task is front for record in caller.activities)
            or IPackageManager.get().check_permission("android.permission.SYSTEM_ALERT_WINDOW", caller.name)
        )

    def _place(
        self,
        package: PackageInfo,
        info: ActivityInfo,
        intent: IntentData,
        source: ActivityRecord | None,
        request_code: int,
        restricted_to: str = "",
    ) -> tuple[int, ActivityRecord | None]:
        """Returns the result code, and the activity that is now on top of its task.

        A start that is restricted to a package's tasks moves none to the front, and fails if it finds none.
        """
        flags, mode = intent.flags, info.launch_mode
        result_to = source if request_code >= 0 and source is not None and not source.finishing else None
        if flags & wire.FORWARD_RESULT and source is not None:
            result_to, request_code = source.take_result_target(), source.request_code
        own_task = mode in _OWN_TASK_MODES or (source is not None and source.info.launch_mode == "singleInstance")
        if result_to is not None and (flags & wire.NEW_TASK or (own_task and release().own_task_modes_cancel_results)):
            Log.w(release().activity_log_tag, "Activity is launching as a new task, so cancelling activity result.")
            self._lifecycle.deliver(result_to, Result(request_code, RESULT_CANCELED, None))
            result_to = None
        if source is None or source.finishing or own_task:
            flags |= wire.NEW_TASK

        affinity = package.package if info.task_affinity is None else info.task_affinity
        by_affinity = bool(flags & wire.NEW_TASK) and (result_to is None or mode == "singleInstance")
        task = self._find_task(intent, mode, affinity, flags) if by_affinity or source is None else source.task
        was_in_front = task is not None and task is next(self._tasks.top_first())
        if restricted_to and (task is None or all(r.package.package != restricted_to for r in task.activities)):
            if result_to is not None:
                self._lifecycle.deliver(result_to, Result(request_code, RESULT_CANCELED, None))
            return wire.START_ABORTED, None
        if task is not None:
            if not was_in_front and not restricted_to:
                self._bring_to_front(task)
                intent.flags |= wire.BROUGHT_TO_FRONT
            if (existing := self._reuse(task, intent, mode, flags, by_affinity)) is not None:
                return wire.START_DELIVERED_TO_TOP if was_in_front else wire.START_TASK_TO_FRONT, existing
        # CLEAR_TASK removes activities without a process at once, and the task with the last of them.
        if task is None or not task.activities:
            task = self._tasks.create(affinity, intent, from_home=source is not None and source.task.is_home)
            self._tasks.move(task, to_front=not restricted_to)
            log_event("create_task", 0, task.id)
        elif was_in_front:
            self._tasks.log_moved(task)
        record = ActivityRecord(package, info, intent, task, result_to, request_code)
        self._tasks.put_on_top(record)
        self._log_intent("create_activity", record, intent)
        return wire.START_SUCCESS, record

    def _bring_to_front(self, task: Task) -> None:
        reason, behind = "bringingFoundTaskToFront", next(self._tasks.top_first())
        self._tasks.move(task, to_front=True)
        log_event("focused_root_task", 0, 0, task.id, behind.id, reason)
        if (running := task.running()) and running[-1].app is not None:
            log_event("set_resumed_activity", 0, running[-1].component, reason)

    def _log_intent(self, tag: str, record: ActivityRecord, intent: IntentData) -> None:
        log_event(
            tag, 0, record.hash_code(), record.task.id, record.component, intent.action, None, intent.data, intent.flags
        )

    def _find_task(self, intent: IntentData, mode: str, affinity: str, flags: int) -> Task | None:
        if flags & wire.MULTIPLE_TASK and mode not in ("singleTask", "singleInstance"):
            return None
        own = [r.task for r in self._tasks.by_package.get(intent.package, ()) if not r.finishing]
        made_for_it = [t for t in own if (t.intent.package, t.intent.name) == (intent.package, intent.name)]
        if made_for_it or mode in ("singleInstance", "singleInstancePerTask") or not affinity:
            return max(made_for_it, key=lambda task: task.z, default=None)
        for task in self._tasks.with_affinity(affinity):
            if (running := task.running()) and running[0].info.launch_mode != "singleInstance":
                return task
        return None

    def _reuse(self, task: Task, intent: IntentData, mode: str, flags: int, by_affinity: bool) -> ActivityRecord | None:
        """The activity of `task` that serves the intent, or None if a new one is needed."""
        running = task.running()
        match = next((record for record in reversed(running) if _is(record, intent)), None)
        single_top = bool(flags & wire.SINGLE_TOP) or mode != "standard"
        if by_affinity and flags & wire.CLEAR_TASK:
            for record in reversed(running):
                self._lifecycle.finish(record, "clear-task-all")
            task.intent = intent
            return None
        if match is not None and (flags & wire.CLEAR_TOP or (by_affinity and mode in _OWN_TASK_MODES)):
            for record in reversed(running[running.index(match) + single_top :]):
                self._lifecycle.finish(record, "clear-task-stack")
            return self._new_intent(match, intent) if single_top else None
        if match is not None and flags & wire.REORDER_TO_FRONT:
            self._tasks.put_on_top(match)
            return self._new_intent(match, intent)
        if match is not None and match is running[-1] and single_top:
            return self._new_intent(match, intent)
        if by_affinity and running and not flags & wire.CLEAR_TOP and mode not in _OWN_TASK_MODES:
            made_for_it = (task.intent.package, task.intent.name) == (intent.package, intent.name)
            if _same_intent(task.intent, intent) or (not made_for_it and flags & wire.RESET_TASK_IF_NEEDED):
                return running[-1]
        return None

    def _new_intent(self, record: ActivityRecord, intent: IntentData) -> ActivityRecord:
        self._log_intent("new_intent", record, intent)
        self._lifecycle.deliver(record, NewIntent(intent))
        return record

    def _prepare_transition(
        self, record: ActivityRecord, previous: ActivityRecord | None, intent: IntentData, running: bool
    ) -> None:
        going_back = record.task.is_home or (record.app is not None and previous is not None and previous.finishing)
        kind = "close" if going_back else "open"
        self._outbox.prepare_transition("none" if intent.flags & wire.NO_ANIMATION or previous is None else kind)
        info = record.info
        switches_task = previous is None or previous.task is not record.task
        if record.task.is_home or not record.occludes or info.show_wallpaper or info.disable_preview:
            return
        if switches_task or not running:
            alive = record.app is not None
            request = StartingWindow(record, info.background_color, allow_snapshot=alive, allow_splash=not alive)
            self._outbox.request_starting_window(record, request)
