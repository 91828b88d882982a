"""What has been done on the page, as a flow. It runs on a thread of the shell."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import msgspec
import yaml

from device.os import SystemClock
from droidsim.flow import Flow
from droidsim.load.config import load_config

MAX_ENTRIES = 4000  # each may add a wait, and the flow must stay under the loader's limit on commands
_LONGEST_WAIT_MS = 30_000
_SHORTEST_WAIT_MS = 50
_TYPING_PAUSE_MS = 1000
_MAX_TYPED = 1000
_SHORT_FORMS = {
    "tapOn": "text", "longPressOn": "text", "inputText": "text", "pressKey": "key", "setOrientation": "orientation",
    "shell": "command", "stopApp": "appId", "killApp": "appId",
}  # fmt: skip


@dataclass
class Entry:
    command: str
    fields: dict[str, Any]
    ended_ms: int
    wait_ms: int = 0  # the pause before this action
    settled_ms: int | None = None  # when the device settled after this action, if it has
    cut_short: bool = False  # the next action came before the device had settled

    def pause_until(self, now_ms: int) -> int:
        pause_ms = now_ms - (self.ended_ms if self.cut_short or self.settled_ms is None else self.settled_ms)
        return min(round(pause_ms, -1), _LONGEST_WAIT_MS) if pause_ms >= _SHORTEST_WAIT_MS else 0

    def as_steps(self) -> list[Any]:
        fields = {key: _literal(value) for key, value in self.fields.items()}
        if self.cut_short:
            fields["settle"] = False
        value = fields[short] if list(fields) == [short := _SHORT_FORMS.get(self.command, "")] else fields
        return [{"wait": self.wait_ms}] * bool(self.wait_ms) + [{self.command: value} if fields else self.command]


def _literal(value: Any) -> Any:
    """Escapes the text, so that a flow does not read ${...} in it as a variable."""
    return re.sub(r"\$\{[^$}]*\}", r"\\\g<0>", value) if isinstance(value, str) else value


def _changes(values: dict[str, Any], defaults: dict[str, Any]) -> dict[str, Any]:
    differing = {key: value for key, value in values.items() if value != defaults[key]}
    return {key: _changes(each, defaults[key]) if isinstance(each, dict) else each for key, each in differing.items()}


def _dump(value: object) -> str:
    return yaml.safe_dump(value, sort_keys=False, allow_unicode=True, width=math.inf)


class Recording:
    def __init__(self, opening: Flow) -> None:
        self.opening = opening  # what was run before the page opened
        self.listeners: list[Callable[[], None]] = []
        self._entries: list[Entry] = []
        self._left_out = 0

    def add(self, started_ms: int, command: str, fields: dict[str, Any]) -> Entry:
        """Records an action with the pause before it, because a bug may depend on that pause."""
        entry = Entry(command, fields, SystemClock.uptime_millis())
        if len(self._entries) >= MAX_ENTRIES:
            self._left_out += 1
        elif not self._entries:
            self._entries.append(entry)
        elif self._continues_typing(last := self._entries[-1], entry):
            entry.fields, entry.wait_ms = {"text": last.fields["text"] + fields["text"]}, last.wait_ms
            self._entries[-1] = entry
        else:
            last.cut_short = last.settled_ms is None or last.settled_ms > started_ms
            entry.wait_ms = last.pause_until(started_ms)
            self._entries.append(entry)
        for listener in self.listeners:
            listener()
        return entry

    @staticmethod
    def _continues_typing(last: Entry, entry: Entry) -> bool:
        return (
            last.command == entry.command == "inputText"
            and entry.ended_ms - last.ended_ms < _TYPING_PAUSE_MS
            and len(last.fields["text"]) < _MAX_TYPED
        )

    def steps_text(self, newest: int = MAX_ENTRIES) -> str:
        steps = [step for entry in self._entries[-newest:] for step in entry.as_steps()]
        left_out = f"# {self._left_out} later actions are left out: the limit is {MAX_ENTRIES}.\n"
        return (_dump(steps) if steps else "") + left_out * bool(self._left_out)

    def as_flow(self) -> str:
        """The recording as a flow file. Its paths are absolute, so it runs from wherever the browser saves it."""
        opening = self.opening
        header: dict[str, Any] = {"appId": opening.app_id} if opening.app_id else {}
        if device := _changes(msgspec.to_builtins(opening.config), msgspec.to_builtins(load_config(None))):
            header["device"] = device
        first: object
        if opening.path is not None:
            first = {"runFlow": _literal(str(opening.path))}
        else:
            header["install"] = [_literal(str(path)) for path in opening.app_paths]
            first = {"launchApp": {"stopApp": False}} if opening.steps else "waitForAnimationToEnd"
        top = f"{_dump(header)}---\n" if header else ""
        # The flow ends with a wait, since the bug that the user saw may have come some time after the last action.
        pause_ms = self._entries[-1].pause_until(SystemClock.uptime_millis()) if self._entries else 0
        last = _dump([{"wait": pause_ms}]) if pause_ms else ""
        return f"# Recorded on the live page.\n{top}{_dump([first])}{self.steps_text()}{last}"
