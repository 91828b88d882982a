"""android.text.TextPaint."""

from __future__ import annotations

from device.graphics import font
from device.graphics.paint import Paint
from device.java.utf16 import from_units


class TextPaint(Paint):
    """A Paint with the further fields that spans set."""

    bg_color = baseline_shift = link_color = underline_color = 0
    underline_thickness = 0.0
    density = 1.0
    drawable_state: list[int] | None = None

    def set(self, source: Paint) -> None:
        Paint.set(self, source)
        if isinstance(source, TextPaint):
            self.bg_color, self.link_color = source.bg_color, source.link_color
            self.baseline_shift, self.density = source.baseline_shift, source.density
            self.drawable_state = source.drawable_state

    def _unit_widths(self, units: str) -> list[float]:
        """One for each UTF-16 unit. The second of a pair has none."""
        table, extra = font.advances(self._typeface._font, self._text_size), self._letter_spacing * self._text_size
        widths: list[float] = []
        for character in from_units(units):
            plain = table[character]
            widths.append((plain + extra) * self._scale_x if plain else 0.0)
            if character > "\uffff":
                widths.append(0.0)
        return widths
