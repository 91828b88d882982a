"""What Android has and the model lacks is `unsupported`; what Android lacks too is the app's error."""

import importlib
import subprocess
import sys
from enum import Enum

import pytest

from device.api import table
from device.api.counterparts import android_classes
from device.app.gaps import EXPORTING
from device.os.notices import nearest
from droidsim import InputError
from droidsim.load.installer import load_source
from tests.unsupported.apps import GO_LINE, PACKAGE, found, press_go, source
from tests.unsupported.make_api_tables import classes_of_the_model

OF_ANDROID = {
    "self.bind_service(None, None, 0)": "Context.bind_service",
    "self.get_support_fragment_manager()": "FragmentActivity.get_support_fragment_manager",
    "getattr(self, 'get_wallpaper')": "Context.get_wallpaper",
    "self.button.bring_point_into_view(1)": "TextView.bring_point_into_view",
    "self.button.get_parent().get_autofill_id()": "View.get_autofill_id",
    "Context.BIND_AUTO_CREATE": "Context.BIND_AUTO_CREATE",
    "self.NFC_SERVICE": "Context.NFC_SERVICE",
    "View.DragShadowBuilder": "View.DragShadowBuilder",
    "self.button.get_text().to_string()": "Object.to_string",
    "Lock().new_condition()": "Lock.new_condition",
    "Executors.new_scheduled_thread_pool(1)": "Executors.new_scheduled_thread_pool",
    "ObjectAnimator.of_float(self.button, 'frameContentVelocity', 0, 1).start()": "View.set_frame_content_velocity",
    "self.get_window().get_attributes().rotation_animation = 1": "WindowManager.LayoutParams.rotation_animation",
    "WindowManager.LayoutParams(button_brightness=1)": "WindowManager.LayoutParams.button_brightness",
    "from device.app import DownloadManager": "DownloadManager",
    "from device.os import AtomicInteger": "AtomicInteger",
    "from device.nfc import Tag": "Tag",
    "from device.view.autofill import AutofillManager": "AutofillManager",
    "from device.content.pm import Signature": "Signature",
    "from device.java.sql import Driver": "Driver",
    "from device.androidx.lifecycle import ViewModel": "ViewModel",
    "from device import R": "R",
    "import device.nfc": "android.nfc",
    "import device.app; device.app.Instrumentation": "Instrumentation",
    "import importlib; importlib.import_module('device.nfc')": "android.nfc",
    "self.get_system_service('sensor')": 'Context.get_system_service("sensor")',
    "self.set_content_view('@android:layout/browser_link_context_header')": "@android:layout/browser_link_",
    "Dialog(self, True, None)": "Dialog(context, cancelable, cancel_listener)",
    "KeyEvent(0, 0, KeyEvent.ACTION_DOWN, KeyEvent.KEYCODE_BACK, 0)": "KeyEvent(down_time, ",
    "LinearLayout.LayoutParams(self, None)": "ViewGroup.LayoutParams(context, attrs)",
    "self.get_intent().get_parcelable_extra('a', int)": "Intent.get_parcelable_extra(name, clazz)",
    "self.button.post_delayed(print, delay_millis=1)": "View.post_delayed(action, delay_millis)",
    "Executor().submit(print, 1)": "ExecutorService.submit(_, _)",
    "self.get_window_manager().add_view(View(self), WindowManager.LayoutParams(1, 1, 0, 0, 2038, 0, 1))": "Wi",
    "self.start_activity(Intent(Intent.ACTION_VIEW, 'https://example.com'))": "VIEW",
}
OF_THE_APP = {
    "self.bind_servise()": "AttributeError",
    "self.setContentView(self.button)": "AttributeError",
    "self.button.settext('a')": "AttributeError",
    "self.button.bind_service()": "AttributeError",
    "super().on_trim_memmory(20)": "AttributeError",
    "View.VISIBEL": "AttributeError",
    "LinearLayout.LayoutParams.width": "AttributeError",
    "None.bind_service()": "AttributeError",
    "'text'.append('!')": "AttributeError",
    "type('Helper', (), {})().to_string()": "AttributeError",
    "self.dump; self.dump = 1": "AttributeError",
    "self.button.debug; self.button.debug = 1": "AttributeError",
    "self.get_window().get_attributes().gravty = 1": "AttributeError",
    "self.get_system_service('alarmm').set()": "AttributeError",
    "from device.app import Notifcation": "ImportError",
    "from device.app import Button": "ImportError",
    "from device.nfc import Tagg": "ModuleNotFoundError",
    "import device.nett": "ModuleNotFoundError",
    "self.finish(1)": "TypeError",
    "self.button.set_padding(1, 2)": "TypeError",
    "self.button.post_delayed(print, dellay=1)": "TypeError",
    "self.go(1)": "TypeError",
    "self.set_content_view('@android:layout/simple_list_item_9')": "NotFoundException",
    "self.start_activity(Intent('com.example.NOTHING'))": "ActivityNotFoundException",
}


@pytest.mark.parametrize("code", OF_ANDROID)
def test_what_android_has_is_named(d, code):
    [(kind, what)] = press_go(d, code)
    assert kind == "unsupported" and what.startswith(OF_ANDROID[code])


@pytest.mark.parametrize("code", OF_THE_APP)
def test_what_android_lacks_is_the_apps_error(d, code):
    assert press_go(d, code) == [("crash", OF_THE_APP[code])]


def test_the_finding_names_the_class_the_member_and_the_line(d):
    press_go(d, "self.bind_service(None, None, 0)")
    [finding] = d.findings()
    place = f"Main.go(app.py:{GO_LINE})"
    assert finding.package == PACKAGE
    assert finding.message == (
        f"android.content.Context.bind_service is not modelled. Reached at {place}. The app was stopped."
    )
    assert finding.stack.startswith(f"\tat {PACKAGE}.{place}\n") and "Looper.loop" in finding.stack


def test_asking_whether_a_member_exists_is_no_finding(d):
    code = """
        assert not hasattr(self, "bind_service") and getattr(self.button, "start_drag", 7) == 7
        try:
            self.bind_servise()
        except AttributeError:
            self.button.set_text("Caught")
    """
    assert press_go(d, code) == [] and d.find(text="Caught")


def test_a_class_that_lives_elsewhere_says_where(d):
    press_go(d, "from device.os import ArrayList")
    assert "import ArrayList from device.java.util" in d.findings()[0].message


def test_top_level_code_is_unsupported_at_install_and_only_then(d):
    d.install(load_source("from device.app import DownloadManager\n" + source()))
    assert found(d) == [("unsupported", "DownloadManager")] and "app.py:1" in d.findings()[0].message
    d.launch(PACKAGE)
    assert len(d.findings()) == 1 and PACKAGE not in [process.name for process in d.processes()]


@pytest.mark.parametrize(
    ("line", "hint"),
    [
        ("from device.app import Activty", "no such class there. Did you mean 'Activity'?"),
        ("from device.app import Notifcation", "no such class there. Did you mean 'Notification'?"),
        ("from device.app import Button", "no such class there. It is in device.widget."),
        ("from device.app import Frobnication", "no such class there."),
        ("from android.app import Activity", "Android's packages are under device, as in device.app."),
    ],
)
def test_a_wrong_import_at_the_top_is_bad_input(line, hint):
    with pytest.raises(InputError) as refusal:
        load_source(f"{line}\n{source()}")
    assert str(refusal.value).startswith("app.py:1: ") and str(refusal.value).endswith(hint)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Aplication", "Application"),
        ("Applicaiton", "Application"),
        ("setText", "set_text"),
        ("txet", "text"),
        ("Notification", None),
        ("AbsoluteLayout", None),
        ("vector", None),
        ("tint", None),
        ("y", None),
        ("", None),
    ],
)
def test_only_a_likely_typo_gets_a_suggestion(typed, meant):
    choices = ["Application", "TextView", "selector", "set_text", "text", "x"]
    assert nearest(typed, choices) == (f" Did you mean '{meant}'?" if meant else "")


def test_the_tables_cover_every_class_of_the_model():
    """If this fails, run tests/unsupported/make_api_tables.py, or name the class in device/api/counterparts.py."""
    stood_for = {name for cls in classes_of_the_model() for name in android_classes(cls)}
    assert [name for name in sorted(stood_for) if not table.has_members(name)] == []
    modules = map(importlib.import_module, EXPORTING)
    exported = {name: getattr(module, name) for module in modules for name in module.__all__}
    own = [name for name, cls in exported.items() if isinstance(cls, type) and not android_classes(cls)]
    assert own == ["ServiceManager"]  # which Android hides


def test_a_clean_run_loads_no_table():
    script = """
import sys
from droidsim import Device
from droidsim.flow import load_flow, run_flow
flow = load_flow("default")
assert run_flow(flow, Device(config=flow.config)).ok
print([name for name in sys.modules if name.startswith("device.api.generated")])
"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "[]\n"


def test_no_class_pays_for_a_fallback_on_its_attributes():
    classes = [cls for cls in classes_of_the_model() if android_classes(cls) and not issubclass(cls, Enum)]
    assert [cls for cls in classes if hasattr(cls, "__getattr__")] == []
