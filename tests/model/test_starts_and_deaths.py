"""Who may start what, where results go, and what outlives a crash or a kill.

The expectations are from Android 12's activity manager, and a test names the method where the rule is not well known.
"""

import re

import pytest

from tests.model.puppet import ALERT, AppError, Puppet, focus, titles

CLASSES = """
    class B(Main): pass
    class C(Main): pass
    class Glass(Main): theme = "@android:style/Theme.Translucent.NoTitleBar"
    class Stateless(Main): state_not_needed = True
    class Forgotten(Main): no_history = True
    class Private(Main): exported = False
    class Apart(Main): task_affinity = "other"
    class Worker(Service): pass
    class Faulty(Service):
        def on_create(self):
            Log.i("life", "Faulty.create")
            1 / 0
    Main.on_activity_result = lambda self, request, result, data: seen.append([type(self).__name__, request, result])
"""
CRASH = "Handler().post(lambda: 1 / 0)"
START_APART = "service.start_activity(Intent(a, Apart).add_flags(Intent.FLAG_ACTIVITY_NEW_TASK))"


@pytest.fixture
def app(d):
    app = Puppet(d, extra=CLASSES)
    app.life()
    return app


def start(app, *names):
    for name in names:
        app(f"a.start_activity(Intent(a, {name}))")


def records(d):
    """The app's activities, top first."""
    return re.findall(
        r"Hist +#\d+: ActivityRecord\{\w+ u0 com.example.a/\.(\w+)", d.shell("dumpsys activity activities")
    )


def test_only_its_own_app_may_start_an_activity_that_is_not_exported(d, app):
    intent = "Intent().set_class_name('com.example.a', 'com.example.a.Private')"
    app(f"a.start_activity({intent})")
    assert focus(d) == "Private"
    with pytest.raises(
        AppError, match=r"SecurityException: Permission Denial: starting .* not exported from uid 10100"
    ):
        Puppet(d, "com.example.b")(f"a.start_activity({intent})")


def test_no_user_action_leaves_out_the_user_leave_hint(app):
    app("a.start_activity(Intent(a, B).add_flags(Intent.FLAG_ACTIVITY_NO_USER_ACTION))")
    assert app.life().startswith("Main.pause B.create")


def test_a_forwarded_result_comes_from_the_second_activity_alone(app):
    app("a.start_activity_for_result(Intent(a, B), 5)")
    app("a.start_activity(Intent(a, C).add_flags(Intent.FLAG_ACTIVITY_FORWARD_RESULT)); a.finish()")
    app("a.set_result(7); a.finish()")
    assert app("seen") == [["Main", 5, 7]]


def test_a_result_reaches_a_caller_whose_process_has_died(d, app):
    app("a.start_activity_for_result(Intent(a, B), 5)")
    d.press("home")
    d.kill(app.package)
    d.launch(app.package)
    app("a.set_result(7); a.finish()")
    assert app("seen") == [["Main", 5, 7]]


@pytest.mark.parametrize(("permissions", "starts"), [([], False), ([ALERT], True)])
def test_the_overlay_permission_allows_a_start_from_the_background(d, permissions, starts):
    """ActivityStarter.shouldAbortBackgroundActivityStart."""
    app = Puppet(d, permissions=permissions, extra=CLASSES)
    d.press("home")
    d.wait(11_000)
    app(START_APART)
    assert ("Apart" in titles(d)) == starts


def test_no_history_does_not_finish_an_activity_for_the_screen_turning_off(d, app):
    """ActivityRecord.stopIfPossible."""
    start(app, "Forgotten")
    d.press("power")
    assert records(d) == ["Forgotten", "Main"]


def test_a_change_of_density_relaunches_an_activity_that_handles_all_else(d):
    app = Puppet(d, extra='Main.config_changes = "orientation|screenSize|smallestScreenSize|screenLayout"')
    app.life()
    d.shell("wm density 160")
    assert "Main.destroy Main.create" in app.life()


def test_a_paused_activity_is_paused_again_after_its_relaunch(d, app):
    start(app, "Glass")
    app.life()
    d.rotate(90)
    of_main = [step.removeprefix("Main.") for step in app.life().split() if step.startswith("Main.")]
    assert of_main[of_main.index("create") :] == ["create", "start", "restore_instance_state", "resume", "pause"]


@pytest.mark.parametrize(("name", "left"), [("B", ["Main"]), ("Stateless", ["Stateless", "Main"])])
def test_an_activity_killed_before_it_has_saved_is_dropped_unless_it_needs_no_state(d, app, name, left):
    start(app, name)
    d.kill(app.package)
    assert (records(d), focus(d)) == (left, left[0])


@pytest.mark.parametrize("behind", ["PAUSED", "STARTED"])
def test_a_crash_also_finishes_the_activity_below_if_that_has_not_stopped(d, app, behind):
    """Task.finishTopCrashedActivityLocked."""
    start(app, "B", "Glass")
    d.press("home")  # B saves its state, so its process's death alone would not end it
    d.launch(app.package)
    if behind == "PAUSED":
        d.rotate(90)
    assert re.findall(r" state=(\w+)", d.shell("dumpsys activity activities"))[:2] == ["RESUMED", behind]
    app(CRASH)
    assert records(d) == ["Main"]


def test_a_second_crash_soon_after_the_first_finishes_all_of_the_apps_activities(d, app):
    """AppErrors.handleAppCrashLSPB."""
    start(app, "B", "C")
    app(CRASH)
    assert records(d) == ["B", "Main"]
    app(CRASH)
    assert records(d) == []


def test_a_service_that_crashes_twice_in_a_row_is_not_started_again(d, app):
    app("a.start_service(Intent(a, Faulty))")
    d.wait(30_000)
    assert app.life().count("Faulty.create") == 2


def test_a_started_service_keeps_its_process_out_of_the_cache(boot):
    d = boot(max_cached_processes=0)
    Puppet(d, extra=CLASSES)("a.start_service(Intent(a, Worker))")
    Puppet(d, "com.example.b")
    d.press("home")
    assert [each.name for each in d.processes() if each.name.startswith("com.example")] == ["com.example.a"]


@pytest.mark.parametrize(
    ("target_sdk", "away_ms", "foreground", "allowed"),
    [(26, 50_000, False, True), (26, 70_000, False, False), (25, 70_000, False, True), (26, 70_000, True, True)],
)
def test_an_app_may_start_services_for_a_minute_after_it_has_left_the_foreground(
    d, target_sdk, away_ms, foreground, allowed
):
    """ActiveServices.startServiceLocked, and BACKGROUND_SETTLE_TIME."""
    extra = f"{CLASSES}\n    Worker.on_create = lambda self: {foreground} and self.start_foreground(1, None)"
    app = Puppet(d, target_sdk=target_sdk, extra=extra)
    app("a.start_service(Intent(a, Worker))")
    d.press("home")
    d.wait(away_ms)
    if allowed:
        assert app("a.start_service(Intent(a, Worker)) is not None")
    else:
        with pytest.raises(AppError, match=r"Not allowed to start service .* app is in background uid"):
            app("a.start_service(Intent(a, Worker))")
