"""Names the two events whose order decides a finding, and proves it with a run in which they come the other way.

The evidence is a failing run and one whose schedule differs by a microsecond and does not fail. Up to some point they
are the same. Of the pairs that swap after it, the one that says most is taken; every one of them is true.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from actors.search.base import Strategy
from actors.search.schedule import Schedule
from droidsim.base.results import Finding
from droidsim.race.disturb import DISTURBANCES
from droidsim.race.grouping import own_frames
from droidsim.race.landmarks import Landmark, Landmarks
from droidsim.race.shrink import Departure, Shrinker

_REACH = 60  # landmarks on either side of the point where two runs part
_MAX_TIPPED = 3
_OFF_THE_EDGE = 4
_NEVER = 1 << 60
# How much each kind of landmark tells a reader, and which kinds a symptom points to.
_WORTH = {"code": 3, "destroyed": 3, "paused": 2, "stopped": 2, "pausing": 2, "input": 2, "Lock.lock": 3, "thread": 2}
_POINTS_TO = {
    "BadTokenException": ("token", "add"),
    "SyncBarrierLeak": ("unscheduled", "scheduleTraversals"),
    "Deadlock": ("Lock.lock",),
    "IllegalArgumentException": ("destroyed",),
    "WindowLeaked": ("destroyed",),
    "ANR": ("timeout",),
}


class _Told:
    """A run with its landmarks."""

    def __init__(self, shrinker: Shrinker, schedule: Schedule) -> None:
        watcher = Landmarks()
        self.schedule = schedule
        self.findings = shrinker.trial.run(Strategy(schedule), watcher).findings
        self.marks = watcher.found
        self._places = {mark.identity: place for place, mark in enumerate(self.marks)}

    def place(self, mark: Landmark) -> int:
        return self._places.get(mark.identity, _NEVER)

    def has_in_order(self, first: Landmark, second: Landmark) -> bool:
        """Also if `second` never comes."""
        return self.place(first) < self.place(second)

    def named(self, mark: Landmark) -> str:
        """With its count, if it is not the first that is told in those words."""
        words = mark.wording or mark.clause
        number = sum((each.wording or each.clause) == words for each in self.marks[: self.place(mark) + 1])
        ending = "th" if 11 <= number % 100 <= 13 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
        return words if number == 1 else f"{words} for the {number}{ending} time"

    def needs(self, departure: Departure) -> str:
        """A late step of an APK is told with the line that it holds up."""
        lines = (mark.java_line for mark in self.marks if mark.step == departure.key and mark.java_line)
        line = next(lines, "")
        return f"{departure}, before {line}" if line else str(departure)

    def times(self, *marks: Landmark) -> tuple[tuple[int | None, str], ...]:
        places = map(self.place, marks)
        return tuple(
            (None if at == _NEVER else self.marks[at].time_us, m.process) for at, m in zip(places, marks, strict=True)
        )


@dataclass(frozen=True)
class Explanation:
    sentence: str
    failing: Schedule
    departures: tuple[str, ...]
    race: tuple[str, str] | None = None
    other_order: Schedule | None = None
    marks: tuple[tuple[tuple[int | None, str], ...], ...] = ()


def explain(shrinker: Shrinker) -> Explanation:
    """`shrinker` has shrunk."""
    if shrinker.passing is None or not shrinker.departures:
        return _without_race(shrinker)
    passing = _Told(shrinker, shrinker.passing)
    shrunk = _Told(shrinker, shrinker.failing)
    attempts = [_explain_by(shrinker, departure, shrunk, passing) for departure in shrinker.departures[-_MAX_TIPPED:]]
    return max(attempts, key=lambda attempt: attempt[0])[1]


def _without_race(shrinker: Shrinker) -> Explanation:
    needs = " and ".join(DISTURBANCES[name] for name in shrinker.failing.disturbances)
    departures = tuple(map(str, shrinker.departures))
    if departures:
        sentence = "No order that was tried passes, though some end in another finding first."
    elif needs:
        sentence = f"No race is needed: it happened whenever {needs}."
    else:
        sentence = "No race is needed: it happens in the default order, and no order that was tried passes."
    return Explanation(sentence, shrinker.failing, departures)


def _explain_by(shrinker: Shrinker, departure: Departure, shrunk: _Told, passing: _Told) -> tuple[float, Explanation]:
    least, bad, good = shrinker.tip(departure)
    failing, near = _Told(shrinker, bad), _Told(shrinker, good)
    finding = failing.findings.get(shrinker.group)
    if shrinker.group in near.findings:  # shrinking ran out of runs, so this departure was not needed
        near = passing
    proofs = sorted((near, passing), key=lambda run: len(run.findings))
    pairs = list(_pairs(finding, failing, near, passing)) if finding else []
    if (at_large := shrunk.findings.get(shrinker.group)) is not None:
        # On the edge the swap may be deep in the system, when a pair that the user knows decides it further off.
        pairs += [(score - _OFF_THE_EDGE, a, b) for score, a, b in _pairs(at_large, shrunk, passing, passing)]
    best = max(pairs, key=lambda pair: pair[0], default=None)
    if best is None:
        # Nothing swaps, so it is the length of time itself that decides.
        race = (str(least), "the same, a microsecond nearer to the passing schedule")
        sentence = (
            f"It fails once {least}, and no two events swap; a microsecond nearer the other schedule it does not."
        )
        departures = _departures(shrinker, failing, least, least)
        return -_NEVER, Explanation(sentence, bad, departures, race, near.schedule)
    score, first, second = best
    proof = next((run for run in proofs if run.has_in_order(second, first)), near)
    # A run on the very edge can be a poor witness: an ANR's lock may be free again by the time of the stack dump.
    on_edge = failing
    if shrunk.has_in_order(first, second):
        failing = shrunk
    taken = departure if failing is shrunk else least
    departures = _departures(shrinker, failing, taken, least)
    one, two = (_named(mark, failing, near, passing, on_edge, shrunk) for mark in (first, second))
    user_is_late = failing.place(second) != _NEVER and (second.function or first.kind in ("token", "destroyed"))
    order = f"{two} after {one}" if user_is_late else f"{one} before {two}"
    if not first.function and not second.function:
        order += f", since {taken}"
    others = ", ".join(dict.fromkeys(other.exception for other in proof.findings.values()))
    verdict = f"the other order avoids it, but has {others}" if others else "the other order passes"
    marks = (failing.times(first, second), proof.times(first, second))
    sentence = re.sub(r"^(a|the|thread) ", lambda word: word[0].title(), order)
    return score, Explanation(
        f"{sentence}; {verdict}.", failing.schedule, departures, (one, two), proof.schedule, marks
    )


def _departures(shrinker: Shrinker, run: _Told, taken: Departure, least: Departure) -> tuple[str, ...]:
    tipped = run.needs(taken) + (f" (it tips at {least.value_us / 1000:.3f} ms)" if taken != least else "")
    told = [tipped if each.key == taken.key else run.needs(each) for each in shrinker.departures]
    untimed = (DISTURBANCES[name] for name in shrinker.failing.disturbances)
    return *told, *(what for what in untimed if not any(what in line for line in told))


def _named(mark: Landmark, *runs: _Told) -> str:
    """As the first run that has it tells it."""
    run = next(run for run in runs if run.place(mark) != _NEVER)
    return run.named(run.marks[run.place(mark)])


def _pairs(finding: Finding, failing: _Told, near: _Told, passing: _Told) -> Iterator[tuple[float, Landmark, Landmark]]:
    """Those that come one way in the failing run and the other way in `near` or `passing`, each with its worth."""
    alike = (a.identity == b.identity for a, b in zip(failing.marks, near.marks, strict=False))
    parting = next((place for place, same in enumerate(alike) if not same), min(len(failing.marks), len(near.marks)))
    repeats = Counter(mark.clause for mark in failing.marks) | Counter(mark.clause for mark in near.marks)
    on_stack = {frame.partition("(")[0] for frame in own_frames(finding)}
    pointed_to = _POINTS_TO.get(finding.exception, ())

    def worth(mark: Landmark) -> float:
        place = min(failing.place(mark), near.place(mark))
        value = _WORTH.get(mark.kind, 1) + 3 * (mark.kind in pointed_to)
        value += 7 * (mark.function in on_stack and failing.place(mark) != _NEVER)
        return value - min(2, 0.2 * (repeats[mark.clause] - 1)) - 0.15 * abs(place - parting)

    # Once one run has done something that the other never does, what follows is likely to be an effect of that.
    ends = [
        next((mark.time_us for mark in run.marks[parting:] if other.place(mark) == _NEVER), _NEVER)
        for run, other in ((failing, near), (near, failing))
    ]
    start = max(0, parting - _REACH)
    seconds = {mark.identity: (mark, worth(mark)) for mark in near.marks[start : parting + _REACH]}
    for first in failing.marks[start : parting + _REACH]:
        if first.time_us > finding.time_ms * 1000 + 1:
            break
        first_worth = worth(first)
        for second, second_worth in seconds.values():
            swaps_near, swaps_far = (run.has_in_order(second, first) for run in (near, passing))
            if not failing.has_in_order(first, second) or not (swaps_near or swaps_far):
                continue
            if first.function and (first.function, first.tid) == (second.function, second.tid):
                continue  # one function on one thread does not race with itself
            # An event that only one of the runs has may be an effect of the race.
            missing = (failing.place(second) == _NEVER) + ((near if swaps_near else passing).place(first) == _NEVER)
            shares_state = bool(first.writes & second.reads or second.writes & first.reads)
            score = first_worth + second_worth + 3 * swaps_near + swaps_far + 2 * shares_state - 2 * missing**2
            score += 10 * ((swaps_near and not near.findings) or (swaps_far and not passing.findings))
            score += 5 * ((first.kind, second.kind) == pointed_to)
            yield score - 5 * (first.time_us > ends[0]) - 5 * (second.time_us > ends[1]), first, second
