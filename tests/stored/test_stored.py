"""What users stored with a release must open whole in every later one."""

import io
import json
import shutil
import subprocess
import sys
from contextlib import nullcontext
from pathlib import Path

import pytest
from PIL import Image

import device as model
from actors.replay import Recorder, Recording
from droidsim import Device
from droidsim.cli import main
from droidsim.flow import load_flow, run_flow
from tests.replay.altered import altered_model

HERE = Path(__file__).parent


def test_version_1_of_flows_and_configs():
    flow = load_flow(HERE / "flow-v1.yaml")
    assert (flow.config.api_level, flow.config.display.width, flow.config.latency.binder_us) == (29, 720, 200)
    with Device(config=flow.config) as device:
        assert run_flow(flow, device).ok


# Each file's version and engine, its finding, and the exit status: flow-v1.yaml expects its crash.
REPLAYS = {
    "run-v1": (1, "sim", "ZeroDivisionError", 0),
    "run-v2": (2, "sim", "ZeroDivisionError", 0),
    "explore-v2": (2, "sim", "BadTokenException", 1),
    "ray-v2": (2, "ray", "WindowLeaked", 1),
    "run-v3": (3, "sim", "ZeroDivisionError", 0),
}


@pytest.mark.parametrize("name", REPLAYS)
def test_the_record_of_each_version_is_read_without_running_code(name, monkeypatch):
    monkeypatch.setattr("actors.kernel.core.Kernel.step", lambda *_: pytest.fail("a step was taken"))
    version, engine, exception, status = REPLAYS[name]
    recording = Recording(HERE / f"{name}.replay")
    assert (recording.version, recording.engine) == (version, engine)
    assert [(each.exception, each.expected) for each in recording.record.findings] == [(exception, status == 0)]
    assert "install" in [each.action for each in recording.recipe.inputs]


def test_version_3_keeps_the_screen_the_events_and_the_flow():
    recording = Recording(HERE / "run-v3.replay")
    assert Image.open(io.BytesIO(recording.record.screen)).width == 720
    assert "am_crash" in [event.name for event in recording.events()]
    assert recording.recipe.flow.texts == {"flow-v1.yaml": (HERE / "flow-v1.yaml").read_text()}


@pytest.mark.parametrize("slower", [None, 0.5, 1.9], ids=["today's model", "a faster model", "a slower model"])
@pytest.mark.parametrize("name", REPLAYS)
def test_each_version_of_replay_files_shows_its_finding_again(name, slower, capsys):
    *_, exception, wanted_status = REPLAYS[name]
    with altered_model(slower) if slower else nullcontext():
        status = main(["replay", str(HERE / f"{name}.replay"), "--json"])
    result = json.loads(capsys.readouterr().out)
    assert result["status"] in (("reproduced",) if slower else ("exact", "reproduced"))
    assert (status, [each["exception"] for each in result["findings"]]) == (wanted_status, [exception])


def test_findings_replay_on_a_release_in_which_every_line_has_moved(tmp_path):
    no_super = tmp_path / "careless.py"  # the framework throws, with none of the app's lines on the stack
    no_super.write_text((HERE / "app.py").read_text().replace("super().on_create(saved_state)", "pass"))
    flow = load_flow("fb05-leaked-dialog")
    with Recorder() as recorder, Device(config=flow.config, _recorder=recorder) as device:
        run_flow(flow, device)
        device.launch(device.install(HERE / "app.py"))
        device.tap(text="Crash")
        device.launch(device.install(no_super))
        recorder.save(tmp_path / "run.replay")
    shutil.copytree(model.__path__[0], tmp_path / "device", ignore=shutil.ignore_patterns("__pycache__"))
    for source in (tmp_path / "device").rglob("*.py"):
        source.write_bytes(b"\n" * 1000 + source.read_bytes())
    command = [sys.executable, "-m", "droidsim", "replay", "run.replay", "--json"]
    result = json.loads(subprocess.run(command, cwd=tmp_path, capture_output=True).stdout)
    assert result["divergence"] is None
    thrown = [finding["exception"] for finding in result["findings"]]
    assert thrown == ["WindowLeaked", "ZeroDivisionError", "SuperNotCalledException"]
    assert all("(looper.py:10" in finding["stack"] for finding in result["findings"])
