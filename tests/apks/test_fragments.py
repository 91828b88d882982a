"""android.app's fragments with views. The order of the callbacks is Android 12's."""

import pytest

from droidsim import Device

APP = """\
from device.app import Activity, AlertDialog, DialogFragment, Fragment
from device.widget import Button, EditText, LinearLayout

package = "com.example.fragments"

class Page(Fragment):
    def on_create_view(self, inflater, container, saved_state):
        print(self.get_tag(), "view")
        field = EditText(self.get_activity())
        field.set_id("field")
        field.set_hint(self.get_tag())
        return field

    def on_destroy_view(self):
        super().on_destroy_view()
        print(self.get_tag(), "no view")

    def on_destroy(self):
        super().on_destroy()
        print(self.get_tag(), "gone")

class Question(DialogFragment):
    def on_create_dialog(self, saved_state):
        return AlertDialog.Builder(self.get_activity()).set_message("Sure?").create()

class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.set_content_view(column := LinearLayout(self))
        column.set_id("pages")
        column.set_orientation(LinearLayout.VERTICAL)
        manager = self.get_fragment_manager()
        begin = manager.begin_transaction
        for name, action in {
            "next": lambda _: begin().replace("pages", Page(), "b").add_to_back_stack(None).commit(),
            "hide": lambda _: begin().hide(manager.find_fragment_by_id("pages")).add_to_back_stack(None).commit(),
            "ask": lambda _: Question().show(manager, "question"),
            "lost": lambda _: begin().add("nowhere", Page(), "c").commit(),
        }.items():
            column.add_view(button := Button(self))
            button.set_text(name)
            button.set_on_click_listener(action)
        if saved_state is None:
            begin().add("pages", Page(), "a").commit()
"""


@pytest.fixture
def device(tmp_path):
    (tmp_path / "app.py").write_text(APP)
    with Device() as device:
        device.launch(device.install(tmp_path / "app.py"))
        yield device


def fields(device):
    return [(view.hint, view.text) for view in device.find(id="field")]


def test_back_undoes_a_replacement_and_the_views_get_their_state_back(device):
    device.tap(id="field")
    device.type_text("kept")
    device.press("back")  # the keyboard
    device.tap(text="next")
    assert [hint for hint, _ in fields(device)] == ["b"]
    device.rotate(90)
    device.press("back")
    assert fields(device) == [("a", "kept")] and not device.findings()
    printed = ", ".join(event["text"] for event in device.events() if event.get("tag") == "System.out")
    assert printed == "a view, a no view, b view, b no view, b gone, a gone, b view, b no view, b gone, a view"


def test_a_hidden_fragment_stays_hidden_through_a_rotation(device):
    device.tap(text="hide")
    device.rotate(90)
    assert fields(device) == []
    device.press("back")
    assert len(fields(device)) == 1


def test_a_dialog_fragment_comes_back_until_it_is_cancelled(device):
    device.tap(text="ask")
    device.rotate(90)
    assert device.find(text="Sure?")
    device.press("back")
    device.rotate(0)
    assert not device.find(text="Sure?") and not device.findings()


def test_a_container_that_is_not_there_is_the_apps_crash(device):
    device.tap(text="lost")
    assert "No view found for id nowhere" in device.findings()[0].message
