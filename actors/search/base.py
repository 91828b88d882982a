"""What every strategy has in common: it follows a schedule, departs from it in its own way, and keeps a timeline."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Callable
from typing import TYPE_CHECKING

from actors.kernel.messages import Message
from actors.search.schedule import Point, Schedule, Sleep, Timeline
from actors.search.steering import Lane, Steering
from actors.sim.scheduler import Scheduler

if TYPE_CHECKING:
    from actors.kernel.thread import SimThread
    from actors.sim.engine import SimEngine

Observer = Callable[[Point, "SimThread | Message"], None]


class Strategy(Scheduler):
    """For one run, and picklable until then. This base class only follows its schedule.

    It takes over at begin(), so a device can boot first.
    """

    varies_delays = False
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

    # The engine's side

    def attach(self, engine: SimEngine) -> None:
        self._engine: SimEngine | None = engine
        engine.kernel.times_steps = False

    def begin(self) -> None:
        # A search keeps its strategies for a round, and they must not keep their devices.
        engine, self._engine = self._engine, None
        assert engine is not None
        engine.pop = Steering(engine, self).pop

    def observe(self, observer: Observer) -> None:
        self._observer, self.labels = observer, None

    def duration(self, thread: SimThread, label: str, low_us: int, high_us: int) -> int:
        if low_us == high_us:
            return low_us
        process = thread.process
        self._draws[process.name, label] += 1
        key = (process.name, "", label, self._draws[process.name, label])
        given_us = self.schedule.durations_us.get(key)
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
        """Also for a step that is never taken, which it might have been if on time."""
        self._late.append(point)

    def timeline(self) -> Timeline:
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
