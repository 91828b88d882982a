"""android.graphics.Typeface."""

from __future__ import annotations

from typing import ClassVar

from device.graphics import font

_FAMILIES = {
    "sans-serif-medium": font.MEDIUM,
    "sans-serif-black": font.BOLD,
    "sans-serif-light": font.LIGHT,
    "sans-serif-thin": font.LIGHT,
    "monospace": font.MONOSPACE,
}


class Typeface:
    """Every family is drawn with Roboto; as on Android, an unknown family is the default one."""

    NORMAL = 0
    BOLD = 1
    ITALIC = 2
    BOLD_ITALIC = 3
    DEFAULT: ClassVar[Typeface]
    DEFAULT_BOLD: ClassVar[Typeface]
    SANS_SERIF: ClassVar[Typeface]
    SERIF: ClassVar[Typeface]
    MONOSPACE: ClassVar[Typeface]

    def __init__(self, family: int = font.REGULAR, style: int = 0) -> None:
        self._family, self._style = family, style
        weighted = family & ~font.WEIGHT_MASK | font.BOLD if style & 1 else family
        self._font = weighted | (font.ITALIC if style & 2 else 0)

    @staticmethod
    def create(family: Typeface | str | None, style: int = 0, italic: bool | None = None) -> Typeface:
        """With `italic`, `style` is a weight from 1 to 1000."""
        own = family._family if isinstance(family, Typeface) else _FAMILIES.get(family or "", 0)
        if italic is None:
            return Typeface(own, style)
        weight = font.LIGHT if style < 350 else font.MEDIUM if style >= 450 else font.REGULAR
        return Typeface(own & ~font.WEIGHT_MASK | weight, (style >= 600) | Typeface.ITALIC * italic)

    def get_weight(self) -> int:
        return {font.LIGHT: 300, font.MEDIUM: 500, font.BOLD: 700}.get(self._font & font.WEIGHT_MASK, 400)

    def equals(self, other: object) -> bool:
        return isinstance(other, Typeface) and (other._family, other._style) == (self._family, self._style)

    def hash_code(self) -> int:
        return self._font

    @staticmethod
    def default_from_style(style: int) -> Typeface:
        return Typeface(font.REGULAR, style)

    def get_style(self) -> int:
        return self._style

    def is_bold(self) -> bool:
        return bool(self._style & Typeface.BOLD)

    def is_italic(self) -> bool:
        return bool(self._style & Typeface.ITALIC)


Typeface.DEFAULT = Typeface.SANS_SERIF = Typeface.SERIF = Typeface()
Typeface.DEFAULT_BOLD = Typeface(style=Typeface.BOLD)
Typeface.MONOSPACE = Typeface(font.MONOSPACE)
