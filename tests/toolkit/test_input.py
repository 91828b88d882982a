"""Touch dispatch, focus and keys."""

import pytest

from device.os import SystemClock
from device.view import KeyEvent, MotionEvent, View, ViewGroup
from device.widget import Button, CheckBox, EditText, LinearLayout, RadioButton, RadioGroup, ScrollView, SeekBar
from tests.toolkit.harness import MATCH, Context, Window

DOWN, UP, MOVE, CANCEL = range(4)


def column_of(*kinds, group=LinearLayout, scrolling=False):
    """A window of views that are each 100 high."""
    context = Context()
    column = top = group(context)
    column.set_orientation(LinearLayout.VERTICAL)
    views = [kind(context) for kind in kinds]
    for view in views:
        column.add_view(view, MATCH, 100)
    if scrolling:
        top = ScrollView(context)
        top.add_view(column)
    return Window(top), *views


def clicks_of(view):
    clicks = []
    view.set_on_click_listener(clicks.append)
    return clicks


def touches_of(view, take=True):
    seen = []
    view.set_on_touch_listener(lambda _, e: seen.append((e.get_action_masked(), e.get_x(), e.get_y())) or take)
    return seen


def test_a_click_is_posted_not_called():
    window, button = column_of(Button)
    clicks = clicks_of(button)
    window.touch(DOWN, 5, 5)
    assert button.is_pressed()
    window.touch(UP, 5, 5)
    assert clicks == []
    window.wait()
    assert clicks == [button] and not button.is_pressed()


def test_two_quick_taps_both_click_unless_the_first_disables_the_button():
    for disable, expected in ((False, 2), (True, 1)):
        window, button = column_of(Button)
        clicks = []
        button.set_on_click_listener(lambda view, log=clicks, off=disable: (log.append(1), view.set_enabled(not off)))
        for action in (DOWN, UP, DOWN, UP):
            window.touch(action, 5, 5)
        window.wait()
        assert len(clicks) == expected


@pytest.mark.parametrize(("y", "expected"), [(107, 1), (108, 0)])
def test_leaving_the_view_by_more_than_the_slop_cancels_the_click(y, expected):
    window, button = column_of(Button)
    clicks = clicks_of(button)
    for action, at in ((DOWN, 50), (MOVE, y), (UP, 50)):
        window.touch(action, 5, at)
    window.wait()
    assert len(clicks) == expected


@pytest.mark.parametrize(
    ("held_ms", "consumes", "expected"), [(399, True, (0, 1)), (400, True, (1, 0)), (400, False, (1, 1))]
)
def test_long_press(held_ms, consumes, expected):
    window, button = column_of(Button)
    clicks, long_clicks = clicks_of(button), []
    button.set_on_long_click_listener(lambda view: long_clicks.append(view) or consumes)
    window.touch(DOWN, 5, 5)
    window.wait(held_ms)
    window.touch(UP, 5, 5)
    window.wait(1000)
    assert (len(long_clicks), len(clicks)) == expected


def test_a_disabled_button_swallows_touches():
    window, button = column_of(Button)
    clicks, parent_clicks = clicks_of(button), clicks_of(window.view)
    button.set_enabled(False)
    window.tap(5, 5)
    assert clicks == parent_clicks == []
    window.tap(5, 500)
    assert len(parent_clicks) == 1


def test_a_view_that_declines_the_down_hears_no_more():
    window, _, view = column_of(View, View)
    seen = touches_of(view, take=False)
    window.tap(5, 130)
    assert seen == [(DOWN, 5, 30)]


def test_touches_follow_translation_and_scale():
    window, view = column_of(View)
    seen = touches_of(view)
    view.set_translation_y(200)
    view.set_scale_y(2)
    window.touch(DOWN, 5, 50)
    window.touch(DOWN, 5, 170)
    assert seen == [(DOWN, 5, 10)]


class Grabber(LinearLayout):
    def on_intercept_touch_event(self, event):
        return event.get_action() == MOVE


def test_interception_cancels_the_child_and_the_parent_gets_what_follows():
    window, child = column_of(View, group=Grabber)
    below, above = touches_of(child), touches_of(window.view)
    for action in (DOWN, MOVE, MOVE, UP):
        window.touch(action, 5, 5)
    assert ([e[0] for e in below], [e[0] for e in above]) == ([DOWN, CANCEL], [MOVE, UP])


def test_a_child_can_forbid_interception_for_one_gesture():
    window, child = column_of(View, group=Grabber)
    seen = touches_of(child)
    window.touch(DOWN, 5, 5)
    child.get_parent().request_disallow_intercept_touch_event(True)
    for action in (MOVE, UP, DOWN, MOVE):
        window.touch(action, 5, 5)
    assert [event[0] for event in seen] == [DOWN, MOVE, UP, DOWN, CANCEL]


def test_removing_a_touched_child_cancels_it():
    window, child = column_of(View)
    seen = touches_of(child)
    window.touch(DOWN, 5, 5)
    window.view.remove_view(child)
    window.touch(UP, 5, 5)
    assert [event[0] for event in seen] == [DOWN, CANCEL]


def test_two_fingers_are_split_between_children():
    window, first, second = column_of(View, View)
    one, two = touches_of(first), touches_of(second)
    a, b = (0, 5, 10), (1, 6, 120)
    for action, pointers in ((DOWN, [a]), (0x105, [a, b]), (0x006, [a, b]), (UP, [b])):
        window.view.dispatch_touch_event(MotionEvent(action, pointers, 0, 0))
    assert one == [(DOWN, 5, 10), (MOVE, 5, 10), (UP, 5, 10)]
    assert two == [(DOWN, 6, 20), (MOVE, 6, 20), (UP, 6, 20)]


def test_obscured_touches_can_be_filtered():
    window, button = column_of(Button)
    assert window.touch(DOWN, 5, 5, MotionEvent.FLAG_WINDOW_IS_OBSCURED)
    button.set_filter_touches_when_obscured(True)
    assert not window.touch(DOWN, 5, 5, MotionEvent.FLAG_WINDOW_IS_OBSCURED)


def test_a_scroll_view_delays_the_press_and_takes_a_drag():
    window, *buttons = column_of(*[Button] * 12, scrolling=True)
    clicks = clicks_of(buttons[5])
    window.touch(DOWN, 5, 550)
    assert not buttons[5].is_pressed()
    window.wait(100)
    assert buttons[5].is_pressed()
    window.touch(MOVE, 5, 540)
    window.touch(MOVE, 5, 390)
    window.wait(500)
    window.touch(UP, 5, 390)
    window.wait(500)
    assert (window.view.get_scroll_y(), clicks) == (150, [])
    window.tap(5, 390)
    assert clicks == [buttons[5]]
    window.view.scroll_by(0, 9999)
    assert window.view.get_scroll_y() == 400


def test_a_fling_goes_as_far_as_overscroller_and_ends():
    window, *_ = column_of(*[View] * 30, scrolling=True)
    window.view.fling(2000)
    for _ in range(70):
        SystemClock.sleep(16)
        window.frame()
    # OverScroller.getSplineFlingDistance(2000) at 160 dpi.
    assert window.view.get_scroll_y() == 647
    assert not window.view.is_dirty()


def test_in_touch_mode_only_text_fields_take_focus():
    window, button, field = column_of(Button, EditText)
    assert not button.request_focus()
    assert window.view.restore_default_focus()
    assert window.focused is field is window.view.find_focus()
    field.clear_focus()
    assert window.focused is None


def test_the_tap_that_focuses_a_field_shows_the_keyboard_but_is_no_click():
    window, first, second = column_of(EditText, EditText)
    clicks, changes = clicks_of(second), []
    for view in (first, second):
        view.set_on_focus_change_listener(lambda view, has_focus: changes.append((view, has_focus)))
    window.tap(5, 50)
    window.tap(5, 150)
    assert changes == [(first, True), (first, False), (second, True)]
    assert (clicks, first.get_context().keyboard) == ([], ["show", "show"])
    window.tap(5, 150)
    assert clicks == [second]


@pytest.mark.parametrize(
    "lose",
    [lambda v: v.set_visibility(View.GONE), lambda v: v.set_enabled(False), lambda v: v.get_parent().remove_view(v)],
)
def test_focus_is_lost_with_the_view(lose):
    window, field = column_of(EditText)
    field.request_focus()
    lose(field)
    assert (window.focused, window.view.find_focus(), field.is_focused()) == (None, None, False)


def test_a_group_can_block_its_descendants():
    window, field = column_of(EditText)
    window.view.set_descendant_focusability(ViewGroup.FOCUS_BLOCK_DESCENDANTS)
    assert not field.request_focus()


def test_focus_search_and_enter_out_of_touch_mode():
    window, a, b, c = column_of(Button, Button, Button)
    window.info.in_touch_mode = False
    b.set_enabled(False)
    assert (a.focus_search(View.FOCUS_DOWN), a.focus_search(View.FOCUS_UP), a.focus_search(View.FOCUS_LEFT)) == (
        c,
        None,
        None,
    )
    assert c.focus_search(View.FOCUS_FORWARD) is a
    c.set_id("c")
    a.set_next_focus_left_id("c")
    assert a.focus_search(View.FOCUS_LEFT) is c
    clicks = clicks_of(c)
    c.request_focus()
    window.key(KeyEvent.KEYCODE_ENTER)
    assert clicks == [c]


def test_a_focused_field_stays_in_sight_when_the_window_shrinks():
    window, *views = column_of(*[View] * 6, EditText, View, scrolling=True)
    views[6].request_focus()
    window.height = 300
    window.frame()
    assert window.view.get_scroll_y() == 400


def test_a_tracked_key_is_cancelled_by_its_long_press():
    class Receiver:
        def on_key_down(self, code, event):
            event.start_tracking()
            return True

        def on_key_long_press(self, code, event):
            return True

        def on_key_up(self, code, event):
            return event.is_tracking() and not event.is_canceled()

    receiver, back = Receiver(), KeyEvent.KEYCODE_BACK
    assert not KeyEvent(UP, back).dispatch(receiver)
    KeyEvent(DOWN, back).dispatch(receiver)
    assert KeyEvent(UP, back).dispatch(receiver)
    KeyEvent(DOWN, back).dispatch(receiver)
    KeyEvent(DOWN, back, 1, flags=KeyEvent.FLAG_LONG_PRESS).dispatch(receiver)
    assert not KeyEvent(UP, back).dispatch(receiver)


def test_key_names_and_characters():
    assert [KeyEvent.key_code_from_string(name) for name in ("KEYCODE_BACK", "ENTER", "67", "nope")] == [4, 66, 67, 0]
    assert chr(KeyEvent(DOWN, KeyEvent.KEYCODE_2, meta_state=KeyEvent.META_SHIFT_ON).get_unicode_char()) == "@"
    assert KeyEvent(DOWN, KeyEvent.KEYCODE_BACK).get_unicode_char() == 0


def test_check_box_toggles_before_its_click_listener():
    window, box = column_of(CheckBox)
    seen = []
    box.set_on_click_listener(lambda view: seen.append(view.is_checked()))
    window.tap(5, 5)
    window.tap(5, 5)
    assert seen == [True, False]


def test_a_radio_group_keeps_one_button_checked():
    window, a, b = column_of(RadioButton, RadioButton, group=RadioGroup)
    seen = []
    window.view.set_on_checked_change_listener(lambda _, checked: seen.append(checked))
    for y in (5, 105, 105):
        window.tap(5, y)
    assert (a.is_checked(), b.is_checked(), seen) == (False, True, [a.get_id(), b.get_id()])


def test_seek_bar_follows_the_finger():
    window, bar = column_of(SeekBar)
    seen = []
    bar.set_on_seek_bar_change_listener(lambda _, progress, from_user: seen.append((progress, from_user)))
    for action, x in ((DOWN, 200), (MOVE, 999), (UP, 999)):
        window.touch(action, x, 5)
    bar.set_progress(-4)
    assert seen == [(50, True), (100, True), (0, False)]
