"""android.graphics.Typeface."""

from __future__ import annotations

from typing import Any, ClassVar

from device.graphics import font
from device.java import io
from device.java.arrays import new_array, to_bytes
from device.os.exceptions import JavaException, RuntimeException
from device.os.notices import not_modelled

_FAMILIES = {
    "sans-serif-medium": font.MEDIUM,
    "sans-serif-black": font.BOLD,
    "sans-serif-light": font.LIGHT,
    "sans-serif-thin": font.LIGHT,
    "monospace": font.MONOSPACE,
}


def _bytes_of(stream: Any) -> bytes:
    data = new_array("B", 1 << 14)  # the small tables of a font come first
    stream.read(data)
    stream.close()
    return to_bytes(data)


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
    def _of_file(data: bytes) -> Typeface:
        """Roboto, with the weight and the slant that the font's OS/2 table gives."""
        not_modelled("A font from a file", "its text is drawn and measured as Roboto")
        entries = (data[at : at + 16] for at in range(12, 12 + 16 * int.from_bytes(data[4:6], "big"), 16))
        table = next((int.from_bytes(entry[8:12], "big") for entry in entries if entry[:4] == b"OS/2"), None)
        if table is None or len(data) < table + 64:
            return Typeface()
        return Typeface.create(None, int.from_bytes(data[table + 4 : table + 6], "big"), bool(data[table + 63] & 1))

    @staticmethod
    def create_from_asset(assets: Any, path: str) -> Typeface:
        try:
            return Typeface._of_file(_bytes_of(assets.open(path)))
        except JavaException as error:
            raise RuntimeException(f"Font asset not found {path}") from error

    @staticmethod
    def create_from_file(file: Any) -> Typeface:
        try:
            return Typeface._of_file(_bytes_of(io.FileInputStream(file)))
        except JavaException as error:
            raise RuntimeException(f"Font asset not found {file}") from error

    class CustomFallbackBuilder:
        """Only the first family counts."""

        def __init__(self, family: Any) -> None:
            self._family, self._style = family, None

        def set_style(self, style: Any) -> Any:
            self._style = style
            return self

        def add_custom_fallback(self, family: Any) -> Any:
            return self

        set_system_fallback = add_custom_fallback

        def build(self) -> Typeface:
            style = self._style or self._family.get_font(0).get_style()
            return Typeface.create(None, style.get_weight(), bool(style.get_slant()))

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
