"""Where the schedules run: here, and on Ray actors too. The outcomes are the same, and come in the same order."""

from __future__ import annotations

import gc
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from typing import Any

from actors.search.base import Strategy
from droidsim.base.errors import EngineError, InputError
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


Answer = list[Outcome] | InputError | EngineError


def _run_share(trial: Trial, strategies: Sequence[Strategy]) -> Answer:
    try:
        return [trial.run(strategy) for strategy in strategies]
    except (InputError, EngineError) as error:
        return error


class _Worker:
    def __init__(self, trial: Trial, apks: list[bytes]) -> None:
        from actors.ray.apks import fetch

        self._trial = trial
        for reference in apks:
            fetch(reference)
        gc.freeze()  # the process is ours alone, and the collector need not walk Ray's modules again and again

    def run(self, strategies: Sequence[Strategy]) -> Answer:
        return _run_share(self._trial, strategies)


class Workers:
    """This process is one of them, so that it takes no core from the others and its share needs no messages."""

    def __init__(self, trial: Trial, count: int) -> None:
        self._trial = trial
        self._count = count
        self._actors: list[Any] = []
        self._use_of_ray = ExitStack()

    def run(self, strategies: Sequence[Strategy]) -> Iterator[Outcome]:
        if self._count == 1:
            yield from map(self._trial.run, strategies)
            return
        from actors.ray.cluster import using

        self._use_of_ray.enter_context(using(None))
        import ray

        from actors.ray.apks import share

        apks = [share(digest) for digest in self._trial.subject.apks]
        shares = _divide(strategies, self._count)
        while len(self._actors) < min(len(shares), self._count - 1):
            try:
                self._actors.append(ray.remote(num_cpus=0)(_Worker).remote(self._trial, apks))
            except TypeError as error:
                reason = str(error).partition("\n")[0]
                raise InputError(f"{self._trial.subject.name} cannot be sent to a worker: {reason}") from None
        try:
            for answer in self._deal(shares):
                if isinstance(answer, Exception):
                    raise answer
                yield from answer
        except ray.exceptions.RayError as error:
            raise EngineError(f"A worker of the search failed: {error}") from None

    def _deal(self, shares: list[Sequence[Strategy]]) -> Iterator[Answer]:
        """Each goes to whoever is free, since runs differ in length. Yields the answers in order."""
        import ray

        waiting = deque(enumerate(shares))
        free = self._actors * 2  # one share in hand and one waiting, so that no actor waits for this process
        running: dict[Any, tuple[int, Any]] = {}  # by call: the share's number, and the actor
        answers: dict[int, Answer] = {}
        for wanted in range(len(shares)):
            while wanted not in answers:
                while free and waiting:
                    (number, share), actor = waiting.popleft(), free.pop()
                    running[actor.run.remote(share)] = (number, actor)
                if waiting:
                    number, share = waiting.popleft()
                    answers[number] = _run_share(self._trial, share)
                    over, _ = ray.wait(list(running), num_returns=len(running), timeout=0)
                else:
                    over, _ = ray.wait(list(running))
                for call in over:
                    number, actor = running.pop(call)
                    answers[number] = ray.get(call)
                    free.append(actor)
            yield answers.pop(wanted)

    def close(self) -> None:
        if self._actors:
            import ray

            for actor in self._actors:
                ray.kill(actor)
            self._actors.clear()
        self._use_of_ray.close()
