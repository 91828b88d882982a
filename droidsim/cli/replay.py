"""droidsim replay"""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from msgspec import structs

from droidsim.base.errors import EngineError
from droidsim.cli import common
from droidsim.cli.common import JsonOption, say

if TYPE_CHECKING:
    from actors.replay.record import RecordedFinding
    from droidsim.replay.repetition import Repetition, Verdict


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A replay file, from run or explore.")],
    app: Annotated[
        list[Path] | None,
        typer.Option(metavar="PATH", help="Changed code for a recorded app: does it survive this timing?"),
    ] = None,
    breakpoints: Annotated[
        list[str] | None, typer.Option("--break", metavar="FILE:LINE", help="Stop in pdb at this line of an app.")
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Write the run's files to this folder.")] = None,
    as_json: JsonOption = False,
    mapping: common.MappingOption = None,
) -> int:
    """Repeat a run or a finding. The file holds app code, which runs with your rights."""
    from droidsim.replay.files import write_files
    from droidsim.replay.repetition import Repetition
    from droidsim.report import outputs

    repetition = Repetition(file, app or ())
    if out is not None:
        outputs.prepare(out)
    verdict = repetition.run(breakpoints or (), with_files=out is not None)
    written, problems = ([], []) if out is None else write_files(repetition.recording, verdict.run, out)
    status = common.exit_status(verdict.unexpected, verdict.inconclusive)
    if as_json:
        result = {"ok": status == common.CLEAN and not problems, **_as_json(repetition, verdict)}
        common.print_json(
            result | {"files": list(map(str, written))} | ({"error": " ".join(problems)} if problems else {})
        )
    else:
        _print(repetition, verdict)
        if out is not None:
            say(f"Files in {out}: {', '.join(path.name for path in written)}")
    if problems:
        raise EngineError(" ".join(problems))
    return status


def _as_json(repetition: Repetition, verdict: Verdict) -> dict[str, Any]:
    recording, record, divergence = repetition.recording, repetition.record, verdict.divergence
    return {
        "status": verdict.status,
        "findings": [common.finding_json(each, expected=each not in verdict.unexpected) for each in verdict.findings],
        "recorded": {
            "title": recording.meta.get("title"),
            "engine": recording.engine,
            "version": recording.version,
            "findings": [structs.asdict(finding) for finding in record.findings],
            "explanation": record.explanation,
        },
        "steps": verdict.steps,
        "divergence": divergence and asdict(divergence) | {"message": " ".join([f"{divergence}.", *verdict.notes])},
        "schedules": verdict.runs,
        "notes": verdict.notes,
    }


def _describe(finding: RecordedFinding) -> str:
    parts = (f"{finding.kind} in {finding.package or 'an app'}", finding.exception, finding.message)
    return ": ".join(filter(None, parts)) + " (expected)" * finding.expected


def _print(repetition: Repetition, verdict: Verdict) -> None:
    recording, record = repetition.recording, repetition.record
    say(f"Recorded: {recording.meta.get('title', recording.path.stem)}, on {recording.engine}", "bold")
    for recorded in record.findings:
        say(f"  {_describe(recorded)}")
        # A finding that comes again is printed below, with its stack.
        for line in recorded.stack.rstrip().splitlines() if verdict.status == "not reproduced" else ():
            say(f"      {line}")
    if record.explanation or not record.findings:
        say(f"  {record.explanation or 'no finding'}")
    say()
    for finding in verdict.findings:
        common.print_finding(finding, expected=finding not in verdict.unexpected)
    for line in ([f"{verdict.divergence}."] if verdict.divergence else []) + verdict.notes:
        say(line, "yellow")
    say(_conclusion(repetition, verdict), "bold")


def _conclusion(repetition: Repetition, verdict: Verdict) -> str:
    clean = ", with no finding" if not verdict.findings else ""
    if verdict.status == "exact":
        return f"Exact: repeated all {verdict.steps:,} steps exactly{clean}."
    changed = " with the changed code" if repetition.changed else ""
    if verdict.status == "reproduced":
        how = f"by a timing near the recipe's, in schedule {verdict.runs:,}" if verdict.moved else "from the recipe"
        return f"Reproduced{changed}, {how}{clean}."
    near = f", nor in {verdict.runs - 1:,} schedules near it" if verdict.runs > 1 else ""
    survives = repetition.changed and not verdict.inconclusive and not verdict.unexpected
    advice = " The change survives this timing; explore tries the others." if survives else ""
    return f"Not reproduced{changed} from the recipe{near}.{advice}"
