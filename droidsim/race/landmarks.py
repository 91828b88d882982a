"""A run retold in the user's terms: when their code ran, and what the system did to their activities and windows."""

from __future__ import annotations

import dis
import re
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from inspect import CO_NEWLOCALS
from types import CodeType, FrameType
from typing import Any

from actors.kernel.messages import CALL, Event, Message
from actors.kernel.thread import CALLING, SimThread
from actors.search.base import Strategy
from actors.search.schedule import Point
from actors.sim.engine import SimEngine
from device.aidl.input import ACTION_UP, Focus, IInputChannel, Motion
from device.aidl.layout_params import LayoutParams
from device.os.runtime import APP_CODE_ROOT, current
from device.view.key_event import KeyEvent
from droidsim.race.disturb import DISTURBANCES, SYSTEM_APPS

_LIFECYCLE = re.compile(r"[aw]m_on_(create|start|resume|paused|stop|destroy)_called")
_STATES = {
    "create": "created",
    "start": "started",
    "resume": "resumed",
    "paused": "paused",
    "stop": "stopped",
    "destroy": "destroyed",
}
_INPUT = IInputChannel._methods["IInputChannel.dispatch"]
_ADD = "IWindowSession.add_to_display_as_user"
_NOT_ENTRIES = ("<module>", "__init__", "<genexpr>")
_INSIDE = {
    "scheduleTraversals": "marked a traversal as scheduled",
    "Lock.lock": "went for the lock",
    "Lock.unlock": "got the lock",
    "Handler.post": "went on after posting",
    "Thread.start": "went on after starting the thread",
}


@dataclass
class Landmark:
    kind: str
    clause: str  # such as "Main was destroyed"
    number: int  # of those with the same clause, from 1
    time_us: int
    process: str
    function: str = ""  # the user's, if this is their code
    tid: int = 0  # of the thread that ran it
    reads: frozenset[str] = frozenset()  # the names that this code mentions, and those it assigns to
    writes: frozenset[str] = frozenset()

    @property
    def identity(self) -> tuple[str, int]:
        return self.clause, self.number


def _is_users(frame: FrameType | None) -> bool:
    return frame is not None and frame.f_code.co_filename.startswith(APP_CODE_ROOT)


@lru_cache(maxsize=1024)
def _names(code: CodeType) -> tuple[frozenset[str], frozenset[str]]:
    stores = ("STORE_ATTR", "STORE_GLOBAL", "STORE_DEREF", "DELETE_ATTR")
    written = frozenset(step.argval for step in dis.get_instructions(code) if step.opname in stores)
    return frozenset((*code.co_names, *code.co_freevars)), written


def _called(code: CodeType, line: int) -> str:
    outer, inner, name = code.co_qualname.rpartition(".<locals>.")
    if inner:
        name = f"{outer.partition('.<locals>')[0]}'s {'callback' if name == '<lambda>' else name}"
    return f"{name} ({code.co_filename.rpartition('/')[2]}:{line})"


def _users_frame(frame: FrameType | None) -> FrameType | None:
    """The innermost one within the work in hand."""
    while frame is not None and not _is_users(frame):
        frame = None if frame.f_code.co_qualname == "Looper.loop" else frame.f_back
    return frame


def _who(frame: FrameType | None, thread: SimThread) -> str:
    return f"{_called(frame.f_code, frame.f_lineno)} on thread {thread.name}" if frame else f"thread {thread.name}"


def _short(name: str) -> str:
    """The class, from a component, a window's title or an activity's record."""
    found = re.search(r"/[\w.]*?\.?([\w$]+)(?![\w.$])", name)
    return found[1] if found else name.rpartition(" ")[2].rpartition(".")[2]


class Landmarks:
    """Watches one run. This is slow, so it is only done to explain a finding."""

    def __init__(self) -> None:
        self.found: list[Landmark] = []
        self._counts: Counter[str] = Counter()
        self._in_hand: dict[object, Landmark] = {}  # by thread
        self._adder: FrameType | None = None  # the user's code that waits for WMS to add a window
        self._adder_tid = 0

    @contextmanager
    def watching(self, engine: SimEngine, strategy: Strategy) -> Iterator[None]:
        engine.events.listeners.append(self._on_event)
        self._processes = engine.kernel.processes
        strategy.observe(self._on_step)
        profiler = sys.getprofile()
        sys.setprofile(self._on_call)
        try:
            yield
        finally:
            sys.setprofile(profiler)

    def _add(self, kind: str, clause: str, time_us: int, process: str) -> Landmark:
        self._counts[clause] += 1
        self.found.append(Landmark(kind, clause, self._counts[clause], time_us, process))
        return self.found[-1]

    def _add_code(self, kind: str, clause: str, code: CodeType, thread: Any, time_us: int) -> None:
        mark = self._in_hand[thread] = self._add(kind, clause, time_us, thread.process.name)
        mark.function, mark.tid = code.co_qualname, thread.tid
        mark.reads, mark.writes = _names(code)

    def _on_call(self, frame: FrameType, event: str, _: object) -> None:
        code = frame.f_code
        if event == "call" and code is SimThread.switch_point.__code__:
            self._on_switch_point(frame, frame.f_locals["self"], frame.f_locals["label"])
        if event != "call" or not code.co_filename.startswith(APP_CODE_ROOT):
            return
        thread = current()
        if _is_users(frame.f_back):
            if (mark := self._in_hand.get(thread)) is not None:
                reads, writes = _names(code)
                mark.reads, mark.writes = mark.reads | reads, mark.writes | writes
        elif code.co_name not in _NOT_ENTRIES and code.co_flags & CO_NEWLOCALS:
            self._add_code("code", f"{_called(code, code.co_firstlineno)} ran", code, thread, thread.process.now)

    def _on_switch_point(self, frame: FrameType, thread: SimThread, label: str) -> None:
        process = thread.process
        if label == "scheduleTraversals" and process.own_threads > 1 and process.name not in SYSTEM_APPS:
            clause = f"{_who(_users_frame(frame), thread)} found no traversal scheduled"
            self._add("unscheduled", clause, process.now, process.name)

    def _on_step(self, point: Point, subject: SimThread | Message) -> None:
        if not isinstance(subject, Message):
            self._on_resumption(point, subject)
        elif subject.kind == CALL and subject.method == _ADD:
            app = self._processes.get(subject.source)
            waiting = app.calls.get(subject.call) if app else None
            self._adder = _users_frame(waiting[0].top_frame()) if waiting else None
            self._adder_tid = waiting[0].tid if waiting else 0
        elif subject.method == _INPUT.name and point.process not in SYSTEM_APPS:
            match _INPUT.decode_arguments(subject.data)[-1]:
                case Motion(action=action) if action == ACTION_UP:
                    self._add("input", "a tap's finger-up reached the app", point.time_us, point.process)
                case Focus(has_focus=gained):
                    clause = f"the app's window {'gained' if gained else 'lost'} the focus"
                    self._add("focus", clause, point.time_us, point.process)

    def _on_resumption(self, point: Point, thread: SimThread) -> None:
        """A thread goes on from the middle of the user's code."""
        if thread.process.role != "app" or thread.state == CALLING:
            return
        if (frame := _users_frame(thread.top_frame())) is not None:
            did = _INSIDE.get(point.label, "went on")
            clause = f"{_who(frame, thread)} {did}"
            self._add_code(
                point.label if point.label in _INSIDE else "thread", clause, frame.f_code, thread, point.time_us
            )

    def _on_event(self, event: Event) -> None:
        if event.process in SYSTEM_APPS or event.fields.get("package") in SYSTEM_APPS:
            return
        if event.name in ("addWindow", "addWindowRefused") and (frame := self._adder) is not None:
            clause = f"{_called(frame.f_code, frame.f_lineno)} tried to add {_window(event)}"
            mark = self._add("add", clause, event.time_us, event.process)
            mark.function, mark.tid = frame.f_code.co_qualname, self._adder_tid
        elif told := _tell(event):
            self._add(*told, event.time_us, event.process)


def _window(event: Event) -> str:
    title, kind = event.fields["window"], event.fields.get("type")
    if kind == LayoutParams.TYPE_APPLICATION:
        return "the dialog's window"
    if title == "Toast":
        return "the toast's window"
    return f"{_short(title)}'s window" if "/" in title else f"the window {title}" if title else "a window"


def _tell(event: Event) -> tuple[str, str] | None:
    fields = event.fields
    if lifecycle := _LIFECYCLE.fullmatch(event.name):
        state = _STATES[lifecycle[1]]
        return state, f"{_short(fields['values'][1])} was {state}"
    match event.name:
        case "removeToken":
            owner = "the toast" if fields["type"] == LayoutParams.TYPE_TOAST else _short(fields["token"])
            return "token", f"WMS removed {owner}'s token"
        case "addWindow" | "addWindowRefused":
            return "add", f"the app tried to add {_window(event)}"
        case "removeWindow":
            return "remove", f"WMS removed {_window(event)}"
        case "dispatchTouch":
            return "input", f"a touch went to {_short(fields['window'])}"
        case "dispatchKey":
            key = KeyEvent.key_code_to_string(fields["key_code"]).removeprefix("KEYCODE_").title()
            return "input", f"the {key} key went to {_short(fields['window'])}"
        case "am_pause_activity" | "wm_pause_activity" if not fields["values"][2].startswith(tuple(SYSTEM_APPS)):
            return "pausing", f"the system began to pause {_short(fields['values'][2])}"
        case "am_kill":
            return "kill", f"the system killed {fields['values'][2]}"
        case "am_anr":
            return "timeout", "the system's time-out expired"
        case "rotate":
            return "rotate", "the display rotated"
        case "disturb":
            return "step", DISTURBANCES[fields["what"]].partition(",")[0]
        case "flowStep":
            return "step", f"the step {fields['label']} ({fields['place']}) began"
    return None
