"""Lifecycles, tasks, launch modes, saved state and process death. The orders are those of Android 12's source."""

import re

import pytest

from tests.model.puppet import AppError, Puppet, focus, titles

CLASSES = """
    class B(Main): pass
    class C(Main): pass
    class Glass(Main): theme = "@android:style/Theme.Translucent.NoTitleBar"
    class Top(Main): launch_mode = "singleTop"
    class Single(Main): launch_mode = "singleTask"
    class Alone(Main): launch_mode = "singleInstance"
    class Other(Main): task_affinity = "other"
    class Forgotten(Main): no_history = True
    class Wide(Main): screen_orientation = "landscape"
    class Handles(Main): config_changes = "orientation|screenSize"
    class Brief(Main):
        def setup(self):
            self.finish()
    class Notes(Main):
        def setup(self):
            self.field = EditText(self)
            self.field.set_id("field")
            self.set_content_view(self.field)
        def on_save_instance_state(self, state):
            super().on_save_instance_state(state)
            state.put_int("n", 7)
    class Sticky(Service):
        def on_start_command(self, intent, flags, start_id):
            Log.i("life", f"Sticky.{intent and intent.get_action()}")
            return intent.get_int_extra("mode") if intent else 1
        def on_destroy(self):
            Log.i("life", "Sticky.destroy")
"""
SAVE = "save_instance_state"


@pytest.fixture
def app(d):
    app = Puppet(d, extra=CLASSES)
    assert app.life() == "Main.create Main.start Main.resume"
    return app


def start(app, *names):
    for name in names:
        name, *flags = name.split("|")
        flags = " | ".join(f"Intent.FLAG_ACTIVITY_{flag}" for flag in flags) or 0
        app(f"a.start_activity(Intent(a, {name}).add_flags({flags}))")


def stack(d):
    """Each task's activities, top first."""
    tasks = d.shell("dumpsys activity activities").split("* Task{")[1:]
    return [" ".join(re.findall(r"Hist +#\d+: ActivityRecord\{\w+ u0 \S+/\.(\w+)", task)) for task in tasks]


def test_a_starts_b_and_back(d, app):
    start(app, "B")
    assert app.life() == f"Main.user_leave_hint Main.pause B.create B.start B.resume Main.stop Main.{SAVE}"
    d.press("back")
    assert app.life() == "B.pause Main.restart Main.start Main.resume B.stop B.destroy"


def test_a_translucent_activity_only_pauses_the_one_behind(d, app):
    start(app, "Glass")
    assert app.life() == "Main.user_leave_hint Main.pause Glass.create Glass.start Glass.resume"
    assert titles(d)[2:] == ["Glass", "Main"]
    d.press("home")
    app.life()
    d.launch(app.package)
    assert sorted(app.life().split()) == ["Glass.restart", "Glass.resume", "Glass.start", "Main.restart", "Main.start"]
    d.press("back")
    assert app.life() == "Glass.pause Main.resume Glass.stop Glass.destroy"


@pytest.mark.parametrize(
    ("api_level", "life"), [(31, f"Main.pause Main.stop Main.{SAVE}"), (30, "Main.pause Main.stop Main.destroy")]
)
def test_back_on_a_launcher_activity(boot, api_level, life):
    d = boot(api_level=api_level)
    app = Puppet(d)
    app.life()
    d.press("back")
    assert (app.life(), focus(d)) == (life, "Launcher")


@pytest.mark.parametrize(
    ("target_sdk", "life"), [(28, f"pause stop {SAVE}"), (27, f"pause {SAVE} stop"), (10, f"{SAVE} pause stop")]
)
def test_when_state_is_saved(d, target_sdk, life):
    app = Puppet(d, target_sdk=target_sdk)
    app.life()
    d.press("home")
    assert app.life().replace("Main.", "") == f"user_leave_hint {life}"


def test_finish_in_on_create(app):
    start(app, "Brief")
    assert app.life() == "Main.user_leave_hint Main.pause Brief.create Main.resume Brief.destroy"


def test_a_result_arrives_before_on_resume(app):
    app(
        "a.on_activity_result = lambda *got: (seen.append([*got[:2], got[2].get_int_extra('n')]), Log.i('life', 'got'))"
    )
    app("a.start_activity_for_result(Intent(a, B), 5)")
    app("a.set_result(Activity.RESULT_OK, Intent().put_extra('n', 9)); a.finish()")
    life = app.life().split()
    assert app.touches() == [(5, -1, 9)]
    assert life.index("B.pause") < life.index("got") < life.index("Main.resume")


def test_a_result_from_a_new_task_is_cancelled_at_once(app):
    app("a.start_activity_for_result(Intent(a, Other).add_flags(Intent.FLAG_ACTIVITY_NEW_TASK), 5)")
    life = app.life().split()
    assert life.index("Main.activity_result") < life.index("Other.create")


@pytest.mark.parametrize(
    ("names", "tasks", "new_intent"),
    [
        ("B B", ["B B Main"], False),
        ("Top Top", ["Top Main"], True),
        ("Top B Top", ["Top B Top Main"], False),
        ("B B|SINGLE_TOP", ["B Main"], True),
        ("Single B C Single", ["Single Main"], True),
        ("Alone B", ["B Main", "Alone"], False),
        ("Alone B Alone", ["Alone", "B Main"], True),
        ("B C B|CLEAR_TOP", ["B Main"], False),
        ("B C B|CLEAR_TOP|SINGLE_TOP", ["B Main"], True),
        ("B C B|REORDER_TO_FRONT", ["B C Main"], True),
        ("B C|NEW_TASK|CLEAR_TASK", ["C"], False),
        ("B|NEW_TASK", ["B Main"], False),
        ("B|NEW_TASK|MULTIPLE_TASK", ["B", "Main"], False),
        ("Other", ["Other Main"], False),
        ("Other|NEW_TASK B Other|NEW_TASK", ["B Other", "Main"], False),
        ("Forgotten B", ["B Main"], False),
        ("C|NO_HISTORY B", ["B Main"], False),
    ],
)
def test_launch_modes_and_flags(d, app, names, tasks, new_intent):
    start(app, *names.split())
    assert stack(d) == [*tasks, "Launcher"]
    assert focus(d) == tasks[0].split()[0]
    assert ("new_intent" in app.life()) == new_intent


def test_the_orders_around_a_new_intent(app):
    start(app, "Single")
    app.life()
    start(app, "Single")
    assert app.life() == "Single.pause Single.new_intent Single.resume"
    start(app, "B")
    app.life()
    start(app, "Single")
    assert app.life() == "B.pause Single.restart Single.start Single.new_intent Single.resume B.stop B.destroy"


def test_the_launcher_brings_the_task_back_as_it_was(d, app):
    start(app, "B")
    d.press("home")
    d.tap(text=app.package)
    assert stack(d) == ["B Main", "Launcher"]


@pytest.mark.parametrize(
    ("code", "error"),
    [
        (
            "service.start_activity(Intent(a, B))",
            r"AndroidRuntimeException: Calling startActivity\(\) from outside of an Activity  context",
        ),
        (
            "a.start_activity(Intent(a, 'com.example.a.Nope'))",
            r"ActivityNotFoundException: Unable to find explicit activity class \{com.example.a/\S+\.Nope\}; have",
        ),
    ],
)
def test_starts_that_fail(app, code, error):
    with pytest.raises(AppError, match=error):
        app(code)


def test_rotation_relaunches_with_the_saved_state_and_view_state(d, app):
    start(app, "Notes")
    app("a.field.set_text('draft'); old = a")
    app.life()
    d.rotate(90)
    assert app.life().replace("Notes.", "") == f"pause stop {SAVE} destroy create start restore_instance_state resume"
    assert app("a.restored.get_int('n'), a.field.get_text(), old.is_destroyed(), old.is_finishing()") == [
        7,
        "draft",
        True,
        False,
    ]
    d.press("back")
    assert (
        app.life() == "Notes.pause Main.destroy Main.create Main.start Main.restore_instance_state Main.resume "
        "Notes.stop Notes.destroy"
    )


def test_an_activity_that_handles_the_change_is_not_relaunched(d, app):
    start(app, "Handles")
    app.life()
    d.rotate(90)
    assert app.life() == "Handles.configuration_changed"


def test_a_landscape_activity_is_created_once_in_landscape(d, app):
    start(app, "Wide")
    assert app.life().count("create") == 1
    assert (app("a.get_resources().get_configuration().orientation"), d.screenshot().size) == (2, (1280, 720))
    d.press("back")
    assert (d.screenshot().size, app.life().count("create")) == ((720, 1280), 0)


def test_process_death_loses_the_globals_and_restores_only_the_top(d, app):
    start(app, "Notes")
    app("a.field.set_text('draft'); remembered = 1")
    d.press("home")
    d.kill(app.package)
    app.life()
    d.launch(app.package)
    assert app.life() == "Notes.create Notes.start Notes.restore_instance_state Notes.resume"
    assert app("a.field.get_text(), 'remembered' in globals()") == ["draft", False]
    d.press("back")
    assert focus(d) == "Main"


def test_a_crash_takes_one_app_and_points_at_its_line(d, app):
    other = Puppet(d, "com.example.b", extra="class Bad(Main):\n    def setup(self):\n        assert 1 == 2, 'sums'")
    other("a.start_activity(Intent(a, Bad))")
    [crash] = d.findings()
    assert (crash.kind, crash.package, crash.exception, crash.message) == (
        "crash",
        other.package,
        "AssertionError",
        "sums",
    )
    log = d.logcat()
    assert "E AndroidRuntime: FATAL EXCEPTION: main" in log
    assert "Unable to start activity ComponentInfo{com.example.b/com.example.b.Bad}: AssertionError: sums" in log
    assert re.search(r"at com\.example\.b\.Bad\.setup\(app\.py:\d+\)", log)
    assert stack(d) == ["Main", "Launcher"]
    assert app("a.has_window_focus()")


def test_a_callback_must_call_through(d):
    Puppet(d, extra="Main.on_create = lambda self, state: None")
    assert [f.message for f in d.findings()] == [
        "Activity {com.example.a/com.example.a.Main} did not call through to super.onCreate()"
    ]


def test_the_oldest_cached_process_is_killed(boot):
    d = boot(max_cached_processes=2)
    packages = [Puppet(d, f"com.example.n{n}").package for n in range(4)]
    assert [p.name for p in d.processes() if p.name in packages] == packages[1:]
    d.launch(packages[0])
    assert focus(d) == "Main"


@pytest.mark.parametrize(("multiplier", "times_out"), [(1, True), (3, False)])
def test_the_pause_timeout(boot, multiplier, times_out):
    d = boot(timeout_multiplier=multiplier)
    Puppet(d)("a.on_user_leave_hint = lambda: SystemClock.sleep(900)")
    d.press("home")
    assert ("Activity pause timeout for ActivityRecord{" in d.logcat()) == times_out
    assert "top resumed state loss timeout" not in d.logcat()
    assert focus(d) == "Launcher"


def test_the_top_resumed_loss_timeout(d, app):
    app("a.on_top_resumed_activity_changed = lambda top: SystemClock.sleep(600)")
    d.press("home")
    assert "Activity top resumed state loss timeout for ActivityRecord{" in d.logcat()


def test_a_process_that_does_not_attach_in_time_is_killed(boot):
    d = boot(timeout_multiplier=0.1)
    if d.rig.engine.name != "sim":
        pytest.skip("only a modelled process start can be slowed")
    app = Puppet(d, launch=False)
    d.rig.engine.latency.fork_us = 1_000_000
    d.launch(app.package)
    assert re.search(r"Process ProcessRecord\{.*\} failed to attach", d.logcat())
    assert focus(d) == "Launcher"


def test_a_slow_service_is_an_anr(d, app):
    app("Sticky.on_start_command = lambda *args: SystemClock.sleep(21_000); a.start_service(Intent(a, Sticky))")
    d.wait(20_000)
    assert [(f.kind, f.message) for f in d.findings()] == [("anr", "executing service com.example.a/.Sticky")]


def test_the_stop_and_destroy_timeouts(d, app):
    app("a.on_stop = lambda: (Main.on_stop(a), SystemClock.sleep(12_000))")
    d.press("home")
    d.wait(11_000)
    assert "Activity stop timeout for ActivityRecord{" in d.logcat()
    d.launch(app.package)
    app("a.on_stop = lambda: (Main.on_stop(a), SystemClock.sleep(11_000)); a.finish()")
    d.wait(10_000)
    assert "Activity destroy timeout for ActivityRecord{" in d.logcat()
    assert stack(d) == ["Launcher"]


@pytest.mark.parametrize(("mode", "after_death"), [(1, "Sticky.None"), (2, ""), (3, "Sticky.go")])
def test_a_service_restarts_as_it_asked(d, app, mode, after_death):
    app(f"a.start_service(Intent(a, Sticky).set_action('go').put_extra('mode', {mode}))")
    assert app.life() == "Sticky.go"
    d.kill(app.package)
    d.wait(1500, settle=True)
    assert app.life() == after_death


def test_a_stopped_service_stays_stopped(d, app):
    app("intent = Intent(a, Sticky).put_extra('mode', 1); a.start_service(intent); a.stop_service(intent)")
    assert app.life() == "Sticky.None Sticky.destroy"
    d.kill(app.package)
    d.wait(1500)
    assert app.life() == ""


def test_the_application_comes_first(d):
    app = Puppet(d, extra="class App(Application):\n    def on_create(self):\n        Log.i('life', 'App.create')")
    assert app.life() == "App.create Main.create Main.start Main.resume"
    assert app("type(a.get_application_context()).__name__") == "App"


def test_an_endless_loop_is_stopped_with_its_stack(d, monkeypatch):
    if d.rig.engine.name != "sim":
        pytest.skip("the limit can only be shortened in this process")
    monkeypatch.setattr("actors.kernel.stuck.CPU_LIMIT_S", 0.2)
    spin = """
        def spin(self):
            while True:
                try:
                    while True: pass
                except: pass
        Main.setup = spin
    """
    Puppet(d, extra=spin)
    [finding] = d.findings()
    assert "com.example.a.spin(app.py:" in finding.stack
    assert focus(d) == "Launcher"
    Puppet(d, "com.example.deep", extra="Main.setup = lambda self: self.setup()")
    assert d.findings()[-1].exception == "RecursionError"
