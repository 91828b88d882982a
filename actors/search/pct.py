"""PCT, after Burckhardt, Kothari, Musuvathi and Nagarakatte (ASPLOS 2010).

Threads get random priorities and the highest that is ready runs. At depth - 1 random steps, the thread that took the
step drops below all others. With n threads and k steps, a bug that needs `depth` orderings shows in at least one run
in n * k ** (depth - 1).

Here a channel between two processes counts as a thread, and k is the length of the default run.
"""

from __future__ import annotations

from actors.search.base import RandomTimes
from actors.search.schedule import Lane


class Pct(RandomTimes):
    picks = True

    def __init__(self, seed: int, disturbances: tuple[str, ...], steps: int, depth: int) -> None:
        super().__init__(seed, disturbances)
        self._priorities: dict[tuple[str, str], float] = {}  # from 0 to 1 at first, and negative after a drop
        changes = self.random.sample(range(max(steps, depth)), depth - 1)
        self._drops = sorted((step, -1 - rank) for rank, step in enumerate(changes))

    def pick(self, ready: list[Lane]) -> int:
        while self._drops and self._drops[0][0] < len(self.steps):
            index, priority = self._drops.pop(0)
            self._priorities[self.steps[index].process, self.steps[index].lane] = priority
        priorities = [self._priorities.setdefault((lane.process, lane.name), self.random.random()) for lane in ready]
        return priorities.index(max(priorities))
