"""Each difference from Android that can change a verdict says so in the run that meets it, and in no other."""

import pytest

from device.api import table
from device.api.counterparts import android_classes
from device.app import unheard_callbacks
from droidsim import Device
from tests.art.harness import run_program
from tests.unsupported.apps import FILL, NAMESPACE, PACKAGE, folder, found, press_go, start
from tests.unsupported.make_api_tables import classes_of_the_model

NO_BAR = 'theme = "@android:style/Theme.Material.Light.NoActionBar"'
OTHER = "class Other(Activity): pass"

# Callbacks


def test_an_override_counts_once_its_class_is_used(d):
    field = "class Mixin:\n    def on_begin_batch_edit(self): pass\nclass Field(Mixin, EditText): pass"
    start(d, "Field(self), Field(self)", top=field)
    assert found(d) == []
    d.tap(text="Go")
    assert found(d) == [("unsupported", "EditText.on_begin_batch_edit")]


def test_overrides_that_android_would_not_call_either_are_no_finding(d):
    members = """
        def on_low_memory(self): pass
        def on_title_changed(self): "the app's own, by its parameters"
        def on_begin_batch_edit(self): "no activity has this"
        def on_start(self): super().on_start()
    """
    service = "class Work(Service):\n    def on_bind(self, intent): pass\n    def on_task_removed(self, intent): pass"
    press_go(d, "self.start_service(Intent(self, Work))", members, service)
    d.press("home")
    assert (found(d), d.warnings()) == ([], [])


@pytest.mark.parametrize(("code", "crashes"), [("self.menu.clear()", False), ("1 / 0", True), ("self.finsh()", True)])
def test_a_value_that_the_callback_would_have_set_is_not_the_apps_fault(d, code, crashes):
    findings = press_go(d, code, "def on_enter_animation_complete(self): self.menu = []")
    assert [kind for kind, _ in findings] == ["unsupported"] + ["crash"] * crashes
    assert crashes or "may follow from android.app.Activity.on_enter_animation_complete" in d.warnings()[0]


def test_an_apks_override_that_is_never_called_is_a_warning():
    said = "Unheard$Screen.onCreateDescription: Android calls this override, and droidsim never does."
    assert run_program("Unheard.dex", warnings=(warnings := [])) == ([], [])
    assert warnings == [said]


@pytest.mark.parametrize(
    ("level", "guard", "warned"), [(25, "True", 1), (26, "True", 0), (25, "Build.VERSION.SDK_INT", 0)]
)
def test_a_member_newer_than_the_device_is_a_warning(level, guard, warned):
    with Device(config={"api_level": level}) as device:
        assert press_go(device, f"{guard} and self.button.set_tooltip_text('tip')") == []
        assert len(newer := [each for each in device.warnings() if "came with API level" in each]) == warned
        assert all("android.view.View.set_tooltip_text came with API level 26" in each for each in newer)


@pytest.mark.parametrize(("config", "heights"), [({}, "66 132"), ("kitkat", "75 144"), ("notched", "171 56")])
def test_the_hidden_heights_of_the_bars_are_the_devices(config, heights):
    code = """
        res = self.get_resources()
        ids = [res.get_identifier(f"{bar}_bar_height", "dimen", "android") for bar in ("status", "navigation")]
        self.button.set_text(" ".join(str(res.get_dimension_pixel_size(each)) for each in ids))
    """
    with Device(config=config) as device:
        assert press_go(device, code) == [] and device.find(text=heights)


@pytest.mark.parametrize(("package", "kind"), [("android", "unsupported"), (PACKAGE, "crash")])
def test_an_id_of_zero_is_the_apps_fault_unless_android_may_hide_the_resource(d, package, kind):
    code = f"res = self.get_resources(); res.get_dimension(res.get_identifier('action_bar_size', 'dimen', '{package}'))"
    assert [each for each, _ in press_go(d, code)] == [kind]


def test_every_callback_that_the_model_lacks_is_declared():
    declared = {*unheard_callbacks.MOMENTS, *" ".join(unheard_callbacks.NEVER_DUE.values()).split()}
    lacking = {
        name
        for cls in classes_of_the_model()
        for android_class in android_classes(cls)[:1]
        for name in table.members(android_class)
        if name.startswith(("on_", "dispatch_")) and not hasattr(cls, name)
    }
    of_other_classes = {"on_active", "on_configuration_changed", "dispatch_key_event_from_input_method"}
    assert lacking - declared == of_other_classes | {"on_editor_action"}


# Parcels


@pytest.mark.parametrize(
    ("size", "expected"),
    [
        (200_000, []),
        (300_000, [("unsupported", "TransactionTooLargeException")]),
        (25_000_000, [("crash", "TransactionTooLargeException")]),
    ],
)
@pytest.mark.parametrize("call", ["start_activity(Intent(self, Other)", "start_service(Intent(self, Work)"])
def test_text_takes_two_bytes_a_letter_of_binders_megabyte(d, call, size, expected):
    top = f"{OTHER}\nclass Work(Service): pass"
    assert press_go(d, f"self.{call}.put_extra('a', 'x' * {size}))", top=top) == expected


@pytest.mark.parametrize(("target", "expected"), [(23, []), (24, [("crash", "TransactionTooLargeException")])])
def test_saved_state_meets_the_limit_only_on_its_way_to_the_system(d, target, expected):
    save = "def on_save_instance_state(self, state): state['a'] = bytes(2_000_000)"
    start(d, members=save, top=f"target_sdk = {target}")
    d.rotate(90)
    assert found(d) == []
    d.press("home")
    assert found(d) == expected


def test_an_apps_own_interface_has_the_limit(d):
    top = "class IStore(Interface):\n    def put(self, data: bytes) -> None: ..."
    code = """
        from device.os.binder import reference_to, resolve
        resolve(reference_to(1, 99, IStore._descriptor)).put(bytes(2_000_000))
    """
    assert press_go(d, code, top=top) == [("crash", "TransactionTooLargeException")]


# Services

FOREGROUND = """
    class Work(Service):
        def on_start_command(self, intent, flags, start_id):
            if after_ms := intent.get_int_extra("after"):
                Handler().post_delayed(lambda: self.start_foreground(1, None), after_ms)
"""
START = "self.start_foreground_service(Intent(self, Work).put_extra('after', {}))"
STOP = "; self.stop_service(Intent(self, Work))"


@pytest.mark.parametrize(
    ("level", "code", "exception"),
    [
        (31, START.format(9000), None),
        (31, START.format(11_000), "ForegroundServiceDidNotStartInTimeException"),
        (31, START.format(1) + STOP, "ForegroundServiceDidNotStartInTimeException"),
        (28, START.format(9000), None),
        (26, START.format(6000), "RemoteServiceException"),
        (31, "self.start_service(Intent(self, Work))" + STOP, None),
    ],
)
def test_a_foreground_service_has_a_deadline(level, code, exception):
    with Device(config={"api_level": level}) as device:
        press_go(device, code, top=FOREGROUND)
        device.wait(12_000)
        assert found(device) == [("crash", exception)] * bool(exception)
        assert all("did not then call Service.startForeground()" in each.message for each in device.findings())


@pytest.mark.parametrize(
    ("code", "target", "is_stopped"),
    [
        ("self.start_service(Intent(self, Work))", 26, True),
        ("self.start_service(Intent(self, Work))", 25, False),
        (START.format(1), 31, False),
    ],
)
def test_a_service_that_android_would_stop_in_the_background(d, code, target, is_stopped):
    press_go(d, code, top=f"{FOREGROUND}    target_sdk = {target}")
    d.wait(100_000)
    d.press("home")
    d.wait(55_000)
    assert found(d) == []
    d.wait(10_000)
    assert found(d) == [("unsupported", "Stopping the services of an idle app")] * is_stopped


def test_starting_a_foreground_service_from_the_background(d):
    press_go(d, f"Handler().post_delayed(lambda: {START.format(1)}, 8000)", top=FOREGROUND)
    d.press("home")
    d.wait(9000)
    assert found(d) == [("unsupported", "ForegroundServiceStartNotAllowedException")]
    assert "FOREGROUND_SERVICE" in d.warnings()[1]


# Releases


@pytest.mark.parametrize(("level", "target", "warnings"), [(29, 31, 0), (31, 31, 0), (31, 36, 1)])
def test_a_later_target_is_a_warning(level, target, warnings):
    with Device(config={"api_level": level}) as device:
        start(device, top=f"target_sdk = {target}")
        device.kill(PACKAGE)
        assert (found(device), len(device.warnings())) == ([], warnings)


def test_a_later_device_is_unsupported():
    with Device(config={"api_level": 34}) as device:
        start(device)
        assert found(device) == [("unsupported", "api_level 34")] and device.find(text="Go")


# The manifest


@pytest.mark.parametrize(
    ("application", "process", "expected"),
    [("", ":remote", [("unsupported", "android:process")]), ('android:process=":ui"', ":ui", []), ("", PACKAGE, [])],
)
def test_a_second_process(d, tmp_path, application, process, expected):
    service = f'<service android:name=".Work" android:process="{process}"/>'
    code, top = "self.start_service(Intent(self, Work))", "class Work(Service): pass"
    d.launch(d.install(folder(tmp_path, code, top=top, components=service, application=application)))
    assert found(d) == [] and "android:process" in d.warnings()[0]
    d.tap(text="Go")
    assert found(d) == expected


def test_a_second_process_in_one_file(d):
    findings = press_go(d, "self.start_activity(Intent(self, Far))", top="class Far(Activity):\n    process = ':far'")
    assert findings == [("unsupported", "android:process")] and "app.py:12" in d.findings()[0].message


@pytest.mark.parametrize(("top", "expected"), [("", []), ("class Store: pass", [("unsupported", "ContentProvider")])])
def test_a_provider_matters_if_it_is_the_apps_own(d, tmp_path, top, expected):
    components = '<provider android:name=".Store"/><receiver android:name=".Boot"/>'
    d.launch(d.install(folder(tmp_path, top=top, components=components)))
    assert found(d) == expected
    assert ["<provider>" in each for each in d.warnings()] == [True, False] and "<receiver>" in d.warnings()[1]


def test_clearing_a_task_matters_on_coming_back(d, tmp_path):
    d.launch(d.install(folder(tmp_path, main='android:clearTaskOnLaunch="true"')))
    d.press("home")
    assert found(d) == []
    d.launch(PACKAGE)
    assert found(d) == [("unsupported", "android:clearTaskOnLaunch")]


def test_show_when_locked_is_followed(d, tmp_path):
    d.launch(d.install(folder(tmp_path, main='android:showWhenLocked="true"')))
    d.press("power")
    d.press("power")
    assert d.find(text="Go") and (found(d), d.warnings()) == ([], [])


def test_a_choice_among_activities(d, tmp_path):
    names = '<action android:name="com.example.SHOW"/><category android:name="android.intent.category.DEFAULT"/>'
    both = "".join(f'<activity android:name=".{n}"><intent-filter>{names}</intent-filter></activity>' for n in "AB")
    code, top = "self.start_activity(Intent('com.example.SHOW'))", "class A(Activity): pass"
    d.launch(d.install(folder(tmp_path, code, top=top, components=both)))
    d.tap(text="Go")
    assert found(d) == [("unsupported", "The choice among activities that match an intent")]


# Views and the system


@pytest.mark.parametrize(
    ("tag", "expected"), [("Gallery", ("unsupported", "Gallery.set_adapter")), ("Galery", ("crash", "AttributeError"))]
)
def test_calling_a_placeholder(d, tmp_path, tag, expected):
    code = "self.set_content_view('main'); self.find_view_by_id('it').set_adapter(None)"
    d.launch(d.install(folder(tmp_path, code, layout=f'<{tag} android:id="@+id/it" {FILL}/>')))
    d.tap(text="Go")
    assert found(d) == [expected]


def test_data_binding(d, tmp_path):
    app = folder(tmp_path, "self.set_content_view('bound')")
    (app / "res/layout/bound.xml").write_text(f"<layout {NAMESPACE}><data/><View {FILL}/></layout>")
    d.launch(d.install(app))
    d.tap(text="Go")
    assert found(d) == [("unsupported", "<layout>")]


def test_what_is_harmless_is_a_warning_with_its_line(d):
    assert press_go(d, "Thread().set_priority(1)") == []
    what = "A thread's priority is not modelled: the schedule chooses which thread runs."
    assert d.warnings() == [f"{PACKAGE}: Main.go(app.py:9): {what}"]


def test_settings_recents_and_the_shade(d):
    d.shell("settings put global window_animation_scale 0; settings put global always_finish_activities 0")
    assert (found(d), len(d.warnings())) == ([], 2)
    d.shell("settings put global always_finish_activities 1")
    d.press("app_switch")
    d.tap(120, 10)
    assert [what for _, what in found(d)] == ["The setting always_finish_activities", "The recents screen"]
    d.swipe(120, 10, 120, 300)
    assert found(d)[2:] == [("unsupported", "The notification shade")]


@pytest.mark.parametrize(
    ("level", "code", "warning"),
    [
        (28, "Handler().post_delayed(lambda: self.start_activity(Intent(self, Other)), 3000)", "5 s after Home"),
        (31, "Handler().post_delayed(self.recreate, 3000)", "recreate() on a stopped activity"),
        (31, "self.start_activity(Intent(self, Asker))", "a start for a result in on_create"),
        (22, "self.get_window_manager().add_view(View(self), WindowManager.LayoutParams(1, 1, 2005, 8, 1))", "leaks"),
    ],
)
def test_small_differences_are_warnings(level, code, warning):
    asker = """
class Asker(Activity):
    def on_create(self, state):
        super().on_create(state)
        self.start_activity_for_result(Intent(self, Other), 1)
"""
    with Device(config={"api_level": level}) as device:
        press_go(device, code, top=OTHER + asker)
        device.press("home")
        device.wait(4000)
        [given] = device.warnings()
        assert warning in given and found(device) == []
