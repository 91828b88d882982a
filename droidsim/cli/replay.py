"""droidsim replay"""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from droidsim.base.errors import EngineError
from droidsim.cli import common
from droidsim.cli.common import JsonOption, say

if TYPE_CHECKING:
    from droidsim.race.repeat import Repetition


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A replay file, from run or explore.")],
    app: Annotated[
        list[Path] | None, typer.Option(metavar="PATH", help="Changed code for one of the recorded apps.")
    ] = None,
    breakpoints: Annotated[
        list[str] | None, typer.Option("--break", metavar="FILE:LINE", help="Stop in pdb at this line of an app.")
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Write the run's files to this folder.")] = None,
    as_json: JsonOption = False,
) -> int:
    """Repeat a run or a finding exactly. The file holds app code, which runs with your rights."""
    from droidsim.race.repeat import Repetition
    from droidsim.report import outputs

    repetition = Repetition(file, app or (), tracing=out is not None)
    with repetition.engine as engine:
        if out is not None:
            outputs.prepare(out)
        repetition.run(breakpoints or ())
        findings, divergence = repetition.findings(), engine.divergence
        written, problems = ([], []) if out is None else _write(repetition, out)
    causes = [use.message for use in repetition.uses_of_the_host()] if divergence else []
    ok = not findings and divergence is None
    if as_json:
        result = {
            "ok": ok and not problems,
            "findings": [common.finding_json(finding) for finding in findings],
            "steps": engine.steps_repeated,
            "divergence": divergence and asdict(divergence) | {"message": " ".join([f"{divergence}.", *causes])},
            "files": [str(path) for path in written],
        }
        common.print_json(result | ({"error": " ".join(problems)} if problems else {}))
    else:
        for finding in findings:
            common.print_finding(finding)
        if divergence is not None:
            say("\n".join([f"{divergence}.", *causes]), "bold yellow")
        else:
            if repetition.explanation:
                say(repetition.explanation)
            say(f"Repeated all {engine.steps_repeated:,} steps exactly{', with no finding' * ok}.", "bold")
        if out is not None:
            say(f"Files in {out}: {', '.join(path.name for path in written)}")
    if problems:
        raise EngineError(" ".join(problems))
    return common.CLEAN if ok else common.FOUND


def _write(repetition: Repetition, out: Path) -> tuple[list[Path], list[str]]:
    from contextlib import suppress

    from actors.replay.recorder import Recorder
    from device.aidl.surface import ISurfaceComposer
    from device.os import DeadObjectException
    from droidsim.report import outputs

    engine, recording = repetition.engine, repetition.recording
    content = recording.path.read_bytes()  # now, since it may be the folder's own run.replay

    class Copy(Recorder):
        def save(self, path: Any, meta: Any = None) -> Path:
            Path(path).write_bytes(content)
            return Path(path)

    scene = None
    with suppress(EngineError, DeadObjectException):
        scene = engine.call(lambda: ISurfaceComposer.get().capture(0, "system"))
    processes = [each for each in engine.processes(include_dead=True) if each.role in ("service", "app")]
    title, facts = str(recording.meta.get("title", recording.path.stem)), {"engine": recording.engine}
    record = outputs.RunRecord(title, facts, engine.events, processes, scene, Copy(), engine.divergence)
    return outputs.write_all(record, out)
