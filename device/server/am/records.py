"""The activity manager's records of processes, tasks and activities."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from device.aidl import activity as wire
from device.aidl.activity import IApplicationThread, IntentData, NewIntent, Result, short_component
from device.aidl.packages import ActivityInfo, Configuration, PackageInfo
from device.aidl.window import ActivityState, StartingWindow
from device.os import Binder, Message
from device.os.runtime import identity_hash
from device.server.dumping import format_uid

if TYPE_CHECKING:
    from device.server.am.services import ServiceRecord

INITIALIZING, STARTED, RESUMED, PAUSING, PAUSED = "INITIALIZING", "STARTED", "RESUMED", "PAUSING", "PAUSED"
STOPPING, STOPPED, DESTROYING, DESTROYED = "STOPPING", "STOPPED", "DESTROYING", "DESTROYED"


class ProcessRecord:
    thread: IApplicationThread | None = None  # set once it has attached
    start_timeout: Message | None = None
    configuration: Configuration | None = None
    has_overlay = False
    collecting_anr = False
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


class Task:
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
        return [record for record in self.activities if not record.finishing]


class ActivityRecord(Binder):
    """It is its own token."""

    state = INITIALIZING
    app: ProcessRecord | None = None  # set while an instance exists
    finishing = False
    z = 0
    visible = False
    visibility_changes = 0
    hidden_seen = 0  # the change of visibility that the window manager has carried out
    drawn = False
    idle = False
    keys_paused = False
    has_state = True
    saved_state: dict[str, Any] | None = None
    configuration: Configuration | None = None
    must_relaunch = False
    launch_count = 0
    last_launch_us = 0
    result_to: ActivityRecord | None = None
    request_code = -1
    starting_window: StartingWindow | None = None
    timeout: Message | None = None  # for the state it is waiting to leave
    top_loss_timeout: Message | None = None
    show_when_locked = False
    turn_screen_on = False
    window_shows_when_locked: bool | None = None  # unknown until its window has been laid out

    def __init__(self, package: PackageInfo, info: ActivityInfo, intent: IntentData, task: Task) -> None:
        self.package = package
        self.info = info
        self.intent = intent
        self.task = task
        self.component = short_component(package.package, info.name)
        self.name = f"ActivityRecord{{{self.hash_code():x} u0 {self.component} t{task.id}}}"
        self.occludes = not (info.translucent or info.floating)
        self.orientation = wire.SCREEN_ORIENTATIONS.get(info.screen_orientation, -1)
        self.pending: list[NewIntent | Result] = []

    def __repr__(self) -> str:
        return self.name

    def is_off_screen(self) -> bool:
        return not self.visible and self.hidden_seen == self.visibility_changes

    def window_state(self) -> ActivityState:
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
            self.state in (STOPPED, DESTROYED),
            self.show_when_locked,
            self.turn_screen_on,
        )
