"""What a Paint does to a shape besides filling it: how it blends, and how its line is broken."""

from collections.abc import Sequence
from enum import Enum

from device.graphics.color_filter import PorterDuff
from device.graphics.polygons import Contours, dashes_of
from device.os.exceptions import ArrayIndexOutOfBoundsException
from device.os.notices import not_modelled


class Xfermode:
    """The base of PorterDuffXfermode."""

    _mode = PorterDuff.Mode.SRC_OVER


class PorterDuffXfermode(Xfermode):
    """Blends what is drawn with what the innermost layer has."""

    def __init__(self, mode: PorterDuff.Mode) -> None:
        self._mode = mode


class PathEffect:
    """This one changes nothing."""

    def _apply(self, contours: Contours) -> Contours:
        return contours


class DashPathEffect(PathEffect):
    """`intervals` are the lengths of dashes and of gaps, in turn."""

    def __init__(self, intervals: Sequence[float], phase: float) -> None:
        if len(intervals) < 2:
            raise ArrayIndexOutOfBoundsException()
        self._intervals, self._phase = [max(0, each) for each in intervals[: len(intervals) // 2 * 2]], phase

    def _apply(self, contours: Contours) -> Contours:
        return [dash for contour in contours for dash in dashes_of(contour, self._intervals, self._phase)]


class CornerPathEffect(PathEffect):
    """It is accepted, and the corners stay as they are."""

    def __init__(self, radius: float) -> None:
        not_modelled("CornerPathEffect", "corners stay sharp")


class MaskFilter:
    """The base of BlurMaskFilter."""


class BlurMaskFilter(MaskFilter):
    """It is accepted, and the edges stay sharp."""

    class Blur(Enum):
        NORMAL = 0
        SOLID = 1
        OUTER = 2
        INNER = 3

    def __init__(self, radius: float, style: Blur) -> None:
        not_modelled("BlurMaskFilter", "edges stay sharp")


class PaintFlagsDrawFilter:
    """Edges are always smooth and images always filtered, so it changes nothing."""

    def __init__(self, clear_bits: int, set_bits: int) -> None:
        self._bits = (clear_bits, set_bits)
