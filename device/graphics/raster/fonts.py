"""The fonts that glyphs are drawn from: Roboto, and Noto for what it lacks. All come from packages, not the host."""

import unicodedata
from functools import lru_cache
from importlib.resources import files

from PIL import ImageFont

from device.graphics import font

_CJK = ("manimgx_fonts_cjk", "NotoSansCJK-VF.otf.ttc")
_SIMPLIFIED_CHINESE = 2  # its place in that collection; a phone in English prefers these forms too
_WEIGHTS = {font.REGULAR: 400, font.MEDIUM: 500, font.BOLD: 700, font.LIGHT: 300}
Source = tuple[str, str]  # a package, and a file in it


def _roboto(style: int) -> Source:
    weight = ("", "Medium", "Bold", "Light")[style & font.WEIGHT_MASK]
    return "font_roboto", f"files/Roboto-{weight + ('Italic' if style & font.ITALIC else '') or 'Regular'}.ttf"


@lru_cache(maxsize=64)
def _face(source: Source, weight: int, size: float) -> ImageFont.FreeTypeFont:
    path, index = str(files(source[0]) / source[1]), _SIMPLIFIED_CHINESE if source == _CJK else 0
    face = ImageFont.truetype(path, size, index, layout_engine=ImageFont.Layout.BASIC)
    if source[0] != "font_roboto":
        face.set_variation_by_axes([_WEIGHTS[weight]])
    return face


def _has(source: Source, character: str) -> bool:
    if not (files(source[0]) / source[1]).is_file():
        return False
    face = _face(source, font.REGULAR, 24)
    return bytes(face.getmask(character)) != bytes(face.getmask("\U0010ffff"))


@lru_cache(maxsize=8192)
def _source_of(character: str) -> Source | None:
    script = unicodedata.name(character, "").partition(" ")[0].title()  # a letter's name starts with its script
    own, plain, symbols, emoji = (
        ("manimgx_fonts", f"Noto{name}[wght].ttf") for name in (f"Sans{script}", "Sans", "SansSymbols", "Emoji")
    )
    order = (emoji, _CJK) if character >= "\U0001f000" else (own, _CJK, plain, symbols, emoji)
    return next((source for source in (_roboto(font.REGULAR), *order) if _has(source, character)), None)


def face_for(character: str, style: int, size: float) -> ImageFont.FreeTypeFont | None:
    """None if no font has the character."""
    source = _roboto(font.REGULAR) if character <= "~" else _source_of(character)
    if source is None:
        return None
    return _face(_roboto(style) if source[0] == "font_roboto" else source, style & font.WEIGHT_MASK, size)
