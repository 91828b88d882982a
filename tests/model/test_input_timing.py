"""Input while something else is going on: a change of focus, a pause, a slow app, or another window in front.

The expectations are from Android 12's InputDispatcher.cpp and InputState.cpp.
"""

import re

import pytest

from device.aidl.input import IInputManager, Key
from tests.model.puppet import ALERT, Puppet, focus

DOWN, UP, MOVE, CANCEL = range(4)
KEY_A, BACK = 29, 4
MIDDLE = (360, 600)
CLASSES = """
    keys = []
    def note_key(name, event):
        keys.append([name, event.get_action(), event.is_canceled()])
        return True
    Main.dispatch_key_event = lambda self, event: note_key(type(self).__name__, event)

    def show_dialog():
        dialog = Dialog(a)
        dialog.dispatch_key_event = lambda event: note_key("dialog", event)
        dialog.show()

    def on_finger_up(action):
        view = box()
        view.set_on_touch_listener(lambda view, event: (event.get_action() == 1 and action(), True)[1])
        a.set_content_view(view)

    class B(Main): pass
"""


@pytest.fixture
def app(d):
    return Puppet(d, permissions=[ALERT], extra=CLASSES)


def key(d, action, code=KEY_A, settle=True):
    d.rig.do(lambda: IInputManager.get().inject(Key(action, code)), settle)


def keys(app):
    return [tuple(each) for each in app("keys")]


def sent(d, event):
    return sum(each["event"] == event for each in d.events())


def test_a_held_key_is_cancelled_when_its_window_loses_the_focus(d, app):
    key(d, DOWN)
    app("show_dialog()")
    assert keys(app) == [("Main", DOWN, False), ("Main", UP, True)]


def test_a_key_that_is_not_held_is_not_cancelled(d, app):
    d.press(KEY_A)
    app("show_dialog()")
    assert keys(app) == [("Main", DOWN, False), ("Main", UP, False)]


def test_the_release_of_a_key_goes_to_the_window_that_has_taken_the_focus(d, app):
    key(d, DOWN)
    app("show_dialog()")
    key(d, UP)
    assert keys(app)[2:] == [("dialog", UP, False)]


@pytest.mark.parametrize(
    "opening",
    [
        "w = Dialog(a); w.show()",
        "w = PopupWindow(box(), 99, 99, True); w.show_as_drop_down(a.get_window().get_decor_view())",
    ],
)
def test_back_that_went_down_in_another_window_closes_nothing(d, app, opening):
    key(d, DOWN, BACK)
    app(opening)
    key(d, UP, BACK)
    assert app("w.is_showing()")
    d.press(BACK)
    assert not app("w.is_showing()")


def test_a_key_waits_for_a_tap_that_moves_the_focus(d, app):
    app("on_finger_up(lambda: (SystemClock.sleep(300), show_dialog()))")
    d.tap(*MIDDLE, settle=False)
    d.press(KEY_A)
    assert keys(app) == [("dialog", DOWN, False), ("dialog", UP, False)]


def test_a_key_waits_for_earlier_events_for_half_a_second_at_most(d, app):
    app("on_finger_up(lambda: SystemClock.sleep(2000))")
    d.tap(*MIDDLE, settle=False)
    d.press(KEY_A, settle=False)
    d.wait(450)
    assert sent(d, "dispatchKey") == 0
    d.wait(100)
    assert sent(d, "dispatchKey") == 1


def test_a_new_touch_ends_a_keys_wait_for_earlier_events(d, app):
    app("on_finger_up(lambda: SystemClock.sleep(2000))")
    d.tap(*MIDDLE, settle=False)
    key(d, DOWN, settle=False)
    d.wait(100)
    d.touch_down(*MIDDLE, settle=False)
    d.wait(50)
    assert (sent(d, "dispatchKey"), sent(d, "dispatchTouch")) == (1, 2)


@pytest.fixture
def pausing(d, app):
    """Main is in an on_pause of 400 ms, on its way to B."""
    app("a.on_pause = lambda old=a: (Main.on_pause(old), SystemClock.sleep(400))")
    app("a.start_activity(Intent(a, B))", settle=False)
    d.wait(100)
    return app


def test_a_pausing_activity_gets_no_touch(d, pausing):
    d.tap(*MIDDLE)
    assert (pausing.touches(), focus(d)) == ([], "B")
    assert re.search(r"Not sending touch event to \w+ \S+\.Main because it is paused", d.logcat())


def test_a_key_waits_while_an_activity_pauses_and_goes_to_the_next(d, pausing):
    d.press(KEY_A)
    assert keys(pausing) == [("B", DOWN, False), ("B", UP, False)]


def test_an_unresponsive_window_loses_its_gesture_and_gets_no_more_until_it_has_caught_up(d, app):
    app("Handler().post(lambda: SystemClock.sleep(7000))", settle=False)
    d.touch_down(*MIDDLE, settle=False)
    d.wait(5500)
    d.touch_up(settle=False)
    d.tap(*MIDDLE, settle=False)
    d.wait(2000)
    assert [action for _, action, _, _ in app.touches()] == [DOWN, CANCEL]
    d.tap(*MIDDLE)
    assert [action for _, action, _, _ in app.touches()] == [DOWN, UP]


def test_a_touch_on_another_app_ends_the_wait_for_a_focused_window(d, app):
    other = Puppet(d, "com.example.b", [ALERT])
    other("add('w', type=2038)")
    d.launch(app.package)
    app("a.get_window().add_flags(LP.FLAG_NOT_FOCUSABLE)")
    d.press(KEY_A)
    d.tap(*MIDDLE)
    assert other.touched() == ["w"]
    d.wait(6000)
    assert d.findings() == []


def test_a_screen_that_is_off_takes_no_touch(boot):
    d = boot(keyguard=False)
    app = Puppet(d, permissions=[ALERT])
    app("add('w', type=2038)")
    d.press("power")
    d.tap(*MIDDLE)
    d.press("power")
    d.tap(*MIDDLE)
    assert app.touched() == ["w"]


def test_the_wallpaper_gets_a_copy_of_a_touch_on_its_target(d, app):
    def touched_windows():
        d.touch_down(*MIDDLE)
        names = re.findall(r"\.(\w+)', pointerIds", d.shell("dumpsys input"))
        d.touch_up()
        return names

    assert touched_windows() == ["Main"]
    app("a.get_window().add_flags(LP.FLAG_SHOW_WALLPAPER)")
    assert touched_windows() == ["Main", "ImageWallpaper"]


def test_a_touch_through_another_apps_overlay_is_flagged_as_obscured(d):
    Puppet(d, "com.example.cover", [ALERT])("add('w', type=2038, flags=8 | LP.FLAG_NOT_TOUCHABLE, alpha=0.5)")
    app = Puppet(d)
    app("a.dispatch_touch_event = lambda event: event.get_action() or seen.append([event.get_flags()]) or True")
    d.tap(*MIDDLE)
    d.tap(50, 600)
    assert app.touches() == [(0x1,), (0,)]


def test_an_apps_own_opaque_overlay_lets_touches_through(d, app):
    app("add('w', type=2038, flags=8 | LP.FLAG_NOT_TOUCHABLE)")
    d.tap(*MIDDLE)
    assert app.touched() == ["main"]


def test_another_apps_activity_blocks_touches_however_faint_it_is(d, app):
    faint = """
        Main.theme = "@android:style/Theme.Translucent.NoTitleBar"
        def setup(self):
            params = self.get_window().get_attributes()
            params.alpha, params.flags = 0.1, params.flags | LP.FLAG_NOT_TOUCHABLE
            self.get_window().set_attributes(params)
        Main.setup = setup
    """
    Puppet(d, "com.example.cover", extra=faint)
    d.tap(*MIDDLE)
    assert app.touched() == []
    assert "Dropping untrusted touch event due to com.example.cover/" in d.logcat()


def test_the_keyboard_and_the_bars_are_trusted_overlays(d, app):
    app("field = EditText(a); field.set_id('field'); a.set_content_view(field)")
    d.tap(id="field")
    trusted = re.findall(r"name='\w+ (\S+)', id=.*trustedOverlay=true", d.shell("dumpsys input"))
    assert trusted == ["NavigationBar0", "StatusBar", "InputMethod"]
