"""Runs one schedule twice, to catch what the watch on imports cannot: id(), files, state that outlives a run."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import zip_longest

from actors.kernel.messages import Event, Message
from actors.kernel.tape import Tape
from actors.search.base import Strategy
from actors.search.schedule import Schedule
from actors.sim.engine import SimEngine
from droidsim.base.results import Finding
from droidsim.race.trial import Trial

_ADDRESS = re.compile(r" at 0x[0-9a-f]+")  # in a default repr; logging one changes nothing that the app does
_Output = tuple[str, str, bytes]  # the process, what it did, and a parcel


class _Outputs(Tape):
    def __init__(self) -> None:
        super().__init__(lambda _: None)
        self.seen: list[_Output] = []

    @contextmanager
    def watching(self, engine: SimEngine, strategy: Strategy) -> Iterator[None]:
        self._processes = engine.kernel.processes
        engine.kernel.set_tape(self)
        yield

    def end_step(self, pid: int, now_us: int, action: Message | int, stopped: bool = False) -> None:
        outputs, self.outputs = self.outputs, []
        process = self._processes[pid]
        if stopped or process.role not in ("app", "shell"):
            return
        for output in outputs:
            if isinstance(output, Event):
                if process.role == "app":
                    what = f"{output.name} {_ADDRESS.sub('', repr(output.fields))[:200]}"
                    self.seen.append((process.name, f"emitted {what} at {now_us / 1000} ms", b""))
            else:
                # A test may well install from a fresh folder or name a file in a message, so only its calls count.
                data = output.data if process.role == "app" and b" at 0x" not in output.data else b""
                self.seen.append((process.name, f"sent {output.method} at {now_us / 1000} ms", data))


def compare_two_runs(trial: Trial, schedule: Schedule) -> Finding | None:
    first, second = _Outputs(), _Outputs()
    for outputs in (first, second):
        trial.run(Strategy(schedule), outputs)
    for one, other in zip_longest(first.seen, second.seen, fillvalue=("", "did nothing more", b"")):
        if one != other:
            process = one[0] or other[0]
            then = f"{other[0]} {other[1]}".strip() if one[:2] != other[:2] else "it sent other content"
            message = (
                f"Two runs of one schedule differ: in the first {process} {one[1]}, and in the second {then}. "
                "Something depends on the host: a clock, randomness, id(), a file, or state kept between runs. "
                "Use SystemClock and Thread from device.os, and random.Random(seed)."
            )
            return Finding("nondeterminism", process, "RunsDiffer", message)
    return None
