"""A run retold in the user's terms: when their code ran, and what the system did to their activities and windows."""

from __future__ import annotations

import re
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from inspect import CO_NEWLOCALS
from types import FrameType
from typing import Any

from actors.kernel.messages import CALL, Event, Message
from actors.kernel.thread import CALLING, SimThread
from actors.search.base import Strategy
from actors.search.schedule import Key, Point
from actors.sim.engine import SimEngine
from device.aidl.input import ACTION_UP, Focus, IInputChannel, Motion
from device.aidl.layout_params import LayoutParams
from device.os.runtime import APP_CODE_ROOT, current
from device.view.key_event import KeyEvent
from droidsim.race.disturb import DISTURBANCES, SYSTEM_APPS
from droidsim.race.user_code import called, is_dex, may_forward, names_in, nearness, users_frame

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
_NOT_ENTRIES = ("<module>", "__init__", "<genexpr>", "<init>", "<clinit>")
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
    step: Key | None = None  # in which it came
    java_line: str = ""  # if this is an APK's code
    wording: str = ""  # for the reader, where the clause would name what a compiler has added

    @property
    def identity(self) -> tuple[str, int]:
        return self.clause, self.number


def _who(frame: FrameType | None, thread: SimThread) -> str:
    return f"{called(frame.f_code, frame.f_lineno)} on thread {thread.name}" if frame else f"thread {thread.name}"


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
        self._step: Key | None = None
        self._entering: dict[FrameType, Landmark] = {}  # an APK's methods that have called nothing yet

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
        self.found.append(Landmark(kind, clause, self._counts[clause], time_us, process, step=self._step))
        return self.found[-1]

    def _add_code(self, kind: str, clause: str, frame: FrameType, thread: Any, time_us: int) -> Landmark:
        code = frame.f_code
        mark = self._in_hand[thread] = self._add(kind, clause, time_us, thread.process.name)
        mark.function, mark.tid = code.co_qualname, thread.tid
        mark.reads, mark.writes = names_in(code)
        mark.java_line = called(code, frame.f_lineno) if is_dex(code) else ""
        return mark

    def _on_call(self, frame: FrameType, event: str, _: object) -> None:
        if event != "call":
            return
        code = frame.f_code
        if frame.f_back in self._entering and code.co_name != "__missing__":  # that is the runtime, linking
            self._on_first_call(frame.f_back, frame)
        if code is SimThread.switch_point.__code__:
            self._on_switch_point(frame, frame.f_locals["self"], frame.f_locals["label"])
        if not code.co_filename.startswith(APP_CODE_ROOT):
            return
        thread = current()
        here, caller = (nearness(each, thread.process.name) for each in (frame, frame.f_back))
        if here <= 0:
            return
        if caller >= here or (caller > 0 and code.co_name in _NOT_ENTRIES):
            if (mark := self._in_hand.get(thread)) is not None:
                reads, writes = names_in(code)
                mark.reads, mark.writes = mark.reads | reads, mark.writes | writes
        elif code.co_name not in _NOT_ENTRIES and code.co_flags & CO_NEWLOCALS:
            mark = self._add_code("code", f"{called(code, code.co_firstlineno)} ran", frame, thread, thread.process.now)
            if is_dex(code):
                self._entering[frame] = mark

    def _on_first_call(self, caller: FrameType, callee: FrameType) -> None:
        """A bridge or a lambda's class is told as the method that it stands for.

        R8 puts that method's body in its place, so the line of the first call is the user's where the first is not.
        """
        mark, code = self._entering[caller], callee.f_code
        is_users = is_dex(code) and nearness(callee, mark.process) > 0 and code.co_name not in _NOT_ENTRIES
        if is_users and may_forward(caller.f_code) and (code.co_firstlineno or not caller.f_lineno):
            self._entering[callee] = self._entering.pop(caller)
            caller = callee
        elif caller.f_lineno:  # what a compiler adds has the line 0
            del self._entering[caller]
        mark.java_line = called(caller.f_code, caller.f_lineno)
        mark.wording = f"{mark.java_line} ran"

    def _on_switch_point(self, frame: FrameType, thread: SimThread, label: str) -> None:
        process = thread.process
        if label == "scheduleTraversals" and process.own_threads > 1 and process.name not in SYSTEM_APPS:
            clause = f"{_who(users_frame(frame, process.name), thread)} found no traversal scheduled"
            self._add("unscheduled", clause, process.now, process.name)

    def _on_step(self, point: Point, subject: SimThread | Message) -> None:
        self._step = point.key
        if not isinstance(subject, Message):
            self._on_resumption(point, subject)
        elif subject.kind == CALL and subject.method == _ADD:
            app = self._processes.get(subject.source)
            waiting = app.calls.get(subject.call) if app else None
            self._adder = users_frame(waiting[0].top_frame(), waiting[0].process.name) if waiting else None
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
        frame = users_frame(thread.top_frame(), point.process)
        if frame is not None and nearness(frame, point.process) > 0:
            did = _INSIDE.get(point.label, "went on")
            clause = f"{_who(frame, thread)} {did}"
            self._add_code(point.label if point.label in _INSIDE else "thread", clause, frame, thread, point.time_us)

    def _on_event(self, event: Event) -> None:
        if event.process in SYSTEM_APPS or event.fields.get("package") in SYSTEM_APPS:
            return
        if event.name in ("addWindow", "addWindowRefused") and (frame := self._adder) is not None:
            clause = f"{called(frame.f_code, frame.f_lineno)} tried to add {_window(event)}"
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
