"""Reads launch stages and the apps' own reports off the event stream as it passes, since the stream is bounded."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise
from math import ceil

from actors.kernel.messages import Event
from droidsim.scale.apps import LOG_TAG
from droidsim.scale.results import Latencies, Percentiles

# Each stage ends at an event; the first begins at startActivity.
STAGES = {
    "start process": "attachApplication",
    "bind and create": "setContentView",
    "add window": "addWindow",
    "lay out and draw": "finishDrawing",
    "composite": "composite",
}
_MARKS = ("startActivity", *STAGES.values())


def percentiles(durations_us: list[int]) -> Percentiles:
    """Percentiles by nearest rank, so each is a time that some launch really took."""
    ordered = sorted(durations_us)
    return Percentiles(*(ordered[ceil(len(ordered) * rank / 100) - 1] / 1000 for rank in (50, 95, 99)))


class Observer:
    def __init__(self) -> None:
        self.taps_handled = self.frames_drawn = self.frames_missed = 0
        # By package, when each event of _MARKS first happened. One process emits each, so the first seen is first.
        self._marks: defaultdict[str, dict[str, int]] = defaultdict(dict)

    def __call__(self, event: Event) -> None:
        name, fields = event.name, event.fields
        if name == "composite":
            for title in fields["appeared"]:
                package, is_activity, _ = title.partition("/")
                if is_activity:
                    self._marks[package].setdefault(name, event.time_us)
        elif name in _MARKS:
            self._marks[fields["package"]].setdefault(name, event.time_us)
        elif name == "log" and fields["tag"] == LOG_TAG:
            what, *numbers = fields["text"].split()
            if what == "tapped":
                self.taps_handled += 1
            else:
                self.frames_drawn += int(numbers[0])
                self.frames_missed += int(numbers[1])

    def latencies(self, packages: Iterable[str]) -> Latencies:
        """The percentiles of each stage, over the first launch of each of these packages that reached the screen."""
        complete = [marks for package in packages if len(marks := self._marks[package]) == len(_MARKS)]
        if not complete:
            return Latencies(0, {})
        spans = {**dict(zip(STAGES, pairwise(_MARKS), strict=True)), "total": (_MARKS[0], _MARKS[-1])}
        stages = {
            stage: percentiles([marks[end] - marks[begin] for marks in complete])
            for stage, (begin, end) in spans.items()
        }
        return Latencies(len(complete), stages)
