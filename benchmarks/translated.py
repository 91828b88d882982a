"""The rows of translated code: the loops of kernels/Kernels.java against the same in Python, in CPU time."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from time import process_time

from benchmarks.method import Figure, interleave
from device.java.classes import Class, known_class
from tests.art.harness import in_app

TURNS = 200_000


class Kernels:
    def __init__(self) -> None:
        self.count = self.total = 0

    def step(self, by: int) -> int:
        return self.count + by


def ints(n: int) -> int:
    total = 0
    for i in range(n):
        if i & 3 == 0:
            total += i % 7
        else:
            total -= i >> 12
    return total


def fields(n: int) -> int:
    k = Kernels()
    for _ in range(n):
        k.count += 1
        k.total = k.count - k.total
    return k.total


def calls(n: int) -> int:
    k, last = Kernels(), 0
    for i in range(n):
        last = k.step(k.step(i))
    return last


def floats(n: int) -> int:
    position, speed = 0.0, 1.0
    for _ in range(n):
        speed = speed * 0.5 + 0.5
        position += speed / 4
    return int(position)


KERNELS = ints, fields, calls, floats


def _time_of_a_turn(function: Callable[[int], int]) -> float:
    began = process_time()
    function(TURNS)
    return (process_time() - began) / TURNS


def kernel(number: int) -> Figure:
    by_hand, figures = KERNELS[number], list[Figure]()

    def measure() -> None:
        method = Class.for_name("Kernels").get_method(by_hand.__name__, [known_class("I")])

        def translated(n: int) -> int:
            return int(method.invoke(None, [n]))

        assert translated(TURNS) == by_hand(TURNS)
        figures.append(interleave(lambda: _time_of_a_turn(translated), lambda: _time_of_a_turn(by_hand), turns=9))

    findings = in_app([(Path(__file__).parent / "kernels" / "Kernels.dex").read_bytes()], measure).findings
    assert not findings, findings
    return figures[0]
