"""droidsim run"""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from msgspec.structs import replace

from droidsim.base.errors import EngineError, InputError
from droidsim.cli import common
from droidsim.cli.common import (
    AddressOption,
    DeviceOption,
    EngineName,
    EngineOption,
    EnvOption,
    JsonOption,
    OutOption,
    SeedOption,
    parse_variables,
    say,
)

if TYPE_CHECKING:
    from droidsim.flow import Flow, FlowResult
    from droidsim.report.outputs import RunRecord

_MAX_ROWS = 40


@dataclass
class _Attempt:
    number: int
    seed: int
    result: FlowResult
    record: RunRecord
    error: Exception | None  # what ended it, if that was not the app or the flow

    @property
    def status(self) -> int:
        return common.exit_status(self.result.unexpected, failed=not self.result.ok)


def command(
    flow: Annotated[
        str, typer.Argument(metavar="FLOW", help="A flow file, a bundled scenario's name, or an app to launch.")
    ] = "default",
    engine: EngineOption = EngineName.ray,
    address: AddressOption = None,
    seed: SeedOption = 0,
    out: OutOption = common.DEFAULT_OUT,
    as_json: JsonOption = False,
    repeat: Annotated[
        int, typer.Option(min=1, max=100_000, metavar="N", help="Run it N times, and keep each failing run's replay.")
    ] = 1,
    jitter: Annotated[
        float, typer.Option(min=0, max=1000, metavar="MS", help="On Ray, delay each message by up to this much.")
    ] = 0,
    device: DeviceOption = None,
    env: EnvOption = None,
    mapping: common.MappingOption = None,
    install: common.InstallOption = None,
) -> int:
    """Run a flow on a simulated device."""
    from droidsim.flow import load_flow
    from droidsim.report import outputs

    if math.isnan(jitter):
        raise InputError("--jitter needs a number of milliseconds.")
    if engine == EngineName.sim and (address is not None or jitter):
        raise InputError("--address and --jitter are for --engine ray. On sim, 'droidsim explore' varies the timing.")
    loaded = load_flow(flow, env=parse_variables(env or []), config=device, install=install or ())
    outputs.prepare(out)

    # The folder gets the files of the first run that fails, or else of the first that is unsupported, or of the last.
    shown: _Attempt | None = None
    failed: list[dict[str, Any]] = []
    for number in range(1, repeat + 1):
        options = {"engine": engine.value, "seed": seed + number - 1, "address": address, "jitter_ms": jitter}
        attempt = _attempt(loaded, number, options, None if failed else out)
        is_worse = shown is not None and (shown.status, attempt.status) == (common.UNSUPPORTED, common.FOUND)
        shown = attempt if not failed or attempt.error is not None or is_worse else shown
        if attempt.error is not None:
            break
        if repeat > 1:
            failed += _note(attempt, repeat, out, quiet=as_json)
    assert shown is not None
    if mapping is not None:
        shown.record.events = [replace(each, fields=common.retraced(each.fields)) for each in shown.record.events]
    written, problems = outputs.write_all(shown.record, out)
    written += shown.result.screenshots

    error = shown.error or (EngineError(" ".join(problems)) if problems else None)
    if as_json:
        stress = {"runs": number, "failed_runs": failed} if repeat > 1 else {}
        trouble = {"ok": False, "error": str(error)} if error else {}
        common.print_json(_as_json(shown, written) | stress | trouble)
    else:
        _print(shown, written, out)
        if error is None:
            tally = f": {len(failed)} of {repeat} runs failed" if repeat > 1 else ""
            common.print_verdict(shown.status, f"{loaded.name}{tally}")
    if error is not None:
        raise error
    return shown.status


def _attempt(flow: Flow, number: int, options: dict[str, Any], out: Path | None) -> _Attempt:
    from actors.replay.recorder import Recorder
    from droidsim.control.rig import Rig
    from droidsim.device import Device
    from droidsim.flow import FlowResult, run_flow
    from droidsim.report.outputs import close_and_collect, recorded

    recorder, result, error = Recorder(), None, None
    with Device.on(Rig.start(flow.config, tracing=True, recorder=recorder, **options)) as device:
        try:
            result = run_flow(flow, device, out)
        except Exception as caught:
            error = caught
            recorder.meta["failure"] = repr(error)  # no finding tells a later run to keep this file
        record = close_and_collect(device, recorder, flow.name, {name: options[name] for name in ("engine", "seed")})
    result = result or FlowResult(False, device.findings(), None, device.findings())
    record.record.findings, record.flow = recorded(result.findings, result.unexpected), flow.source
    return _Attempt(number, options["seed"], result, record, error)


def _note(attempt: _Attempt, repeat: int, out: Path, quiet: bool) -> list[dict[str, Any]]:
    """Reports one of many runs as it ends. Returns its entry for `failed_runs`, if it has one."""
    from droidsim.base.atomic import drafting
    from droidsim.base.keeping import keep_failure
    from droidsim.report.outputs import write_replay

    result, replay = attempt.result, None
    if not result.ok:
        with drafting(out / "failed.replay") as draft:
            write_replay(attempt.record, draft)
            replay = keep_failure(draft, attempt.number)
    if not quiet:
        cause = str(result.unexpected[0] if result.unexpected else result.failure).partition("\n")[0]
        word = "unsupported" if attempt.status == common.UNSUPPORTED else "failed"
        say(f"Run {attempt.number} of {repeat}: " + ("passed" if result.ok else f"{word}, {replay}: {cause}"))
    entry = {"run": attempt.number, "seed": attempt.seed, "replay": str(replay)}
    return [] if result.ok else [entry | _verdict(result)]


def _verdict(result: FlowResult) -> dict[str, Any]:
    findings = [common.finding_json(each, expected=each not in result.unexpected) for each in result.findings]
    return {"findings": findings, "failure": result.failure}


def _as_json(attempt: _Attempt, written: list[Path]) -> dict[str, Any]:
    from dataclasses import asdict

    record, result = attempt.record, attempt.result
    return {
        "ok": result.ok,
        **_verdict(result),
        "warnings": result.warnings,
        "flow": record.title,
        **record.facts,
        "processes": [asdict(process) for process in record.processes],
        "files": [str(path) for path in written],
    }


def _print(attempt: _Attempt, written: list[Path], out: Path) -> None:
    from droidsim.report.timeline import first_launch

    record, result = attempt.record, attempt.result
    say(f"{record.title}, on {record.facts['engine']} with seed {attempt.seed}\n", "bold")
    processes = [(p.pid, p.host_pid, p.name + ("" if p.alive else " (died)")) for p in record.processes]
    _print_rows("Processes", ("pid", "host pid", "name"), processes)
    steps = [event for event in record.events if event.name == "flowStep"]
    rows = [(f"{(e.time_us - steps[0].time_us) / 1000:.1f}", e.fields["place"], e.fields["label"]) for e in steps]
    _print_rows("Steps", ("ms", "place", "step"), rows)
    component, milestones = first_launch(record.events)
    launch = [(f"{each.time_ms:.1f}", each.step, each.process, each.meaning) for each in milestones]
    _print_rows(f"Launch of {component}", ("ms", "step", "process", ""), launch)
    common.print_warnings(result.warnings)
    for finding in result.findings:
        if finding.message != result.failure:
            common.print_finding(finding, expected=finding not in result.unexpected)
    if result.failure is not None and attempt.status == common.UNSUPPORTED:
        say(f"Not judged: {result.failure}\n", "yellow")
    elif result.failure is not None:
        say(f"Failed: {result.failure}\n", "bold red")
    say(f"Files in {out}: {', '.join(str(path.relative_to(out)) for path in written) or 'none'}")


def _print_rows(title: str, columns: tuple[str, ...], rows: list[Any]) -> None:
    if len(rows) > _MAX_ROWS:
        gap = [""] * (len(columns) - 1) + [f"... and {len(rows) - _MAX_ROWS} more"]
        rows = [*rows[: _MAX_ROWS // 2], gap, *rows[-_MAX_ROWS // 2 :]]
    if rows:
        common.print_table(title, columns, rows, right=("pid", "host pid", "ms"))
