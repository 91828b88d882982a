"""The rows of the explorer: its default search, on the app and the flow in benchmarks/save."""

from __future__ import annotations

from pathlib import Path
from statistics import median
from time import perf_counter, process_time

from benchmarks.method import Figure, call_apart, interleave
from benchmarks.on_sim import simpy_round_trip
from droidsim.flow import load_flow
from droidsim.race.subjects import FlowSubject
from droidsim.race.survey import Survey

_SCHEDULES_A_TURN = 24  # the search goes through its strategies twice


def _survey(schedules: int) -> Survey:
    return Survey(FlowSubject(load_flow(Path(__file__).parent / "save/flow.yaml")), "mix", 0, schedules, ())


def one_schedule(turns: int = 25) -> Figure:
    """CPU time for all that a schedule takes: planning, boot, the flow, the invariants, and collecting its garbage."""
    pairs: list[tuple[float, float]] = []
    began = 0.0

    def on_schedule(survey: Survey) -> None:
        nonlocal began
        if survey.schedules % _SCHEDULES_A_TURN == 0:
            pairs.append(((process_time() - began) / _SCHEDULES_A_TURN, simpy_round_trip(10_000)))
            began = process_time()

    survey = _survey((turns + 1) * _SCHEDULES_A_TURN)
    survey.run(1, on_schedule)
    assert any(tally.finding.exception == "BadTokenException" for tally in survey.tallies.values())
    del pairs[0]  # the warm-up
    return Figure(median(a for a, _ in pairs), median(b for _, b in pairs), [a / b for a, b in pairs])


def _rate(workers: int, schedules: int = 600) -> float:
    times: list[float] = []
    _survey(schedules).run(workers, lambda _: times.append(perf_counter()))
    # Results come in bursts. Counting from the start of a wait leaves out the start-up and credits no earlier work.
    start = max(range(50, 200), key=lambda index: times[index + 1] - times[index])
    return (len(times) - 1 - start) / (times[-1] - times[start])


def two_workers() -> Figure:
    return interleave(lambda: call_apart(_rate, 2), lambda: call_apart(_rate, 1), 3, warm_up=False)
