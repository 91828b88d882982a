"""Attaching, invalidating, drawing, insets and saved state."""

import pytest
from msgspec import msgpack

from device import widget
from device.os import IllegalStateException
from device.view import View, WindowInsets
from device.widget import Button, CheckBox, EditText, FrameLayout, LinearLayout, ScrollView, SeekBar, TextView
from tests.toolkit.harness import MATCH, WRAP, Box, Context, Window


def hosted(view, width=100, height=50):
    root = FrameLayout(view.get_context())
    root.add_view(view, width, height)
    return Window(root)


class Spy(FrameLayout):
    def __init__(self, context, name, log):
        super().__init__(context)
        self.name, self.log = name, log
        self.set_will_not_draw(False)

    def on_attached_to_window(self):
        self.log.append(f"attach {self.name}")

    def on_detached_from_window(self):
        self.log.append(f"detach {self.name} {self.is_attached_to_window()}")

    def on_draw(self, canvas):
        self.log.append(f"draw {self.name}")


def test_parents_attach_first_and_detach_last():
    log, context = [], Context()
    outer = Spy(context, "outer", log)
    outer.add_view(Spy(context, "inner", log))
    window = hosted(outer)
    window.view.remove_view(outer)
    assert log == ["attach outer", "attach inner", "draw outer", "draw inner", "detach inner True", "detach outer True"]
    assert outer.get_window_token() is None


def test_only_an_invalidated_view_is_drawn_again():
    log, context = [], Context()
    outer, inner = Spy(context, "outer", log), Spy(context, "inner", log)
    outer.add_view(inner)
    window = hosted(outer)
    log.clear()
    inner.invalidate()
    inner.invalidate()
    assert window.calls == ["invalidate"]
    window.frame()
    outer.set_translation_x(5)
    assert window.calls == ["invalidate"]
    window.frame()
    assert log == ["draw inner"]


def test_a_view_can_invalidate_itself_while_drawing():
    class Animated(View):
        frames = 0

        def on_draw(self, canvas):
            self.frames += 1
            self.invalidate()

    view = Animated(Context())
    window = hosted(view)
    window.frame()
    window.frame()
    assert view.frames == 3


def test_hidden_and_empty_views_do_not_invalidate():
    hidden, empty = View(Context()), View(Context())
    hidden.set_visibility(View.INVISIBLE)
    for view, window in ((hidden, hosted(hidden)), (empty, hosted(empty, 0, 0))):
        view.invalidate()
        assert window.calls == []


def test_a_layout_request_stops_at_a_parent_that_has_one():
    view = View(Context())
    window = hosted(view)
    view.request_layout()
    window.calls.clear()
    view.request_layout()
    assert window.calls == []


@pytest.mark.parametrize(
    ("width", "height", "text", "relayout"),
    [
        (WRAP, WRAP, "b", True),
        (WRAP, 50, "b", True),
        (100, 50, "many words that need more lines than one", False),
        (MATCH, WRAP, "b", False),
        (MATCH, WRAP, "two\nlines", True),
        (MATCH, MATCH, "two\nlines", True),
    ],
)
def test_set_text_requests_layout_only_if_the_size_could_change(width, height, text, relayout):
    view = TextView(Context())
    view.set_text("a")
    window = hosted(view, width, height)
    view.set_text(text)
    assert window.calls == ["layout"] * relayout + ["invalidate"]


def test_visibility_of_a_top_view_reaches_the_root():
    window = Window(View(Context()))
    window.view.set_visibility(View.INVISIBLE)
    assert "invalidate" in window.calls and "layout" not in window.calls
    window.view.set_visibility(View.GONE)
    assert "layout" in window.calls


def test_a_post_before_attach_runs_after_layout():
    view, seen = View(Context()), []
    view.post(lambda: seen.append(view.get_width()))
    view.post(seen.clear)
    view.remove_callbacks(seen.clear)
    hosted(view).wait()
    assert seen == [100]


def test_the_floating_observer_is_merged_and_dies():
    view, seen = View(Context()), []
    early = view.get_view_tree_observer()
    early.add_on_global_layout_listener(lambda: seen.append(view.get_height()))
    early.add_on_pre_draw_listener(lambda: False)
    window = hosted(view)
    assert seen == [50]
    assert window.info.tree_observer.dispatch_on_pre_draw()
    with pytest.raises(IllegalStateException, match="This ViewTreeObserver is not alive"):
        early.remove_on_global_layout_listener(print)


def test_a_child_has_one_parent():
    view = View(Context())
    hosted(view)
    with pytest.raises(IllegalStateException, match="The specified child already has a parent"):
        hosted(view)


def test_insets_become_padding_and_are_consumed_for_children_only():
    context = Context()
    root, first, inner, second = (FrameLayout(context) for _ in range(4))
    root.add_view(first)
    root.add_view(second)
    first.add_view(inner)
    for view in (first, inner, second):
        view.set_fits_system_windows(True)
    none = (0, 0, 0, 0)
    insets = WindowInsets((0, 24, 0, 0), (0, 0, 0, 48), (0, 0, 0, 300), none, (0, 24, 0, 300))
    root.dispatch_apply_window_insets(insets)
    assert [view.get_padding_bottom() for view in (root, first, inner, second)] == [0, 300, 0, 300]
    assert insets.get_insets(WindowInsets.Type.system_bars()) == (0, 24, 0, 48)


def form():
    context = Context()
    scroll, column = ScrollView(context), LinearLayout(context)
    scroll.set_id("scroll")
    scroll.add_view(column)
    column.set_orientation(LinearLayout.VERTICAL)
    for name, kind in {"name": EditText, View.NO_ID: EditText, "label": TextView, 7: CheckBox, "seek": SeekBar}.items():
        view = kind(context)
        view.set_id(name)
        column.add_view(view, MATCH, 400)
    return scroll, [column.get_child_at(index) for index in range(5)]


def test_saved_state_covers_views_with_ids_and_not_labels():
    scroll, (name, unnamed, label, check, seek) = form()
    Window(scroll)
    for view in (name, unnamed, label):
        view.set_text("héllo")
    name.set_selection(2)
    check.set_checked(True)
    seek.set_progress(30)
    scroll.scroll_to(0, 123)
    saved = {}
    scroll.save_hierarchy_state(saved)

    scroll, (name, unnamed, label, check, seek) = form()
    scroll.restore_hierarchy_state(msgpack.decode(msgpack.encode(saved)))
    Window(scroll)
    assert [view.get_text() for view in (name, unnamed, label)] == ["héllo", "", ""]
    assert (name.get_selection_start(), check.is_checked(), seek.get_progress(), scroll.get_scroll_y()) == (
        2,
        True,
        30,
        123,
    )


def test_dump_has_screen_bounds_clipped_by_ancestors():
    scroll, (name, _, label, *_) = form()
    window = Window(scroll)
    window.info.window_top = 60
    name.set_hint("Name")
    label.set_visibility(View.INVISIBLE)
    scroll.scroll_to(0, 100)
    node = scroll.dump_node()
    shown = node["children"][0]["children"]
    assert node["scrollable"]
    assert [child["bounds"] for child in shown] == [[0, 60, 400, 360], [0, 360, 400, 760]]
    assert (shown[0]["class"], shown[0]["id"], shown[0]["hint"]) == ("android.widget.EditText", "name", "Name")
    assert name.get_location_on_screen([0, 0]) == [0, -40]


def test_what_is_not_modelled_says_so_once(warnings):
    view = View(Context())
    for _ in range(2):
        view.set_layout_direction(View.LAYOUT_DIRECTION_RTL)
        view.set_layout_direction(View.LAYOUT_DIRECTION_LTR)
    assert warnings == ["Right-to-left layout is not modelled: the framework's own layouts and text are not mirrored."]


def test_to_string_has_androids_form():
    button = Button(Context())
    button.set_id("@+id/save")
    hosted(button)
    assert repr(button).startswith("android.widget.Button{")
    assert repr(button).endswith(" VFED..C.. ........ 0,0-100,50 app:id/save}")


def test_widgets_leave_plain_attribute_names_to_apps():
    kinds = [kind for kind in vars(widget).values() if isinstance(kind, type) and issubclass(kind, View)]
    assert len(kinds) > 15
    for kind in kinds:
        view = kind(Context())
        hosted(view).tap(5, 5)
        assert [name for name in vars(view) if not name.startswith("_")] == [], kind


def test_elevation_decides_drawing_order_and_alpha_blends():
    context = Context()
    root, red, blue = FrameLayout(context), Box(context), Box(context)
    for view, color in ((red, 0xFFFF0000), (blue, -16776961)):
        view.set_background_color(color)
        root.add_view(view, 20, 20)
    window = Window(root, 40, 40)
    assert window.screenshot().getpixel((10, 10)) == (0, 0, 255)
    red.set_elevation(1)
    assert window.screenshot().getpixel((10, 10)) == (255, 0, 0)
    root.set_alpha(0.5)
    assert window.screenshot().getpixel((10, 10)) == pytest.approx((255, 127, 127), abs=1)
