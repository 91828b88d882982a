"""A user's own `device` or `actors` beside their script: droidsim works anyway, or ends with one line."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
APP = 'from device.app import Activity\npackage = "com.example.app"\nclass Main(Activity): pass\n'
BOOT = "from droidsim import Device\nwith Device() as d: d.launch(d.install('app.py')); assert not d.findings()\n"
THEIRS = ["device.py", "actors.py", "device", "actors"]


@pytest.fixture
def python(tmp_path):
    def python(files, *words):
        for name, text in ({"app.py": APP} | files).items():
            path = tmp_path / (name if name.endswith(".py") else f"{name}/__init__.py")
            path.parent.mkdir(exist_ok=True)
            path.write_text(text)
        environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST_")}
        environment |= {"PYTHONPATH": str(ROOT), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
        options = {"cwd": tmp_path, "env": environment, "capture_output": True, "text": True, "timeout": 200}
        return subprocess.run([sys.executable, *words], **options)

    return python


def never_run(*names):
    return dict.fromkeys(names, "raise SystemExit('their module ran')")


@pytest.mark.parametrize(
    ("files", "words"),
    [
        (never_run("device", "actors") | {"script.py": "import droidsim.config\n" + BOOT}, ["script.py"]),
        ({"device.py": "from actors.replay import Recorder\n" + BOOT}, ["device.py"]),
        (never_run("actors.py") | {"device.py": APP}, ["-m", "droidsim", "run", "device.py", "--engine", "sim"]),
    ],
    ids=["script", "script-named-device", "module"],
)
def test_ours_are_found_first(python, files, words):
    done = python(files, *words)
    assert (done.returncode, done.stderr) == (0, "")


def test_ray_actors_find_ours(python):
    """The script's own sys.path is clean, but Ray gives the working folder to its actors."""
    script = (
        "from droidsim import Device, explore\n"
        "Device('ray').close()\n"
        "assert explore('app.py', schedules=2, workers=2).ok\n"
    )
    done = python(never_run("device.py", "actors.py") | {"bin/script.py": script}, "bin/script.py")
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(
    ("theirs", "script"),
    [
        *((name, f"import {name.removesuffix('.py')}\nimport droidsim\ndroidsim.Device") for name in THEIRS),
        ("device.py", "from droidsim import Finding\nfrom device import mine"),
        ("device", "from droidsim import Finding\nimport device.mine"),
        ("actors.py", "from droidsim import Finding\nimport actors\nactors.mine"),
    ],
)
def test_a_script_that_needs_both_ends_with_one_line(python, tmp_path, theirs, script):
    done = python({theirs: "mine = 1", "script.py": script}, "script.py")
    [line] = done.stderr.splitlines()
    assert done.returncode == 2 and line.startswith(f"droidsim: {tmp_path / theirs} has the name of droidsim's package")


def test_other_errors_keep_their_traceback(python):
    done = python({"device.py": "", "script.py": "from droidsim import Finding\nimport absent"}, "script.py")
    assert done.returncode == 1 and "Traceback" in done.stderr and "Rename" not in done.stderr


PYTEST = ["-m", "pytest", "-q", "-p", "droidsim.pytest_plugin"]
USES_THEIRS = "import actors, device\ndef test_theirs(): assert actors.mine == device.mine == 1\n"
USES_OURS = "def test_ours(device): assert device.windows()\n"


def test_the_plugin_leaves_a_project_its_own_modules(python, tmp_path):
    files = {"device.py": "mine = 1", "actors": "mine = 1", "test_a.py": USES_THEIRS, "test_b.py": USES_OURS}
    output = python(files, *PYTEST).stdout
    assert "1 passed, 1 error" in output and f"\ndroidsim: {tmp_path / 'actors'} has the name" in output


def test_the_fixture_works_beside_modules_that_no_test_imports(python):
    assert "1 passed" in python(never_run("device.py", "actors.py") | {"test_b.py": USES_OURS}, *PYTEST).stdout


def test_a_test_that_gets_ours_for_its_own_is_told_why(python, tmp_path):
    files = {"device.py": "mine = 1", "test_a.py": "from droidsim import Finding\nfrom device import mine\n"}
    assert f"\ndroidsim: {tmp_path / 'device.py'} has the name" in python(files, *PYTEST).stdout
