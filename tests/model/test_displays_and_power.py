"""Rotation, display overrides, secondary displays, transitions, the screen's power, the keyguard and the watchdog."""

import pytest

from tests.model.puppet import ALERT, BLACK, RED, WHITE, AppError, Puppet, focus, pixel, titles, window

ALARM = """
    class Alarm(Main):
        def setup(self):
            self.get_window().add_flags({})
            self.set_content_view(box())
"""


def awake(d):
    return "mWakefulness=Awake" in d.shell("dumpsys power")


def test_rotation_tells_watchers_and_respects_the_activity(d, app):
    app("watcher = RotationWatcher(lambda rotation: seen.append([rotation])); watcher.enable()")
    d.rotate(90)
    assert d.screenshot().size == (1280, 720)
    app("a.set_requested_orientation(ActivityInfo.SCREEN_ORIENTATION_PORTRAIT)")
    d.rotate(270)
    assert d.screenshot().size == (720, 1280)
    d.press("home")
    assert app.touches() == [(1,), (0,), (3,)]


def test_a_locked_rotation_ignores_the_sensor(d):
    d.shell("settings put system accelerometer_rotation 0")
    d.rotate(90)
    assert d.screenshot().size == (720, 1280)
    d.shell("settings put system user_rotation 1")
    assert d.screenshot().size == (1280, 720)


def test_forced_size_and_density(d, app):
    d.shell("wm size 600x1000")
    assert window(d, "Main").frame == (0, 0, 600, 1000)
    d.shell("wm density 160")
    assert app("a.get_resources().get_display_metrics().density") == 1
    assert (window(d, "StatusBar").frame, window(d, "NavigationBar0").frame) == ((0, 0, 600, 24), (0, 952, 600, 1000))
    d.shell("wm size reset; wm density reset")
    assert window(d, "NavigationBar0").frame == (0, 1184, 720, 1280)


def test_a_presentation_fills_its_display_and_goes_with_it(d, app):
    d.shell("settings put global overlay_display_devices 640x480/160")
    app("""
        [display] = a.get_system_service("display").get_displays(DisplayManager.DISPLAY_CATEGORY_PRESENTATION)
        slides = Presentation(a, display)
        slides.set_title("slides")
        slides.set_content_view(box())
        slides.show()
    """)
    assert (window(d, "slides").frame, window(d, "slides").type, focus(d)) == ((0, 0, 640, 480), 2037, "Main")
    assert (pixel(d, 300, 300, display=1), pixel(d, 300, 300)) == (RED, WHITE)
    d.tap(300, 300, display=1)
    assert app.touched() == ["box"]
    app("slides.get_window().add_flags(LP.FLAG_SECURE)")
    assert pixel(d, 300, 300, display=1, include_secure=True) == BLACK  # the display is not secure
    d.shell("settings put global overlay_display_devices ''")
    assert not app("slides.is_showing()")


def test_a_private_display_is_its_owners_alone(d, app):
    app("""
        virtual = a.get_system_service("display").create_virtual_display("mine", 300, 300, 160)
        Presentation(a, virtual.get_display()).show()
    """)
    assert [each.type for each in d.windows() if each.display == 1] == [2030]
    other = Puppet(d, "com.example.b", [ALERT])
    assert other("len(a.get_system_service('display').get_displays())") == 1
    with pytest.raises(AppError, match="the specified display can not be found"):
        other("add('w', type=2038, context=a.create_display_context(Display(1)))")
    d.kill(app.package)
    assert "mDisplayId=1" not in d.shell("dumpsys window displays")


@pytest.mark.parametrize(("scale", "frames"), [(0, range(1, 8)), (1, range(20, 30)), (2, range(40, 50))])
def test_a_transition_takes_336_ms_times_its_scale(d, scale, frames):
    app = Puppet(d, launch=False)
    d.shell(f"settings put global transition_animation_scale {scale}")
    seen = len(d.events())
    d.launch(app.package)
    assert sum(event["event"] == "composite" for event in d.events()[seen:]) in frames


def test_a_closing_activity_fades_over_the_one_behind(d):
    app = Puppet(d, extra=ALARM.format(0))
    app("a.start_activity(Intent(a, Alarm))")
    d.shell("settings put global transition_animation_scale 5")
    d.press("back", settle=False)
    greens = []
    for _ in range(3):
        d.wait(300)
        greens.append(pixel(d, 360, 640)[1])
    assert 0 < greens[0] < greens[1] < greens[2] < 255


@pytest.mark.parametrize(("scale", "duration"), [(1, 500), (2, 1000), (0, 0)])
def test_animators_hear_of_the_scale_through_the_session(d, app, scale, duration):
    d.shell(f"settings put global animator_duration_scale {scale}")
    app("""
        animator, start = ValueAnimator.of_int(0, 10).set_duration(500), SystemClock.uptime_millis()
        animator.add_listener(lambda it: seen.append([it.get_animated_value(), SystemClock.uptime_millis() - start]))
        animator.start()
    """)
    [(value, took)] = app.touches()
    assert value == 10
    assert duration <= took < duration + 100


def test_the_strict_mode_flash(d, app):
    code = """
        StrictMode.set_thread_policy(StrictMode.ThreadPolicy.Builder().detect_all().penalty_flash_screen().build())
        Handler().post(lambda: (StrictMode.note_slow_call("slow"), SystemClock.sleep(600)))
    """
    app(code, settle=False)
    d.wait(200)
    assert (pixel(d, 5, 600), pixel(d, 50, 600)) == (RED, WHITE)
    d.settle()
    assert pixel(d, 5, 600) == WHITE


def test_the_watchdog_restarts_a_hung_runtime(boot):
    d = boot(timeout_multiplier=0.05)
    app = Puppet(d)
    d.shell("am hang")
    d.wait(6000, settle=True)
    assert "*** WATCHDOG KILLING SYSTEM PROCESS" in d.logcat()
    assert focus(d) == "Launcher"
    d.launch(app.package)
    assert focus(d) == "Main"


def test_the_power_key_stops_the_app_and_locks_the_screen(d, app):
    app("add('over', type=2038)")
    app.life()
    d.press("power")
    assert (awake(d), pixel(d, 360, 20), app.life()) == (False, BLACK, "Main.pause Main.stop Main.save_instance_state")
    d.press("power")
    assert titles(d) == ["NavigationBar0", "NotificationShade", "StatusBar", "ImageWallpaper"]
    d.press("home")
    d.swipe(360, 1000, 360, 300)
    assert (titles(d)[2:], app.life()) == (["over", "Main"], "Main.restart Main.start Main.resume")


@pytest.mark.parametrize(
    ("flags", "stays_on", "locks"),
    [("0", False, True), ("LP.FLAG_KEEP_SCREEN_ON", True, False), ("LP.FLAG_KEEP_SCREEN_ON | 1", None, True)],
)
def test_the_screen_timeout(boot, flags, stays_on, locks):
    d = boot(screen_off_timeout_ms=3000)
    app = Puppet(d)
    app(f"a.get_window().add_flags({flags})")
    d.wait(1500)
    d.tap(360, 600)
    d.wait(2500)
    assert awake(d)
    d.wait(1000, settle=True)
    assert stays_on in (None, awake(d))
    assert app("a.get_system_service('keyguard').is_keyguard_locked()") == locks


@pytest.mark.parametrize(
    ("flags", "on", "top"),
    [
        ("0", False, "NotificationShade"),
        ("LP.FLAG_TURN_SCREEN_ON | LP.FLAG_SHOW_WHEN_LOCKED", True, "Alarm"),
        ("LP.FLAG_SHOW_WHEN_LOCKED", False, "Alarm"),
        ("LP.FLAG_TURN_SCREEN_ON", True, "NotificationShade"),
    ],
)
def test_an_alarm_on_a_sleeping_device(d, flags, on, top):
    app = Puppet(d, extra=ALARM.format(flags))
    d.press("power")
    app("a.start_activity(Intent(a, Alarm))")
    assert awake(d) == on
    d.press("wakeup")
    assert focus(d) == top
    app("a.finish()")
    assert focus(d) == "NotificationShade"
