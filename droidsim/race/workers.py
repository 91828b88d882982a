"""Where the schedules run: here, or spread over Ray actors. The outcomes are the same, and come in the same order."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Sequence
from typing import Any

from actors.strategies.base import Strategy
from droidsim.errors import EngineError, InputError
from droidsim.race.trial import Outcome, Trial

_LARGEST_SHARE = 8  # schedules in one call


def _divide(strategies: Sequence[Strategy], workers: int) -> list[Sequence[Strategy]]:
    """Large shares first, since each costs a call, and small ones last, so that the workers finish together."""
    shares = []
    while strategies:
        size = min(_LARGEST_SHARE, max(1, len(strategies) // (3 * workers)))
        shares.append(strategies[:size])
        strategies = strategies[size:]
    return shares


class _Worker:
    def __init__(self, trial: Trial) -> None:
        self._trial = trial
        gc.freeze()  # the process is ours alone, and the collector need not walk Ray's modules again and again

    def run(self, strategies: Sequence[Strategy]) -> list[Outcome] | InputError | EngineError:
        try:
            return [self._trial.run(strategy) for strategy in strategies]
        except (InputError, EngineError) as error:
            return error


class Workers:
    def __init__(self, trial: Trial, count: int) -> None:
        self._trial = trial
        self._count = count
        self._actors: list[Any] = []

    def run(self, strategies: Sequence[Strategy]) -> Iterator[Outcome]:
        if self._count == 1:
            yield from map(self._trial.run, strategies)
            return
        from actors.ray.cluster import connect

        connect(None)
        import ray

        shares = _divide(strategies, self._count)
        while len(self._actors) < min(len(shares), self._count):
            try:
                self._actors.append(ray.remote(num_cpus=0)(_Worker).remote(self._trial))
            except TypeError as error:
                reason = str(error).partition("\n")[0]
                raise InputError(f"{self._trial.subject.name} cannot be sent to a worker: {reason}") from None
        for answer in self._deal(shares):
            try:
                outcomes = ray.get(answer)
            except ray.exceptions.RayError as error:
                raise EngineError(f"A worker of the search failed: {error}") from None
            if isinstance(outcomes, Exception):
                raise outcomes
            yield from outcomes

    def _deal(self, shares: list[Sequence[Strategy]]) -> Iterator[Any]:
        """Each goes to whoever is free, since runs differ in length. Yields the calls in order, once they are over."""
        import ray

        free = self._actors * 2  # one share in hand and one waiting, so that no worker waits for the driver
        running: dict[Any, Any] = {}
        calls: list[Any] = []
        for number in range(len(shares)):
            while True:
                while free and len(calls) < len(shares):
                    actor = free.pop()
                    calls.append(actor.run.remote(shares[len(calls)]))
                    running[calls[-1]] = actor
                if calls[number] not in running:
                    break
                free.append(running.pop(ray.wait(list(running))[0][0]))
            yield calls[number]

    def close(self) -> None:
        if self._actors:
            import ray

            for actor in self._actors:
                ray.kill(actor)
            self._actors.clear()
