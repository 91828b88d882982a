"""android.util.TypedValue."""

from __future__ import annotations

from typing import Any

from device.java.numbers import f32, float_of_bits, float_text, i32
from device.os.binding import java
from device.util.display_metrics import DisplayMetrics

_POINTS = (0, 7, 15, 23)  # by radix: how many bits of a mantissa come after the point
_UNITS = ("px", "dip", "sp", "pt", "in", "mm")


def pixel_size(exact: float) -> int:
    """Rounded, and never from something to nothing."""
    whole = max(1, int(abs(exact) + 0.5)) if exact else 0
    return whole if exact >= 0 else -whole


def pack(number: float, unit: int) -> int:
    """The data of a size or a fraction, with as many bits after the point as the number leaves room for."""
    whole = abs(number)
    radix = 0 if whole % 1 == 0 or whole >= 1 << 16 else 1 if whole >= 1 << 8 else 2 if whole >= 1 else 3
    mantissa = int(whole * (1 << 23) + 0.5) >> (23 - _POINTS[radix])
    return ((-mantissa if number < 0 else mantissa) & 0xFFFFFF) << 8 | radix << 4 | unit


class TypedValue:
    """A resource's value with its type, and the conversion of sizes to pixels. `data` has a sign, as in Java."""

    TYPE_NULL = 0x00
    TYPE_REFERENCE = 0x01
    TYPE_ATTRIBUTE = 0x02
    TYPE_STRING = 0x03
    TYPE_FLOAT = 0x04
    TYPE_DIMENSION = 0x05
    TYPE_FRACTION = 0x06
    TYPE_FIRST_INT = TYPE_INT_DEC = 0x10
    TYPE_INT_HEX = 0x11
    TYPE_INT_BOOLEAN = 0x12
    TYPE_FIRST_COLOR_INT = TYPE_INT_COLOR_ARGB8 = 0x1C
    TYPE_INT_COLOR_RGB8 = 0x1D
    TYPE_INT_COLOR_ARGB4 = 0x1E
    TYPE_LAST_INT = TYPE_LAST_COLOR_INT = TYPE_INT_COLOR_RGB4 = 0x1F
    COMPLEX_UNIT_PX = 0
    COMPLEX_UNIT_DIP = 1
    COMPLEX_UNIT_SP = 2
    COMPLEX_UNIT_PT = 3
    COMPLEX_UNIT_IN = 4
    COMPLEX_UNIT_MM = 5
    COMPLEX_UNIT_FRACTION = 0
    COMPLEX_UNIT_FRACTION_PARENT = 1
    COMPLEX_UNIT_SHIFT = 0
    COMPLEX_UNIT_MASK = 0xF
    COMPLEX_RADIX_SHIFT = 4
    COMPLEX_RADIX_MASK = 0x3
    COMPLEX_MANTISSA_SHIFT = 8
    COMPLEX_MANTISSA_MASK = 0xFFFFFF
    DATA_NULL_UNDEFINED = 0
    DATA_NULL_EMPTY = 1
    DENSITY_DEFAULT = 0
    DENSITY_NONE = 0xFFFF

    type: int = TYPE_NULL
    data: int = 0
    string: Any = None
    resource_id: int | str = 0  # the last resource on the way to the value
    source_resource_id: int = 0
    asset_cookie: int = 0
    changing_configurations: int = -1
    density: int = DENSITY_DEFAULT

    @staticmethod
    def apply_dimension(unit: int, value: float, metrics: DisplayMetrics) -> float:
        """`value` in pixels; 0 for an unknown unit, as on Android."""
        factors = (1.0, metrics.density, metrics.scaled_density, metrics.xdpi / 72, metrics.xdpi, metrics.xdpi / 25.4)
        return value * factors[unit] if 0 <= unit < len(factors) else 0.0

    @staticmethod
    def derive_dimension(unit: int, pixels: float, metrics: DisplayMetrics) -> float:
        """The reverse of apply_dimension."""
        factor = TypedValue.apply_dimension(unit, 1.0, metrics)
        return pixels / factor if factor else 0.0

    @staticmethod
    def complex_to_float(data: int) -> float:
        """The number in a packed size or fraction, without its unit."""
        return (i32(data) >> 8) / (1 << _POINTS[data >> 4 & 3])

    @staticmethod
    def complex_to_dimension(data: int, metrics: DisplayMetrics) -> float:
        return f32(TypedValue.apply_dimension(data & 0xF, TypedValue.complex_to_float(data), metrics))

    @staticmethod
    def complex_to_dimension_pixel_offset(data: int, metrics: DisplayMetrics) -> int:
        return int(TypedValue.complex_to_dimension(data, metrics))

    @staticmethod
    def complex_to_dimension_pixel_size(data: int, metrics: DisplayMetrics) -> int:
        return pixel_size(TypedValue.complex_to_dimension(data, metrics))

    @staticmethod
    def complex_to_fraction(data: int, base: float, parent_base: float) -> float:
        return f32(TypedValue.complex_to_float(data) * {0: base, 1: parent_base}.get(data & 0xF, 0))

    @staticmethod
    @java("coerceToString(int,int)")
    def _coerce(kind: int, data: int) -> str | None:
        unit = data & 0xF
        if kind in (TypedValue.TYPE_REFERENCE, TypedValue.TYPE_ATTRIBUTE):
            return f"{'@' if kind == TypedValue.TYPE_REFERENCE else '?'}{i32(data)}"
        if kind == TypedValue.TYPE_FLOAT:
            return float_text(float_of_bits(data))
        if kind == TypedValue.TYPE_DIMENSION:
            return float_text(TypedValue.complex_to_float(data)) + "".join(_UNITS[unit : unit + 1])
        if kind == TypedValue.TYPE_FRACTION:
            return float_text(f32(TypedValue.complex_to_float(data) * 100)) + ("%p" if unit else "%")
        if kind == TypedValue.TYPE_INT_HEX:
            return f"{data & 0xFFFFFFFF:#x}"
        if kind == TypedValue.TYPE_INT_BOOLEAN:
            return "true" if data else "false"
        if TypedValue.TYPE_FIRST_COLOR_INT <= kind <= TypedValue.TYPE_LAST_COLOR_INT:
            return f"#{data & 0xFFFFFFFF:x}"
        return str(i32(data)) if TypedValue.TYPE_FIRST_INT <= kind <= TypedValue.TYPE_LAST_INT else None

    def coerce_to_string(self) -> str | None:
        return str(self.string) if self.type == self.TYPE_STRING else self._coerce(self.type, self.data)

    def get_float(self) -> float:
        return float_of_bits(self.data)

    def get_dimension(self, metrics: DisplayMetrics) -> float:
        return self.complex_to_dimension(self.data, metrics)

    def get_fraction(self, base: float, parent_base: float) -> float:
        return self.complex_to_fraction(self.data, base, parent_base)

    def get_complex_unit(self) -> int:
        return self.data & self.COMPLEX_UNIT_MASK

    def is_color_type(self) -> bool:
        return self.TYPE_FIRST_COLOR_INT <= self.type <= self.TYPE_LAST_COLOR_INT

    def set_to(self, other: TypedValue) -> None:
        self.type, self.data, self.string = other.type, other.data, other.string
        self.resource_id, self.asset_cookie, self.density = other.resource_id, other.asset_cookie, other.density

    def __repr__(self) -> str:
        text = f"TypedValue{{t={self.type:#x}/d={self.data & 0xFFFFFFFF:#x}"
        text += f' "{"<null>" if self.string is None else self.string}"' if self.type == self.TYPE_STRING else ""
        text += f" a={self.asset_cookie}" if self.asset_cookie else ""
        resource = self.resource_id
        return text + (f" r={resource if isinstance(resource, str) else hex(resource)}}}" if resource else "}")
