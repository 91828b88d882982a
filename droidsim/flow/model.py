"""A flow once it is read, and the result of running it. All of it can be pickled."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from actors.replay.recipe import FlowSource
from device.aidl.config import DeviceConfig
from device.aidl.packages import PackageInfo
from device.api.table import without_package
from droidsim.base.results import Finding
from droidsim.flow.selectors import contains

if TYPE_CHECKING:
    from droidsim.flow.runner import Run

UNMET_EXPECTATION = "Expected a finding with"
FINDING_KINDS = ("crash", "anr", "leak", "frozen", "invariant", "assertion", "unsupported")
MAX_REPEATS = 10_000
MAX_STEPS_RUN = 100_000


@dataclass(frozen=True, kw_only=True)
class Step:
    place: str = "flow"  # "flow.yaml:7"; no two steps of a flow have the same
    command: str = ""  # its name in the file
    label: str = ""  # what the flow calls it, or else its command and main argument
    optional: bool = False
    settle: bool = True

    def perform(self, run: Run) -> None:
        """Runs on a thread of the shell, and raises StepError if the device does not go along."""
        raise NotImplementedError

    def weight(self) -> int:
        """How many steps running it takes, as far as that is known beforehand."""
        return 1


@dataclass(frozen=True)
class Expectation:
    """A finding that the flow is meant to show. An empty field matches anything, but `unsupported` must be named."""

    kind: str = ""
    exception: str = ""
    message: str = ""
    package: str = ""
    place: str = "flow"

    def matches(self, finding: Finding) -> bool:
        if finding.kind == "unsupported":
            names = ("", finding.exception, finding.exception.partition(".")[2])
            is_named = self.kind == finding.kind and without_package(self.exception) in names
        else:
            simple_name = self.exception.replace("$", ".").rpartition(".")[2]
            is_named = self.kind in ("", finding.kind) and simple_name in ("", finding.exception)
        return is_named and self.package in ("", finding.package) and contains(self.message, finding.message)

    def complaint(self, findings: list[Finding]) -> str:
        fields = ((name, getattr(self, name)) for name in ("kind", "exception", "message", "package"))
        wanted = ", ".join(f"{name} {value!r}" for name, value in fields if value)
        found = "; ".join(str(finding).partition("\n")[0] for finding in findings[:5]) or "none"
        return f"{UNMET_EXPECTATION} {wanted}. Findings so far: {found}."


@dataclass(frozen=True)
class Flow:
    """Self-contained: it holds its apps' code, and its subflows and variables are written out."""

    name: str
    config: DeviceConfig
    packages: list[PackageInfo]
    app_id: str
    steps: tuple[Step, ...]  # those of onFlowStart, then the flow's own
    closing_steps: tuple[Step, ...] = ()  # onFlowComplete
    expected: tuple[Expectation, ...] = ()  # from the header
    expects_findings: bool = False  # in the header or in any step
    description: str = ""
    # Where it was read from, for a new flow to refer to. A run needs neither.
    path: Path | None = field(default=None, compare=False)  # None if it was made for an app
    app_paths: tuple[Path, ...] = field(default=(), compare=False)
    source: FlowSource | None = field(default=None, compare=False, repr=False)  # for a replay file


@dataclass(frozen=True)
class FlowResult:
    """The outcome of run_flow(). `ok` means that no step failed and no finding was unexpected."""

    ok: bool
    findings: list[Finding]  # all of them, oldest first
    failure: str | None  # the step that failed: its place, and what was on screen
    unexpected: list[Finding] = field(default_factory=list)  # the findings that no expectFinding covers
    warnings: list[str] = field(default_factory=list)  # steps that failed or had no effect, then the device's own
    screenshots: list[Path] = field(default_factory=list)
