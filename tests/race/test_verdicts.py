"""What the explorer says, checked from outside: against its replay files, and against apps whose timing is known."""

import re

import pytest

from actors.replay import replay
from droidsim import explore
from droidsim.base.results import Finding
from droidsim.race.grouping import group_of

# close() comes 700 ms after the tap, and done() at a time that the schedule chooses. Each prints its name.
CLOSING = """
closed = False

def go(self):
    Handler().post_delayed(self.close, 700)
    Thread(self.work).start()

def close(self):
    print("close")
    self.closed = True
    {close}

def work(self):
    start = SystemClock.uptime_millis()
    SystemClock.sleep_between(0, 1000)
    if SystemClock.uptime_millis() - start >= {too_soon_ms}:
        self.run_on_ui_thread(self.done)

def done(self):
    print("done")
    assert not self.closed
    {done}
"""


def closing(close="pass", done="pass", too_soon_ms=0):
    return CLOSING.format(close=close, done=done, too_soon_ms=too_soon_ms)


def seen_in(path):
    """What the app printed in a replay file's run, and the exceptions of its findings."""
    with replay(path) as again:
        printed = [event.fields["text"] for event in again.events if event.fields.get("tag") == "System.out"]
        return printed, [event.fields["exception"] for event in again.events.findings]


def named(result, exception):
    [finding] = [each for each in result.findings if each.exception == exception]
    return finding


@pytest.mark.parametrize(
    ("app", "verdict", "others"),
    [
        (closing(), "the other order passes.", []),
        # The default schedule passes without ever running done(), so it proves nothing about the order.
        (closing(too_soon_ms=600), "the other order passes.", []),
        (
            closing(close="self.finish()", done="Dialog(self).show()"),
            "the other order avoids it, but has WindowLeaked.",
            ["WindowLeaked"],
        ),
    ],
    ids=["passes", "passes-only-near-the-edge", "leaks"],
)
def test_the_other_order_has_the_events_swapped_and_the_findings_that_the_sentence_admits(
    write_flow, app, verdict, others
):
    finding = named(explore(write_flow(app, "wait: 1500"), schedules=8, strategy="aimed"), "AssertionError")
    assert [re.match(r"Main\.(\w+)", event)[1] for event in finding.race] == ["close", "done"]
    assert finding.explanation.endswith(verdict)
    assert seen_in(finding.replay) == (["close", "done"], ["AssertionError"])
    assert seen_in(finding.other_order) == (["done", "close"], others)


def test_an_order_that_ends_in_another_crash_is_no_proof(write_flow):
    result = explore(write_flow(closing(done="1 / 0"), "wait: 1500"), schedules=8, strategy="aimed")
    finding = named(result, "AssertionError")
    assert (finding.race, finding.other_order) == (None, None)
    assert finding.explanation.startswith("No order that was tried passes")


# It fails if its second sleep takes 617 ms or more. Nothing else happens while it sleeps.
TOO_SLOW = """
def go(self):
    Thread(self.work).start()

def work(self):
    SystemClock.sleep_between(100, 150)
    start = SystemClock.uptime_millis()
    SystemClock.sleep_between(0, 1000)
    assert SystemClock.uptime_millis() - start < 617
"""


def test_no_pair_of_events_is_blamed_when_only_the_length_of_time_decides(write_flow):
    finding = named(explore(write_flow(TOO_SLOW, "wait: 1300"), schedules=6, strategy="pos"), "AssertionError")
    assert "no two events swap" in finding.explanation
    assert seen_in(finding.other_order)[1] == []


def test_shrinking_leaves_the_one_choice_that_matters_and_finds_where_it_tips(write_flow):
    result = explore(write_flow(TOO_SLOW, "wait: [1200, 1300]"), schedules=8, strategy="pos", disturb="back")
    [departure] = named(result, "AssertionError").departures
    assert departure.startswith("Main.work(app.py:21) takes ")
    assert float(re.findall(r"([\d.]+) ms", departure)[-1]) == pytest.approx(617, abs=1.5)


def crash(*frames, message="", cause=()):
    def trace(names):
        return "".join(f"\n\tat com.example.app.{name}" for name in names)

    stack = f"Error{trace(frames)}" + (f"\nCaused by: Error{trace(cause)}" if cause else "")
    return Finding("crash", "com.example.app", "Error", message, stack)


def test_findings_are_the_same_bug_if_the_same_line_threw():
    helper, other, first, second = (f"Main.{name}(app.py:{line})" for line, name in enumerate("abcd"))
    assert group_of(crash(helper, first)) == group_of(crash(helper, second))
    assert group_of(crash(helper, first)) != group_of(crash(other, first))
    assert group_of(crash(first, cause=[helper])) == group_of(crash(second, cause=[helper]))
    assert group_of(crash(first, cause=[helper])) != group_of(crash(first, cause=[other]))


def test_without_a_line_of_the_app_findings_are_told_apart_by_their_words_and_not_their_numbers():
    def waited(channel, ms, event):
        return group_of(crash(message=f"{channel} Main (server) is not responding. Waited {ms}ms for {event}"))

    assert waited("3fa9c1b", 5001, "KeyEvent") == waited("d04e77a", 5020, "KeyEvent")
    assert waited("3fa9c1b", 5001, "KeyEvent") != waited("3fa9c1b", 5001, "MotionEvent")


FORGETFUL = """
made = []

def go(self):
    pass

def on_start(self):
    super().on_start()
    self.made.append(self)

def on_restore_instance_state(self, state):
    super().on_restore_instance_state(state)
    assert len(self.made) > 1, "the statics are gone"

def on_restart(self):
    super().on_restart()
    Handler().post_delayed(lambda: 1 / 0, 1500)
"""


@pytest.mark.parametrize(("disturbance", "exception"), [("kill", "AssertionError"), ("home", "ZeroDivisionError")])
def test_the_user_comes_back_to_a_new_process_or_the_old_and_what_follows_is_seen(write_flow, disturbance, exception):
    result = explore(write_flow(FORGETFUL), schedules=3, strategy="exhaustive", disturb=disturbance)
    assert exception in [finding.exception for finding in result.findings]


def test_a_disturbance_can_come_late_in_the_flow(write_flow):
    methods = "def go(self):\n    Handler().post_delayed(lambda: self.is_destroyed() or Dialog(self).show(), 2500)"
    result = explore(write_flow(methods, "wait: 9000"), schedules=4, strategy="pos", disturb="rotate")
    assert [finding.exception for finding in result.findings] == ["WindowLeaked"]


def test_a_step_that_fails_before_the_disturbance_comes_is_still_a_finding(write_flow):
    app = write_flow("def go(self):\n    pass").with_name("app.py")

    def wrong_from_the_start(device):
        device.install(app)
        raise AssertionError("no window has been shown, so nothing has been disturbed")

    result = explore(wrong_from_the_start, schedules=6, disturb="rotate")
    assert result.disturbed
    assert [finding.hits for finding in result.findings] == [6]


def test_the_counts_are_of_the_schedules_that_ran(write_flow):
    result = explore(write_flow("def go(self):\n    assert False"), schedules=3)
    assert (result.schedules, result.findings[0].first_schedule, result.findings[0].hits) == (3, 1, 3)
