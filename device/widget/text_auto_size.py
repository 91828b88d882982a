"""The part of TextView that picks the largest of some text sizes at which the text fits."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from typing import Any

from device import text as texts
from device.os.exceptions import IllegalArgumentException
from device.util.typed_value import TypedValue
from device.widget.text_input import TextInput

_USUAL_RANGE_SP = (12, 112)
_UNSET = (-1.0, -1.0, -1.0)


class TextAutoSize(TextInput):
    """While it is on, set_text_size does nothing. A field never sizes itself."""

    AUTO_SIZE_TEXT_TYPE_NONE, AUTO_SIZE_TEXT_TYPE_UNIFORM = range(2)

    _auto_sizes: tuple[int, ...] = ()
    _auto_size_range: tuple[float, ...] = _UNSET  # the least, the most and the step

    def _in_pixels(self, unit: int, sizes: Iterable[float]) -> list[float]:
        return [TypedValue.apply_dimension(unit, size, self.get_resources().get_display_metrics()) for size in sizes]

    def _size_among(self, sizes: Iterable[float], limits: tuple[float, ...]) -> None:
        if not self.on_check_is_text_editor():
            self._auto_size_range = limits
            self._restyle("_auto_sizes", tuple(sorted({int(size + 0.5) for size in sizes if size > 0})))

    def _size_between(self, least: float, most: float, step: float) -> None:
        if least <= 0:
            raise IllegalArgumentException(f"Minimum auto-size text size ({least}px) is less or equal to (0px)")
        if most <= least:
            raise IllegalArgumentException(
                f"Maximum auto-size text size ({most}px) is less or equal to minimum auto-size text size ({least}px)"
            )
        if step <= 0:
            raise IllegalArgumentException(f"The auto-size step granularity ({step}px) is less or equal to (0px)")
        self._size_among((least + n * step for n in range(int((most - least) / step) + 1)), (least, most, step))

    def _size_by_attributes(self, kind: int) -> None:
        if kind == self.AUTO_SIZE_TEXT_TYPE_NONE:
            self._size_among((), _UNSET)
        else:
            usual = (*self._in_pixels(TypedValue.COMPLEX_UNIT_SP, _USUAL_RANGE_SP), 1.0)
            self._size_between(
                *(own if own > 0 else other for own, other in zip(self._auto_size_range, usual, strict=True))
            )

    def set_auto_size_text_type_with_defaults(self, kind: int) -> None:
        self._auto_size_range = _UNSET
        self._size_by_attributes(kind)

    def set_auto_size_text_type_uniform_with_configuration(self, least: int, most: int, step: int, unit: int) -> None:
        self._size_between(*self._in_pixels(unit, (least, most, step)))

    def set_auto_size_text_type_uniform_with_preset_sizes(self, sizes: Sequence[int], unit: int) -> None:
        pixels = self._in_pixels(unit, sizes)
        self._size_among(pixels, (min(pixels, default=-1), max(pixels, default=-1), -1))

    def get_auto_size_text_type(self) -> int:
        return int(bool(self._auto_sizes))

    def get_auto_size_min_text_size(self) -> int:
        return round(self._auto_size_range[0])

    def get_auto_size_max_text_size(self) -> int:
        return round(self._auto_size_range[1])

    def get_auto_size_step_granularity(self) -> int:
        return round(self._auto_size_range[2])

    def get_auto_size_text_available_sizes(self) -> list[int]:
        return list(self._auto_sizes)

    def set_text_size(self, *unit_and_size: float) -> None:
        """(size in sp) or (TypedValue unit, size)"""
        if not self._auto_sizes:
            super().set_text_size(*unit_and_size)

    def _plan(self, text: Any, paint: Any, width: int) -> Any:
        """A StaticLayout.Builder with the view's spacing."""
        plan = texts.StaticLayout.Builder(text, 0, 0, paint, width).set_text(text)._with(_wraps=self._wraps)
        return plan.set_line_spacing(*self._line_spacing).set_include_pad(self._font_padding)

    def _fit_text(self, width: int, height: int) -> None:
        paint, text = self._new_paint(), self._drawn_text()

        def is_too_large(size: int) -> bool:
            paint.set_text_size(size)
            layout = self._plan(text, paint, width).build()
            too_wide = not self._wraps and layout.get_line_max(0) > width
            return bool(too_wide or layout.get_line_count() > self.get_max_lines() or layout.get_height() > height)

        self._text_size = self._auto_sizes[max(0, bisect_left(self._auto_sizes, True, key=is_too_large) - 1)]
        if self._text_paint is not None:
            self._text_paint.set_text_size(self._text_size)
