"""How a figure is taken: in a fresh process, turn about with its baseline."""

from __future__ import annotations

import multiprocessing
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from multiprocessing.connection import Connection
from statistics import median
from typing import Any


@dataclass(frozen=True)
class Figure:
    ours: float
    baseline: float | None
    ratios: list[float]  # one for each turn; without a baseline, the figure itself

    @property
    def ratio(self) -> float:
        return median(self.ratios)


def interleave(ours: Callable[[], float], baseline: Callable[[], float], turns: int, warm_up: bool = True) -> Figure:
    """Neighbours in time meet the same noise, so it cancels in their ratio. Who goes first alternates."""
    if warm_up:
        ours(), baseline()
    pairs = [(ours(), baseline()) if turn % 2 else (baseline(), ours())[::-1] for turn in range(turns)]
    return Figure(median(a for a, _ in pairs), median(b for _, b in pairs), [a / b for a, b in pairs])


def _serve(pipe: Connection, source: Callable[..., Iterator[Any]], args: tuple[Any, ...]) -> None:
    with closing(source(*args)) as values:
        while pipe.recv():
            pipe.send(next(values))


@contextmanager
def apart(source: Callable[..., Iterator[Any]], *args: Any) -> Iterator[Callable[[], Any]]:
    """Runs a generator in a fresh process, with a heap and a Ray of its own. Each call takes its next value."""
    context = multiprocessing.get_context("spawn")
    near, far = context.Pipe()
    child = context.Process(target=_serve, args=(far, source, args))
    child.start()
    far.close()

    def take() -> Any:
        near.send(True)
        return near.recv()

    try:
        yield take
        near.send(False)
    finally:
        near.close()
        child.join()


def _result_of(function: Callable[..., Any], *args: Any) -> Iterator[Any]:
    yield function(*args)


def call_apart(function: Callable[..., Any], *args: Any) -> Any:
    with apart(_result_of, function, *args) as take:
        return take()
