import os
from pathlib import Path

import pytest

from droidsim import Device
from tests.model.puppet import ALERT, Puppet

REAL = Path(__file__).parents[3] / "shared" / "real"
# 1 dp is 2 px: the status bar is 48 px high and the navigation bar 96.
SMALL = {"width": 720, "height": 1280, "density": 320}


@pytest.fixture
def real():
    if not REAL.is_dir():
        pytest.skip("the recordings of real devices (../shared/real) are absent")
    return REAL


@pytest.fixture
def boot():
    """Boots devices. DROIDSIM_MODEL_ENGINE=ray runs these tests on Ray. In the end every device must be consistent."""
    devices = []

    def boot(display=(), **config):
        engine = os.environ.get("DROIDSIM_MODEL_ENGINE", "sim")
        devices.append(Device(engine, config={"display": SMALL | dict(display), **config}))
        return devices[-1]

    yield boot
    for device in devices:
        with device:
            device.check_invariants()
            assert [finding for finding in device.findings() if finding.kind == "invariant"] == []


@pytest.fixture
def d(boot):
    return boot()


@pytest.fixture
def app(d):
    return Puppet(d, permissions=[ALERT])
