"""The pids of a device whose runtime restarts."""

from droidsim import Device
from tests.deaths.apps import PACKAGE, launch

PID_MAX = 32768  # Linux's default


def test_pids_stay_ordinary_and_are_never_used_twice():
    with Device() as device:
        launch(device, "pass")
        for victim, launches in (("WindowManagerService", 60), ("ActivityManagerService", 1), ("SurfaceFlinger", 1)):
            for _ in range(launches):
                device.force_stop(PACKAGE, settle=False)
                device.launch(PACKAGE)
            device.kill_process(victim)
        device.launch(PACKAGE)
        pids = [process.pid for process in device.rig.engine.processes(include_dead=True)]
        assert len(set(pids)) == len(pids) > 80
        assert max(pids) < PID_MAX
        assert device.check_invariants() == device.findings() == []
