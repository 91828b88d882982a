"""What it costs to start an APK, by whole commands. The APKs are others' work, so variables name them."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

from actors.kernel.code_cache import FOLDER_VARIABLE
from benchmarks.method import Figure, interleave

APPCOMPAT, LARGE = "DROIDSIM_BENCH_APK", "DROIDSIM_BENCH_LARGE_APK"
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


def many_classes() -> Figure:
    """The padding is nine more copies of each DEX file, whose classes the first copy hides."""
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        padded = shutil.copyfile(os.environ[APPCOMPAT], work / "padded.apk")
        with zipfile.ZipFile(padded, "a", zipfile.ZIP_DEFLATED) as archive:
            files = [archive.read(name) for name in archive.namelist() if re.fullmatch(r"classes\d*\.dex", name)]
            for number, data in enumerate(files * 9, len(files) + 1):
                archive.writestr(f"classes{number}.dex", data)
        return interleave(
            lambda: _run(padded, work, False)[0], lambda: _run(os.environ[APPCOMPAT], work, False)[0], _TURNS
        )


def memory() -> Figure:
    with tempfile.TemporaryDirectory() as folder:
        added = _run(os.environ[LARGE], Path(folder), False)[1] - _run("default", Path(folder))[1]
    size = Path(os.environ[LARGE]).stat().st_size
    return Figure(added, size, [added / size])
