"""The droidsim command ends properly whatever an app does to its process."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import psutil
import pytest

from droidsim.cli import main
from tests.deaths.apps import PACKAGE, source

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the command is supervised on Linux only")
ROOT = Path(__file__).parents[2]


def write(folder, line):
    folder.mkdir()
    (folder / "app.py").write_text(source(line))
    (folder / "flow.yaml").write_text(f"appId: {PACKAGE}\ninstall: [app.py]\n---\n- launchApp\n")
    return folder


@contextmanager
def started(folder, *words):
    command = [sys.executable, "-m", "droidsim", *words]
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, "process_group": 0}
    with subprocess.Popen(command, cwd=folder, env=os.environ | {"PYTHONPATH": str(ROOT)}, **options) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def test_ctrl_c_and_sigterm_end_every_command(tmp_path, monkeypatch):
    """All at once, since those that hold the GIL take some seconds."""
    ready = "open('ready', 'w').close()"
    cases = [
        (["run", "flow.yaml", "--engine", "sim"], f"{ready}; hoard(deadlock)", signal.SIGINT),
        (["explore", "flow.yaml"], f"os.system('sleep 600 &'); {ready}; hold_the_gil()", signal.SIGTERM),
        (["serve", "flow.yaml", "--adb-port", "0", "--http-port", "0"], f"{ready}; hold_the_gil()", signal.SIGINT),
        (
            ["replay", "out/run.replay"],
            f"os.path.exists('out/run.replay') and ({ready}, hoard(deadlock))",
            signal.SIGINT,
        ),
    ]
    folders = [write(tmp_path / words[0], line) for words, line, _ in cases]
    monkeypatch.chdir(tmp_path / "replay")
    assert main(["run", "flow.yaml", "--engine", "sim"]) == 0
    with ExitStack() as stack:
        running = [
            stack.enter_context(started(folder, *words)) for folder, (words, _, _) in zip(folders, cases, strict=True)
        ]
        deadline_s, family = time.monotonic() + 120, []
        for process, folder, (_, _, number) in zip(running, folders, cases, strict=True):
            while not (folder / "ready").exists():
                assert process.poll() is None and time.monotonic() < deadline_s
                time.sleep(0.05)
            family += psutil.Process(process.pid).children(recursive=True)
            process.send_signal(number)
        for process in running:
            assert (process.communicate(timeout=60)[1], process.returncode) == ("droidsim: Interrupted.\n", 130)
        assert len(family) == len(cases) + 1  # and the sleep
        assert [process for process in family if process.is_running()] == []


def test_an_exit_from_c_does_not_pass_for_a_clean_run(tmp_path):
    folder = write(tmp_path / "app", "ctypes.CDLL(None)._exit(0)")
    with started(folder, "run", "flow.yaml", "--engine", "sim", "--json") as process:
        result = json.loads(process.communicate(timeout=120)[0])
    assert (process.returncode, result["ok"]) == (3, False)
    assert "exited with status 0 before it had a result" in result["error"]
