"""Measure and layout. Expected values are worked out by hand from Android 12's rules."""

import pytest

from device.graphics import Bitmap
from device.os import IllegalStateException
from device.view import Gravity, View, ViewGroup
from device.view.gravity import apply_display, apply_gravity
from device.widget import FrameLayout, ImageView, LinearLayout, RelativeLayout, ScrollView, Space
from tests.toolkit.harness import MATCH, WRAP, Box, Context, Window, at_most, exactly, frame, lay_out


def linear(orientation, *children):
    """Each child is (Box arguments, LayoutParams)."""
    context = Context()
    layout = LinearLayout(context)
    layout.set_orientation(orientation)
    for size, params in children:
        layout.add_view(Box(context, *size), params)
    return layout


def frames(group):
    return [frame(group.get_child_at(index)) for index in range(group.get_child_count())]


P = LinearLayout.LayoutParams


def test_measure_spec_has_javas_values():
    assert (exactly(100), at_most(100)) == (1073741924, -2147483548)
    assert View.MeasureSpec.get_size(at_most(100)) == 100


@pytest.mark.parametrize(
    ("parent", "wanted", "expected"),
    [
        (exactly(100), 300, exactly(300)),
        (exactly(100), MATCH, exactly(90)),
        (exactly(100), WRAP, at_most(90)),
        (at_most(100), MATCH, at_most(90)),
        (at_most(5), WRAP, at_most(0)),
        (100, MATCH, 90),
    ],
)
def test_child_measure_spec(parent, wanted, expected):
    assert ViewGroup.get_child_measure_spec(parent, 10, wanted) == expected


def test_a_plain_view_fills_a_wrap_content_slot_and_a_space_does_not():
    assert frame(lay_out(View(Context()), at_most(70), at_most(30))) == (0, 0, 70, 30)
    assert frame(lay_out(Space(Context()), at_most(70), at_most(30))) == (0, 0, 0, 0)


def test_on_measure_must_set_a_size():
    class Lazy(View):
        def on_measure(self, width_spec, height_spec):
            pass

    with pytest.raises(IllegalStateException, match=r"com.example.Lazy#onMeasure\(\) did not set"):
        Lazy(Context()).measure(exactly(1), exactly(1))


def test_weights_truncate_and_the_last_child_takes_the_rest():
    row = linear(0, *[((), P(0, 10, 1)) for _ in range(3)])
    assert [box[2] - box[0] for box in frames(lay_out(row, exactly(100), exactly(10)))] == [33, 33, 34]


def test_weight_shares_only_the_spare_room():
    row = linear(0, ((60,), P(WRAP, 10, weight=1)), ((20,), P(WRAP, 10, weight=1)))
    assert frames(lay_out(row, exactly(100), exactly(10))) == [(0, 0, 70, 10), (70, 0, 100, 10)]


def test_match_parent_inverts_weights():
    column = linear(1, ((), P(10, MATCH, 1)), ((), P(10, MATCH, 2)))
    assert frames(lay_out(column, exactly(10), exactly(300))) == [(0, 0, 10, 200), (0, 200, 10, 300)]


def test_weight_sum_leaves_room_for_gravity():
    row = linear(0, ((), P(0, 10, 1)))
    row.set_weight_sum(4)
    row.set_gravity(Gravity.CENTER)
    assert frames(lay_out(row, exactly(200), exactly(30))) == [(75, 10, 125, 20)]


def test_wrapping_layout_pools_its_all_weight_children():
    row = linear(0, ((90,), P(0, 10, 1)), ((10,), P(0, 10, 1)))
    assert frames(lay_out(row, at_most(500), exactly(10))) == [(0, 0, 50, 10), (50, 0, 100, 10)]


def test_a_child_before_any_weight_can_starve_the_rest():
    column = linear(1, ((10, 500), P(10, WRAP)), ((10, 40), P(10, WRAP)))
    assert frames(lay_out(column, exactly(10), exactly(100))) == [(0, 0, 10, 100), (0, 100, 10, 100)]


def test_gone_takes_no_room_and_invisible_does():
    column = linear(1, *[((), P(10, 10, top_margin=5)) for _ in range(3)])
    column.get_child_at(0).set_visibility(View.GONE)
    column.get_child_at(1).set_visibility(View.INVISIBLE)
    column.set_padding(1, 2, 3, 4)
    lay_out(column, at_most(100), at_most(100))
    assert (frame(column), frames(column)[2]) == ((0, 0, 14, 36), (1, 22, 11, 32))


def test_match_parent_children_take_the_width_of_their_siblings():
    column = linear(1, ((40,), P(WRAP, 10)), ((300,), P(MATCH, 10)))
    assert frames(lay_out(column, at_most(500), at_most(500))) == [(0, 0, 40, 10), (0, 10, 40, 20)]


def test_baselines_align_unless_centred_or_turned_off():
    def tops(gravity, aligned=True):
        row = linear(0, ((10, 20, 15), P(gravity=gravity)), ((10, 50, 30), P(gravity=gravity)))
        row.set_baseline_aligned(aligned)
        return [box[1] for box in frames(lay_out(row, exactly(100), exactly(100)))]

    assert tops(Gravity.TOP) == [15, 0]
    assert tops(Gravity.BOTTOM) == [65, 50]
    assert tops(Gravity.CENTER_VERTICAL) == [40, 25]
    assert tops(Gravity.TOP, aligned=False) == [0, 0]


def test_a_column_lends_one_childs_baseline():
    column = linear(1, ((10, 25), P()), ((10, 20, 15), P(top_margin=3)))
    column.set_baseline_aligned_child_index(1)
    assert lay_out(column, at_most(99), at_most(99)).get_baseline() == 43


def test_frame_layout_gravity_margins_and_default_size():
    context = Context()
    layout = FrameLayout(context)
    layout.set_padding(10, 10, 10, 10)
    layout.add_view(Box(context))
    layout.add_view(Box(context), FrameLayout.LayoutParams(20, 20, Gravity.BOTTOM | Gravity.END, right_margin=5))
    layout.add_view(Box(context), FrameLayout.LayoutParams(101, 20, gravity=Gravity.CENTER, top_margin=7))
    lay_out(layout, exactly(100), exactly(100))
    assert frames(layout) == [(10, 10, 90, 90), (65, 70, 85, 90), (0, 47, 101, 67)]


def test_a_cut_child_reports_too_small_through_its_parents():
    context = Context()
    outer, inner = FrameLayout(context), linear(0, ((), P(300, 10)))
    outer.add_view(inner, WRAP, WRAP)
    outer.measure(at_most(200), at_most(200))
    assert outer.get_measured_width_and_state() == 200 | View.MEASURED_STATE_TOO_SMALL
    assert outer.get_measured_height_and_state() == 10


def test_foreign_params_are_converted_and_keep_their_margins():
    context = Context()
    layout, child = FrameLayout(context), Box(context)
    layout.add_view(child, P(5, 6, 1, left_margin=7, gravity=Gravity.BOTTOM))
    assert isinstance(child.get_layout_params(), FrameLayout.LayoutParams)
    assert frame(lay_out(layout, exactly(50), exactly(50)).get_child_at(0))[::2] == (7, 12)


def relative(**children):
    context = Context()
    layout = RelativeLayout(context)
    for name, rules in children.items():
        view, params = Box(context, 20, 10), RelativeLayout.LayoutParams(WRAP, WRAP)
        view.set_id(name)
        for verb, anchor in rules.items():
            params.add_rule(getattr(RelativeLayout, verb), anchor)
        layout.add_view(view, params)
    return layout


def test_relative_rules_may_refer_forward_and_stretch_a_child():
    layout = relative(a={"ALIGN_PARENT_START": -1, "START_OF": "b"}, b={"ALIGN_PARENT_END": -1, "CENTER_VERTICAL": -1})
    assert frames(lay_out(layout, exactly(100), exactly(50))) == [(0, 0, 80, 10), (80, 20, 100, 30)]


def test_a_gone_anchor_passes_the_rule_on():
    layout = relative(a={}, b={"BELOW": "a"}, c={"BELOW": "b"})
    layout.find_view_by_id("b").set_visibility(View.GONE)
    assert frames(lay_out(layout, at_most(100), at_most(100)))[2] == (0, 10, 20, 20)
    assert frame(layout) == (0, 0, 20, 20)


def test_align_parent_bottom_defeats_wrap_content():
    assert frame(lay_out(relative(a={"ALIGN_PARENT_BOTTOM": -1}), at_most(100), at_most(70))) == (0, 0, 20, 70)


def test_relative_gravity_moves_the_children_as_a_block():
    layout = relative(a={}, b={"RIGHT_OF": "a", "BELOW": "a"})
    layout.set_gravity(Gravity.CENTER)
    assert frames(lay_out(layout, exactly(100), exactly(100))) == [(30, 40, 50, 50), (50, 50, 70, 60)]


def test_circular_rules_are_refused():
    with pytest.raises(IllegalStateException, match="Circular dependencies cannot exist in RelativeLayout"):
        relative(a={"BELOW": "b"}, b={"BELOW": "a"}).measure(exactly(9), exactly(9))


@pytest.mark.parametrize("kind", [RelativeLayout, LinearLayout])
def test_layouts_that_measure_twice_can_be_nested_deeply(kind):
    context = Context()
    view = leaf = Box(context, 30, 20)
    for _ in range(60):
        parent = kind(context)
        parent.add_view(view, P(WRAP, WRAP, 1))
        view = parent
    assert frame(lay_out(view, at_most(100), at_most(100))) == frame(leaf) == (0, 0, 30, 20)
    leaf.width = 50
    leaf.request_layout()
    assert frame(lay_out(view, at_most(100), at_most(100))) == frame(leaf) == (0, 0, 50, 20)


def test_scroll_view_ignores_its_childs_height_unless_it_fills_the_viewport():
    context = Context()
    scroll, child = ScrollView(context), Box(context, 10, 30)
    scroll.add_view(child, MATCH, 500)
    assert frames(lay_out(scroll, exactly(50), exactly(100))) == [(0, 0, 50, 30)]
    scroll.set_fill_viewport(True)
    assert frames(lay_out(scroll, exactly(50), exactly(100))) == [(0, 0, 50, 100)]
    with pytest.raises(IllegalStateException, match="ScrollView can host only one direct child"):
        scroll.add_view(Box(context))


def test_image_view_keeps_its_shape_only_when_asked():
    image = ImageView(Context())
    image.set_image_bitmap(Bitmap.create_bitmap(40, 20))
    assert frame(lay_out(image, exactly(100), at_most(500))) == (0, 0, 100, 20)
    image.set_adjust_view_bounds(True)
    assert frame(lay_out(image, exactly(100), at_most(500))) == (0, 0, 100, 50)


def test_a_request_during_layout_gets_a_second_pass(warnings):
    layout = linear(1, ((), P()), ((), P()))
    first, second = layout.get_child_at(0), layout.get_child_at(1)

    def grow_first(*_):
        second.remove_on_layout_change_listener(grow_first)
        first.height = 40
        first.request_layout()

    second.add_on_layout_change_listener(grow_first)
    Window(layout)
    assert frames(layout) == [(0, 0, 10, 40), (0, 40, 10, 50)]
    assert "during layout: running second layout pass" in warnings[0]


@pytest.mark.parametrize(
    ("gravity", "size", "expected"),
    [
        (Gravity.NO_GRAVITY, 20, (43, 44, 63, 64)),
        (Gravity.TOP | Gravity.START, 20, (3, 4, 23, 24)),
        (Gravity.BOTTOM | Gravity.RIGHT, 20, (77, 76, 97, 96)),
        (Gravity.FILL, 20, (3, 4, 103, 104)),
        (Gravity.LEFT | Gravity.CLIP_HORIZONTAL | Gravity.CLIP_VERTICAL, 200, (3, 0, 100, 100)),
    ],
)
def test_apply_gravity(gravity, size, expected):
    assert apply_gravity(gravity, size, size, (0, 0, 100, 100), 3, 4) == expected


def test_apply_display_shifts_what_fits_and_cuts_the_rest():
    display = (0, 0, 100, 100)
    assert apply_display(0, display, (90, -30, 120, 170)) == (70, 0, 100, 100)
    assert apply_display(Gravity.DISPLAY_CLIP_HORIZONTAL, display, (90, -5, 120, 5)) == (90, 0, 100, 10)
