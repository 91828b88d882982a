"""droidsim scale"""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING, Annotated, Any

import typer

from droidsim.base.errors import InputError
from droidsim.cli import common
from droidsim.cli.common import AddressOption, EngineName, EngineOption, JsonOption, OutOption, SeedOption, say

if TYPE_CHECKING:
    from droidsim.scale.results import ScaleRun
    from droidsim.scale.runner import Progress, Setup

_DEFAULT_APPS = 100
_FILES = ("scale.json", "report.html")
_WORD_COLUMNS = ("phase", "stage", "service", "what", "result", "invariants")
_MOST_FINDINGS_SHOWN = 10
_LINE_EVERY_S = 5


def command(
    apps: Annotated[
        int | None, typer.Option(min=1, metavar="N", help=f"How many apps to launch.  [default: {_DEFAULT_APPS}]")
    ] = None,
    engine: EngineOption = EngineName.sim,
    apps_per_actor: Annotated[int, typer.Option(min=1, metavar="K", help="On Ray, pack K apps into an actor.")] = 1,
    mix: Annotated[
        str,
        typer.Option(
            metavar="PART=SHARE,...",
            help="The share of the apps, from 0 to 1, for concurrent, overlay, animation, input and kill; or none.",
        ),
    ] = "",
    sweep: Annotated[
        str | None, typer.Option(metavar="N,N,...", help="Run with each of these numbers of apps, and compare.")
    ] = None,
    service_us: Annotated[
        int | None,
        typer.Option(min=1, max=10_000, metavar="US", help="On sim, a service's time for a message.  [default: 100]"),
    ] = None,
    address: AddressOption = None,
    seed: SeedOption = 0,
    out: OutOption = common.DEFAULT_OUT,
    as_json: JsonOption = False,
) -> int:
    """Launch many apps on one device, and see how its services cope."""
    from droidsim.base.atomic import writable_folder
    from droidsim.scale import memory
    from droidsim.scale.mix import parse_mix
    from droidsim.scale.runner import SERVE_US, Setup, run_sweep

    if engine == EngineName.sim and (address is not None or apps_per_actor != 1):
        raise InputError("--address and --apps-per-actor need --engine ray.")
    if engine == EngineName.ray and service_us is not None:
        raise InputError("--service-us is for --engine sim. On Ray, a service takes the time that it takes.")
    counts = _counts(apps, sweep)
    setup = Setup(engine.value, apps_per_actor, address, seed, parse_mix(mix), service_us or SERVE_US)
    available = memory.available_bytes(address)
    memory.check_fits(setup.engine, max(counts), apps_per_actor, available, "--sweep" if sweep else "--apps")
    writable_folder(out)
    for name in _FILES:
        if (out / name).is_dir():
            raise InputError(f"{out / name}: this is a folder, and the run needs the name for a file.")

    with _progress() as progress:
        runs = run_sweep(counts, setup, progress)
    result = _as_json(runs, setup, out)
    _write(runs, setup, result, out)
    if as_json:
        common.print_json(result)
    else:
        _print(runs, setup, out)
    return common.exit_status(finding for run in runs for finding in run.findings)


def _counts(apps: int | None, sweep: str | None) -> list[int]:
    if sweep is None:
        return [apps or _DEFAULT_APPS]
    try:
        counts = [int(word) for word in sweep.split(",")]
    except ValueError:
        counts = [0]
    if min(counts) < 1:
        raise InputError(f"--sweep needs numbers of apps from 1, such as 10,100,1000, not {sweep!r}.")
    return counts + ([apps] if apps else [])


@contextmanager
def _progress() -> Iterator[Progress]:
    """On standard error: a bar on a terminal, and otherwise a line now and then."""
    if not sys.stderr.isatty():
        last = ("", 0.0)

        def line(phase: str, done: int, total: int) -> None:
            nonlocal last
            if phase != last[0] or monotonic() - last[1] >= _LINE_EVERY_S:
                last = (phase, monotonic())
                print(f"{phase} {done:,}/{total:,}", file=sys.stderr, flush=True)

        yield line
        return
    from rich import progress

    columns = (*progress.Progress.get_default_columns(), progress.MofNCompleteColumn())
    with progress.Progress(*columns, console=common.console(stderr=True), transient=True, refresh_per_second=4) as bar:
        task = bar.add_task("")

        def advance(phase: str, done: int, total: int) -> None:
            if phase != bar.tasks[0].description:
                bar.reset(task, total=total, description=phase)
            bar.update(task, completed=done)

        yield advance


def _facts(setup: Setup) -> dict[str, Any]:
    from droidsim.scale.sections import time_label

    own = {"service_us": setup.serve_us} if setup.engine == "sim" else {"apps_per_actor": setup.apps_per_actor}
    return {"engine": setup.engine, "times": time_label(setup), "seed": setup.seed, **own}


def _as_json(runs: list[ScaleRun], setup: Setup, out: Path) -> dict[str, Any]:
    from msgspec import to_builtins

    from droidsim.scale.results import FORMAT_VERSION, bottleneck

    findings = [common.finding_json(finding, apps=run.apps) for run in runs for finding in run.findings]
    return {
        "ok": not findings,
        "findings": findings,
        "version": FORMAT_VERSION,
        **_facts(setup),
        "mix": to_builtins(setup.mix),
        "bottleneck": to_builtins(bottleneck(runs)),
        "runs": to_builtins(runs),
        "files": [str(out / name) for name in _FILES],
    }


def _write(runs: list[ScaleRun], setup: Setup, result: dict[str, Any], out: Path) -> None:
    from droidsim.base.atomic import replacing
    from droidsim.report import write_scale_report
    from droidsim.scale import sections

    with replacing(out / "scale.json") as draft:
        draft.write_text(json.dumps(result, indent=2) + "\n", "utf-8")
    write_scale_report(
        out / "report.html",
        [*sections.plots(runs, setup), *sections.tables(runs, setup)],
        title=f"{' / '.join(f'{run.apps:,}' for run in runs)} apps",
        facts=_facts(setup) | {"mix": str(setup.mix)},
        findings=[finding for run in runs for finding in run.findings],
    )


def _print(runs: list[ScaleRun], setup: Setup, out: Path) -> None:
    from droidsim.scale import sections

    say(f"On {setup.engine} with seed {setup.seed} and the mix {setup.mix}", "bold")
    say(f"{sections.about_times(setup)}\n")
    for table in sections.tables(runs, setup):
        numbers = [column for column in table.columns if column not in _WORD_COLUMNS]
        common.print_table(table.title, table.columns, table.rows, right=numbers)
    say(sections.conclusion(runs, setup))
    findings = [finding for run in runs for finding in run.findings]
    for finding in findings[:_MOST_FINDINGS_SHOWN]:
        common.print_finding(finding)
    say(f"Files in {out}: {', '.join(_FILES)}")
    count = f"with {len(findings):,} finding{'s' * (len(findings) != 1)}"
    common.print_verdict(common.exit_status(findings), count if findings else "")
