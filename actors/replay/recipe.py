"""The recipe in a replay file: how to make the run again, in terms that outlast changes to the model.

It holds no step numbers, pids or parcels. Its field names and the names of its actions are part of the file format.
"""

from __future__ import annotations

from typing import Any

from msgspec import Struct, field, structs

from device.aidl.activity import IActivityManager, IntentData
from device.aidl.input import IInputManager, Key, Motion
from device.aidl.packages import PackageInfo
from device.aidl.services import IPackageManager, ISettings
from device.aidl.window import IWindowManager
from device.os.binder import Interface

# Each thing that the shell can do to a device, and the call that does it today. All its other calls only ask.
ACTIONS: dict[str, tuple[type[Interface], str]] = {
    "install": (IPackageManager, "install"),
    "uninstall": (IPackageManager, "uninstall"),
    "clearData": (IPackageManager, "clear_data"),
    "setPermission": (IPackageManager, "set_permission"),
    "setAppOp": (IPackageManager, "set_app_op"),
    "putSetting": (ISettings, "put_setting"),
    "startActivity": (IActivityManager, "start_activity"),
    "startService": (IActivityManager, "start_service"),
    "stopService": (IActivityManager, "stop_service"),
    "forceStop": (IActivityManager, "force_stop_package"),
    "killPackage": (IActivityManager, "kill_package"),
    "hang": (IActivityManager, "hang"),
    "inject": (IInputManager, "inject"),
    "rotate": (IWindowManager, "set_sensor_rotation"),
    "setDisplaySize": (IWindowManager, "set_forced_display_size"),
    "setDisplayDensity": (IWindowManager, "set_forced_display_density"),
    "dismissKeyguard": (IWindowManager, "dismiss_keyguard"),
}
KILL = "kill"  # takes the name of a process and, if nobody had asked for its death, the fields of that finding
CHECK = "check"  # a step or a test failed here; takes the fields of its finding, and a description of the screen
END = "end"
SCREEN_EVENT = "screenSeen"  # the shell emits it just before the finding of a test that failed


class Milestone(Struct):
    """The `number`th time that a process emitted an event."""

    process: str
    event: str
    number: int
    time_us: int


class Input(Struct, omit_defaults=True):
    """Times are those of the recorded run. Only their differences carry over."""

    action: str
    arguments: list[Any]  # as to_named() gives them
    time_us: int
    after: Milestone | None = None  # the last one since the input before, from which this input is timed
    looked: bool = False  # the shell read the screen first, so it may have waited for it


class Choice(Struct):
    """A length of time, under the key of a schedule: see actors.search.schedule."""

    process: str
    lane: str
    label: str
    number: int
    length_us: int


class Pause(Struct):
    """A time for which a thread of an app did not run. A tape of version 1 or 2 tells no more about its sleeps."""

    process: str
    on_main: bool
    start_us: int
    length_us: int | None  # None if it never ran again


class Choices(Struct):
    """What the scheduler chose, or what came about on Ray."""

    sleeps: list[Choice] = []
    delays: list[Choice] = []
    pauses: list[Pause] = []
    # For the flow. They are among the inputs as well.
    disturbances: list[str] = []
    span_us: int = 0


class FlowSource(Struct):
    """A flow as its author wrote it. Paths are relative to the first file's folder."""

    name: str
    path: str
    texts: dict[str, str]  # by path
    apps: dict[str, str]  # from the path of each app that it installs, to its package
    env: dict[str, str]  # the variables that it mentions
    installed: list[str] = []  # the paths among `apps` that the command line added


class Recipe(Struct):
    """The apps are the arguments of the `install` inputs."""

    config: dict[str, Any]  # a device config of version 1
    inputs: list[Input]
    choices: Choices = field(default_factory=Choices)
    flow: FlowSource | None = None

    def apks(self) -> list[str]:
        """The hashes of those that it installs, each once."""
        installed = (each.arguments[0]["fields"].get("apk") for each in self.inputs if each.action == "install")
        return list(dict.fromkeys(filter(None, installed)))


def to_named(value: Any) -> Any:
    """A parcel lists fields by position, and any release may add or move one. This names them."""
    if isinstance(value, Struct):
        return {"type": type(value).__name__, "fields": {k: to_named(v) for k, v in structs.asdict(value).items()}}
    if isinstance(value, dict):
        return {"map": {key: to_named(each) for key, each in value.items()}}
    return [to_named(each) for each in value] if isinstance(value, list | tuple) else value


def _parcelables() -> dict[str, Any]:
    """By name: the types that an input can hold."""
    found: dict[str, Any] = {}
    waiting: list[Any] = [PackageInfo, IntentData, Motion, Key]
    while waiting:
        kind = waiting.pop()
        waiting += getattr(kind, "__args__", ())
        if isinstance(kind, type) and issubclass(kind, Struct) and kind.__name__ not in found:
            found[kind.__name__] = kind
            waiting += [each.type for each in structs.fields(kind)]
    return found


def from_named(value: Any) -> Any:
    """Fields that are newer than the file take their defaults. Raises KeyError or TypeError on anything unknown."""
    types = _parcelables()

    def build(value: Any) -> Any:
        if isinstance(value, list):
            return [build(each) for each in value]
        if not isinstance(value, dict):
            return value
        if "map" in value:
            return {key: build(each) for key, each in value["map"].items()}
        return types[value["type"]](**{name: build(each) for name, each in value["fields"].items()})

    return build(value)
