"""The event stream as rows of the sequence diagram and of logcat. Rows are arrays, since there are many."""

from __future__ import annotations

import re
from bisect import insort_left
from collections.abc import Iterator, Sequence
from typing import Any

from actors.kernel.messages import TRACE_EVENTS, Event
from device.os.runtime import INIT_PID, SHELL_PID
from droidsim.control.logcat import entry_of, printable
from droidsim.report.inputs import Mark
from droidsim.report.pool import Pool

# The kinds of row, and the groups that the page can hide. sequence.js has the same numbers.
CALL, ONEWAY, TASK, EVENT, FINDING, MARK = range(6)
MAIN, FRAMES, DETAIL = range(3)

MARK_LETTERS = "AB"
MAX_LINE_CHARS = 4000  # logd cuts an entry at about this length too
_MAX_DETAIL_CHARS = 300
_FRAME_WORK = ("ISurfaceComposer.", "IDisplayEventReceiver.", "SurfaceFlinger.", "Choreographer.", "composite")
_HOUSEKEEPING = (
    "IInputManager.set_input_state",
    "IInputManager.finish_input_event",
    "IInputManager.create_input_channel",
    "IInputManager.remove_input_channel",
    "IInputPolicy.user_activity",
    "IInputMethodManager.window_gained_focus",
    "IWindowManager.get_displays",
    "IWindowManager.list_windows",
    "IWindowManager.snapshot",
    "IWindowManagerInternal.set_uid_state",
    "IWindow.dump_views",
    "IActivityManager.snapshot",
    "IInputManager.snapshot",
    "IInit.",
    "IResultReceiver.",
    "IPackageListener.",
    "relayout",
    "finishDrawing",
    "input_focus",
)
_LIFECYCLE_ENDINGS = (
    "_called",
    "_proc_died",
    "_crash",
    "_anr",
    "_kill",
    "_finish_activity",
    "_relaunch_resume_activity",
)
_REPEATED_PACKAGE = re.compile(r"(?<![\w.])([\w.]+)/\1\.")
_SERVICE_ORDER = ("ActivityManagerService", "WindowManagerService", "InputManagerService", "SurfaceFlinger", "init")


def _group(name: str) -> int:
    return FRAMES if name.startswith(_FRAME_WORK) else DETAIL if name.startswith(_HOUSEKEEPING) else MAIN


def _describe(event: Event) -> tuple[int, int, str, str, int | None] | None:
    """The kind, group, label, detail and target pid of the event's row."""
    name, fields = event.name, event.fields
    if name == "oneway":
        return ONEWAY, _group(fields["method"]), fields["method"], "", fields["target"]
    if name == "begin" and fields["category"] == "binder":
        return CALL, _group(fields["slice"]), fields["slice"], "", fields["target"]
    if name == "begin" and fields["category"] == "looper":
        label = fields["slice"].replace(".<locals>", "")
        is_users = label.endswith(")")  # only the user's callbacks are named with their line
        return TASK, MAIN if is_users else _group(label) or DETAIL, label, "", None
    if name in TRACE_EVENTS or name == "log":
        return None
    if name == "finding":
        return FINDING, MAIN, f"{fields['kind']}: {fields['exception']}", fields["message"], None
    if entry := entry_of(event, "events"):
        return EVENT, MAIN if name.endswith(_LIFECYCLE_ENDINGS) else DETAIL, name, entry[2], None
    if name == "flowStep":
        return TASK, MAIN, fields["label"], fields["place"], None
    detail = ", ".join(f"{key}={value}" for key, value in fields.items())
    return EVENT, _group(name), name, _REPEATED_PACKAGE.sub(r"\1/.", detail[:_MAX_DETAIL_CHARS]), None


def _with_shell_calls(events: Sequence[Event]) -> Iterator[Event]:
    """The shell is never repeated, so the replay of an untraced run has only the arrivals of its calls."""
    traced = any(event.pid == SHELL_PID and event.name in TRACE_EVENTS for event in events)
    for event in events:
        fields = event.fields
        if not traced and event.cause and event.cause[0] == SHELL_PID and fields.get("category") == "serve":
            call = {"category": "binder", "slice": fields["slice"], "method": fields["slice"], "target": event.pid}
            name = "oneway" if fields["oneway"] else "begin"
            yield Event(event.time_us, name, SHELL_PID, SHELL_PID, "shell", "shell", 0, None, call)
        yield event


def sequence(events: Sequence[Event], marks: Sequence[Mark], strings: Pool[str]) -> dict[str, Any]:
    """A row is [time, kind, group, lane, target lane, label, detail, thread]. A restarted process keeps its lane."""
    names = {event.pid: event.process for event in events}
    names = {SHELL_PID: "shell", INIT_PID: "init"} | names
    described = [(event, row) for event in _with_shell_calls(events) if (row := _describe(event))]
    for _, row in described:
        if row[4] is not None:
            names.setdefault(row[4], f"pid {row[4]}")
    apps = dict.fromkeys([*names.values(), *(mark.process for mark in marks if mark.process)])
    # The user's apps come last to start, and belong next to the services that they call.
    order = ["shell", *(name for name in reversed(apps) if name != "shell" and name not in _SERVICE_ORDER)]
    system = [name for name in order if name.startswith("com.android.")]
    lanes = [*(name for name in order if name not in system), *_SERVICE_ORDER, *system]
    lane_of = {name: index for index, name in enumerate(lanes)}
    index = strings.index
    rows = []
    for event, (kind, group, label, detail, target) in described:
        lane = lane_of[event.process]
        to = lane if target is None else lane_of[names[target]]
        texts = index(label), index(detail[:_MAX_DETAIL_CHARS]), index(event.thread)
        rows.append((event.time_us, kind, group, lane, to, *texts))
    for letter, mark in zip(MARK_LETTERS, marks, strict=False):
        if mark.time_us is not None:
            lane = lane_of.get(mark.process, 0)
            marked = (mark.time_us, MARK, MAIN, lane, lane, index(mark.label), index(letter), index(""))
            insort_left(rows, marked, key=lambda row: row[0])
    return {"lanes": lanes, "rows": rows}


def log_lines(events: Sequence[Event], strings: Pool[str]) -> list[tuple[int, int, int, str, int, int, int]]:
    """A row is [time, pid, tid, priority, tag, text, whether it is of the events buffer], for each line of text."""
    lines = []
    for event in events:
        if entry := entry_of(event, "all"):
            priority, tag, text = entry
            head = (event.time_us, event.pid, event.tid, priority, strings.index(printable(tag)))
            for line in text.split("\n"):
                lines.append((*head, strings.index(printable(line[:MAX_LINE_CHARS])), int(event.name != "log")))
    return lines
