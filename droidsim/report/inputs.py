"""What the reports are made from. All text is shown as it is, never read as markup."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from droidsim.base.results import Finding

Cell = str | int | float | None


@dataclass(frozen=True)
class Mark:
    """One of the two events that decide a race, as it happened in one run."""

    label: str  # the same in the failing and the passing run
    time_us: int | None  # the clock of its step; None if it never happened in this run
    process: str = ""  # the name of the process that took the step


@dataclass(frozen=True)
class Order:
    """A recorded run, with the deciding events in it."""

    replay: Path
    marks: Sequence[Mark] = ()


@dataclass(frozen=True)
class RaceEntry:
    """One distinct finding of a search."""

    finding: Finding
    hits: int  # how many schedules met it
    first_schedule: int
    failing: Order
    passing: Order | None = None  # None if no order avoids it
    explanation: str = ""


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    note: str = ""


@dataclass(frozen=True)
class Series:
    name: str
    points: Sequence[tuple[float | str, float]]  # x and y; in a bar plot x is the bar's label


@dataclass(frozen=True)
class Plot:
    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]
    kind: Literal["line", "bar"] = "line"
    log_x: bool = False
    note: str = ""
