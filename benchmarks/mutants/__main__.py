"""python -m benchmarks.mutants [NAME ...]: makes each change in a copy of the project, and runs its test there."""

from __future__ import annotations

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import cache_from_source
from pathlib import Path

from benchmarks.mutants.corpus import ROOT, Mutant, StaleMutant, load_mutants

_FOLDERS = ("actors", "benchmarks", "configs", "device", "droidsim", "tests")
_TIME_LIMIT_S = 600
_PASSED, _FAILED = 0, 1  # pytest's exit statuses; any other means that the tests did not run


@contextmanager
def _copy_of_the_project() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="droidsim-mutants-") as folder:
        copy = Path(folder, "project")
        for name in _FOLDERS:
            shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
        shutil.copy(ROOT / "pyproject.toml", copy)
        if (shared := ROOT.parent / "shared").is_dir():  # the recordings that some tests read
            Path(folder, "shared").symlink_to(shared.resolve())
        yield copy


def _write(path: Path, text: str) -> None:
    path.write_text(text, "utf-8")
    # Python trusts cached bytecode if the source has the same size and was written in the same second.
    Path(cache_from_source(str(path))).unlink(missing_ok=True)


def _pytest(copy: Path, tests: list[str]) -> tuple[int | None, str]:
    """Returns the exit status, and the test that failed or else the end of the output."""
    command = [sys.executable, "-m", "pytest", "-x", "-q", "--tb=no", "-k", "not on_ray and not test_workers", *tests]
    environment = os.environ | {"PYTHONPATH": str(copy)}
    try:
        result = subprocess.run(
            command, cwd=copy, env=environment, capture_output=True, text=True, timeout=_TIME_LIMIT_S
        )
    except subprocess.TimeoutExpired:
        return None, f"no result in {_TIME_LIMIT_S} s"
    failed = re.search(r"^(?:FAILED|ERROR) ([^\s\[]+)", result.stdout, re.MULTILINE)
    return result.returncode, failed[1] if failed else (result.stdout + result.stderr).strip()[-300:]


def _is_caught(copy: Path, mutant: Mutant, tests: list[str]) -> bool:
    path = copy / mutant.file
    original = path.read_text("utf-8")
    _write(path, mutant.mutated(copy))
    status, detail = _pytest(copy, tests)
    _write(path, original)
    verdict = "SURVIVED" if status == _PASSED else f"caught by {detail}" if status == _FAILED else f"ERROR: {detail}"
    print(f"{mutant.area}/{mutant.name}: {verdict}", flush=True)
    return status == _FAILED


def main() -> int:
    parser = argparse.ArgumentParser("python -m benchmarks.mutants", description="Exits with 1 if one is not caught.")
    parser.add_argument(
        "names", nargs="*", metavar="NAME", help="a mutant, or a file of them such as wm (default: all)"
    )
    parser.add_argument("--tests", nargs="+", metavar="PATH", help="run these in place of each mutant's own test")
    options = parser.parse_args()
    mutants = load_mutants()
    known = {name for mutant in mutants for name in (mutant.area, mutant.name)}
    if unknown := [name for name in options.names if name not in known]:
        parser.error(f"no mutant {unknown[0]!r}; they are in benchmarks/mutants/*.toml")
    mutants = [mutant for mutant in mutants if not options.names or {mutant.area, mutant.name} & set(options.names)]
    try:
        for mutant in mutants:
            mutant.mutated()
    except StaleMutant as error:
        parser.error(str(error))
    with _copy_of_the_project() as copy:
        status, detail = _pytest(copy, options.tests or list(dict.fromkeys(mutant.test for mutant in mutants)))
        if status != _PASSED:
            parser.error(f"the tests must pass before any change is made: {detail}")
        caught = sum(_is_caught(copy, mutant, options.tests or [mutant.test]) for mutant in mutants)
    print(f"{caught} of {len(mutants)} caught")
    return int(caught < len(mutants))


if __name__ == "__main__":
    sys.exit(main())
