"""The activity manager's records of processes, services, tasks and activities."""

from __future__ import annotations

from typing import Any

from device.aidl import activity as wire
from device.aidl.activity import IApplicationThread, IntentData, NewIntent, Result, short_component
from device.aidl.packages import ActivityInfo, Configuration, PackageInfo
from device.aidl.window import ActivityState, StartingWindow
from device.os import Binder, Message
from device.os.runtime import identity_hash
from device.server.am.activity_state import DORMANT, INITIALIZING
from device.server.dumping import format_uid

ServiceStart = tuple[IntentData | None, int, int]  # intent, flags, start id


class ProcessRecord:
    """An app's process, from the request to start it until its death."""

    thread: IApplicationThread | None = None  # set once it has attached
    start_timeout: Message | None = None
    configuration: Configuration | None = None  # what it last heard
    has_overlay = False
    collecting_anr = False  # we wait for its main thread's stack
    last_foreground_us = 0
    last_launch_or_finish_us = 0  # of one of its activities

    def __init__(self, package: PackageInfo, pid: int, reason: str, component: str) -> None:
        self.package = package
        self.name = package.package
        self.pid = pid
        self.reason = reason
        self.component = component
        self.activities: dict[ActivityRecord, None] = {}
        self.services: dict[ServiceRecord, None] = {}
        self.hash = identity_hash()

    def __repr__(self) -> str:
        return f"ProcessRecord{{{self.hash:x} {self.pid}:{self.name}/{format_uid(self.package.uid)}}}"


class ServiceRecord(Binder):
    """A started service. It is its own token, and only ActiveServices changes it."""

    app: ProcessRecord | None = None
    created = False
    foreground = False
    persistent = False  # part of the system: it comes back after any number of crashes
    sticky = False
    last_start_id = 0
    crashes = 0
    restarts = 0
    created_us = 0
    timeout: Message | None = None
    restart: Message | None = None
    owes_foreground = False  # it was started with start_foreground_service, and has yet to call start_foreground
    foreground_deadline: Message | None = None

    def __init__(self, package: PackageInfo, name: str) -> None:
        self.package = package
        self.name = name
        self.component = short_component(package.package, name)
        self.waiting: list[ServiceStart] = []  # not yet sent to the app
        self.executing: list[ServiceStart | None] = []  # sent and not yet answered; None stands for onCreate
        self.to_redeliver: list[ServiceStart] = []  # answered with START_REDELIVER_INTENT


class Task:
    """A stack of activities."""

    def __init__(self, task_id: int, affinity: str, intent: IntentData, from_home: bool) -> None:
        self.id = task_id
        self.affinity = affinity
        self.intent = intent  # of the activity that it was made for
        self.from_home = from_home
        self.is_home = wire.CATEGORY_HOME in intent.categories
        self.activities: list[ActivityRecord] = []  # bottom first
        self.z = 0
        self.hash = identity_hash()

    def running(self) -> list[ActivityRecord]:
        """Its activities that are not finishing, bottom first."""
        return [record for record in self.activities if not record.finishing]


class ActivityRecord(Binder):
    """An entry of the back stack, which outlives the app's instances of it. It is its own token."""

    # With more than 30 attributes outside slots, each instance would get a large table of its own.
    __slots__ = (
        "component", "info", "intent", "name", "occludes", "orientation", "package", "pending", "request_code",
        "result_to", "task",
    )  # fmt: skip

    # Lifecycle writes these.
    state = INITIALIZING
    app: ProcessRecord | None = None  # set while an instance exists
    finishing = False
    idle = False
    keys_paused = False
    has_state = True  # it can be brought back if its process dies: it is new, or has saved its state
    saved_state: dict[str, Any] | None = None
    launch_count = 0  # since it last saved its state
    last_launch_us = 0
    timeout: Message | None = None  # for the app's report that ends PAUSING, STOPPING or DESTROYING
    top_loss_timeout: Message | None = None
    # Visibility writes these.
    visible = False
    visibility_changes = 0
    hidden_seen = 0  # the value of visibility_changes at which the window manager last finished hiding it
    drawn = False
    # Outbox writes these.
    configuration: Configuration | None = None  # what its instance last heard; None until its launch is sent
    must_relaunch = False
    starting_window: StartingWindow | None = None  # asked for when it becomes visible
    # Tasks writes this.
    z = 0
    # The app and the window manager report these.
    show_when_locked = False
    turn_screen_on = False
    window_shows_when_locked: bool | None = None  # unknown until its window has been laid out

    def __init__(
        self,
        package: PackageInfo,
        info: ActivityInfo,
        intent: IntentData,
        task: Task,
        result_to: ActivityRecord | None,
        request_code: int,
    ) -> None:
        self.package = package
        self.info = info
        self.intent = intent
        self.task = task
        self.result_to = result_to
        self.request_code = request_code
        self.component = short_component(package.package, info.name)
        self.name = f"ActivityRecord{{{self.hash_code():x} u0 {self.component} t{task.id}}}"
        self.occludes = not (info.translucent or info.floating)
        self.orientation = wire.SCREEN_ORIENTATIONS.get(info.screen_orientation, -1)
        self.pending: list[NewIntent | Result] = []  # delivered at its next launch or resume

    def __repr__(self) -> str:
        return self.name

    def take_result_target(self) -> ActivityRecord | None:
        """The activity that waits for this one's result. Whoever takes it has to answer it."""
        target, self.result_to = self.result_to, None
        return target

    def is_off_screen(self) -> bool:
        """It is hidden, and the window manager has finished animating it away."""
        return not self.visible and self.hidden_seen == self.visibility_changes

    def window_state(self) -> ActivityState:
        """What the window manager is told. After a change to any of it, call Outbox.touch."""
        package = self.package
        return ActivityState(
            self,
            self.name,
            package.package,
            self.info.label or package.label,
            package.uid,
            self.task.id,
            (self.task.z, self.z),
            self.visible,
            self.visibility_changes,
            self.occludes,
            self.orientation,
            self.keys_paused,
            self.state in DORMANT,
            self.show_when_locked,
            self.turn_screen_on,
        )
