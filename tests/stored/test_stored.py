"""What users stored with a release must open whole in every later one."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import device as model
from actors.replay import Recorder, replay
from droidsim import Device
from droidsim.flow import load_flow, run_flow

HERE = Path(__file__).parent


def test_version_1_of_flows_and_configs():
    flow = load_flow(HERE / "flow-v1.yaml")
    assert (flow.config.api_level, flow.config.display.width, flow.config.latency.binder_us) == (29, 720, 200)
    with Device(config=flow.config) as device:
        assert run_flow(flow, device).ok


@pytest.mark.parametrize("version", [1, 2])
def test_each_version_of_replay_files_repeats_its_crash(version):
    with replay(HERE / f"run-v{version}.replay") as again:
        recording = again.recording
        assert (recording.version, recording.engine, recording.api_level) == (version, "sim", 29)
        assert (again.divergence, again.steps_repeated) == (None, recording.step_count)
        assert [event.fields["exception"] for event in again.events.findings] == ["ZeroDivisionError"]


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
