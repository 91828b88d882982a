"""The widgets that change by themselves as time passes. The device starts at 12:00 on Monday, 4 October."""

import pytest

from droidsim import Device
from tests.unsupported.apps import PACKAGE, press_go


@pytest.fixture
def device():
    with Device() as booted:
        yield booted


def texts(device):
    shown = [view.text for root in device.views() if root.package == PACKAGE for view in root.walk() if view.text]
    return shown[1:]  # after the title


def test_a_text_clock_turns_with_the_minute(device):
    code = """
        from device.widget import TextClock
        clock = TextClock(self); clock.set_format12_hour("EEE h:mm"); clock.set_format24_hour("EEE H:mm")
        self.set_content_view(clock)
    """
    assert press_go(device, code) == [] and texts(device) == ["Mon 12:00"]
    device.wait(60_000)
    assert texts(device) == ["Mon 12:01"]


def test_a_chronometer_counts_from_its_base_until_it_is_stopped(device):
    code = """
        from device.widget import Chronometer
        watch = Chronometer(self); watch.set_format("Lap %s"); watch.set_base(SystemClock.elapsed_realtime() - 60_000)
        self.set_content_view(watch); watch.start(); watch.post_delayed(watch.stop, 3500)
    """
    assert press_go(device, code) == []
    device.wait(6000)
    assert texts(device) == ["Lap 01:03"]


def test_a_flipper_shows_each_child_in_turn(device):
    code = """
        from device.widget import ViewFlipper
        flipper = ViewFlipper(self); flipper.set_flip_interval(5000)
        for text in "ab":
            child = TextView(self); child.set_text(text); flipper.add_view(child)
        self.set_content_view(flipper); flipper.start_flipping()
    """
    assert press_go(device, code) == []
    seen = []
    for _ in range(3):
        seen += texts(device)
        device.wait(5000)
    assert seen == ["a", "b", "a"]
