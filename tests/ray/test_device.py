"""One whole device on Ray, with jitter and a recorder. The tests run in order, and the last replays them all."""

from pathlib import Path

import psutil
import pytest

from actors.kernel.messages import encode_event
from actors.replay import Recorder, replay
from device.aidl.surface import ISurfaceComposer
from droidsim import Device

APP = Path(__file__).with_name("save.py")
PACKAGE = "com.example.save"
CONFIG = {"timeout_multiplier": 10}  # a busy machine must not look like an ANR


@pytest.fixture(scope="module")
def recorder():
    with Recorder() as recorder:
        yield recorder


@pytest.fixture(scope="module")
def device(recorder):
    with Device(engine="ray", config=CONFIG, jitter_ms=1, _recorder=recorder) as device:
        device.install(APP)
        yield device


def pid_of(device, name):
    return next(process.pid for process in device.processes() if process.name == name)


def screen(device):
    return [(window.title, window.frame, window.visible, window.focused) for window in device.windows()]


def save(device):
    device.launch(PACKAGE)
    device.tap(text="Save")
    device.wait(ms=250, settle=True)


def test_a_launch_ends_as_it_does_on_sim(device):
    save(device)
    with Device(config=CONFIG) as reference:
        reference.install(APP)
        save(reference)
        assert screen(device) == screen(reference)
    hosts = [process.host_pid for process in device.processes()]
    assert len(set(hosts)) == len(hosts) == 7
    names = iter(event["event"] for event in device.events())
    steps = ["startActivity", "attach", "setContentView", "makeVisible", "addWindow", "relayout", "finishDrawing"]
    assert all(step in names for step in [*steps, "composite"])


def test_sigkill_of_an_app_cleans_up_as_after_a_crash(device):
    device.launch(PACKAGE)
    device.rig.engine.kill_host(pid_of(device, PACKAGE))
    assert device.settle()
    assert PACKAGE not in [window.package for window in device.windows()]
    assert [window.package for window in device.windows() if window.focused] == ["com.android.launcher3"]
    assert device.check_invariants() == device.findings() == []


def test_a_service_that_is_killed_from_outside_is_a_finding_and_the_runtime_restarts(device):
    device.launch(PACKAGE)
    before = {process.pid for process in device.processes()}
    [victim] = [process for process in device.processes() if process.name == "WindowManagerService"]
    psutil.Process(victim.host_pid).kill()
    [finding] = device.findings()  # this waits for every actor to answer or die
    assert (finding.kind, finding.package, finding.exception) == ("crash", "android", "ProcessDied")
    assert f"WindowManagerService (pid {victim.pid})" in finding.message and "SIGKILL" in finding.message
    assert device.settle()
    assert [window.package for window in device.windows() if window.focused] == ["com.android.launcher3"]
    assert before.isdisjoint(process.pid for process in device.processes())
    assert device.check_invariants() == []
    assert device.findings() == [finding]  # and none for the processes that the restart ends


def test_the_whole_run_replays_exactly(device, recorder, tmp_path):
    device.settle()
    scene = device.rig.scene()
    device.rig.engine.call(device.rig.engine.sync)
    device.close()
    with replay(recorder.save(tmp_path / "run.replay")) as again:
        assert again.divergence is None
        assert [event.fields["exception"] for event in again.events.findings] == ["ProcessDied"]
        assert [encode_event(event) for event in again.events] == [
            encode_event(event) for event in device.rig.engine.events
        ]
        assert again.call(lambda: ISurfaceComposer.get().capture(0, "system")) == scene
