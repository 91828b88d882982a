import pytest

from device.graphics import font
from device.graphics.raster import masks


def ink(character, style=font.REGULAR):
    return masks.text((0, 0, 80, 80), character, 10, 60, 48, style, 1)


@pytest.mark.parametrize("pair", ["中文", "あア", "한글", "😀🚀", "אב", "กข"])
def test_characters_that_roboto_lacks_have_glyphs_of_their_own(pair):
    one, other = map(ink, pair)
    assert one.getbbox() and other.getbbox()
    assert one.tobytes() != other.tobytes()  # two empty boxes would be alike


def test_an_ideograph_fills_its_em_and_has_weights():
    left, _, right, _ = ink("国").getbbox()
    assert 10 <= left < 18 and 50 < right <= 58
    assert sum(ink("国", font.BOLD).tobytes()) > 1.2 * sum(ink("国").tobytes())


def test_a_character_of_no_font_is_a_box():
    box = ink("\U000f0001")
    left, top, right, bottom = box.getbbox()
    assert box.getpixel((left, top)) == 255 and box.getpixel(((left + right) // 2, (top + bottom) // 2)) == 0
