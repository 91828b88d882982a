import json
from pathlib import Path

import pytest

from droidsim import Device
from droidsim.cli import main
from tests.unsupported.apps import PACKAGE

SMALL = {"width": 240, "height": 400, "density": 160}


@pytest.fixture
def d():
    with Device(config={"display": SMALL}) as device:
        yield device


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    """Runs a command with --json in an empty folder. Returns its status and its result."""
    monkeypatch.chdir(tmp_path)

    def cli(*args):
        status = main([*map(str, args), "--json"])
        return status, json.loads(capsys.readouterr().out)

    return cli


@pytest.fixture
def flow(tmp_path):
    """Writes a flow that launches the first of `apps`, each a source or a folder, and then runs `commands`."""

    def write(commands, *apps, header=""):
        paths = [app if isinstance(app, Path) else tmp_path / f"app{n}.py" for n, app in enumerate(apps)]
        for path, app in zip(paths, apps, strict=True):
            if path is not app:
                path.write_text(app)
        head = f"appId: {PACKAGE}\ninstall: {[str(path) for path in paths]}\ndevice: {{display: {SMALL}}}\n{header}"
        (tmp_path / "flow.yaml").write_text(f"{head}\n---\n- launchApp\n{commands}\n")
        return tmp_path / "flow.yaml"

    return write
