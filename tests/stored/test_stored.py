"""What users stored with a release must open whole in every later one."""

from pathlib import Path

from actors.replay import Recording
from droidsim import Device
from droidsim.flow import load_flow, run_flow

HERE = Path(__file__).parent


def test_version_1_of_flows_and_configs():
    flow = load_flow(HERE / "flow-v1.yaml")
    assert (flow.config.api_level, flow.config.display.width, flow.config.latency.binder_us) == (29, 720, 200)
    with Device(config=flow.config) as device:
        assert run_flow(flow, device).ok


def test_version_1_of_replay_files():
    # A later model may take other steps, and a replay then names the first. The file must open all the same.
    recording = Recording(HERE / "run-v1.replay")
    assert (recording.engine, recording.api_level) == ("sim", 29)
    assert len(list(recording.steps())) == recording.step_count > 100
