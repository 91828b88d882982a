"""`dumpsys`. Most services write their own dump; those here are put together from what they tell."""

from __future__ import annotations

from collections.abc import Callable

from device.aidl.activity import IActivityManager
from device.aidl.input import IInputManager
from device.aidl.services import IInputMethodManager, IPowerManager
from device.aidl.surface import ISurfaceComposer
from device.aidl.window import IWindowManager
from device.os import DeadObjectException
from droidsim.control.link import Answer
from droidsim.shell.call import Call

_APP_LIMIT_MS = 2000
_RULE = "-" * 79


def _only(call: Call, *options: str, sections: bool = False) -> list[str]:
    """Refuses any argument but `options`, -a, and one section if allowed. Dumps always have the detail of -a."""
    words = [arg for arg in call.args if arg not in ("-a", *options)]
    for index, word in enumerate(words):
        if word.startswith("-") or index >= sections:
            raise call.not_modelled(f"the argument '{word}'")
    return call.args


def _top_activities(call: Call) -> str:
    """The top activity of each task, back to front, as its own process describes it."""
    tops = {activity.task: activity for activity in reversed(IActivityManager.get().snapshot().activities)}
    parts = []
    for activity in tops.values():
        identity = activity.name.partition("{")[2].split()[0]
        lines = [
            f"TASK {activity.package} id={activity.task} userId=0",
            f"  ACTIVITY {activity.component} {identity} pid={activity.pid or '(not running)'}",
        ]
        if activity.thread is not None:
            answer = Answer()
            try:
                activity.thread.dump_activity(activity.token, answer)
                dump = answer.wait(call.device.rig.link.patience_ms(_APP_LIMIT_MS))
            except DeadObjectException:
                dump = "    Got a RemoteException while dumping the activity"
            lines.append(
                "    Failure while dumping the activity: java.io.IOException: Timeout" if dump is None else dump
            )
        parts.append("\n".join([*lines, ""]))
    return "\n".join(parts)


def _activity(call: Call) -> str:
    args = _only(call, sections=True)
    return _top_activities(call) if "top" in args else IActivityManager.get().dump(args)


def _display(call: Call) -> str:
    _only(call)
    displays, state = IWindowManager.get().get_displays(), "ON" if IPowerManager.get().is_interactive() else "OFF"
    viewports = ", ".join(
        f"DisplayViewport{{type={'VIRTUAL' if d.id else 'INTERNAL'}, valid=true, displayId={d.id}, "
        f"orientation={d.rotation}, logicalFrame=Rect(0, 0 - {d.width}, {d.height}), "
        f"deviceWidth={d.width}, deviceHeight={d.height}}}"
        for d in displays
    )
    lines = ["DISPLAY MANAGER (dumpsys display)", f"  mViewports=[{viewports}]", ""]
    lines.append(f"Logical Displays: size={len(displays)}")
    for d in displays:
        lines += [f"  Display {d.id}:", f"    mDisplayId={d.id}"]
        for name, (width, height, density), rotation in (
            ("Base", d.physical, 0),
            ("Override", (d.width, d.height, d.density), d.rotation),
        ):
            lines.append(
                f'    m{name}DisplayInfo=DisplayInfo{{"{d.name}", displayId {d.id}, real {width} x {height}, '
                f"rotation {rotation}, state {state}, density {density}}}"
            )
    return "\n".join([*lines, "", "Display Power State:", f"  mScreenState={state}", ""])


_SERVICES: dict[str, Callable[[Call], str]] = {
    "SurfaceFlinger": lambda call: ISurfaceComposer.get().dump(_only(call, "--list")),
    "activity": _activity,
    "display": _display,
    "input": lambda call: IInputManager.get().dump(_only(call)),
    "input_method": lambda call: IInputMethodManager.get().dump(_only(call)),
    "power": lambda call: IPowerManager.get().dump(_only(call)),
    "window": lambda call: IWindowManager.get().dump(_only(call, sections=True)),
}


def dumpsys(call: Call) -> None:
    if not call.args or call.args == ["-l"]:
        call.print("Currently running services:", *(f"  {name}" for name in _SERVICES))
        for name, dump in _SERVICES.items() if not call.args else ():
            call.print(_RULE, f"DUMP OF SERVICE {name}:")
            call.write(dump(call))
        return
    call.no_options()
    if (name := call.next_arg("dumpsys")) in _SERVICES:
        call.write(_SERVICES[name](call))
    else:
        call.warn(f"Can't find service: {name}")
