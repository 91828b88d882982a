"""Matrix, Path, Paint, shaders and bitmaps, by the numbers and the pixels that they give."""

import pytest

from device.graphics import (
    Bitmap,
    BitmapFactory,
    BitmapShader,
    Camera,
    Canvas,
    Color,
    ComposeShader,
    DashPathEffect,
    LinearGradient,
    Matrix,
    Paint,
    Path,
    PathMeasure,
    PorterDuff,
    PorterDuffXfermode,
    Rect,
    RectF,
    Region,
    Shader,
)
from device.java.io import ByteArrayOutputStream
from device.os.exceptions import IllegalArgumentException
from tests.toolkit.apps import png
from tests.toolkit.harness import pixels

WHITE, BLACK, RED, BLUE = (255, 255, 255), (0, 0, 0), (255, 0, 0), (0, 0, 255)


def paint_of(color=Color.BLACK):
    paint = Paint()
    paint.set_color(color)
    return paint


def colors_at(canvas, *points):
    image = pixels(canvas)
    return [image.getpixel(point) for point in points]


def box(*edges):
    path = Path()
    path.add_rect(*edges, Path.Direction.CW)
    return path


def test_a_matrix_applies_pre_first_and_post_last():
    matrix, inverse, points = Matrix(), Matrix(), [1.0, 0.0]
    matrix.set_rotate(90)
    matrix.pre_scale(2, 2)
    matrix.post_translate(10, 0)
    matrix.map_points(points)
    assert points == [10, 2] and matrix.invert(inverse)
    inverse.map_points(points)
    assert points == [1, 0]
    matrix.set_rect_to_rect(RectF(0, 0, 2, 1), RectF(0, 0, 10, 10), Matrix.ScaleToFit.CENTER)
    matrix.get_values(values := [0] * 9)
    assert values == [5, 0, 0, 0, 5, 2.5, 0, 0, 1]


@pytest.mark.parametrize(
    ("operation", "inside", "length"),
    [("UNION", "abc", 120), ("INTERSECT", "b", 40), ("DIFFERENCE", "a", 80), ("REVERSE_DIFFERENCE", "c", 80)],
)
def test_two_paths_combine_into_one_outline(operation, inside, length):
    path, canvas = box(0, 0, 20, 20), Canvas(40, 40)
    assert path.op(box(10, 10, 30, 30), Path.Op[operation])
    canvas.draw_path(path, paint_of())
    assert colors_at(canvas, (5, 5), (15, 15), (25, 25)) == [BLACK if name in inside else WHITE for name in "abc"]
    assert PathMeasure(path).get_length() == length


@pytest.mark.parametrize(("rule", "middle"), [("WINDING", BLACK), ("EVEN_ODD", WHITE)])
def test_fill_rules(rule, middle):
    path, canvas = box(0, 0, 30, 30), Canvas(40, 40)
    path.add_path(box(10, 10, 20, 20))
    path.set_fill_type(Path.FillType[rule])
    canvas.draw_path(path, paint_of())
    assert colors_at(canvas, (5, 5), (15, 15)) == [BLACK, middle]


def test_a_path_is_measured_along_its_length():
    measure, position, tangent, part = PathMeasure(box(0, 0, 10, 20), False), [0, 0], [0, 0], Path()
    assert measure.get_pos_tan(15, position, tangent) and (position, tangent) == ([10, 5], [0, 1])
    assert measure.get_segment(5, 15, part, True) and PathMeasure(part).get_length() == 10
    assert (measure.is_closed(), measure.next_contour()) == (True, False)


def test_a_region_holds_the_points_of_its_path():
    circle, region = Path(), Region()
    circle.add_circle(10, 10, 10)
    assert region.set_path(circle, Region(0, 0, 10, 20))
    assert [region.contains(*point) for point in ((5, 10), (1, 1), (15, 10))] == [True, False, False]
    assert region.get_bounds() == Rect(0, 0, 10, 20)


@pytest.mark.parametrize(
    ("mode", "expected"),
    [("SRC_IN", [RED, BLUE, WHITE]), ("CLEAR", [RED, WHITE, WHITE]), ("DST_OVER", [RED, RED, BLUE]),
     ("XOR", [RED, WHITE, BLUE]), ("MULTIPLY", [RED, BLACK, WHITE])],
)  # fmt: skip
def test_a_blending_mode_acts_inside_its_shape_and_its_layer(mode, expected):
    canvas, paint = Canvas(30, 10), paint_of(Color.BLUE)
    canvas.save_layer(None, None)
    canvas.draw_rect(0, 0, 20, 10, paint_of(Color.RED))
    paint.set_xfermode(PorterDuffXfermode(PorterDuff.Mode[mode]))
    canvas.draw_rect(10, 0, 30, 10, paint)
    assert colors_at(canvas, (5, 5), (15, 5), (25, 5)) == expected


def test_clips_end_at_the_restore_and_are_reported_in_local_coordinates():
    canvas = Canvas(40, 40)
    canvas.save()
    canvas.translate(10, 0)
    canvas.clip_rect(0, 0, 20, 50)
    canvas.clip_out_rect(5, 5, 15, 15)
    assert canvas.get_clip_bounds() == Rect(0, 0, 20, 40)
    canvas.draw_color(Color.RED)
    canvas.restore()
    canvas.draw_rect(18, 12, 22, 14, paint_of())
    assert colors_at(canvas, (5, 5), (12, 10), (20, 10), (20, 13)) == [WHITE, RED, WHITE, BLACK]


def test_a_bitmap_shader_follows_its_matrix_and_repeats():
    bitmap = Bitmap.create_bitmap([Color.RED, Color.RED, Color.BLUE, Color.BLUE], 4, 1, Bitmap.Config.ARGB_8888)
    shader, matrix, paint = BitmapShader(bitmap, Shader.TileMode.REPEAT, Shader.TileMode.REPEAT), Matrix(), Paint()
    matrix.set_scale(5, 40)
    shader.set_local_matrix(matrix)
    paint.set_shader(shader)
    canvas = Canvas(40, 40)
    canvas.draw_circle(20, 20, 20, paint)
    assert colors_at(canvas, (5, 20), (15, 20), (25, 20), (1, 1)) == [RED, BLUE, RED, WHITE]


def test_a_gradient_mirrors_and_a_line_dashes():
    canvas, paint = Canvas(40, 20), Paint()
    paint.set_shader(LinearGradient(0, 0, 20, 0, Color.RED, Color.BLUE, Shader.TileMode.MIRROR))
    canvas.draw_rect(0, 0, 40, 10, paint)
    pen = paint_of()
    pen.set_stroke_width(4)
    pen.set_path_effect(DashPathEffect([10, 10], 5))
    canvas.draw_line(0, 15, 40, 15, pen)
    left, right, *dashes = colors_at(canvas, (2, 5), (37, 5), (2, 15), (10, 15), (20, 15))
    assert left == pytest.approx(right, abs=2) and left[0] > 200 and dashes == [BLACK, WHITE, BLACK]


def test_a_bitmap_is_decoded_sampled_cut_and_turned():
    data, options = png(40, 20), BitmapFactory.Options()
    options.in_just_decode_bounds, options.in_sample_size = True, 2
    assert BitmapFactory.decode_byte_array(data, 0, len(data), options) is None
    assert (options.out_width, options.out_height, options.out_mime_type) == (20, 10, "image/png")
    assert BitmapFactory.decode_byte_array(b"text", 0, 4) is None
    turn, canvas = Matrix(), Canvas(40, 40)
    turn.set_rotate(90)
    turned = Bitmap.create_bitmap(BitmapFactory.decode_byte_array(data, 0, len(data)), 0, 0, 30, 10, turn, True)
    canvas.draw_bitmap(turned, 0, 0, None)
    assert (turned.get_width(), turned.get_height(), colors_at(canvas, (5, 25), (25, 5))) == (10, 30, [RED, WHITE])


def test_text_is_measured_with_its_spacing_and_broken_to_fit():
    paint = Paint()
    paint.set_text_size(20)
    plain = paint.measure_text("abcd")
    assert paint.break_text("abcd", True, paint.measure_text("ab") + 1, measured := [0]) == 2
    assert measured == [paint.measure_text([ord(letter) for letter in "xaby"], 1, 2)]
    paint.set_letter_spacing(0.5)
    assert Paint(paint).measure_text("abcd") == plain + 40


def test_a_camera_shortens_what_it_turns_and_shrinks_what_is_far():
    camera, matrix, points = Camera(), Matrix(), [10.0, 10.0]
    camera.save()
    camera.translate(0, 20, 576)
    camera.rotate_x(60)
    camera.get_matrix(matrix)
    matrix.map_points(points)
    assert points == [5, -7.5]
    camera.restore()
    camera.get_matrix(matrix)
    assert matrix.is_identity()


def test_a_bitmap_gives_back_what_was_drawn_and_set():
    bitmap = Bitmap.create_bitmap(3, 2)
    assert bitmap.get_pixel(0, 0) == 0
    Canvas(bitmap).draw_color(Color.RED)
    assert bitmap.get_pixel(2, 1) == 0xFFFF0000
    bitmap.set_pixel(1, 1, 0x800000FF)
    assert bitmap.get_pixel(1, 1) == bitmap.copy().get_pixel(1, 1) == 0x800000FF
    out = [7] * 5
    bitmap.get_pixels(out, 0, 3, 1, 0, 2, 2)
    assert out == [-0x10000, -0x10000, 7, -0x7FFFFF01, -0x10000]
    with pytest.raises(IllegalArgumentException, match=r"y must be < bitmap.height\(\)"):
        bitmap.get_pixel(0, 2)


@pytest.mark.parametrize(("kind", "clear"), [("PNG", 0), ("JPEG", 0xFF000000)])
def test_a_compressed_bitmap_decodes_again(kind, clear):
    stream = ByteArrayOutputStream()
    assert Bitmap.create_bitmap(5, 4).compress(Bitmap.CompressFormat[kind], 90, stream)
    again = BitmapFactory.decode_byte_array(stream.to_byte_array(), 0, stream.size())
    assert (again.get_width(), again.get_height(), again.get_pixel(4, 3)) == (5, 4, clear)


def test_an_inverse_fill_paints_outside_with_the_product_of_two_shaders():
    bitmap, hole, paint = Bitmap.create_bitmap(20, 20), Path(), Paint()
    hole.add_rect(5, 5, 15, 15)
    hole.toggle_inverse_fill_type()
    yellow, magenta = (LinearGradient(0, 0, 20, 0, color, color) for color in (Color.YELLOW, Color.MAGENTA))
    paint.set_shader(ComposeShader(yellow, magenta, PorterDuff.Mode.MULTIPLY))
    Canvas(bitmap).draw_path(hole, paint)
    assert (bitmap.get_pixel(2, 2), bitmap.get_pixel(10, 10)) == (0xFFFF0000, 0)
