"""Derives a recipe from a tape, which holds the config, every input with its time, and when each thread woke."""

from __future__ import annotations

import re
import typing
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

import msgspec

from actors.kernel.messages import CALL, ERROR, KILL, NOBODY, ONEWAY, REPLY, START, Event, Message, decode_death
from actors.kernel.tape import EVENT, Step
from actors.replay import recipe
from actors.replay.recipe import ACTIONS, Choice, Choices, Input, Milestone, Pause, Recipe, to_named
from device.apps.manifests import SYSTEM_PACKAGES
from device.os.runtime import INIT_PID, SHELL_PID

# Gives the action and the arguments of a call from the shell, or None if the call only asks.
CallReader = Callable[[str, bytes], tuple[str, list[Any]] | None]
# Events with Android's own names, which come as often on one release as on the next.
MILESTONES = re.compile(r"[aw]m_on_(resume|paused|stop|destroy)_called|displayed")

_ACTION_OF = {f"{interface.__name__}.{method}": action for action, (interface, method) in ACTIONS.items()}
_LOOKS = ("IWindow.dump_views", "ISurfaceComposer.capture")
_SYSTEM_APPS = frozenset(package.package for package in SYSTEM_PACKAGES)
_SHORTEST_PAUSE_US = 200  # anything shorter is a thread that only let another run
_decode_event = msgspec.msgpack.Decoder(Event).decode


def read_call(method: str, data: bytes) -> tuple[str, list[Any]] | None:
    """A CallReader for tapes of today's model."""
    raw = msgspec.msgpack.decode(data)
    if method == "IActivityManager.start_activity_and_wait":
        method, raw = "IActivityManager.start_activity", [raw[0], None, -1]
    if (action := _ACTION_OF.get(method)) is None:
        return None
    interface, name = ACTIONS[action]
    kinds = typing.get_type_hints(getattr(interface, name)).values()
    return action, [each and msgspec.convert(each, kind) for each, kind in zip(raw, kinds, strict=False)]


def derive_recipe(steps: Iterable[Step], engine: str, read: CallReader, names_sleeps: bool) -> Recipe | None:
    """None for a run of bare processes, which has no device config. Older tapes do not name their sleeps."""
    names: dict[int, str] = {NOBODY: "outside", SHELL_PID: "shell"}
    inputs, sleeps, pauses = _Inputs(names, read), _Sleeps(names), _Pauses(names)
    config: dict[str, Any] | None = None
    delays: _Delays | None = None
    for step in steps:
        message = step.action if isinstance(step.action, Message) else None
        if message is not None and message.kind == START:
            names[step.pid] = message.method
            if step.pid == INIT_PID:
                config = _config_in(message)
        if step.pid not in names:
            continue
        # On Ray every message is late by the host's own delays, which are no choice to repeat.
        has_booted = message is not None and message.source == SHELL_PID and step.pid != INIT_PID
        if delays is None and has_booted and config is not None and engine == "sim":
            delays = _Delays(names, config["latency"])
        inputs.read(step, message)
        sleeps.read(step)
        if not names_sleeps:
            pauses.read(step, message)
        if delays is not None and message is not None:
            delays.read(step, message)
    if config is None:
        return None
    return Recipe(config, inputs.all(), Choices(sleeps.found, delays.found if delays else [], pauses.all()))


def _config_in(start: Message) -> dict[str, Any]:
    *_, arguments = msgspec.msgpack.decode(start.data)[:7]
    return msgspec.msgpack.decode(msgspec.msgpack.decode(arguments)[0], type=dict[str, Any])


class _Inputs:
    def __init__(self, names: dict[int, str], read: CallReader) -> None:
        self._names = names
        self._read = read
        self._found: list[Input] = []
        self._milestones: list[Milestone] = []
        self._counts: Counter[tuple[str, str]] = Counter()
        self._looked = False
        self._screen: str | None = None
        self._end_us = 0

    def read(self, step: Step, message: Message | None) -> None:
        name, self._end_us = self._names[step.pid], step.time_us
        if message is not None and message.source in (SHELL_PID, NOBODY):
            self._read_message(message, name, min(message.time_us or step.time_us, step.time_us))
        if step.pid == SHELL_PID:
            for event in map(_decode_event, step.given or ()):
                self._read_event(event)
        for output in step.outputs:
            if output.kind == EVENT and MILESTONES.fullmatch(output.name):
                self._counts[name, output.name] += 1
                self._milestones.append(Milestone(name, output.name, self._counts[name, output.name], step.time_us))

    def _read_message(self, message: Message, receiver: str, sent_us: int) -> None:
        if message.kind == KILL:
            death = decode_death(message.data) if message.data else None
            if death is None:
                self._add(recipe.KILL, [receiver], sent_us)
            elif death.kind == "crash":  # an app that was killed for hanging has to hang again by itself
                self._add(recipe.KILL, [receiver, msgspec.structs.asdict(death)], sent_us)
        elif message.method in _LOOKS:
            self._looked = True
        elif message.kind in (CALL, ONEWAY) and (call := self._read(message.method, message.data)):
            self._add(*call, sent_us)

    def _read_event(self, event: Event) -> None:
        if event.name == recipe.SCREEN_EVENT:
            self._screen = event.fields["screen"]
        elif event.name == "finding" and event.fields["kind"] == "assertion":
            self._add(recipe.CHECK, [event.fields, self._screen], event.time_us)
            self._screen = None

    def _add(self, action: str, arguments: list[Any], time_us: int) -> None:
        self._found.append(Input(action, to_named(arguments), time_us, looked=self._looked))
        self._looked = False

    def all(self) -> list[Input]:
        """In the order of sending, which a late message does not arrive in."""
        inputs = [*sorted(self._found, key=lambda each: each.time_us), Input(recipe.END, [], self._end_us)]
        milestones = self._milestones[::-1]
        for each in inputs:
            while milestones and milestones[-1].time_us < each.time_us:
                each.after = milestones.pop()
        return inputs


class _Sleeps:
    def __init__(self, names: dict[int, str]) -> None:
        self._names = names
        self._counts: Counter[tuple[str, str]] = Counter()
        self.found: list[Choice] = []

    def read(self, step: Step) -> None:
        if step.sleep is not None:
            process, (label, length_us) = self._names[step.pid], step.sleep
            self._counts[process, label] += 1
            self.found.append(Choice(process, "", label, self._counts[process, label], length_us))


class _Delays:
    """The messages that a search made late. Like a search, it starts to count once the device has booted."""

    def __init__(self, names: dict[int, str], latency: dict[str, int]) -> None:
        self._names = names
        self._latency = latency
        self._counts: Counter[tuple[str, str, str]] = Counter()
        self._arrived_us: dict[tuple[int, int], int] = {}
        self.found: list[Choice] = []

    def read(self, step: Step, message: Message) -> None:
        key = self._names[step.pid], "from " + self._names.get(message.source, "outside"), message.method
        self._counts[key] += 1
        usual_us = self._latency["fork_us" if message.kind == START else "binder_us"]
        late_us = step.time_us - message.time_us - usual_us
        channel = message.source, message.target
        # A latency may vary by half. And a message that only waited behind another is not late of itself.
        waited = step.time_us - self._arrived_us.get(channel, 0) < usual_us // 2
        if late_us > usual_us * 0.6 and not waited and not self._latency["serve_us"]:
            self.found.append(Choice(*key, self._counts[key], late_us))
        self._arrived_us[channel] = step.time_us


class _Pauses:
    """Follows each thread of the user's apps from step to step."""

    def __init__(self, names: dict[int, str]) -> None:
        self._names = names
        self._found: list[Pause] = []
        self._ran_us: dict[tuple[int, int], int] = {}  # by pid and tid
        self._callers: dict[tuple[int, int, str], list[int]] = {}  # by pid, callee and method: the tids that wait

    def read(self, step: Step, message: Message | None) -> None:
        pid = step.pid
        if "." not in self._names[pid] or self._names[pid] in _SYSTEM_APPS:
            return
        if isinstance(step.action, int):
            tid = step.action
            if (length_us := step.time_us - self._ran_us.get((pid, tid), step.time_us)) >= _SHORTEST_PAUSE_US:
                self._found.append(Pause(self._names[pid], tid == pid, step.time_us - length_us, length_us))
        elif message is not None and message.kind in (REPLY, ERROR):
            waiting = self._callers.get((pid, message.source, message.method))
            tid = waiting.pop(0) if waiting else pid
        elif step.outputs:
            tid = pid  # Binder threads only post, so a delivery with any effect was the main thread's
        else:
            return
        self._ran_us[pid, tid] = step.time_us
        for output in step.outputs:
            if output.kind == CALL:
                self._callers.setdefault((pid, output.target, output.name), []).append(tid)

    def all(self) -> list[Pause]:
        last = [Pause(self._names[pid], tid == pid, time_us, None) for (pid, tid), time_us in self._ran_us.items()]
        return [*self._found, *last]
