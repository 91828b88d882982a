"""droidsim explore"""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from droidsim.cli import common
from droidsim.cli.common import DeviceOption, EnvOption, JsonOption, SeedOption, parse_variables, say

if TYPE_CHECKING:
    from droidsim.race import Exploration
    from droidsim.race.explorer import Progress

_PLAIN_PROGRESS_S = 10


def command(
    flow: Annotated[
        str, typer.Argument(metavar="FLOW", help="A flow file, a bundled scenario's name, or an app to launch.")
    ],
    schedules: Annotated[int, typer.Option(min=1, metavar="N", help="How many schedules to run.")] = 200,
    seed: SeedOption = 0,
    workers: Annotated[
        int, typer.Option(min=1, metavar="N", help="Run N schedules at once, on Ray. The findings are the same.")
    ] = 1,
    disturb: Annotated[
        str,
        typer.Option(metavar="LIST", help="Inject any of rotate, back, home and kill, with commas between; or all."),
    ] = "",
    strategy: Annotated[str, typer.Option(metavar="NAME", help="mix, random, pct, pos, aimed or exhaustive.")] = "mix",
    device: DeviceOption = None,
    env: EnvOption = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write the replay files and report.html to this folder.")
    ] = None,
    as_json: JsonOption = False,
    mapping: common.MappingOption = None,
    install: common.InstallOption = None,
) -> int:
    """Search a flow's timings for crashes, ANRs, leaks and failed assertions."""
    from droidsim.flow import load_flow
    from droidsim.race import explore
    from droidsim.report import outputs

    loaded = load_flow(flow, env=parse_variables(env or []), config=device, install=install or ())
    if out is not None:
        outputs.prepare(out)
    with _showing_progress() as progress:
        options = {"schedules": schedules, "seed": seed, "workers": workers, "disturb": disturb, "strategy": strategy}
        result = explore(loaded, out=out, _progress=progress, **options)  # type: ignore[arg-type]
    facts = {"seed": seed, "strategy": strategy}
    report = None if out is None else _write_report(result, out / "report.html", loaded.name, facts)
    if as_json:
        counts = {"schedules": result.schedules, "disturbed": result.disturbed, "exhausted": result.exhausted}
        findings = [finding.as_dict() for finding in result.findings]
        verdict = {"ok": result.ok, "findings": findings, "warnings": result.warnings}
        common.print_json(verdict | counts | {"flow": loaded.name, **facts, "report": report})
    else:
        _print(result, loaded.name, report)
    return common.exit_status(result.findings)


@contextmanager
def _showing_progress() -> Iterator[Progress]:
    """On standard error: a bar on a terminal, and elsewhere a line now and then."""
    console = common.console(stderr=True)
    if not console.is_terminal:
        last_s = time.monotonic()

        def line(stage: str, done: int, total: int, findings: int) -> None:
            nonlocal last_s
            if time.monotonic() - last_s >= _PLAIN_PROGRESS_S:
                last_s = time.monotonic()
                say(f"{stage}: {done:,} of {total:,}, {findings} found", stderr=True)

        yield line
        return
    from rich import progress

    columns = (progress.BarColumn(), progress.MofNCompleteColumn(), "{task.fields[found]} found")
    with progress.Progress(
        "{task.description}", *columns, progress.TimeRemainingColumn(), console=console, transient=True
    ) as bar:
        task = bar.add_task("Searching", total=None, found=0)
        yield lambda stage, done, total, found: bar.update(
            task, description=stage, completed=done, total=total, found=found
        )


def _write_report(result: Exploration, path: Path, title: str, facts: dict[str, object]) -> Path:
    from droidsim.report import Mark, Order, RaceEntry, write_race_report

    entries = []
    for finding in result.findings:
        failing, other = (
            [Mark(label, *mark) for label, mark in zip(finding.race or (), marks, strict=False)]
            for marks in finding._marks or ((), ())
        )
        passing = Order(finding.other_order, other) if finding.other_order else None
        order = Order(finding.replay, failing)
        entries.append(RaceEntry(finding, finding.hits, finding.first_schedule, order, passing, finding.explanation))
    return write_race_report(path, entries, schedules=result.schedules, title=title, facts=facts)


def _print(result: Exploration, name: str, report: Path | None) -> None:
    common.print_warnings(result.warnings)
    for finding in result.findings:
        heading, *details = result.describe(finding)
        say(f"Found: {heading}", "bold red")
        for number, line in enumerate(details):
            say(line, None if number else "bold")
        say()
    if report is not None:
        say(f"Report: {report}")
    count = len(result.findings)
    tally = f"{count or 'no'} finding{'s' * (count > 1)} in {result.schedules:,} schedule{'s' * (result.schedules > 1)}"
    if result.exhausted:
        tally += ", which is all that the exhaustive search has"
    common.print_verdict(common.exit_status(result.findings), f"{name}: {tally}")
