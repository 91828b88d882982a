"""The units of android.util.TypedValue."""

from device.util.display_metrics import DisplayMetrics


class TypedValue:
    """Converts sizes in dp, sp and other units to pixels."""

    COMPLEX_UNIT_PX = 0
    COMPLEX_UNIT_DIP = 1
    COMPLEX_UNIT_SP = 2
    COMPLEX_UNIT_PT = 3
    COMPLEX_UNIT_IN = 4
    COMPLEX_UNIT_MM = 5

    @staticmethod
    def apply_dimension(unit: int, value: float, metrics: DisplayMetrics) -> float:
        """`value` in pixels; 0 for an unknown unit, as on Android."""
        factors = (1.0, metrics.density, metrics.scaled_density, metrics.xdpi / 72, metrics.xdpi, metrics.xdpi / 25.4)
        return value * factors[unit] if 0 <= unit < len(factors) else 0.0
