"""The default scenario, on both engines."""

import json
import os
from collections import defaultdict
from types import SimpleNamespace

import pytest

from droidsim import Device
from droidsim.control.logcat import json_lines
from droidsim.flow import load_flow, run_flow
from droidsim.report.timeline import first_launch

APP = "com.example.counter"
LAUNCH = [
    "startActivity",
    "attach",
    "setContentView",
    "makeVisible",
    "addWindow",
    "relayout",
    "finishDrawing",
    "composite",
]


def play(engine):
    # A busy host must not turn into a time-out on the device.
    flow = load_flow("default", config={"timeout_multiplier": 10})
    with Device(engine, config=flow.config) as device:
        result = run_flow(flow, device)
        windows = [(w.title, w.type, w.frame, w.visible, w.focused) for w in device.windows()]
        processes, log = device.processes(), device.logcat()
        stream = list(device.rig.engine.events)
    events = [json.loads(line) for line in json_lines(stream)]
    return SimpleNamespace(result=result, windows=windows, processes=processes, log=log, stream=stream, events=events)


@pytest.fixture(scope="module")
def runs():
    return {engine: play(engine) for engine in ("sim", "ray")}


def lifecycle(run):
    by_process = defaultdict(list)
    for event in run.events:
        if event["event"].startswith("wm_on_"):
            by_process[event["process"]].append(event["event"].removeprefix("wm_on_").removesuffix("_called"))
    return by_process


def test_both_engines_pass_with_the_same_lifecycle_and_windows(runs):
    sim, ray = runs["sim"], runs["ray"]
    assert sim.result.ok and ray.result.ok, (sim.result, ray.result)
    assert "taps: 1" in sim.log and "taps: 1" in ray.log
    assert lifecycle(sim)[APP] == [
        "create",
        "start",
        "resume",
        "top_resumed_gained",
        "top_resumed_lost",
        "paused",
        "stop",
    ]
    assert lifecycle(ray) == lifecycle(sim)
    assert ray.windows == sim.windows


def test_on_ray_each_process_has_a_host_process_of_its_own(runs):
    processes = runs["ray"].processes
    assert [process.name for process in processes] == [process.name for process in runs["sim"].processes]
    assert len({process.host_pid for process in processes} - {os.getpid()}) == len(processes) == 7


@pytest.mark.parametrize("engine", ["sim", "ray"])
def test_the_launch_is_in_causal_order(runs, engine):
    events = runs[engine].events
    ours = [event for event in events if event.get("package") == APP or event["event"] == "composite"]
    names = iter(event["event"] for event in ours if "Splash" not in event.get("window", ""))
    assert all(name in names for name in LAUNCH)
    assert [step.step for step in first_launch(runs[engine].stream)[1] if step.step in LAUNCH] == LAUNCH
    last_place = {(event["pid"], event["step"]): place for place, event in enumerate(events)}
    for place, event in enumerate(events):
        if event["cause"] and event["cause"][0] != event["pid"]:
            assert last_place.get(tuple(event["cause"]), -1) < place
