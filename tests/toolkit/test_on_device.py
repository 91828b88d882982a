"""The toolkit in a real window, with the system's frames, input and keyboard."""

import pytest

from droidsim import Device
from tests.toolkit.apps import load, manifest, values

MANIFEST = manifest(
    """<activity android:name=".Main"><intent-filter><action android:name="android.intent.action.MAIN"/>
    <category android:name="android.intent.category.LAUNCHER"/></intent-filter></activity>"""
)
LAYOUT = """<ScrollView NS android:id="@+id/scroll" android:layout_width="match_parent"
    android:layout_height="match_parent"><LinearLayout WRAPPED android:orientation="vertical">
    <EditText WRAPPED android:id="@+id/name" android:ems="8" android:inputType="text"/>
    <Button WRAPPED android:id="@+id/go" android:text="@string/go" android:onClick="go" android:txet="x"/>
    <com.example.Tall android:layout_width="300dp" android:layout_height="9000dp"/>
    </LinearLayout></ScrollView>"""
CODE = """
from device.app import Activity
from device.os import SystemClock, Thread
from device.util import Log
from device.view import View

def say(*words):
    Log.i("said", " ".join(map(str, words)))

class Tall(View):
    pass

class Main(Activity):
    def on_create(self, state):
        super().on_create(state)
        self.set_content_view("@layout/main")

    def go(self, view):
"""


@pytest.fixture
def phone(tmp_path):
    """phone(body) launches the app, with `body` as its button's click."""
    with Device(seed=1) as device:

        def launch(body):
            files = {
                "AndroidManifest.xml": MANIFEST,
                "res/layout/main.xml": LAYOUT,
                "res/values/strings.xml": values('<string name="go">Go</string>'),
                "main.py": CODE + "".join(f"        {line.strip()}\n" for line in body.splitlines()),
            }
            load(tmp_path, files)
            device.launch(device.install(tmp_path))
            return device

        yield launch
        assert device.findings() == []


def said(device):
    return [line.rpartition(": ")[2] for line in device.logcat().splitlines() if " said" in line]


def test_typed_text_survives_rotation_and_a_mistake_is_logged_once(phone):
    device = phone("say(self.find_view_by_id('name').get_text())")
    device.tap(id="name")
    device.type_text("Zoë 1")
    device.press("back")
    device.rotate(90)
    device.tap(text="Go")
    assert said(device) == ["Zoë 1"]
    assert device.logcat().count("res/layout/main.xml:4: unknown attribute android:txet") == 1


def test_a_swipe_flings_further_than_the_finger_and_settles(phone):
    device = phone("""scroll = self.find_view_by_id('scroll')
        scroll.set_on_scroll_change_listener(lambda view, x, y, *old: say(y))""")
    device.tap(text="Go")
    device.swipe(500, 1800, 500, 800)
    offsets = [int(y) for y in said(device)]
    device.wait(ms=1000)
    assert offsets == sorted(offsets) and offsets[-1] > 1100
    assert len(said(device)) == len(offsets)


def test_animate_takes_its_duration_and_a_replaced_animation_never_ends(phone):
    device = phone("""start = SystemClock.uptime_millis()
        view.animate().alpha(0).with_end_action(lambda: say('replaced')).start()
        end = lambda: say(view.get_alpha(), view.get_translation_x(), SystemClock.uptime_millis() - start)
        view.animate().alpha(0.5).translation_x_by(40).set_duration(200).with_end_action(end)""")
    device.tap(text="Go")
    ((alpha, x, taken_ms),) = (map(float, line.split()) for line in said(device))
    assert (alpha, x) == (0.5, 40)
    assert 200 <= taken_ms <= 260


def test_post_on_animation_from_a_worker_runs_on_the_main_thread(phone):
    device = phone("""view.post_on_animation(say)
        view.remove_callbacks(say)
        Thread(lambda: view.post_on_animation(lambda: say(Thread.current_thread().get_name()))).start()""")
    device.tap(text="Go")
    assert said(device) == ["main"]
