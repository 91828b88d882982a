"""Drawables, by the pixels that they draw."""

import pytest

from device.content.res import ColorStateList
from device.graphics import Canvas, Color, ColorMatrix, ColorMatrixColorFilter, Outline, PorterDuff, Rect, RectF
from device.graphics.drawable import (
    ColorDrawable,
    GradientDrawable,
    InsetDrawable,
    LayerDrawable,
    RippleDrawable,
    ShapeDrawable,
    StateListDrawable,
)
from device.graphics.drawable.shapes import OvalShape
from device.graphics.path_data import parse_path
from device.java.lang import class_of
from device.os import IllegalArgumentException
from tests.resources.samples import context_of, ids_of
from tests.toolkit.harness import pixels

BOTH = pytest.mark.parametrize("form", ["plain.apk", "app"])
WHITE, BLACK, RED, GREEN, BLUE = (255, 255, 255), (0, 0, 0), (255, 0, 0), (0, 255, 0), (0, 0, 255)
INK, PAPER = (0x11, 0x22, 0x33), (0xFA, 0xFA, 0)
ENABLED, PRESSED, CUSTOM = 0x0101009E, 0x010100A7, 0x7F020003


def load(form, name):
    context = context_of(form)
    return context.get_drawable(ids_of(context)(f"drawable/{name}"))


def colors_at(drawable, *points):
    canvas = Canvas(40, 40)
    drawable.set_bounds(0, 0, 40, 40)
    drawable.draw(canvas)
    image = pixels(canvas)
    return [image.getpixel(point) for point in points]


@BOTH
def test_a_vector_has_holes_groups_clips_and_the_themes_colours(form):
    vector = load(form, "picture")
    assert vector.get_intrinsic_width() == 40
    assert colors_at(vector, (5, 5), (15, 15), (35, 35), (25, 35), (25, 25)) == [INK, WHITE, GREEN, WHITE, INK]
    vector.set_tint(Color.RED)
    assert colors_at(vector, (5, 5), (15, 15), (35, 35)) == [RED, WHITE, RED]


@BOTH
def test_a_nine_patch_stretches_its_middle_and_has_padding(form):
    patch, padding = load(form, "frame"), Rect()
    assert (patch.get_padding(padding), padding, patch.get_intrinsic_width()) == (True, (1, 2, 3, 2), 6)
    assert colors_at(patch, (1, 20), (2, 20), (37, 37), (38, 37), (20, 1)) == [RED, BLUE, BLUE, RED, RED]


@BOTH
def test_layers_nest_in_padding_and_follow_the_level_and_the_state(form):
    layers = load(form, "progress")
    progress = layers.find_drawable_by_layer_id(0x0102000D if form != "app" else "@android:id/progress")
    assert progress.set_level(5000)
    assert colors_at(layers, (2, 5), (5, 5), (21, 5), (23, 5), (36, 36)) == [INK, BLACK, BLACK, INK, PAPER]
    assert layers.set_state([])
    assert colors_at(layers, (2, 5)) == [(136, 144, 153)]  # half of the ink, over white


def test_drawables_of_one_resource_have_one_constant_state_and_change_apart():
    context = context_of()
    first, second = (context.get_drawable(ids_of(context)("drawable/progress")) for _ in range(2))
    assert first.get_constant_state() is second.get_constant_state()
    copy = first.get_constant_state().new_drawable()
    first.mutate().set_tint(Color.RED)
    assert first.get_constant_state() is not second.get_constant_state()
    assert [colors_at(each, (2, 5)) for each in (first, copy)] == [[RED], [INK]]


@pytest.mark.parametrize(
    ("mode", "expected"),
    [
        ("SRC_IN", (127, 127, 255)),
        ("SRC_ATOP", (127, 0, 128)),
        ("MULTIPLY", (127, 127, 127)),
        ("SCREEN", (255, 0, 128)),
    ],
)
def test_a_filter_blends_alike_on_colours_and_on_images(mode, expected):
    for red in (ColorDrawable(Color.RED), load("plain.apk", "dot")):
        red.set_color_filter(0x800000FF, PorterDuff.Mode[mode])
        assert colors_at(red, (20, 20))[0] == pytest.approx(expected, abs=1)


def test_a_colour_matrix_turns_an_image_grey():
    image, matrix = load("plain.apk", "dot"), ColorMatrix()
    matrix.set_saturation(0)
    image.set_color_filter(ColorMatrixColorFilter(matrix))
    assert colors_at(image, (20, 20)) == [(54, 54, 54)]  # 0.213 of red


def test_to_an_apk_a_wrapper_is_no_layer_drawable():
    inset, ripple = InsetDrawable(ColorDrawable(), 1), RippleDrawable(ColorStateList.value_of(0))
    layers = class_of(LayerDrawable([]))
    assert (isinstance(inset, LayerDrawable), layers.is_instance(inset), layers.is_instance(ripple)) == (
        True,
        False,
        True,
    )


def test_selectors_take_an_apps_own_states():
    selector = StateListDrawable()
    selector.add_state([CUSTOM, -PRESSED], ColorDrawable(Color.RED))
    selector.add_state([], ColorDrawable(Color.BLUE))
    colors = ColorStateList([[CUSTOM, -PRESSED], [ENABLED]], [1, 2])
    for states, color, number in (
        ([CUSTOM, 0], Color.RED, 1),
        ([ENABLED, PRESSED, CUSTOM], Color.BLUE, 2),
        ([], Color.BLUE, 9),
    ):
        selector.set_state(states)
        assert (selector.get_current().get_color(), colors.get_color_for_state(states, 9)) == (color, number)


def test_a_ripple_shows_only_when_pressed_and_inside_its_mask():
    ripple = RippleDrawable(ColorStateList.value_of(0x80000000), None, InsetDrawable(ColorDrawable(Color.RED), 10))
    assert colors_at(ripple, (20, 20)) == [WHITE]
    ripple.set_state([ENABLED, PRESSED])
    assert colors_at(ripple, (20, 20), (5, 5)) == [(127, 127, 127), WHITE]


def test_round_gradients_and_dashes():
    shape = GradientDrawable(colors=[Color.RED, Color.BLUE])
    shape.set_gradient_type(shape.RADIAL_GRADIENT)
    shape.set_gradient_radius(15)
    centre, corner = colors_at(shape, (20, 20), (1, 1))
    assert centre[0] > 235 and corner == BLUE
    shape.set_gradient_type(shape.SWEEP_GRADIENT)
    below, above = colors_at(shape, (20, 38), (20, 1))
    assert (below[0], above[0]) == pytest.approx((191, 64), abs=4)
    line = GradientDrawable()
    line.set_shape(line.LINE)
    line.set_stroke(4, Color.BLACK, 8, 8)
    assert colors_at(line, (6, 20), (14, 20), (22, 20)) == [BLACK, WHITE, BLACK]


def test_a_shape_drawable_draws_and_outlines_its_shape():
    oval, outline = ShapeDrawable(OvalShape()), Outline()
    oval.get_paint().set_color(Color.BLUE)
    assert colors_at(oval, (20, 20), (2, 2)) == [BLUE, WHITE]
    oval.get_outline(outline)
    assert outline.get_radius() == 20


@pytest.mark.parametrize(
    ("data", "bounds"),
    [
        ("M1-2l.5.5 1e1,0", (1, -2, 11.5, -1.5)),
        ("M0,0A5,5 0 0 1 10,0", (0, -5, 10, 0)),
        ("M0,0a1,1 0 0 0 10,0", (0, 0, 10, 5)),
        ("M0,0Q1,2 2,0T4,0", (0, -1, 4, 1)),
        ("M0,0C0,4 2,4 2,0S4,-4 4,0", (0, -3, 4, 3)),
        ("M5,5h1zl-2,0", (3, 5, 6, 5)),
    ],
)
def test_path_data(data, bounds):
    parse_path(data).compute_bounds(found := RectF())
    assert tuple(found) == pytest.approx(bounds, abs=0.01)


def test_path_data_with_a_number_missing_is_refused():
    with pytest.raises(IllegalArgumentException, match="cannot be parsed at 'L1'"):
        parse_path("M0,0L1")


def test_a_drawable_is_made_from_a_parser():
    context = context_of()
    parser = context.get_resources().get_xml(ids_of(context)("drawable/picture"))
    made = ColorDrawable.create_from_xml(context.get_resources(), parser, context.get_theme())
    points = [(x, y) for x in range(2, 40, 6) for y in range(2, 40, 6)]
    assert colors_at(made, *points) == colors_at(load("plain.apk", "picture"), *points)
