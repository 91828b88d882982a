"""The strategy that makes a recipe's choices again."""

from __future__ import annotations

import re
from collections.abc import Callable

from actors.kernel.thread import SimThread
from actors.replay.recipe import Choice, Choices, Pause
from actors.search.base import Strategy
from actors.search.schedule import Key, Point, Schedule

_FILE = re.compile(r"(?<=\()[^()]*(?=:\d+\)$)")
_PLACE = re.compile(r"\([^()]*:\d+\)$")
_ENDLESS_US = 1 << 60
_ENDLESS_PENALTY_US = 1000  # a thread that has finished looks like one that sleeps on, so that is the worse guess


def _key(choice: Choice) -> Key:
    return choice.process, choice.lane, choice.label, choice.number


def _in_any_file(key: Key) -> Key:
    return key[0], key[1], _FILE.sub("", key[2]), key[3]


def _on_any_line(key: Key) -> Key:
    return key[0], key[1], _PLACE.sub("", key[2]), key[3]


class Following(Strategy):
    """A fix moves lines, so a choice is looked for by its line, then by its function, and then by its turn.

    `recorded_us` maps a time of this run to the recorded run's clock, for a tape that does not name its sleeps.
    """

    sees_every_step = True

    def __init__(
        self, choices: Choices, disturbs: bool, recorded_us: Callable[[int], int] = lambda now_us: now_us
    ) -> None:
        super().__init__(Schedule(disturbances=tuple(choices.disturbances) if disturbs else ()))
        self._unused = list(choices.sleeps)
        self._pauses = list(choices.pauses)
        self._recorded_us = recorded_us
        self._delays_us = {_in_any_file(_key(delay)): delay.length_us for delay in choices.delays}
        self._moved_delays_us = {_on_any_line(_key(delay)): delay.length_us for delay in choices.delays}

    def given(self, thread: SimThread, key: Key, low_us: int) -> int | None:
        own = [sleep for sleep in self._unused if sleep.process == key[0]]
        alike = [sleep for sleep in own if _in_any_file(_key(sleep)) == _in_any_file(key)]
        if thread.process.role == "app":
            alike = alike or [sleep for sleep in own if _on_any_line(_key(sleep))[2] == _on_any_line(key)[2]] or own
        if not alike:
            return self._from_pauses(thread, low_us)
        self._unused.remove(alike[0])
        return alike[0].length_us

    def _from_pauses(self, thread: SimThread, low_us: int) -> int | None:
        """The pause of such a thread that began nearest to now, among those that were long enough."""
        process = thread.process
        now_us, kind = self._recorded_us(process.now), (process.name, thread is process.main)

        def length_us(pause: Pause) -> int:
            return _ENDLESS_US if pause.length_us is None else pause.length_us

        def distance_us(pause: Pause) -> int:
            return abs(pause.start_us - now_us) + _ENDLESS_PENALTY_US * (pause.length_us is None)

        fitting = [each for each in self._pauses if (each.process, each.on_main) == kind and length_us(each) >= low_us]
        if not fitting:
            return None
        self._pauses.remove(nearest := min(fitting, key=distance_us))
        return length_us(nearest)

    def postpone(self, point: Point, behind_next_us: int) -> int:
        if point.late_us or not self._delays_us:
            return 0
        moved_us = self._moved_delays_us.pop(_on_any_line(point.key), 0)
        return self._delays_us.get(_in_any_file(point.key), moved_us)
