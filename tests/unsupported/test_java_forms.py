"""Calls that are right in Java and easily misread in Python: each works or is `unsupported`, and none is a crash."""

import pytest

from tests.unsupported.apps import PACKAGE, press_go

ADD = "self.get_window_manager().add_view(View(self), WindowManager.LayoutParams({}))"
STOPS = {
    "EditText(self).get_text().clear()": "Editable.clear",
    "self.typed = EditText(self).get_text(); self.typed.insert(0, 'a')": "Editable.insert",
    "self.button.get_text().length()": "CharSequence.length",
    ADD.format("2038, 8, PixelFormat.TRANSLUCENT"): "WindowManager.LayoutParams(type, flags, format)",
    ADD.format("9, 9, 0, 0, 2, 8, PixelFormat.TRANSLUCENT"): "WindowManager.LayoutParams(w, h, xpos, ",
}
CRASHES = {
    "self.button.get_text().lenght()": "AttributeError",
    "self.button.get_text(); 'text'.clear()": "AttributeError",
    ADD.format("width=100, height=100, type=-1"): "InvalidDisplayException",
}


@pytest.mark.parametrize("code", STOPS)
def test_a_form_that_we_lack_is_named(d, code):
    [(kind, what)] = press_go(d, code)
    assert kind == "unsupported" and what.startswith(STOPS[code])


@pytest.mark.parametrize("code", CRASHES)
def test_a_slip_stays_the_apps(d, code):
    assert press_go(d, code) == [("crash", CRASHES[code])]


@pytest.mark.parametrize(
    "value, shown",
    [
        ("ComponentName(self, Main).flatten_to_string()", f"{PACKAGE}/{PACKAGE}.Main"),
        ("ComponentName(self, 'a.B').flatten_to_string()", f"{PACKAGE}/a.B"),
        ("Intent().set_component(ComponentName(self, Main)).get_component() == self.get_component_name()", "True"),
        ("[Bundle(4).size(), Bundle(Bundle(a=1)).get_int('a')]", "[0, 1]"),
        ("self.set_title(5) or self.get_title()", "5"),
    ],
)
def test_a_form_that_we_have_gives_its_result(d, value, shown):
    assert press_go(d, f"self.button.set_text(str({value}))") == []
    assert d.find(text=shown)
