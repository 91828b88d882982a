"""ActivityManagerService's interface, and the one through which it drives an app."""

from __future__ import annotations

from typing import Any

from msgspec import Struct

from device.aidl.packages import ActivityInfo, Configuration, PackageInfo
from device.aidl.window import IResultReceiver
from device.os.binder import IBinder, Interface, oneway

ACTION_MAIN = "android.intent.action.MAIN"
CATEGORY_LAUNCHER = "android.intent.category.LAUNCHER"
CATEGORY_HOME = "android.intent.category.HOME"
CATEGORY_DEFAULT = "android.intent.category.DEFAULT"

NO_HISTORY = 0x40000000
SINGLE_TOP = 0x20000000
NEW_TASK = 0x10000000
MULTIPLE_TASK = 0x08000000
CLEAR_TOP = 0x04000000
FORWARD_RESULT = 0x02000000
EXCLUDE_FROM_RECENTS = 0x00800000
BROUGHT_TO_FRONT = 0x00400000
RESET_TASK_IF_NEEDED = 0x00200000
LAUNCHED_FROM_HISTORY = 0x00100000
NO_USER_ACTION = 0x00040000
REORDER_TO_FRONT = 0x00020000
NO_ANIMATION = 0x00010000
CLEAR_TASK = 0x00008000

START_SUCCESS, START_TASK_TO_FRONT, START_DELIVERED_TO_TOP, START_ABORTED = 0, 2, 3, 102
START_INTENT_NOT_RESOLVED, START_CLASS_NOT_FOUND = -91, -92
START_STICKY, START_NOT_STICKY, START_REDELIVER_INTENT = 1, 2, 3

LAUNCH_MODES = ("standard", "singleTop", "singleTask", "singleInstance", "singleInstancePerTask")
SCREEN_ORIENTATIONS = {
    "unspecified": -1, "landscape": 0, "portrait": 1, "user": 2, "behind": 3, "sensor": 4, "nosensor": 5,
    "sensorLandscape": 6, "sensorPortrait": 7, "reverseLandscape": 8, "reversePortrait": 9, "fullSensor": 10,
    "userLandscape": 11, "userPortrait": 12, "fullUser": 13, "locked": 14,
}  # fmt: skip
FIXED_ORIENTATIONS = (0, 1, 6, 7, 8, 9, 11, 12, 14)


def short_component(package: str, name: str) -> str:
    return f"{package}/{name.removeprefix(package) if name.startswith(package + '.') else name}"


class IntentData(Struct, array_like=True, omit_defaults=True):
    """An Intent as it crosses processes."""

    package: str = ""
    name: str = ""  # the component's class
    action: str | None = None
    categories: list[str] = []
    flags: int = 0
    data: str | None = None
    extras: dict[str, Any] = {}
    type: str | None = None

    def describe(self) -> str:
        parts = [
            self.action and f"act={self.action}",
            self.categories and f"cat=[{','.join(self.categories)}]",
            self.data and f"dat={self.data}",
            self.type and f"typ={self.type}",
            self.flags and f"flg={self.flags:#x}",
            f"cmp={short_component(self.package, self.name)}" if self.name else self.package and f"pkg={self.package}",
            self.extras and "(has extras)",
        ]
        return " ".join(str(part) for part in parts if part)


class Item(Struct, array_like=True, tag=True):
    """One request in a ClientTransaction."""


class NewIntent(Item):
    """Calls on_new_intent."""

    intent: IntentData


class Result(Item):
    """Calls on_activity_result."""

    request_code: int
    result_code: int
    data: IntentData | None


class Launch(Item):
    """Creates the activity, with its saved state and the results and intents that wait for it."""

    ident: int  # how the event log names the token
    info: ActivityInfo
    intent: IntentData
    state: dict[str, Any] | None
    configuration: Configuration
    pending: list[NewIntent | Result]


class Relaunch(Item):
    """Destroys the activity and creates it again, for a configuration that it does not handle."""

    configuration: Configuration
    pending: list[NewIntent | Result]


class ConfigurationChange(Item):
    """Tells an activity of a change that it handles itself."""

    configuration: Configuration


class TopResumed(Item):
    """The activity has become the top resumed one, or has ceased to be."""

    on_top: bool


class Start(Item):
    """Brings the activity to the started state."""


class Resume(Item):
    """Brings the activity to the resumed state."""


class Pause(Item):
    """Brings the activity to the paused state. With `report`, the activity manager waits to hear of it."""

    user_leaving: bool = False
    finishing: bool = False
    report: bool = True


class Stop(Item):
    """Brings the activity to the stopped state."""


class Destroy(Item):
    """Destroys the activity."""

    finishing: bool


AnyItem = (
    Launch | Relaunch | NewIntent | Result | ConfigurationChange | TopResumed | Start | Resume | Pause | Stop | Destroy
)


class IApplicationThread(Interface):
    """The activity manager's calls to an app's process."""

    @oneway
    def bind_application(self, package: PackageInfo, configuration: Configuration) -> None: ...

    @oneway
    def schedule_transaction(self, token: IBinder, items: list[AnyItem]) -> None: ...

    @oneway
    def schedule_configuration_changed(self, configuration: Configuration) -> None: ...

    @oneway
    def schedule_create_service(self, token: IBinder, name: str) -> None: ...

    @oneway
    def schedule_service_args(self, token: IBinder, intent: IntentData | None, flags: int, start_id: int) -> None: ...

    @oneway
    def schedule_stop_service(self, token: IBinder) -> None: ...

    @oneway
    def schedule_crash(self, exception: str, message: str) -> None: ...

    @oneway
    def dump_main_thread(self, receiver: IResultReceiver) -> None: ...

    @oneway
    def dump_activity(self, token: IBinder, receiver: IResultReceiver) -> None: ...


class CrashInfo(Struct, array_like=True):
    """An app's uncaught exception, as the app reports it."""

    exception: str  # the root cause's full name
    message: str
    file: str
    line: int
    stack: str


class ActivitySummary(Struct):
    """One activity in an ActivitySnapshot."""

    name: str
    package: str
    component: str
    task: int
    state: str
    visible: bool
    finishing: bool
    pid: int
    token: IBinder
    thread: IApplicationThread | None


class ActivitySnapshot(Struct):
    """The activity manager's state, for the shell and the invariants."""

    activities: list[ActivitySummary]  # top first
    processes: dict[int, str]


class IActivityManager(Interface, service="activity"):
    """What apps and the shell ask of the activity manager."""

    @oneway
    def attach_application(self, thread: IApplicationThread) -> None: ...

    def start_activity(self, intent: IntentData, source: IBinder | None, request_code: int) -> int: ...

    def start_activity_and_wait(self, intent: IntentData, receiver: IResultReceiver) -> int:
        """If the start succeeds, `receiver` gets the launch state, the activity and the time in ms, once drawn."""

    def finish_activity(self, token: IBinder, result_code: int, data: IntentData | None) -> None: ...
    def finish_affinity(self, token: IBinder) -> None: ...

    def finish_task_of_root(self, token: IBinder) -> None:
        """If the activity is its task's root, finishes all that are above it."""

    def finish_sub_activity(self, token: IBinder, request_code: int) -> None: ...

    def get_calling_activity(self, token: IBinder) -> tuple[str, str] | None: ...

    def on_back_pressed(self, token: IBinder) -> bool:
        """Returns whether the task was moved to the back; if not, the activity should finish."""

    def move_task_to_back(self, token: IBinder, non_root: bool) -> bool: ...

    def describe_activity(self, token: IBinder) -> tuple[int, bool]:
        """Its task, and whether it is the root."""

    def set_requested_orientation(self, token: IBinder, orientation: int) -> None: ...
    def set_lock_screen_behaviour(self, token: IBinder, show_when_locked: bool, turn_screen_on: bool) -> None: ...
    def request_relaunch(self, token: IBinder) -> None: ...

    @oneway
    def activity_top_resumed_state_lost(self, token: IBinder) -> None: ...

    @oneway
    def activity_paused(self, token: IBinder) -> None: ...

    @oneway
    def activity_stopped(self, token: IBinder, state: dict[str, Any] | None) -> None: ...

    @oneway
    def activity_idle(self, token: IBinder) -> None: ...

    def activity_destroyed(self, token: IBinder) -> None: ...
    def start_service(self, intent: IntentData, foreground: bool) -> bool: ...
    def stop_service(self, intent: IntentData) -> bool: ...
    def stop_service_token(self, token: IBinder, start_id: int) -> bool: ...

    @oneway
    def set_service_foreground(self, token: IBinder, foreground: bool) -> None: ...

    @oneway
    def service_done_executing(self, token: IBinder, start_result: int | None) -> None: ...

    @oneway
    def start_system_service(self, package: str, name: str) -> None: ...

    def handle_application_crash(self, crash: CrashInfo) -> None: ...
    @oneway
    def stop_for_unsupported(self, package: str) -> None:
        """The caller has reached something that is not modelled. It is force-stopped, so that nothing restarts it."""

    def force_stop_package(self, package: str) -> None: ...

    def kill_package(self, package: str, background_only: bool) -> bool:
        """Kills the process as the system does for memory: its tasks and saved state stay."""

    @oneway
    def hang(self) -> None:
        """`am hang`: blocks the service until the watchdog ends it."""

    def is_foreground(self, package: str) -> bool: ...
    def get_configuration(self) -> Configuration: ...
    def snapshot(self) -> ActivitySnapshot: ...
    def dump(self, args: list[str]) -> str: ...
