"""android.graphics.fonts, by which AndroidX loads a font resource. Every font is drawn as Roboto."""

from __future__ import annotations

from typing import Any, Self

from device.graphics.typeface import Typeface, _bytes_of

__all__ = ["Font", "FontFamily", "FontStyle"]


class FontStyle:
    """A weight from 1 to 1000, and a slant that is 1 for italic."""

    def __init__(self, weight: int = 400, slant: int = 0) -> None:
        self._weight, self._slant = weight, slant

    def get_weight(self) -> int:
        return self._weight

    def get_slant(self) -> int:
        return self._slant


class Font:
    """Only its style is kept."""

    class Builder:
        def __init__(self, source: Any, name: Any) -> None:
            """(resources, id) or (assets, path)"""
            found = Typeface._of_file(
                _bytes_of(source.open(name) if isinstance(name, str) else source.open_raw_resource(name))
            )
            self._weight, self._slant = found.get_weight(), int(found.is_italic())

        def set_weight(self, weight: int) -> Self:
            self._weight = weight
            return self

        def set_slant(self, slant: int) -> Self:
            self._slant = slant
            return self

        def set_ttc_index(self, setting: Any) -> Self:
            """Ignored: Roboto stands for every face and every variation."""
            return self

        set_font_variation_settings = set_ttc_index

        def build(self) -> Font:
            return Font(FontStyle(self._weight, self._slant))

    def __init__(self, style: FontStyle) -> None:
        self._style = style

    def get_style(self) -> FontStyle:
        return self._style


class FontFamily:
    """Fonts that differ in style."""

    class Builder:
        def __init__(self, font: Font) -> None:
            self._fonts = [font]

        def add_font(self, font: Font) -> Self:
            self._fonts.append(font)
            return self

        def build(self) -> FontFamily:
            return FontFamily(self._fonts)

    def __init__(self, fonts: list[Font]) -> None:
        self._fonts = tuple(fonts)

    def get_size(self) -> int:
        return len(self._fonts)

    def get_font(self, index: int) -> Font:
        return self._fonts[index]
