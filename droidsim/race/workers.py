"""Where the schedules run: here, or spread over Ray actors. The outcomes are the same, and come in the same order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from actors.strategies.base import Strategy
from droidsim.errors import EngineError, InputError
from droidsim.race.trial import Outcome, Trial


class _Worker:
    def __init__(self, trial: Trial) -> None:
        self._trial = trial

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

        size = -(-len(strategies) // self._count)
        shares = [strategies[start : start + size] for start in range(0, len(strategies), size)]
        while len(self._actors) < len(shares):
            try:
                self._actors.append(ray.remote(num_cpus=0)(_Worker).remote(self._trial))
            except TypeError as error:
                reason = str(error).partition("\n")[0]
                raise InputError(f"{self._trial.subject.name} cannot be sent to a worker: {reason}") from None
        for answer in [actor.run.remote(share) for actor, share in zip(self._actors, shares, strict=False)]:
            try:
                outcomes = ray.get(answer)
            except ray.exceptions.RayError as error:
                raise EngineError(f"A worker of the search failed: {error}") from None
            if isinstance(outcomes, Exception):
                raise outcomes
            yield from outcomes

    def close(self) -> None:
        if self._actors:
            import ray

            for actor in self._actors:
                ray.kill(actor)
            self._actors.clear()
