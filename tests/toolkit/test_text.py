"""Measuring, wrapping and editing text."""

from pathlib import Path

import pytest

from device.graphics import Paint, roboto_advances
from device.text import InputFilter, InputType, TextUtils, TextWatcher
from device.text.lines import break_lines
from device.view import KeyEvent
from device.view.key_event import key_for_character
from device.widget import Button, EditorInfo, EditText, LinearLayout, TextView
from tests.toolkit.harness import Context, Window, at_most, exactly, lay_out
from tests.toolkit.make_font_table import module_text


def width_of(text, size=14):
    paint = Paint()
    paint.set_text_size(size)
    return int(paint.measure_text(text))


def test_the_table_matches_the_font():
    assert Path(roboto_advances.__file__).read_text() == module_text()


def test_characters_outside_the_table():
    assert width_of("中文한", 20) == 60
    assert width_of("e\u0301") == width_of("é") == width_of("ế") == width_of("e")


@pytest.mark.parametrize(("kind", "height"), [(TextView, 53), (Button, 132), (EditText, 124)])
def test_heights_are_those_of_a_440_dpi_phone(kind, height):
    view = kind(Context(density_dpi=440))
    view.set_text("Save")
    assert lay_out(view, at_most(1080), at_most(2000)).get_height() == height


@pytest.mark.parametrize(
    ("text", "room", "expected"),
    [
        ("one two three", "one two", ["one two ", "three"]),
        ("one\n\ntwo", "one two", ["one", "", "two"]),
        ("well-known", "well-kn", ["well-", "known"]),
        ("aaaaaaa", "aaa", ["aaa", "aaa", "a"]),
        ("中文中。文", "中文中", ["中文", "中。文"]),
        ("ab", "", ["a", "b"]),
    ],
)
def test_line_breaks(text, room, expected):
    assert [line.text for line in break_lines(text, 0, 14, width_of(room))] == expected


def test_wrapped_text_fills_the_width_and_max_lines_limits_the_height():
    view = TextView(Context())
    view.set_text("word " * 30)
    room = width_of("word word word wo")
    lay_out(view, at_most(room), at_most(999))
    assert (view.get_width(), view.get_line_count()) == (room, 10)
    # At 14 px a line is 16 high, and the font's padding adds 2 above and 1 below.
    assert view.get_height() == 10 * 16 + 3
    view.set_max_lines(2)
    view.set_ellipsize(TextUtils.TruncateAt.END)
    assert lay_out(view, exactly(100), at_most(999)).get_height() == 2 * 16 + 3
    assert "…".encode() in Window(view, 100, 35).canvas.finish()


def test_text_that_only_looks_like_a_reference_is_shown_as_written(warnings):
    view = TextView(Context())
    view.set_text("@android:string/ok")
    view.append("@string/nope")
    assert view.get_text() == "OK@string/nope"
    assert "there is no resource @string/nope" in warnings[0]


def fields(count=1):
    context = Context()
    column = LinearLayout(context)
    column.set_orientation(LinearLayout.VERTICAL)
    views = [EditText(context) for _ in range(count)]
    for view in views:
        column.add_view(view)
    views[0].request_focus()
    return Window(column), *views


def type_text(window, text):
    for character in text:
        code, meta = key_for_character(character) or (0, 0)
        window.key(code, meta_state=meta, characters="" if code else character)


def test_typing_deleting_and_moving():
    window, field = fields()
    type_text(window, "Hi, 世界!\nx")
    for code in (KeyEvent.KEYCODE_DEL, KeyEvent.KEYCODE_DEL, KeyEvent.KEYCODE_DPAD_LEFT, KeyEvent.KEYCODE_DEL):
        window.key(code)
    assert (field.get_text(), field.get_selection_start()) == ("Hi, 世!", 5)
    assert not window.key(KeyEvent.KEYCODE_BACK)


def test_a_tap_places_the_cursor():
    window, field = fields()
    field.set_text("abcd")
    window.tap(field.get_padding_left() + width_of("ab", 18), 20)
    type_text(window, "-")
    window.tap(390, 20)
    type_text(window, ".")
    assert field.get_text() == "ab-cd."


def test_watchers_see_each_change_in_order():
    seen = []

    class Watcher(TextWatcher):
        def before_text_changed(self, *args):
            seen.append(args)

        def on_text_changed(self, *args):
            seen.append(args)

    window, field = fields()
    type_text(window, "ab")
    field.add_text_changed_listener(seen.append)
    field.add_text_changed_listener(Watcher())
    window.key(KeyEvent.KEYCODE_DEL)
    assert seen == [("ab", 1, 1, 0), ("a", 1, 1, 0), "a"]


def test_input_types_and_filters():
    window, field = fields()
    field.set_input_type(InputType.TYPE_CLASS_NUMBER | InputType.TYPE_NUMBER_FLAG_DECIMAL)
    field.set_filters([InputFilter.LengthFilter(4)])
    type_text(window, "-1a.2.345")
    assert field.get_text() == "1.23"
    field.set_input_type(InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_VARIATION_PASSWORD)
    window.frame()
    assert b"1.23" not in window.canvas.finish()
    assert (field.dump_node()["text"], field.dump_node()["password"]) == ("••••", True)


@pytest.mark.parametrize("flags", [0, KeyEvent.FLAG_SOFT_KEYBOARD])
def test_enter_in_one_line_goes_to_the_next_field_and_then_hides_the_keyboard(flags):
    window, first, second = fields(2)
    for field in (first, second):
        field.set_single_line()
    window.key(KeyEvent.KEYCODE_ENTER, flags=flags)
    assert (window.focused, first.get_text(), first.get_context().keyboard) == (second, "", [])
    window.key(KeyEvent.KEYCODE_ENTER, flags=flags)
    assert first.get_context().keyboard == ["hide"]


def test_an_editor_action_listener_replaces_the_default():
    window, field = fields()
    actions = []
    field.set_single_line()
    field.set_ime_options(EditorInfo.IME_ACTION_DONE)
    field.set_on_editor_action_listener(lambda view, action, event: actions.append(action) or True)
    window.key(KeyEvent.KEYCODE_ENTER, flags=KeyEvent.FLAG_SOFT_KEYBOARD)
    assert (actions, field.get_context().keyboard) == ([6], [])


def test_a_long_line_scrolls_to_keep_the_cursor_in_sight():
    window, field = fields()
    field.set_single_line()
    type_text(window, "m" * 50)
    window.frame()
    assert field.get_scroll_x() == width_of("m" * 50, 18) - (400 - 8)
