"""Reads the tapes of versions 1 and 2, which are all that those files hold.

The layouts and method names here are those of the releases that wrote them. They must not follow the model.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import msgspec
from msgspec import Struct

from actors.kernel.messages import START, Event, Message
from actors.kernel.tape import EVENT, Step
from actors.replay.record import Record, RecordedFinding


class IntentFilter(Struct, array_like=True):
    actions: list[str]
    categories: list[str]


class ActivityInfo(Struct, array_like=True):
    name: str
    label: str
    theme: str
    launch_mode: str
    screen_orientation: str
    window_soft_input_mode: str
    config_changes: list[str]
    task_affinity: str | None
    no_history: bool
    state_not_needed: bool
    exported: bool
    target_activity: str
    filters: list[IntentFilter]
    translucent: bool
    floating: bool
    show_wallpaper: bool
    disable_preview: bool
    background_color: int


class ServiceInfo(Struct, array_like=True):
    name: str
    exported: bool
    filters: list[IntentFilter]


class PackageInfo(Struct, array_like=True):
    package: str
    label: str
    theme: str
    target_sdk: int
    application_class: str
    permissions: list[str]
    activities: list[ActivityInfo]
    services: list[ServiceInfo]
    sources: dict[str, str]
    resources: bytes
    module: str
    uid: int


class IntentData(Struct, array_like=True):
    package: str
    name: str
    action: str | None
    categories: list[str]
    flags: int
    data: str | None
    extras: dict[str, Any]


class Motion(Struct, array_like=True, tag=True):
    action: int
    pointers: list[tuple[int, float, float]]
    down_time_ms: int
    event_time_ms: int
    flags: int
    display: int
    origin: tuple[int, int]


class Key(Struct, array_like=True, tag=True):
    action: int
    key_code: int
    meta_state: int
    characters: str
    repeat_count: int
    down_time_ms: int
    event_time_ms: int
    flags: int


# The action of each call, and the type of its first argument. All other arguments are plain values.
_CALLS: dict[str, tuple[str, Any]] = {
    "IPackageManager.install": ("install", PackageInfo),
    "IPackageManager.set_permission": ("setPermission", Any),
    "IPackageManager.set_app_op": ("setAppOp", Any),
    "ISettings.put_setting": ("putSetting", Any),
    "IActivityManager.start_activity": ("startActivity", IntentData),
    "IActivityManager.start_activity_and_wait": ("startActivity", IntentData),
    "IActivityManager.start_service": ("startService", IntentData),
    "IActivityManager.stop_service": ("stopService", IntentData),
    "IActivityManager.force_stop_package": ("forceStop", Any),
    "IActivityManager.kill_package": ("killPackage", Any),
    "IActivityManager.hang": ("hang", Any),
    "IInputManager.inject": ("inject", Motion | Key),
    "IWindowManager.set_sensor_rotation": ("rotate", Any),
    "IWindowManager.set_forced_display_size": ("setDisplaySize", Any),
    "IWindowManager.set_forced_display_density": ("setDisplayDensity", Any),
    "IWindowManager.dismiss_keyguard": ("dismissKeyguard", Any),
}
_decode_event = msgspec.msgpack.Decoder(Event).decode


def read_call(method: str, data: bytes) -> tuple[str, list[Any]] | None:
    """A CallReader for these versions."""
    if method not in _CALLS:
        return None
    (action, kind), arguments = _CALLS[method], msgspec.msgpack.decode(data)
    if action == "startActivity":
        arguments[1:] = None, -1
    return action, [*(msgspec.convert(first, kind) for first in arguments[:1]), *arguments[1:]]


def derive_record(steps: Iterable[Step], meta: dict[str, Any]) -> Record:
    """A crash is whole on the tape, in its report to AMS. Of other findings there is only the step that made them."""
    about: dict[str, Any] = meta.get("explore", {})
    names: dict[int, str] = {}
    findings: list[RecordedFinding] = []
    awaited: str | None = None  # the label of the expectFinding step in hand
    for step in steps:
        if isinstance(step.action, Message) and step.action.kind == START:
            names[step.pid] = step.action.method
        if step.given is None:
            findings += _findings_of(step, names, bool(about))
        for event in map(_decode_event, step.given or ()):
            if event.name == "finding":
                findings.append(RecordedFinding(**event.fields, time_ms=event.time_us / 1000))
                awaited = None if event.fields["kind"] == "assertion" else awaited
            elif event.name == "flowStep":
                _claim(findings, awaited)
                awaited = event.fields["label"] if event.fields["command"] == "expectFinding" else None
    _claim(findings, awaited)
    # A search lists the messages of the findings that its flow expected.
    unclaimed = list(about.get("expected", []))
    for finding in sorted(findings, key=lambda finding: not finding.message):
        if finding.message in unclaimed or (unclaimed and not finding.message):
            finding.expected = True
            unclaimed.remove(finding.message or unclaimed[0])
    if "finding" in about:
        findings.append(RecordedFinding(**about["finding"]))
    return Record(findings, bool(about), explanation=about.get("explanation", ""))


def _claim(findings: list[RecordedFinding], label: str | None) -> None:
    """An expectFinding step has passed. Its label names the kind or the exception, if it names anything."""
    if label is None:
        return
    free = [finding for finding in findings if not finding.expected]
    named = [each for each in free if any(f"'{word}'" in label for word in (each.kind, each.exception))]
    for claimed in (named or free)[:1]:
        for finding in free:
            finding.expected = (finding.kind, finding.exception) == (claimed.kind, claimed.exception)


def _findings_of(step: Step, names: dict[int, str], searched: bool) -> list[RecordedFinding]:
    events = [output.name for output in step.outputs if output.kind == EVENT]
    process, message = names.get(step.pid, ""), step.action if isinstance(step.action, Message) else None
    sender = names.get(message.source, "") if message else ""
    found = []
    for before, name in zip(["", *events], events, strict=False):
        if name == "nondeterminism" and searched:
            finding = RecordedFinding("nondeterminism", process, "", "")
        elif name != "finding":
            continue
        elif message is not None and message.method == "IActivityManager.handle_application_crash":
            exception, text, _, _, stack = msgspec.msgpack.decode(message.data)[0]
            finding = RecordedFinding("crash", sender, exception.replace("$", ".").rpartition(".")[2], text, stack)
        elif "." in process and before == "log":
            finding = RecordedFinding("leak", process, "WindowLeaked", "")
        elif "." in process:
            finding = RecordedFinding("frozen", process, "", "")
        elif "watchdog" in events:
            finding = RecordedFinding("anr", "android", "Watchdog", "")
        elif process == "ActivityManagerService" and "binderError" not in events:
            finding = RecordedFinding("anr", sender if "." in sender else "", "ANR", "")
        else:
            finding = RecordedFinding("invariant", "android", "", "")
        finding.time_ms = step.time_us / 1000
        found.append(finding)
    return found
