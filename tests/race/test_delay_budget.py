"""A search may make steps late, but never so late that a correct app would behave as it could not on a phone."""

from actors.search.base import Strategy
from device.os import SystemClock
from device.os.runtime import current
from droidsim.flow import load_flow
from droidsim.race.subjects import FlowSubject
from droidsim.race.trial import Trial
from tests.race.test_strategies import run


class Late(Strategy):
    """Asks once for each step that `wanted` accepts to be `late_us` late."""

    sees_every_step = True

    def __init__(self, wanted, late_us):
        super().__init__()
        self.wanted, self.late_us = wanted, late_us

    def postpone(self, point, behind_next_us):
        return self.late_us if self.wanted(point) and not point.late_us else 0


def test_no_delay_turns_a_tap_into_a_long_press(write_flow):
    methods = """
    def on_start(self):
        super().on_start()
        self.button.set_on_long_click_listener(lambda view: 1 / 0)

    def go(self):
        pass
    """
    finger_up = Late(lambda point: (point.label, point.number) == ("IInputManager.inject", 2), 2_000_000)
    outcome = Trial(FlowSubject(load_flow(write_flow(methods, "wait: 1000")))).run(finger_up)
    assert len(outcome.timeline.schedule.delays_us) == 1
    assert not outcome.findings


def test_time_in_which_two_steps_both_wait_is_charged_once():
    slept_ms = []

    def program():
        def sleeper():
            start = SystemClock.uptime_millis()
            SystemClock.sleep(10)
            slept_ms.append(SystemClock.uptime_millis() - start)

        for _ in range(2):
            current().process.start_thread("sleeper", sleeper)

    run(Late(lambda point: (point.lane, point.label) == ("sleeper", "timer"), 100_000), program)
    assert slept_ms == [110, 110]
