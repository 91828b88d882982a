"""The files of a run. To add one, give it a line in WRITERS."""

from __future__ import annotations

import io
import shutil
from collections.abc import Callable, Container, Iterable
from contextlib import suppress
from dataclasses import dataclass, field, fields
from functools import cached_property
from pathlib import Path
from typing import Any

from msgspec import structs

from actors.kernel.engine import EventStream, ProcessInfo
from actors.kernel.messages import TRACE_EVENTS, Event
from actors.replay.file import Recording
from actors.replay.recipe import Choices, FlowSource
from actors.replay.record import Record, RecordedFinding
from actors.replay.recorder import Recorder
from device.aidl.scene import Scene
from device.os import DeadObjectException
from droidsim.base.atomic import drafting, writable_folder
from droidsim.base.errors import EngineError, InputError
from droidsim.base.keeping import keep_as_newest, retire
from droidsim.base.results import Finding
from droidsim.control.logcat import format_logcat, json_lines
from droidsim.device import Device


@dataclass
class RunRecord:
    """What is left of a run once its device is closed."""

    title: str
    facts: dict[str, Any]  # short values that say which run it was, such as its engine and seed
    stream: EventStream  # of a traced device
    processes: list[ProcessInfo]  # services and apps, with those that died
    scene: Scene | None  # None if the device could no longer be asked
    recorder: Recorder | Recording  # the file itself, if the run repeated it exactly
    # What the replay file needs beyond what the recorder has.
    record: Record = field(default_factory=Record)
    flow: FlowSource | None = None
    choices: Choices | None = None

    @cached_property
    def screen(self) -> bytes:
        """As PNG, or empty if the device could no longer be asked."""
        from droidsim.raster import render

        file = io.BytesIO()
        if self.scene is not None:
            render(self.scene).save(file, "PNG")
        return file.getvalue()

    @cached_property
    def events(self) -> list[Event]:
        """In causal order, without those that are only for the trace."""
        return [event for event in self.stream if event.name not in TRACE_EVENTS]


def close_and_collect(device: Device, recorder: Recorder, title: str, facts: dict[str, Any]) -> RunRecord:
    """Takes what can still be had, whatever state the device is in."""
    scene = None
    with suppress(EngineError, DeadObjectException):
        scene = device.rig.scene()
    with suppress(EngineError):
        device.rig.sync()
    processes = [each for each in device.rig.engine.processes(include_dead=True) if each.role in ("service", "app")]
    device.close()
    processes.sort(key=lambda process: process.pid)
    return RunRecord(title, facts, device.rig.engine.events, processes, scene, recorder)


def recorded(findings: Iterable[Finding], unexpected: Container[Finding]) -> list[RecordedFinding]:
    """The findings as a replay file keeps them."""
    names = [each.name for each in fields(Finding) if each.name in RecordedFinding.__struct_fields__]
    return [
        RecordedFinding(**{name: getattr(finding, name) for name in names}, expected=finding not in unexpected)
        for finding in findings
    ]


def _screen(run: RunRecord, path: Path) -> None:
    if not run.screen:
        raise EngineError("the device had stopped answering")
    path.write_bytes(run.screen)


def _logcat(run: RunRecord, path: Path) -> None:
    path.write_text(format_logcat(run.events, "all"), "utf-8", "backslashreplace", newline="\n")


def _events(run: RunRecord, path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(json_lines(run.events))


def write_replay(run: RunRecord, path: Path) -> None:
    """The record, the recipe and the tape."""
    if isinstance(run.recorder, Recording):
        shutil.copyfile(run.recorder.path, path)
        return
    record = run.record
    with suppress(Exception):  # a screen that cannot be drawn must not cost the run its replay
        record = structs.replace(record, screen=run.screen)
    run.recorder.save(path, {"title": run.title, **run.facts}, record=record, flow=run.flow, choices=run.choices)


def _trace(run: RunRecord, path: Path) -> None:
    from droidsim.report.trace import write_perfetto

    write_perfetto(path, run.stream)


def _report(run: RunRecord, path: Path) -> None:
    from droidsim.report import write_run_report

    replay = path.with_name("run.replay")
    write_run_report(path, replay, run.stream, title=run.title, facts=run.facts)


# In order of writing. A writer gets a draft's path in the output folder, where the files before it are complete.
WRITERS: dict[str, Callable[[RunRecord, Path], None]] = {
    "screen.png": _screen,
    "logcat.txt": _logcat,
    "events.jsonl": _events,
    "run.replay": write_replay,
    "trace.perfetto": _trace,
    "report.html": _report,
}


def prepare(folder: Path) -> Path:
    """Raises InputError now if the files could not be written afterwards."""
    writable_folder(folder)
    for name in WRITERS:
        if (folder / name).is_dir():
            raise InputError(f"{folder / name}: this is a folder, and the run needs the name for a file.")
    return folder


def write_all(run: RunRecord, folder: Path) -> tuple[list[Path], list[str]]:
    """Returns the files written, and why any other was not. One that fails does not stop the rest."""
    written, problems = [], []
    for name in WRITERS:  # so that no file of an earlier run can pass for one of this run
        if name != "run.replay":
            (folder / name).unlink(missing_ok=True)
    for name, write in WRITERS.items():
        path = folder / name
        try:
            with drafting(path) as draft:
                write(run, draft)
                if name == "run.replay":
                    keep_as_newest(draft, path)
                else:
                    draft.replace(path)
            written.append(path)
        except Exception as error:
            problems.append(f"{path} was not written: {getattr(error, 'strerror', None) or error}.")
            if name == "run.replay":
                with suppress(OSError):
                    retire(path)
    return written, problems
