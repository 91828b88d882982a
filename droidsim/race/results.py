"""What a search reports."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from droidsim.base.results import Finding


@dataclass(frozen=True, kw_only=True)
class RaceFinding(Finding):
    """One distinct finding of a search, as its shrunk schedule shows it."""

    first_schedule: int  # from 1
    hits: int  # how many schedules met it
    rate: float
    replay: Path
    race: tuple[str, str] | None  # the two events, in the order that fails; None if no order avoids it
    explanation: str
    departures: tuple[str, ...]  # how the failing schedule differs from a passing one
    other_order: Path | None = None  # the replay of the run that proves the explanation
    # When each of the two events happened, and in which process, in the failing run and in the other.
    _marks: tuple[tuple[tuple[int | None, str], ...], ...] = field(default=(), repr=False)

    def as_dict(self) -> dict[str, Any]:
        """Its fields as `droidsim explore --json` gives them, with the paths as text."""
        fields = {name: value for name, value in vars(self).items() if not name.startswith("_")}
        return fields | {"replay": str(self.replay), "other_order": self.other_order and str(self.other_order)}


@dataclass(frozen=True)
class Exploration:
    """The outcome of explore(). Its str() describes each finding."""

    findings: list[RaceFinding]  # in the order in which they were first met
    schedules: int  # how many ran, not counting those spent on shrinking
    disturbed: int = 0  # how many of those had a disturbance
    exhausted: bool = False  # the exhaustive search ran out of schedules
    warnings: list[str] = field(default_factory=list)  # as Device.warnings() gives them, from any schedule

    @property
    def ok(self) -> bool:
        """No schedule met a finding. That is evidence, and no proof."""
        return not self.findings

    def __str__(self) -> str:
        if self.ok:
            return f"No finding in {self.schedules:,} schedules."
        return "\n\n".join("\n".join(self.describe(finding)) for finding in self.findings)

    def describe(self, finding: RaceFinding) -> list[str]:
        """A heading, then indented details."""
        details = [
            finding.explanation,
            *(f"needs: {departure}" for departure in finding.departures),
            f"seen in {finding.hits:,} of {self.schedules:,} schedules ({finding.rate:.1%}), "
            f"first in schedule {finding.first_schedule:,}",
            f"replay: {finding.replay}",
        ]
        return [str(finding), *(f"  {line}" for line in details)]
