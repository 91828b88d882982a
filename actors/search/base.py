"""What every strategy has in common: it follows a schedule, departs from it in its own way, and keeps a timeline."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Callable

from actors.kernel.messages import Message
from actors.kernel.thread import SimThread
from actors.search.schedule import Key, Lane, Point, Schedule, Sleep, Timeline

Observer = Callable[[Point, SimThread | Message], None]


class Strategy:
    """The wishes for one run, which Steering carries out. It can be pickled until then.

    This base class only follows its schedule.
    """

    picks = False  # whether pick() is asked
    notes_rivals = False
    sees_every_step = False

    def __init__(self, schedule: Schedule | None = None) -> None:
        self.schedule = schedule or Schedule()
        self.steps: list[Point] = []
        # postpone() and step() may be skipped for a step with any other label. None stands for all.
        self.labels = None if self.sees_every_step else {label for _, _, label, _ in self.schedule.delays_us}
        self._observer: Observer | None = None
        self._sleeps: list[Sleep] = []
        self._sleeping: dict[SimThread, Sleep] = {}
        self._draws: Counter[tuple[str, str]] = Counter()
        self._late: list[Point] = []

    # What a subclass decides

    def given(self, thread: SimThread, key: Key, low_us: int) -> int | None:
        """The schedule's time for a range that `thread` has come to, or None if the schedule leaves it open."""
        return self.schedule.durations_us.get(key)

    def choose(self, low_us: int, high_us: int) -> int:
        """A time from a range that the schedule leaves open."""
        return (low_us + high_us) // 2

    def postpone(self, point: Point, behind_next_us: int) -> int:
        """How much longer a step that is due should wait. Asked again when that time is up."""
        delays_us = self.schedule.delays_us
        return delays_us.get(point.key, 0) if delays_us and not point.late_us else 0

    def pick(self, ready: list[Lane]) -> int:
        """Which of two or more steps that are ready goes first. They come soonest first."""
        return 0

    # Steering's side

    def observe(self, observer: Observer) -> None:
        """Shows `observer` every step just before it is taken."""
        self._observer, self.labels = observer, None

    def duration(self, thread: SimThread, label: str, low_us: int, high_us: int) -> int:
        """Chooses from a range, and notes the choice under its key."""
        if low_us == high_us:
            return low_us
        process = thread.process
        self._draws[process.name, label] += 1
        key = (process.name, "", label, self._draws[process.name, label])
        given_us = self.given(thread, key, low_us)
        chosen_us = self.choose(low_us, high_us) if given_us is None else min(max(given_us, low_us), high_us)
        sleep = self._sleeping[thread] = Sleep(key, low_us, high_us, chosen_us, process.now)
        self._sleeps.append(sleep)
        return chosen_us

    def step(self, point: Point, subject: SimThread | Message) -> None:
        """`point` is about to be taken, and to join `steps`."""
        if (
            self._sleeping
            and not isinstance(subject, Message)
            and (sleep := self._sleeping.pop(subject, None)) is not None
        ):
            sleep.end_step = len(self.steps)
        if self._observer is not None:
            self._observer(point, subject)

    def note_late(self, point: Point) -> None:
        """Keeps the delay for the schedule even if the step is then never taken: on time, it might have been."""
        self._late.append(point)

    def timeline(self) -> Timeline:
        """What the run was like, once it is over."""
        self._sleeping.clear()
        delays_us = {point.key: point.late_us for point in self._late}
        durations_us = {sleep.key: sleep.chosen_us for sleep in self._sleeps}
        return Timeline(self.steps, self._sleeps, Schedule(delays_us, durations_us, self.schedule.disturbances))


class RandomTimes(Strategy):
    """Draws each range at random, with a liking for its ends."""

    _END_ODDS = 0.1

    def __init__(self, seed: int, disturbances: tuple[str, ...] = ()) -> None:
        super().__init__(Schedule(disturbances=disturbances))
        self.random = random.Random(seed)

    def choose(self, low_us: int, high_us: int) -> int:
        if self.random.random() < self._END_ODDS:
            return self.random.choice((low_us, high_us))
        return self.random.randint(low_us, high_us)
