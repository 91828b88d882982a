from itertools import count

import pytest

from actors.ray import RayEngine, zygote

_pids = count(1000, 100)


@pytest.fixture(scope="session")
def bare_engine():
    """Makes engines that start no actors for a device's boot, which is most of what an engine costs."""

    def make(**options):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(zygote, "BOOT_SERVICES", 0)
            patch.setattr(zygote, "BOOT_APPS", 0)
            return RayEngine(**{"spares": 0} | options)

    return make


@pytest.fixture
def new_pid():
    return _pids.__next__
