"""`am` and `monkey`, after ActivityManagerShellCommand and Intent.parseCommandArgs."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from msgspec import structs

from device.aidl import activity as wire
from device.aidl.activity import IActivityManager, IntentData
from device.aidl.services import IPackageManager
from device.os import IllegalArgumentException, SystemClock
from device.os.bundle import PARCELLED
from device.os.runtime import release
from droidsim.control.link import Answer
from droidsim.shell.call import Call, NumberFormatException, java_int
from droidsim.shell.streams import Failure

_LAUNCH_LIMIT_MS = 30_000
_FLAG_OPTIONS = {
    "--activity-clear-top": wire.CLEAR_TOP,
    "--activity-clear-task": wire.CLEAR_TASK,
    "--activity-multiple-task": wire.MULTIPLE_TASK,
    "--activity-no-animation": wire.NO_ANIMATION,
    "--activity-no-history": wire.NO_HISTORY,
    "--activity-no-user-action": wire.NO_USER_ACTION,
    "--activity-reorder-to-front": wire.REORDER_TO_FRONT,
    "--activity-reset-task-if-needed": wire.RESET_TASK_IF_NEEDED,
    "--activity-single-top": wire.SINGLE_TOP,
}
_NOT_STARTED = {
    wire.START_TASK_TO_FRONT: "its current task has been brought to the front",
    wire.START_DELIVERED_TO_TOP: "intent has been delivered to currently running top-most instance.",
}


def _boolean(text: str) -> bool:
    if text.lower() in ("true", "t", "false", "f"):
        return text.lower().startswith("t")
    try:
        return java_int(text) != 0
    except NumberFormatException:
        raise IllegalArgumentException(f"Invalid boolean value: {text.lower()}") from None


def _float(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise NumberFormatException(text) from None


_EXTRAS: dict[str, Callable[[str], object]] = {
    "-e": str,
    "--es": str,
    "--ei": java_int,
    "--el": lambda text: [PARCELLED, "J", java_int(text, 64)],
    "--ef": lambda text: [PARCELLED, "F", _float(text)],
    "--ez": _boolean,
}


def _set_component(intent: IntentData, text: str) -> None:
    package, _, name = text.partition("/")
    if not name:
        raise IllegalArgumentException(f"Bad component name: {text}")
    intent.package, intent.name = package, package + name if name.startswith(".") else name


def _intent(call: Call, switches: tuple[str, ...] = ()) -> tuple[IntentData, list[str]]:
    """The intent that the arguments describe, and those of `switches` that were among them."""
    intent, given = IntentData(), []
    while option := call.next_option():
        if option in switches:
            given.append(option)
        elif option in _EXTRAS:
            key = call.next_arg(option)
            intent.extras[key] = _EXTRAS[option](call.next_arg(key))
        elif option in _FLAG_OPTIONS:
            intent.flags |= _FLAG_OPTIONS[option]
        elif option == "-a":
            intent.action = call.next_arg(option)
        elif option == "-c":
            intent.categories.append(call.next_arg(option))
        elif option == "-d":
            intent.data = call.next_arg(option)
        elif option == "-t":
            intent.type = call.next_arg(option)
        elif option == "-f":
            intent.flags = java_int(call.next_arg(option))
        elif option == "-n":
            _set_component(intent, call.next_arg(option))
        elif option == "-p":
            intent.package = call.next_arg(option)
        else:
            raise call.not_modelled(f"the option {option}")
    if call.args:
        target = call.args.pop(0)
        call.no_more()
        if ":" in target:
            intent.action, intent.data = intent.action or "android.intent.action.VIEW", intent.data or target
        else:
            intent.action = intent.action or wire.ACTION_MAIN
            intent.categories = intent.categories or [wire.CATEGORY_LAUNCHER]
            if "/" in target:
                _set_component(intent, target)
            else:
                intent.package = target
    if not (intent.action or intent.categories or intent.data or intent.package):
        raise IllegalArgumentException("No intent supplied")
    return intent, given


def _shown(intent: IntentData) -> str:
    return f"Intent {{ {intent.describe()} }}"


def _start(call: Call) -> None:
    intent, switches = _intent(call, ("-W", "-S"))
    manager, waits = IActivityManager.get(), "-W" in switches
    if "-S" in switches:
        resolved = (intent.package,) if intent.name else IPackageManager.get().resolve_activity(intent)
        if resolved is None:
            raise Failure(f"Error: Intent does not match any activities: {_shown(intent)}")
        call.print(f"Stopping: {resolved[0]}")
        manager.force_stop_package(resolved[0])
        SystemClock.sleep(250)
    call.print(f"Starting: {_shown(intent)}")
    intent = structs.replace(intent, flags=intent.flags | wire.NEW_TASK)
    started_ms, drawn = SystemClock.uptime_millis(), Answer()
    code = manager.start_activity_and_wait(intent, drawn) if waits else manager.start_activity(intent, None, -1)
    # Android 12 exits with 0 whatever the result, and with -W reports it on standard output.
    report = call.print if waits else call.warn
    if code == wire.START_CLASS_NOT_FOUND:
        component = wire.short_component(intent.package, intent.name)
        report(f"Error type 3\nError: Activity class {{{component}}} does not exist.")
    elif code == wire.START_INTENT_NOT_RESOLVED:
        report(f"Error: Activity not started, unable to resolve {_shown(intent)}")
    elif code in _NOT_STARTED:
        report(f"Warning: Activity not started, {_NOT_STARTED[code]}")
    if waits:
        launch = drawn.wait(call.device.rig.link.patience_ms(_LAUNCH_LIMIT_MS) if code >= 0 else 0)
        if code >= 0:
            _report_launch(call, launch or {}, SystemClock.uptime_millis() - started_ms)
    call.settle()


def _report_launch(call: Call, launch: dict[str, object], wait_ms: int) -> None:
    call.print(f"Status: {launch.get('status', 'timeout')}")
    if release().reports_launch_state:
        call.print(f"LaunchState: {launch.get('state', 'UNKNOWN (-1)')}")
    if launch:
        call.print(f"Activity: {launch['activity']}")
        if not release().reports_launch_state:
            call.print(f"ThisTime: {launch['total_ms']}")
        call.print(f"TotalTime: {launch['total_ms']}")
    call.print(f"WaitTime: {wait_ms}", "Complete")


def _package(call: Call, verb: str) -> str:
    call.no_options()
    package = call.next_arg(verb)
    call.no_more()
    return package


def _force_stop(call: Call) -> None:
    IActivityManager.get().force_stop_package(_package(call, "force-stop"))
    call.settle()


def _kill(call: Call) -> None:
    IActivityManager.get().kill_package(_package(call, "kill"), True)
    call.settle()


def _start_service(call: Call, foreground: bool = False) -> None:
    intent, _ = _intent(call)
    call.print(f"Starting service: {_shown(intent)}")
    if not IActivityManager.get().start_service(intent, foreground):
        raise Failure("Error: Not found; no service started.", 255)
    call.settle()


def _stop_service(call: Call) -> None:
    intent, _ = _intent(call)
    call.print(f"Stopping service: {_shown(intent)}")
    stopped = IActivityManager.get().stop_service(intent)
    call.settle()
    # Android's `am` exits with 255 even when it has stopped the service.
    raise Failure("Service stopped" if stopped else "Service not stopped: was not running.", 255)


def _hang(call: Call) -> None:
    """Returns at once. The watchdog may always restart the system, so --allow-restart is the only behaviour."""
    call.args = [arg for arg in call.args if arg != "--allow-restart"]
    call.no_more()
    call.print("Hanging the system...")
    IActivityManager.get().hang()


def am(call: Call) -> None:
    in_foreground = partial(_start_service, foreground=True)
    call.dispatch(
        {
            "start": _start,
            "start-activity": _start,
            "force-stop": _force_stop,
            "kill": _kill,
            "startservice": _start_service,
            "start-service": _start_service,
            "start-foreground-service": in_foreground,
            "stopservice": _stop_service,
            "stop-service": _stop_service,
            "hang": _hang,
        }
    )


def monkey(call: Call) -> None:
    """Models only monkey's first event, which launches the app. --pct-syskeys has no effect on that event."""
    options = dict(call.options("p:c:", "pct-syskeys="))
    if "-p" not in options or call.args != ["1"] or options.get("-c", wire.CATEGORY_LAUNCHER) != wire.CATEGORY_LAUNCHER:
        raise call.not_modelled(f"anything but 'monkey -p PACKAGE [-c {wire.CATEGORY_LAUNCHER}] 1'")
    if (intent := IPackageManager.get().get_launch_intent(options["-p"])) is None:
        raise Failure("** No activities found to run, monkey aborted.", 252)
    IActivityManager.get().start_activity(intent, None, -1)
    call.settle()
    call.print("Events injected: 1")
