import shutil
from contextlib import ExitStack
from pathlib import Path

import pytest

from droidsim import Device
from droidsim.flow import load_flow, run_flow

HEADER = "appId: com.example.play\ninstall: [app.py]\ndevice: {display: {width: 400, height: 800, density: 160}}\n"


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes flow.yaml beside the playground app. With no more header, its first command is on line 5."""
    monkeypatch.chdir(tmp_path)
    shutil.copy(Path(__file__).with_name("playground.py"), "app.py")

    def write(commands, header=""):
        Path("flow.yaml").write_text(f"{HEADER}{header}---\n{commands}\n", "utf-8")
        return "flow.yaml"

    return write


class Played:
    def __init__(self, flow, device, out):
        self.device = device
        self.result = run_flow(flow, device, out)

    def log(self, tag="play"):
        return [event["text"] for event in self.device.events() if event.get("tag") == tag]

    def touches(self):
        return [tuple(map(int, text.split(","))) for text in self.log("touch")]

    def step_times_ms(self):
        return [event["time_us"] / 1000 for event in self.device.events() if event["event"] == "flowStep"]

    def text(self, view_id):
        return self.device.find(id=view_id)[0].text


@pytest.fixture
def play(write):
    """Runs `- launchApp` on line 5, and then the commands."""
    with ExitStack() as devices:

        def play(commands, header="", seed=0, out=None, passes=True):
            flow = load_flow(write(f"- launchApp\n{commands}", header))
            played = Played(flow, devices.enter_context(Device(seed=seed, config=flow.config)), out)
            assert played.result.ok == passes, played.result
            return played

        yield play
