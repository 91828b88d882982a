"""When windows appear and who has the focus meanwhile: snapshots, transitions, rotation and the keyguard.

The expectations are from Android 12's window manager, and a test names the method where the rule is not well known.
"""

import pytest

from tests.model.puppet import ALERT, RED, WHITE, AppError, Puppet, focus, pixel, titles, window

MIDDLE = (360, 640)
NOT_FOCUSABLE, NOT_TOUCHABLE = 0x8, 0x10
CLASSES = """
    class B(Main):
        def setup(self):
            self.set_content_view(box(name="b"))
    class Glass(Main): theme = "@android:style/Theme.Translucent.NoTitleBar"
    class Slow(Main):
        def setup(self):
            SystemClock.sleep(7000)
    class Handles(Main): config_changes = "orientation|screenSize"
    class Wide(Main): screen_orientation = "landscape"
    class Behind(Main): screen_orientation = "behind"
    class GlassBehind(Glass): screen_orientation = "behind"
    class Dismisses(Main):
        def setup(self):
            self.get_window().add_flags(LP.FLAG_DISMISS_KEYGUARD)
"""


@pytest.fixture
def app(d):
    return Puppet(d, permissions=[ALERT], extra=CLASSES)


def return_slowly(d, app):
    """Brings the app back from behind the home screen, and stops while its main thread is still busy."""
    app("Handler().post(lambda: SystemClock.sleep(1500))", settle=False)
    d.launch(app.package, settle=False)
    d.wait(700)


@pytest.mark.parametrize(
    ("code", "color"),
    [
        ("pass", RED),
        ("a.get_window().add_flags(LP.FLAG_SECURE)", None),
        ("add('dialog', flags=8 | LP.FLAG_SECURE)", None),
        ("add('panel', type=1000, flags=8 | LP.FLAG_SECURE)", None),
    ],
)
def test_with_a_secure_window_the_snapshot_is_only_the_themes_background(d, app, code, color):
    """ActivityRecord.shouldUseAppThemeSnapshot."""
    app("a.set_content_view(View(a))")
    background = pixel(d, *MIDDLE)
    app(f"a.set_content_view(box()); {code}")
    d.press("home")
    return_slowly(d, app)
    assert titles(d)[2].startswith("SnapshotStartingWindow")
    assert pixel(d, *MIDDLE, include_secure=True) == (color or background)


def test_a_splash_screen_replaces_a_snapshot_from_another_rotation(d, app):
    """ActivityRecord.getStartingWindowType."""
    d.press("home")
    d.rotate(90)
    return_slowly(d, app)
    assert [each.title for each in d.windows() if each.visible][2:] == ["Splash Screen com.example.a"]


def test_no_window_behind_the_focused_app_gets_the_focus(d, app):
    """DisplayContent.findFocusedWindow."""
    app("a.start_activity(Intent(a, Glass))")
    app("a.get_window().add_flags(LP.FLAG_NOT_FOCUSABLE)")
    assert (titles(d)[2:], focus(d)) == (["Glass", "Main"], None)
    assert "FocusedWindows: <none>" in d.shell("dumpsys input")


def test_a_sub_window_loses_the_focus_when_its_parent_hides(d, app):
    app("add('parent')")
    app("add('child', type=1000, token=parent.get_window_token(), flags=0)")
    assert focus(d) == "child"
    app("parent.set_visibility(View.GONE)")
    assert focus(d) == "Main"


def test_a_dialog_that_has_drawn_waits_for_its_activitys_main_window(d):
    slow_to_draw = """
        class SlowView(View):
            def on_draw(self, canvas):
                SystemClock.sleep(1000)
        def setup(self):
            dialog = Dialog(self)
            dialog.set_title("early")
            dialog.show()
            self.set_content_view(SlowView(self))
        Main.setup = setup
    """
    d.launch(Puppet(d, extra=slow_to_draw, launch=False).package, settle=False)
    d.wait(700)
    assert [window(d, name).draw_state for name in ("early", "Main")] == ["READY_TO_SHOW", "DRAW_PENDING"]
    assert not window(d, "early").visible
    d.settle()
    assert titles(d)[2:] == ["early", "Main"]


def test_a_transition_waits_five_seconds_for_the_new_activity_to_draw(d, app):
    app("a.start_activity(Intent(a, Slow))", settle=False)
    d.wait(4800)
    assert titles(d)[2:] == ["Main"]
    d.wait(800)
    assert titles(d)[2:] == []


def test_a_touch_passes_through_an_activity_that_is_closing(d, app):
    """WindowState.canReceiveTouchInput."""
    app("a.start_activity(Intent(a, B))")
    d.shell("settings put global transition_animation_scale 5")
    d.press("back", settle=False)
    d.wait(500)
    assert titles(d)[2:] == ["B", "Main"]
    d.tap(*MIDDLE)
    assert app.touched() == ["main"]


def rotate_slowly(d, app, busy_ms):
    """The activity handles the change itself, once its main thread is free again."""
    app("a.start_activity(Intent(a, Handles))")
    app(f"Handler().post(lambda: SystemClock.sleep({busy_ms}))", settle=False)
    d.rotate(90, settle=False)


def is_frozen(d):
    return "mDisplayFrozen=true" in d.shell("dumpsys window windows")


def test_the_screen_and_input_are_frozen_until_the_app_has_drawn_for_the_new_rotation(d, app):
    def touches_sent():
        return sum(event["event"] == "dispatchTouch" for event in d.events())

    rotate_slowly(d, app, 1000)
    d.wait(100)
    d.tap(300, 300, settle=False)
    d.wait(700)
    assert (is_frozen(d), touches_sent()) == (True, 0)
    d.wait(400)
    assert (is_frozen(d), touches_sent()) == (False, 1)


def test_the_screen_is_frozen_for_two_seconds_at_most(d, app):
    rotate_slowly(d, app, 3000)
    d.wait(1900)
    assert is_frozen(d)
    d.wait(200)
    assert not is_frozen(d)
    assert "Window freeze timeout expired." in d.logcat()


@pytest.mark.parametrize("name", ["Behind", "GlassBehind"])
def test_orientation_behind_takes_that_of_the_activity_below_even_if_it_is_hidden(d, app, name):
    """ActivityRecord.getOrientation."""
    app("a.start_activity(Intent(a, Wide))")
    app(f"a.start_activity(Intent(a, {name}))")
    assert window(d, name).frame == (0, 0, 1280, 720)


@pytest.mark.parametrize(("orientation", "width"), [("SENSOR", 1280), ("USER", 720)])
def test_an_activity_that_asks_for_the_sensor_turns_although_rotation_is_locked(d, app, orientation, width):
    d.shell("settings put system accelerometer_rotation 0")
    app(f"a.set_requested_orientation(ActivityInfo.SCREEN_ORIENTATION_{orientation})")
    d.rotate(90)
    assert window(d, "Main").frame[2] == width


def test_dismiss_keyguard_gets_an_activity_past_a_keyguard_without_a_password(d, app):
    d.press("power")
    d.press("power")
    assert focus(d) == "NotificationShade"
    app("a.start_activity(Intent(a, Dismisses))")
    assert (titles(d)[2:], focus(d)) == (["Dismisses"], "Dismisses")


def test_force_not_fullscreen_brings_the_status_bar_back(d, app):
    app("a.get_window().add_flags(LP.FLAG_FULLSCREEN)")
    assert "StatusBar" not in titles(d)
    app("add('w', flags=LP.FLAG_FORCE_NOT_FULLSCREEN)")
    assert "StatusBar" in titles(d)


def test_two_dialogs_share_one_dim_layer_behind_the_upper(d, app):
    """Dimmer.dim."""
    app("add('lower', Color.WHITE, flags=LP.FLAG_DIM_BEHIND, dim_amount=0.5, width=600, height=600)")
    dimmed_once = pixel(d, 20, 640)
    app("add('upper', flags=LP.FLAG_DIM_BEHIND, dim_amount=0.5)")
    assert [pixel(d, x, 640) for x in (20, 100, 360)] == [dimmed_once, dimmed_once, RED]
    assert dimmed_once != WHITE


def test_an_app_without_the_focus_may_have_one_toast_window(d):
    app = Puppet(d, target_sdk=25)
    d.press("home")
    app("add('one', type=LP.TYPE_TOAST)")
    with pytest.raises(AppError, match="has already been added"):
        app("add('two', type=LP.TYPE_TOAST)")


@pytest.mark.parametrize(
    ("api_level", "kind", "flags"),
    [(29, "TOAST", 0), (31, "TOAST", NOT_TOUCHABLE), (31, "SYSTEM_OVERLAY", NOT_FOCUSABLE | NOT_TOUCHABLE)],
)
def test_the_flags_that_a_window_type_is_given(boot, api_level, kind, flags):
    """DisplayPolicy.adjustWindowParamsLw."""
    d = boot(api_level=api_level)
    Puppet(d, permissions=[ALERT], target_sdk=25)(f"add('w', type=LP.TYPE_{kind}, flags=0)")
    assert window(d, "w").flags & (NOT_FOCUSABLE | NOT_TOUCHABLE) == flags
