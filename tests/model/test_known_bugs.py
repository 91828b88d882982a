"""Well-known mistakes of Android apps beyond the bundled scenarios. The expectations are from each release's source."""

import pytest

from droidsim import InputError
from tests.model.puppet import ALERT, AppError, Puppet, titles, window

OTHERS = """
class Own(Main):
    launch_mode = "singleTask"


class Failing(Main):
    def on_activity_result(self, request, result, data):
        data.get_extras()


class NoDisplay(Main):
    theme = "@android:style/Theme.NoDisplay"


class Apart(Main):
    task_affinity = "other"


class Sticky(Service):
    pass
"""


@pytest.mark.parametrize(
    ("level", "ending"), [(25, "is not for an application"), (26, "is not valid; is your activity running?")]
)
def test_a_dialog_on_the_application_context(boot, level, ending):
    with pytest.raises(AppError) as caught:
        Puppet(boot(api_level=level))("Dialog(a.get_application_context()).show()")
    assert str(caught.value) == f"BadTokenException: Unable to add window -- token null {ending}"


def test_an_activitys_base_context_has_no_token(app):
    with pytest.raises(AppError, match="token null is not valid"):
        app("Dialog(a.get_base_context()).show()")


@pytest.mark.parametrize(("level", "background", "stays"), [(22, False, True), (22, True, False), (23, False, False)])
def test_an_old_popup_without_a_background_cannot_be_dismissed(boot, level, background, stays):
    d = boot(api_level=level)
    app = Puppet(d)
    app("from device.graphics.drawable import ColorDrawable; p = PopupWindow(TextView(a), 100, 100, True)")
    app("p.set_background_drawable(ColorDrawable(0) if background else None)", background=background)
    for action in (lambda: d.tap(600, 900), lambda: d.press("back")):
        app("p.show_at_location(a.get_window().get_decor_view(), Gravity.CENTER, 0, 0)")
        action()
        assert app("p.is_showing()") == stays


@pytest.mark.parametrize(("level", "cancelled"), [(19, True), (21, False)])
def test_a_result_from_a_single_task_activity(boot, level, cancelled):
    d = boot(api_level=level)
    app = Puppet(d, extra=OTHERS)
    app("Main.on_activity_result = lambda self, request, result, data: seen.append(result)")
    app("a.start_activity_for_result(Intent(a, Own), 1)")
    assert ("so cancelling activity result" in d.logcat()) == cancelled
    app("a.set_result(Activity.RESULT_OK); a.finish()")
    assert app("seen") == [0 if cancelled else -1]


def test_a_cancelled_result_has_no_data(d):
    app = Puppet(d, extra=OTHERS)
    app("a.start_activity(Intent(a, Failing))")
    app("a.start_activity_for_result(Intent(a, Main), 7)")
    d.press("back")
    [crash] = d.findings()
    assert "Failure delivering result ResultInfo{who=null, request=7, result=0, data=null} to activity" in crash.stack


def test_the_icon_stacks_a_second_entry_screen_on_a_task_begun_by_another_intent(d):
    app = Puppet(d, launch=False)
    d.shell(f"am start -W -n {app.package}/.Main")
    d.press("home")
    d.launch(app.package)
    assert app("a.is_task_root(), a.get_intent().get_flags() & Intent.FLAG_ACTIVITY_BROUGHT_TO_FRONT") == [
        False,
        0x400000,
    ]


@pytest.mark.parametrize(("level", "comes_forward"), [(28, True), (29, False)])
def test_a_start_after_home_waits_in_its_task(boot, level, comes_forward):
    d = boot(api_level=level)
    app = Puppet(d, extra=OTHERS)
    d.press("home")
    d.wait(6000)
    app("a.start_activity(Intent(a, Apart).add_flags(Intent.FLAG_ACTIVITY_NEW_TASK))")
    assert ("Apart" in titles(d)) == comes_forward
    d.press("home")
    d.wait(6000)
    app("a.get_application().start_activity(Intent(a, Failing).add_flags(Intent.FLAG_ACTIVITY_NEW_TASK))")
    assert ("Failing" in titles(d)) == comes_forward
    d.launch(app.package)
    assert "Failing" in titles(d)


def test_an_app_may_start_an_activity_for_ten_seconds_after_finishing_one(d):
    app = Puppet(d)
    for wait_ms, starts in ((8000, True), (11_000, False)):
        app("a.finish()")
        d.wait(wait_ms)
        app("a.start_activity(Intent(a, Main))")
        assert ("Main" in titles(d)) == starts


@pytest.mark.parametrize("target_sdk", [22, 23])
def test_an_activity_without_a_display_has_to_finish(d, target_sdk):
    app = Puppet(d, extra=OTHERS, target_sdk=target_sdk)
    app("a.start_activity(Intent(a, NoDisplay))")
    message = "Activity {com.example.a/com.example.a.NoDisplay} did not call finish() prior to onResume() completing"
    assert [finding.message for finding in d.findings()] == [message] * (target_sdk == 23)
    assert not [each for each in d.windows() if each.title.endswith("NoDisplay")]


def test_an_overlay_hides_while_its_permission_is_revoked(d, app):
    app("add('w', type=LP.TYPE_APPLICATION_OVERLAY)")
    d.revoke(app.package, ALERT)
    assert "w" not in titles(d)
    d.grant(app.package, ALERT)
    assert "w" in titles(d)


def test_recreate_is_for_the_main_thread(d, app):
    app("Thread(a.recreate).start()")
    assert [finding.message for finding in d.findings()] == ["Must be called from main thread"]


def test_a_service_that_ran_for_a_minute_restarts_after_the_shortest_delay(d):
    app = Puppet(d, extra=OTHERS)
    app("a.start_service(Intent(a, Sticky))")
    for run_ms in (2000, 70_000, 0):
        d.kill(app.package)
        d.wait(run_ms)
    delays = [line.rpartition(" ")[2] for line in d.logcat().splitlines() if "Scheduling restart" in line]
    assert delays == ["1000ms", "4000ms", "1000ms"]


def test_new_parameters_without_a_title_keep_the_old_one(d, app):
    app("add('w')")
    app("a.get_window_manager().update_view_layout(w, LP(width=50, height=50, flags=LP.FLAG_NOT_FOCUSABLE))")
    assert window(d, "w").frame[2] - window(d, "w").frame[0] == 50


def test_a_dialog_given_new_parameters_keeps_its_token(d, app):
    app("g = Dialog(a); g.show(); token = g.get_window().get_attributes().token")
    assert app("g.get_window().set_attributes(LP(width=50)); g.get_window().get_attributes().token is token")


def test_the_text_of_a_toast_changes_while_it_shows(boot):
    d = boot(api_level=28)
    app = Puppet(d)
    app("t = Toast.make_text(a, 'one', Toast.LENGTH_LONG); t.show()")
    app("t.set_text('two')")
    assert d.find(text="two") and titles(d).count("Toast") == 1


def test_a_refused_action_leaves_no_finger_down(d, app):
    for action in (
        lambda: d.swipe(1, 1, "a", 2),
        lambda: d.swipe(1, 1, 2, 2, duration_ms=-5),
        lambda: d.tap(1, 1, hold_ms=-1),
        lambda: d.touch_down(float("nan"), 1),
        lambda: d.press(None),
        lambda: d.type_text(5),
        lambda: d.rotate([]),
        lambda: d.launch(None),
        lambda: d.launch(app.package, extras={"a": object()}),
        lambda: d.launch(app.package, extras={1: 2}),
        lambda: d.kill(5),
    ):
        with pytest.raises(InputError):
            action()
    d.tap(300, 300)
    assert app.touched() == ["main"]
