"""The page's actions on the virtual clock, where their timing is exact."""

import pytest
import yaml

from droidsim import Device
from droidsim.flow import load_flow, run_flow
from droidsim.serve.live.actions import App, Hand, Key, Text, Touch
from droidsim.serve.live.recording import Recording


@pytest.mark.parametrize("served_file", ["flow.yaml", "app.py"])
def test_pauses_and_haste_are_kept(flow_file, tmp_path, served_file):
    opening = load_flow(flow_file.with_name(served_file))
    with Device(config=opening.config) as device:
        run_flow(opening, device)
        recording = Recording(opening)
        hand = Hand(device, recording)

        def act(action, then_ms):
            device.rig.do(lambda: hand.perform(action))
            device.wait(then_ms)

        act(App("stop", opening.app_id), 100_000)
        act(App("launch", opening.app_id), 60)
        act(Key("home"), 2000)
        act(App("launch", opening.app_id), 2000)
        act(Touch("down", *device.find(id="pad")[0].center), 600)
        act(Touch("up", *device.find(id="pad")[0].center), 0)
        for text in ("no", " \\${x}😀"):
            act(Text(text), 100)
        later = device.find("Later")[0].center
        act(Touch("down", *later), 20)
        act(Touch("up", *later), 1000)
        (tmp_path / "saved.yaml").write_text(device.rig.do(recording.as_flow), "utf-8")

    _, steps = yaml.safe_load_all((tmp_path / "saved.yaml").read_text("utf-8"))
    assert steps[2:5] == [
        {"wait": 30_000},
        {"launchApp": {"appId": opening.app_id, "stopApp": False, "settle": False}},
        {"wait": 60},
    ]
    flow = load_flow(tmp_path / "saved.yaml")
    assert [step.text for step in flow.steps if step.command == "inputText"] == ["no \\${x}😀"]
    assert "longPressOn" in [step.command for step in flow.steps]
    with Device(config=flow.config) as device:
        assert run_flow(flow, device).ok
        assert "Live    : timer" in device.logcat()
