"""Which window gets a touch or a key, and the two input ANRs."""

import re

import pytest

from tests.model.puppet import ALERT, Puppet, focus, titles

DOWN, UP, MOVE, CANCEL, OUTSIDE, POINTER_DOWN, POINTER_UP = range(7)
INSIDE, BESIDE = (360, 600), (50, 600)  # of a window of 200 x 200 in the middle


@pytest.mark.parametrize(
    ("flags", "inside", "beside", "focused"),
    [
        ("0", "w", "w", "w"),
        ("LP.FLAG_NOT_TOUCH_MODAL", "w", "main", "w"),
        ("LP.FLAG_NOT_FOCUSABLE", "w", "main", "Main"),
        ("LP.FLAG_NOT_TOUCHABLE", "main", "main", "w"),
    ],
)
def test_touch_flags(d, app, flags, inside, beside, focused):
    app(f"add('w', flags={flags})")
    d.tap(*INSIDE)
    d.tap(*BESIDE)
    assert app.touched() == [inside, beside]
    assert focus(d) == focused


def test_a_gesture_stays_with_its_window_in_its_coordinates(d, app):
    app("add('w')")
    d.touch_down(*INSIDE)
    d.touch_move(*BESIDE)
    d.touch_up()
    assert app.touches() == [("w", DOWN, 100, 84), ("w", MOVE, -210, 84), ("w", UP, -210, 84)]


def test_a_slippery_window_hands_the_gesture_on(d, app):
    app("add('w', flags=8 | LP.FLAG_SLIPPERY)")
    d.touch_down(*INSIDE)
    d.touch_move(*BESIDE)
    d.touch_up()
    assert [entry[:2] for entry in app.touches()] == [("w", DOWN), ("w", CANCEL), ("main", DOWN), ("main", UP)]


def test_outside_touches_carry_coordinates_only_within_the_app(d, app):
    app("add('w', type=2038, flags=8 | LP.FLAG_WATCH_OUTSIDE_TOUCH)")
    d.tap(*BESIDE)
    assert [entry for entry in app.touches() if entry[0] == "w"] == [("w", OUTSIDE, -210, 84)]
    d.press("home")
    d.tap(50, 1000)
    assert app.touches() == [("w", OUTSIDE, 0, 0)]


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        ("LP.FLAG_SPLIT_TOUCH", [("w", DOWN), ("main", DOWN), ("main", UP), ("w", UP)]),
        ("0", [("w", DOWN), ("w", POINTER_DOWN), ("w", POINTER_UP), ("w", UP)]),
    ],
)
def test_split_touch(d, app, flags, expected):
    app(f"add('w', flags=8 | {flags})")
    d.touch_down(*INSIDE)
    d.touch_down(*BESIDE, finger=1)
    d.touch_up(finger=1)
    d.touch_up()
    assert [entry[:2] for entry in app.touches()] == expected


@pytest.mark.parametrize(
    ("api_level", "alphas", "passes"),
    [
        (31, [1.0], False),
        (31, [0.8], True),
        (31, [0.0], True),
        (31, [0.6, 0.6], False),
        (31, [0.5, 0.5], True),
        (30, [1.0], True),
    ],
)
def test_untrusted_touches(boot, api_level, alphas, passes):
    d = boot(api_level=api_level)
    cover = Puppet(d, "com.example.cover", [ALERT])
    for alpha in alphas:
        cover(f"add('w', type=2038, flags=8 | LP.FLAG_NOT_TOUCHABLE, alpha={alpha})")
    app = Puppet(d)
    d.tap(*INSIDE)
    assert app.touched() == ["main"] * passes
    assert ("Untrusted touch due to occlusion by com.example.cover/10100 (obscuring opacity = " in d.logcat()) != passes


def test_keys_go_to_the_focused_window_and_move_view_focus(d, app):
    app("""
        column = LinearLayout(a)
        column.set_orientation(LinearLayout.VERTICAL)
        for name in ("one", "two"):
            button = Button(a)
            button.set_on_click_listener(lambda view, name=name: seen.append([name]))
            column.add_view(button)
        a.set_content_view(column)
    """)
    for key in ("dpad_down", "dpad_down", "enter"):
        d.press(key)
    assert app.touches() == [("two",)]


def test_the_navigation_bar_sends_back_and_home(d, app):
    app("Dialog(a).show()")
    d.tap(180, 1230)
    assert titles(d)[2:] == ["Main"]
    d.tap(360, 1230)
    assert focus(d) == "Launcher"


def test_event_dispatching_can_be_switched_off(d):
    app = Puppet(d, permissions=["MANAGE_APP_TOKENS"])
    for enabled in (False, True):
        app(f"WindowManagerGlobal.get_window_manager_service().set_event_dispatching({enabled})")
        d.tap(*INSIDE)
        assert app.touched() == ["main"] * enabled


def test_a_blocked_window_is_an_anr_only_once_it_has_an_event(d, app):
    app("""
        lock = Lock()
        def hold():
            with lock:
                SystemClock.sleep(14_000)
        Thread(hold, "holder").start()
        Handler().post_delayed(lock.lock, 50)
    """)
    d.wait(6000)
    assert d.findings() == []
    d.tap(*INSIDE, settle=False)
    d.wait(4800)
    assert d.findings() == []
    d.wait(500)
    [anr] = d.findings()
    channel = r"\w+ com.example.a/com.example.a.Main \(server\)"
    waited = rf"Input dispatching timed out \({channel} is not responding\. Waited 50\d\dms for MotionEvent\)"
    assert anr.kind == "anr"
    assert re.fullmatch(waited, anr.message)
    assert '"holder"' in anr.stack
    assert ".hold(" in anr.stack


def test_without_a_focused_window_only_a_key_is_an_anr(d, app):
    app("a.get_window().add_flags(LP.FLAG_NOT_FOCUSABLE)")
    d.tap(*INSIDE)
    d.wait(6000)
    assert (app.touched(), d.findings()) == (["main"], [])
    d.press("back")
    d.wait(5200)
    [anr] = d.findings()
    assert anr.message.endswith("does not have a focused window)")


def test_home_abandons_the_wait_for_a_focused_window(d, app):
    app("a.get_window().add_flags(LP.FLAG_NOT_FOCUSABLE)")
    d.press("back")
    d.press("home")
    d.wait(6000)
    assert (focus(d), d.findings()) == ("Launcher", [])
