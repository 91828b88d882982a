"""The commands of a flow: each is a function from what the file says to a Step."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import PurePosixPath
from typing import TYPE_CHECKING, TypeVar

from droidsim.base.errors import InputError
from droidsim.control import gestures
from droidsim.flow import arguments, steps
from droidsim.flow.arguments import EXPECTATION_KEYS, SELECTOR_KEYS, milliseconds
from droidsim.flow.model import MAX_REPEATS, MAX_STEPS_RUN, Step
from droidsim.flow.selectors import Point
from droidsim.flow.variables import substitute
from droidsim.load.textfile import nearest
from droidsim.load.yamlfile import Node, quoted

if TYPE_CHECKING:
    from droidsim.flow.loader import Scope

T = TypeVar("T")
_LONG_PRESS_MS = 3000
_ERASED_BY_DEFAULT = 50
_ORIENTATIONS = {"PORTRAIT": 0, "LANDSCAPE_LEFT": 90, "UPSIDE_DOWN": 180, "LANDSCAPE_RIGHT": 270}
_TAP_KEYS = (*SELECTOR_KEYS, "point", "retryTapIfNoChange", "waitToSettleTimeoutMs")
_PERMISSIONS = {
    "bluetooth": ("BLUETOOTH_CONNECT", "BLUETOOTH_SCAN"),
    "calendar": ("READ_CALENDAR", "WRITE_CALENDAR"),
    "contacts": ("READ_CONTACTS", "WRITE_CONTACTS"),
    "location": ("ACCESS_FINE_LOCATION", "ACCESS_COARSE_LOCATION"),
    "medialibrary": ("READ_EXTERNAL_STORAGE", "WRITE_EXTERNAL_STORAGE"),
    "microphone": ("RECORD_AUDIO",),
    "notifications": ("POST_NOTIFICATIONS",),
    "phone": ("CALL_PHONE", "ANSWER_PHONE_CALLS"),
    "sms": ("READ_SMS", "RECEIVE_SMS", "SEND_SMS"),
    "storage": ("READ_EXTERNAL_STORAGE", "WRITE_EXTERNAL_STORAGE"),
}
UNSUPPORTED = (
    "action", "addMedia", "assertNoDefectsWithAI", "assertScreenshot", "assertTrue", "assertWithAI", "clearKeychain",
    "copyTextFrom", "evalScript", "extractTextWithAI", "inputRandomCityName", "inputRandomColorName",
    "inputRandomCountryName", "inputRandomEmail", "inputRandomNumber", "inputRandomPersonName", "inputRandomText",
    "openBrowser", "openLink", "pasteText", "retry", "runScript", "scrollUntilVisible", "setAirplaneMode",
    "setClipboard", "setLocation", "setPermissions", "startRecording", "stopRecording", "toggleAirplaneMode", "travel",
)  # fmt: skip


@dataclass
class Given:
    """What one command was given."""

    node: Node
    fields: dict[str, Node]
    scope: Scope

    def get(self, key: str, read: Callable[[Node], T], default: T) -> T:
        return read(self.fields[key]) if key in self.fields else default

    def __getitem__(self, key: str) -> Node:
        if key not in self.fields:
            hint = " Put quotes around text that has a '#'." if key == "text" and self.node.value is None else ""
            raise self.node.key_error(f"{self.node.name} needs {key}.{hint}")
        return self.fields[key]

    def entries(self, key: str) -> dict[str, Node]:
        return self.fields[key].fields() if key in self.fields else {}

    def package(self) -> str:
        return self.scope.use_package(self.fields.get("appId"), self.node)

    def settle_ms(self) -> float | None:
        return self.get("waitToSettleTimeoutMs", milliseconds, None)


@dataclass(frozen=True)
class _Command:
    build: Callable[[Given], Step]
    keys: tuple[str, ...]
    short: str  # the key that `command: value` stands for


COMMANDS: dict[str, _Command] = {}


def _command(name: str, *keys: str, short: str = "", acts: bool = True) -> Callable[[T], T]:
    def register(build: T) -> T:
        assert callable(build)
        common = ("label", "optional", "settle") if acts else ("label", "optional")
        COMMANDS[name] = _Command(build, (*keys, *common), short)
        return build

    return register


def read_step(item: Node, scope: Scope) -> Step:
    entries = item.fields() if isinstance(item.value, dict) else {}
    if isinstance(item.value, str):
        entries = {item.value: replace(item, value=None, name=item.value)}
    if not entries:
        raise item.error("expected a command here, such as '- launchApp'.")
    name = next((key for key in entries if key in COMMANDS or key in UNSUPPORTED), next(iter(entries)))
    node = entries.pop(name)
    if name not in COMMANDS:
        raise node.key_error(_not_a_command(name))
    command, node = COMMANDS[name], substitute(node, scope.env)
    is_short = command.short and isinstance(node.value, str | list)
    fields = {command.short: node} if is_short else node.fields(command.keys)
    for key, beside in entries.items():
        if key not in ("label", "optional", "settle") or key not in command.keys or key in fields:
            advice = "Start it with '- '." if key in COMMANDS else f"If it belongs to {name}, indent it further."
            hint = "" if key in command.keys else nearest(key, command.keys)
            raise beside.key_error(f"{quoted(key)} cannot stand beside {name}. {advice}{hint}")
        fields[key] = substitute(beside, scope.env)
    given, place = Given(node, fields, scope), scope.new_place(node)
    step = replace(
        command.build(given),
        place=place,
        command=name,
        label=given.get("label", Node.text, f"{name} {_summary(fields, command.short)}".strip()),
        optional=given.get("optional", Node.boolean, False),
        settle=given.get("settle", Node.boolean, True),
    )
    if step.weight() > MAX_STEPS_RUN:
        raise node.key_error(f"this {name} would run {step.weight():,} steps: the limit is {MAX_STEPS_RUN:,}.")
    return step


def _summary(fields: dict[str, Node], short: str) -> str:
    if short == "ms":
        return " to ".join(end.text() for end in fields[short].one_or_more()) + " ms"
    values = (fields[key].value for key in (short, "id", "point") if key in fields)
    return next((quoted(value) for value in values if isinstance(value, str)), "")


def _not_a_command(name: str) -> str:
    if name in UNSUPPORTED:
        return f"Maestro's command {name} is not supported by droidsim."
    if name in ("appId", "install", "device", "env"):
        return f"{name} belongs in the header, above the '---' line."
    first, *rest = name.replace("：", " ").replace(":", " ").split() or [""]
    if rest and first in COMMANDS:
        return f"unknown command {quoted(name)}. Write a colon and a space after {first}."
    return f"unknown command {quoted(name)}.{nearest(first, COMMANDS)}"


# Apps


@_command("launchApp", "appId", "stopApp", "clearState", "clearKeychain", "arguments", "permissions", short="appId")
def _launch_app(given: Given) -> Step:
    given.get("clearKeychain", Node.boolean, False)  # for iOS; Maestro too passes over it on Android
    stop, clear = given.get("stopApp", Node.boolean, True), given.get("clearState", Node.boolean, False)
    extras = {key: node.guessed() for key, node in given.entries("arguments").items()}
    permissions = {}
    for key, node in given.entries("permissions").items():
        granted = replace(node, name="permission state").choice(("allow", "deny", "unset")) == "allow"
        for name in _PERMISSIONS.get(key, (key,)):
            permissions[name if "." in name or name == "all" else f"android.permission.{name.upper()}"] = granted
    return steps.LaunchApp(given.package(), stop, extras, permissions, clear)


@_command("stopApp", "appId", short="appId")
def _stop_app(given: Given) -> Step:
    return steps.StopApp(given.package())


@_command("clearState", "appId", short="appId")
def _clear_state(given: Given) -> Step:
    return steps.ClearState(given.package())


@_command("killApp", "appId", short="appId")
def _kill_app(given: Given) -> Step:
    return steps.KillApp(given.package())


# Input


@_command("tapOn", *_TAP_KEYS, "repeat", "delay", short="text")
def _tap_on(given: Given) -> steps.Tap:
    selector, point = arguments.selector_in(given.fields), given.get("point", arguments.point, None)
    if selector is None and point is None:
        raise given.node.wrong("a text, an id or a point")
    return steps.Tap(
        selector,
        point,
        times=given.get("repeat", lambda node: node.integer(1, MAX_REPEATS), 1),
        delay_ms=given.get("delay", milliseconds, steps.Tap.delay_ms),
        retry_if_no_change=given.get("retryTapIfNoChange", Node.boolean, False),
        settle_ms=given.settle_ms(),
    )


@_command("doubleTapOn", *_TAP_KEYS, "delay", short="text")
def _double_tap_on(given: Given) -> Step:
    return replace(_tap_on(given), times=2)


@_command("longPressOn", *_TAP_KEYS, short="text")
def _long_press_on(given: Given) -> Step:
    return replace(_tap_on(given), hold_ms=_LONG_PRESS_MS)


@_command("swipe", "direction", "from", "start", "end", "duration", "waitToSettleTimeoutMs")
def _swipe(given: Given) -> Step:
    timing = given.get("duration", milliseconds, steps.SWIPE_MS), given.settle_ms()
    if given.fields.keys() & {"start", "end"}:
        if given.fields.keys() & {"direction", "from"}:
            raise given.node.key_error("swipe takes either start and end, or a direction.")
        return steps.Swipe(arguments.point(given["start"]), arguments.point(given["end"]), *timing)
    start, end = (Point(*place, True) for place in steps.SWIPES[given["direction"].choice(steps.SWIPES)])
    return steps.Swipe(arguments.selector(given["from"]) if "from" in given.fields else start, end, *timing)


@_command("scroll")
def _scroll(given: Given) -> Step:
    start, end = (Point(*place, True) for place in steps.SWIPES["UP"])
    return steps.Swipe(start, end)


@_command("inputText", "text", short="text")
def _input_text(given: Given) -> Step:
    return steps.InputText(given["text"].text())


@_command("eraseText", "charactersToErase", short="charactersToErase")
def _erase_text(given: Given) -> Step:
    count = given.get("charactersToErase", lambda node: node.integer(0, MAX_REPEATS), _ERASED_BY_DEFAULT)
    return steps.PressKey(gestures.key_code("backspace"), count)


@_command("pressKey", "key", short="key")
def _press_key(given: Given) -> Step:
    node = given["key"]
    name = node.text()
    if name.lower().startswith("remote "):
        name = name[len("remote ") :]
    try:
        return steps.PressKey(gestures.key_code(name))
    except InputError as error:
        raise node.error(str(error)) from None


@_command("back")
def _back(given: Given) -> Step:
    return steps.PressKey(gestures.key_code("back"))


@_command("hideKeyboard")
def _hide_keyboard(given: Given) -> Step:
    return steps.HideKeyboard()


@_command("setOrientation", "orientation", short="orientation")
def _set_orientation(given: Given) -> Step:
    return steps.SetOrientation(_ORIENTATIONS[replace(given["orientation"], name="orientation").choice(_ORIENTATIONS)])


@_command("shell", "command", "status", "output", short="command")
def _shell(given: Given) -> Step:
    status = given.get("status", lambda node: node.integer(0, 255), 0)
    return steps.RunShell(given["command"].text(), status, given.get("output", Node.text, ""))


# Waiting and looking


@_command("assertVisible", *SELECTOR_KEYS, short="text", acts=False)
@_command("assertNotVisible", *SELECTOR_KEYS, short="text", acts=False)
def _assert(given: Given) -> Step:
    if (selector := arguments.selector_in(given.fields)) is None:
        raise given.node.wrong("a text, an id or another selector")
    visible = given.node.name == "assertVisible"
    return steps.AssertViews(steps.Condition(selector) if visible else steps.Condition(not_visible=selector))


@_command("assertColor", "point", "color", "tolerance", acts=False)
def _assert_color(given: Given) -> Step:
    node = given["color"]
    if not isinstance(node.value, str) or not re.fullmatch(r"#[0-9A-Fa-f]{6}", node.value):
        raise node.wrong('a colour in quotes, such as "#2E7D32"')
    tolerance = given.get("tolerance", lambda node: node.integer(0, 255), 0)
    return steps.AssertColor(arguments.point(given["point"]), tuple(bytes.fromhex(node.value[1:])), tolerance)


@_command("extendedWaitUntil", "visible", "notVisible", "timeout", acts=False)
def _extended_wait_until(given: Given) -> Step:
    if not given.fields.keys() & {"visible", "notVisible"}:
        raise given.node.key_error("extendedWaitUntil needs visible or notVisible.")
    return steps.AssertViews(arguments.condition_in(given.fields), given.get("timeout", milliseconds, None))


@_command("waitForAnimationToEnd", "timeout", acts=False)
def _wait_for_animation_to_end(given: Given) -> Step:
    return steps.WaitForAnimationToEnd(given.get("timeout", milliseconds, steps.WaitForAnimationToEnd.timeout_ms))


@_command("wait", "ms", short="ms", acts=False)
def _wait(given: Given) -> Step:
    return steps.Wait(*arguments.time_range(given["ms"]))


@_command("takeScreenshot", "path", short="path", acts=False)
def _take_screenshot(given: Given) -> Step:
    node = given["path"]
    path = PurePosixPath(node.text().removesuffix(".png") + ".png")
    if path.is_absolute() or ".." in path.parts or path.name == ".png" or not str(path).isprintable():
        raise node.wrong("a name, or a path inside the output folder")
    if max(len(part.encode()) for part in path.parts) > 200:
        raise node.error("the name is too long: the limit is 200 bytes.")
    if path.parts[0] == "screen.png":
        raise node.error("screen.png is the last screen of the run. Choose another name.")
    return steps.TakeScreenshot(str(path))


@_command("expectFinding", *EXPECTATION_KEYS, "timeout", short="kind", acts=False)
def _expect_finding(given: Given) -> Step:
    given.scope.loader.expects_findings = True
    expectation = arguments.expectation_in(given.fields, given.node, given.node.place)
    return steps.ExpectFinding(expectation, given.get("timeout", milliseconds, None))


# Commands that hold commands


@_command("anytime", "withinMs", "commands", acts=False)
def _anytime(given: Given) -> Step:
    low_ms, high_ms = arguments.time_range(within := given["withinMs"])
    return steps.Anytime(low_ms if isinstance(within.value, list) else 0, high_ms, given.scope.steps(given["commands"]))


@_command("repeat", "times", "while", "commands", acts=False)
def _repeat(given: Given) -> Step:
    times = given.get("times", lambda node: node.integer(0, MAX_REPEATS), None)
    condition = given.get("while", arguments.condition, None)
    if times is None and condition is None:
        raise given.node.key_error("repeat needs times or while, or it would never end.")
    return steps.Block(given.scope.steps(given["commands"]), condition, times)


@_command("runFlow", "file", "commands", "when", "env", short="file", acts=False)
def _run_flow(given: Given) -> Step:
    if ("file" in given.fields) == ("commands" in given.fields):
        raise given.node.key_error("runFlow needs either a file or commands.")
    scope, condition = given.scope.with_env(given.fields.get("env")), given.get("when", arguments.condition, None)
    if "commands" in given.fields:
        return steps.Block(scope.steps(given["commands"]), condition)
    own, closing = scope.subflow(given["file"])
    return steps.Block(own, condition, closing_steps=closing)
