"""The rows of the explorer: its default search, on the app and the flow in benchmarks/save."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from statistics import median
from time import perf_counter, process_time

from greenlet import greenlet

from benchmarks.method import Figure, apart, interleave
from benchmarks.on_sim import simpy_round_trip
from droidsim.flow import load_flow
from droidsim.race.subjects import FlowSubject
from droidsim.race.survey import Survey

_SCHEDULES_A_TURN = 24  # the search goes through its strategies twice
_WARM_UP = 256  # schedules, after which the workers have started and rounds have their full size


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


def _rates(workers: int) -> Iterator[float]:
    """Schedules a second, for each round of one search, planning included. Between rounds no worker has work."""

    def on_schedule(survey: Survey) -> bool:
        return survey.schedules == survey.planned and search.parent.switch(survey.schedules)

    search = greenlet(lambda _: _survey(1_000_000).run(workers, on_schedule))
    try:
        done = 0
        while True:
            before, began = done, perf_counter()
            done = search.switch(False)
            if before >= _WARM_UP:
                yield (done - before) / (perf_counter() - began)
    finally:
        search.switch(True)


def two_workers() -> Figure:
    with apart(_rates, 2) as on_two, apart(_rates, 1) as on_one:
        return interleave(on_two, on_one, 21)
