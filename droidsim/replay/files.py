"""What `replay --out` writes."""

from __future__ import annotations

import shutil
from itertools import count
from pathlib import Path

from actors.replay import Recording
from droidsim.base.atomic import drafting, move_if_free, write_whole
from droidsim.control.logcat import format_logcat, json_lines
from droidsim.report.outputs import RunRecord, write_all


def write_files(recording: Recording, run: RunRecord | None, folder: Path) -> tuple[list[Path], list[str]]:
    """The files of the run that was made now and, unless it was the recorded run, what the record holds of that.

    Returns the files written, and why any other was not.
    """
    events = [] if run is not None and run.recorder is recording else recording.events()
    parts = {
        "recorded-screen.png": recording.record.screen if events else b"",
        "recorded-logcat.txt": format_logcat(events, "all").encode("utf-8", "backslashreplace"),
        "recorded-events.jsonl": "".join(json_lines(events)).encode(),
    }
    kept = []
    for name, data in parts.items():
        (folder / name).unlink(missing_ok=True)  # so that no file of another replay can pass for one of this
        kept += [write_whole(folder / name, data)] if data else []
    if run is None:
        return kept, []
    newest = folder / "run.replay"
    if run.recorder is not recording and newest.exists() and newest.samefile(recording.path):
        kept.append(_set_aside(newest))
    written, problems = write_all(run, folder)
    return written + kept, problems


def _set_aside(path: Path) -> Path:
    """The new run takes the name of the very file that it was made from."""
    with drafting(path) as draft:
        shutil.copyfile(path, draft)
        names = (path.with_name(f"recorded-{number}.replay") for number in count(1))
        kept = next(name for name in names if move_if_free(draft, name))
    path.unlink()
    return kept
