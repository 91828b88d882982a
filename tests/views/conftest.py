import pytest

from droidsim import Device
from tests.model.conftest import SMALL
from tests.model.puppet import Puppet

IMPORTS = """
from device.graphics.drawable import *
from device.transition import *
from device.util import *
from device.view.animation import AlphaAnimation, AnimationSet, AnimationUtils, TranslateAnimation


def stack():
    group = FrameLayout(a)
    group.set_background_color(Color.WHITE)
    a.set_content_view(group)
    return group


class Hearing:
    def __getattr__(self, name):
        if not name.startswith("on_"):
            raise AttributeError(name)
        return lambda *args: seen.append(name[3:]) or True
"""


@pytest.fixture
def d():
    with Device(config={"display": SMALL}) as device:
        yield device
        assert device.findings() == []


@pytest.fixture
def app(d):
    return Puppet(d, extra=IMPORTS)
