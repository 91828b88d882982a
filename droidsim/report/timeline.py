"""The first launch of a run, picked out of its events."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import dropwhile

from actors.kernel.messages import Event
from device.aidl.services import LAUNCHER

_MEANINGS = {
    "startActivity": "the activity gets its token",
    "addStartingWindow": "a splash screen stands in",
    "startProcess": "the app's process is forked",
    "attachApplication": "the process reports in",
    "attach": "the activity gets its PhoneWindow",
    "setContentView": "the DecorView gets its content",
    "makeVisible": "the DecorView goes to the WindowManager",
    "addWindow": "the token is checked and the window added",
    "relayout": "the window gets its frame and surface",
    "finishDrawing": "the first frame is drawn",
    "composite": "the frame is on screen",
}


@dataclass(frozen=True)
class Milestone:
    step: str
    process: str
    time_ms: float  # since startActivity
    meaning: str


def first_launch(events: Iterable[Event]) -> tuple[str, list[Milestone]]:
    """The component of the first app started, and how far it got towards its first frame."""
    rest = list(dropwhile(lambda e: e.name != "startActivity" or e.fields["package"] == LAUNCHER, events))
    if not rest:
        return "", []
    start, window = rest[0], ""
    reached: dict[str, Milestone] = {}
    for event in rest:
        if event.name not in _MEANINGS or event.name in reached:
            continue
        if event.name == "composite":
            is_ours = bool(window) and any(layer.startswith(window) for layer in event.fields["appeared"])
        else:
            is_ours = event.fields.get("package") == start.fields["package"]
            is_ours &= event.name not in ("relayout", "finishDrawing") or event.fields["window"] == window
        if is_ours:
            window = event.fields["window"] if event.name == "addWindow" else window
            time_ms = (event.time_us - start.time_us) / 1000
            reached[event.name] = Milestone(event.name, event.process, time_ms, _MEANINGS[event.name])
            if event.name == "composite":
                break
    return start.fields["component"], list(reached.values())
