"""From Canvas calls to pixels."""

import math

import pytest
from msgspec import msgpack

from device.aidl.scene import Scene, SceneLayer
from device.graphics import Bitmap, Canvas, Color, LinearGradient, Paint, Path, Rect
from device.graphics import display_list as dl
from droidsim.base.errors import InputError
from droidsim.raster import render
from tests.toolkit.harness import pixels

RED, WHITE, BLACK = (255, 0, 0), (255, 255, 255), (0, 0, 0)


def paint(color=Color.RED, stroke=0):
    result = Paint()
    result.set_color(color)
    if stroke:
        result.set_style(Paint.Style.STROKE)
        result.set_stroke_width(stroke)
    return result


def red_area(canvas):
    """In pixels, counting partial coverage."""
    return sum(255 - green for green in pixels(canvas).getchannel("G").tobytes()) / 255


def ring():
    path = Path()
    path.add_circle(50, 50, 40, Path.Direction.CW)
    path.add_circle(50, 50, 20, Path.Direction.CCW)
    return path


@pytest.mark.parametrize(
    ("draw", "area"),
    [
        (lambda c: c.draw_rect(Rect(10, 10, 40, 30), paint()), 600),
        (lambda c: c.draw_rect(10, 10, 40, 30, paint(stroke=2)), 200),
        (lambda c: c.draw_circle(50, 50, 30, paint()), math.pi * 900),
        (lambda c: c.draw_circle(50, 50, 30, paint(stroke=4)), math.pi * 240),
        (lambda c: c.draw_oval(10, 30, 90, 70, paint()), math.pi * 800),
        (lambda c: c.draw_round_rect(0, 0, 100, 50, 20, 20, paint()), 5000 - (4 - math.pi) * 400),
        (lambda c: c.draw_line(10, 10, 70, 90, paint(stroke=6)), 600),
        (lambda c: c.draw_arc(10, 10, 90, 90, 0, 90, True, paint()), math.pi * 400),
        (lambda c: c.draw_path(ring(), paint()), math.pi * 1200),
        (lambda c: (c.rotate(30, 50, 50), c.draw_rect(30, 30, 70, 70, paint())), 1600),
        (lambda c: (c.scale(2, 3), c.clip_rect(0, 0, 10, 10), c.draw_color(-65536)), 600),
        (lambda c: c.draw_rect(-1e9, -1e9, 1e9, 50, paint()), 5000),
    ],
)
def test_shapes_cover_their_area(draw, area):
    canvas = Canvas(100, 100)
    draw(canvas)
    assert red_area(canvas) == pytest.approx(area, rel=0.04)


def test_an_alpha_layer_blends_overlaps_once():
    canvas = Canvas(10, 10)
    canvas.save_layer_alpha(0, 0, 10, 10, 128)
    canvas.draw_color(Color.BLUE)
    canvas.draw_color(Color.RED)
    canvas.restore()
    assert pixels(canvas).getpixel((5, 5)) == (255, 127, 127)


def test_clear_rect_shows_the_layer_behind():
    canvas = Canvas(10, 10)
    canvas.draw_color(Color.RED)
    canvas.clear_rect(0, 0, 5, 10)
    image = pixels(canvas)
    assert (image.getpixel((4, 5)), image.getpixel((5, 5))) == (WHITE, RED)


def test_a_gradient_runs_between_its_points_and_clamps():
    canvas, brush = Canvas(200, 4), Paint()
    brush.set_shader(LinearGradient(50, 0, 150, 0, Color.BLACK, Color.WHITE))
    canvas.draw_paint(brush)
    assert [pixels(canvas).getpixel((x, 1))[0] for x in (0, 75, 100, 199)] == pytest.approx([0, 65, 129, 255], abs=2)


def test_a_bitmap_keeps_what_was_drawn_on_it_until_then():
    bitmap, canvas = Bitmap.create_bitmap(10, 10), Canvas(100, 100)
    Canvas(bitmap).translate(3, 3)
    Canvas(bitmap).draw_rect(0, 0, 5, 99, paint())
    canvas.draw_bitmap(bitmap, None, Rect(0, 0, 40, 40), None)
    bitmap.erase_color(Color.RED)
    assert red_area(canvas) == 800


@pytest.mark.parametrize("text", ["HHHHHHHH", "中文字"])
def test_text_is_drawn_as_wide_as_it_measures(text):
    canvas, brush = Canvas(300, 60), paint(Color.WHITE)
    brush.set_text_size(30)
    canvas.draw_text(text, 20, 40, brush)
    left, _, right, bottom = pixels(canvas, behind=Color.BLACK).getbbox()
    assert (left, right, bottom) == pytest.approx((20, 20 + brush.measure_text(text), 40), abs=4)


def filled(color):
    canvas = Canvas(1000, 1000)
    canvas.draw_color(color)
    return canvas.finish()


def test_layers_are_cropped_faded_scaled_and_dimmed():
    whole = (0, 0, 100, 100)
    layers = [
        SceneLayer("white", whole, filled(Color.WHITE)),
        SceneLayer("shrunk", whole, filled(Color.RED), scale=0.5),
        SceneLayer("dim", (0, 0, 100, 10), color=Color.BLACK, alpha=0.6),
        SceneLayer("empty", (90, 90, 200, 200), Canvas(5, 5).finish(), opaque=True),
    ]
    image = render(Scene(100, 100, layers), 0.5)
    assert (image.mode, image.size) == ("RGB", (50, 50))
    assert [image.getpixel(at) for at in ((10, 25), (25, 25), (2, 2), (48, 48))] == [WHITE, RED, (102, 102, 102), BLACK]


def test_blur_softens_what_is_behind():
    half = SceneLayer("half", (0, 0, 50, 100), color=Color.WHITE)
    image = render(Scene(100, 100, [half, SceneLayer("blur", (0, 0, 100, 50), blur_radius=20)]))
    assert 60 < image.getpixel((52, 20))[0] < 128
    assert image.getpixel((52, 80)) == BLACK


@pytest.mark.parametrize(
    "op",
    [
        [], [99], 7, "text", [dl.RESTORE], [dl.RECT, 1], [dl.RECT, 0, 0, math.nan, math.inf, 0, 1, 0], [dl.FILL, "red"],
        [dl.TEXT, 5, 0, 0, 10, 0, 1], [dl.TEXT, "x", 0, 0, 1e9, 0, 1], [dl.PATH, [[0, 0, 1e300, 5]], 1, 1, False],
        [dl.BITMAP, b"not an image", 1, 1, [0, 0, 1, 1], [0, 0, 9, 9], 1, None], [dl.NODE, 0, 0, 0, 0, 1, 1, [1], 3],
    ],
)  # fmt: skip
def test_a_malformed_operation_is_skipped(op):
    buffer = msgpack.encode([9, 9, [op, [dl.FILL, Color.RED]]])
    assert render(Scene(9, 9, [SceneLayer("bad", (0, 0, 9, 9), buffer)])).getpixel((4, 4)) == RED


@pytest.mark.parametrize("buffer", [b"\xc1", b"\x01", filled(Color.RED)[:-2], b"\x91" * 100_000], ids=range(4))
def test_a_malformed_buffer_is_clear(buffer):
    assert render(Scene(9, 9, [SceneLayer("bad", (0, 0, 9, 9), buffer)])).getpixel((4, 4)) == BLACK


@pytest.mark.parametrize("scale", [0, -1, math.nan, 1e6])
def test_a_bad_scale_is_refused(scale):
    with pytest.raises(InputError, match="must be above 0"):
        render(Scene(9, 9, []), scale)
