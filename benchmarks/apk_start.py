"""What it costs to start an APK, by whole commands. The APK is others' work, so a variable names it."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from math import ceil
from pathlib import Path

from actors.kernel.code_cache import FOLDER_VARIABLE
from benchmarks.method import Figure, interleave

APPCOMPAT = "DROIDSIM_BENCH_APK"
_LARGE_BYTES = 25_000_000
_TURNS = 5


def _run(subject: str | Path, work: Path, cached: bool = True) -> tuple[float, int]:
    """The wall time and the peak memory of `droidsim run`, from its start to its exit."""
    if not cached:
        shutil.rmtree(work / "cache", ignore_errors=True)
    command = [sys.executable, "-m", "droidsim", "run", str(subject), "--engine", "sim", "--out", str(work / "out")]
    began = time.perf_counter()
    child = subprocess.Popen(
        command, env=os.environ | {FOLDER_VARIABLE: str(work / "cache")}, stdout=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise RuntimeError(f"{subject} did not run clean, so its time says nothing: exit status {child.returncode}")
    return time.perf_counter() - began, usage.ru_maxrss * 1024


def start(cached: int) -> Figure:
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        return interleave(
            lambda: _run(os.environ[APPCOMPAT], work, bool(cached))[0], lambda: _run("default", work)[0], _TURNS
        )


def _padded(work: Path, copies: int) -> Path:
    """The APK with more copies of each DEX file, whose classes the first copy hides."""
    padded = Path(shutil.copyfile(os.environ[APPCOMPAT], work / "padded.apk"))
    with zipfile.ZipFile(padded, "a", zipfile.ZIP_DEFLATED) as archive:
        files = [archive.read(name) for name in archive.namelist() if re.fullmatch(r"classes\d*\.dex", name)]
        for number, data in enumerate(files * copies, len(files) + 1):
            archive.writestr(f"classes{number}.dex", data)
    return padded


def many_classes() -> Figure:
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        padded = _padded(work, 9)
        return interleave(
            lambda: _run(padded, work, False)[0], lambda: _run(os.environ[APPCOMPAT], work, False)[0], _TURNS
        )


def memory() -> Figure:
    """Of the APK padded with code to 25 MB, which costs more than images of that size would."""
    with tempfile.TemporaryDirectory() as folder:
        work, size = Path(folder), Path(os.environ[APPCOMPAT]).stat().st_size
        copy = _padded(work, 1).stat().st_size - size
        padded = _padded(work, max(0, ceil((_LARGE_BYTES - size) / copy)))
        added, size = _run(padded, work, False)[1] - _run("default", work)[1], padded.stat().st_size
    return Figure(added, size, [added / size])
