"""Placing a box in a larger one by a gravity, which views, drawables and the window manager all do."""

from device.aidl.scene import Box
from device.graphics.geometry import Rect

# The bits of one axis; those of the vertical axis are four places higher.
SPECIFIED, PULL_BEFORE, PULL_AFTER, CLIP = 1, 2, 4, 8
_PULL = PULL_BEFORE | PULL_AFTER


def _place(bits: int, size: int, start: int, end: int, adjust: int) -> tuple[int, int]:
    pull = bits & _PULL
    if pull == _PULL:
        return start + adjust, end + adjust
    if pull == PULL_BEFORE:
        low = start + adjust
    elif pull == PULL_AFTER:
        low = end - adjust - size
    else:
        low = start + int((end - start - size) / 2) + adjust
    high = low + size
    if bits & CLIP:
        return (low if pull == PULL_BEFORE else max(low, start)), (high if pull == PULL_AFTER else min(high, end))
    return low, high


def apply_gravity(gravity: int, w: int, h: int, container: Box, x_adj: int = 0, y_adj: int = 0) -> Box:
    """Gravity.apply. An axis with no gravity is centred, and an adjustment pushes away from the edge pulled to."""
    left, right = _place(gravity, w, container[0], container[2], x_adj)
    top, bottom = _place(gravity >> 4, h, container[1], container[3], y_adj)
    return (left, top, right, bottom)


def _keep_inside(clip: int, low: int, high: int, start: int, end: int) -> tuple[int, int]:
    if clip:
        return max(low, start), min(high, end)
    if high - low > end - start:
        return start, end
    shift = start - low if low < start else min(0, end - high)
    return low + shift, high + shift


def apply_display(gravity: int, display: Box, frame: Box) -> Box:
    """Gravity.applyDisplay: moves `frame` onto the display, or cuts it where it is too large or asks to be clipped."""
    left, right = _keep_inside(gravity & Gravity.DISPLAY_CLIP_HORIZONTAL, frame[0], frame[2], display[0], display[2])
    top, bottom = _keep_inside(gravity & Gravity.DISPLAY_CLIP_VERTICAL, frame[1], frame[3], display[1], display[3])
    return (left, top, right, bottom)


class Gravity:
    """The constants that place something inside a larger box."""

    NO_GRAVITY = 0
    TOP = 0x30
    BOTTOM = 0x50
    LEFT = 0x03
    RIGHT = 0x05
    START = 0x00800003
    END = 0x00800005
    CENTER_VERTICAL = 0x10
    CENTER_HORIZONTAL = 0x01
    CENTER = 0x11
    FILL_VERTICAL = 0x70
    FILL_HORIZONTAL = 0x07
    FILL = 0x77
    CLIP_VERTICAL = 0x80
    CLIP_HORIZONTAL = 0x08
    HORIZONTAL_GRAVITY_MASK = 0x07
    VERTICAL_GRAVITY_MASK = 0x70
    RELATIVE_LAYOUT_DIRECTION = 0x00800000
    RELATIVE_HORIZONTAL_GRAVITY_MASK = 0x00800007
    DISPLAY_CLIP_VERTICAL = 0x10000000
    DISPLAY_CLIP_HORIZONTAL = 0x01000000

    @staticmethod
    def apply(gravity: int, w: int, h: int, container: Rect, *rest: int | Rect) -> None:
        """(gravity, w, h, container, [x_adj, y_adj,] out[, layout_direction])"""
        if isinstance(direction := rest[-1], int):
            gravity, rest = Gravity.get_absolute_gravity(gravity, direction), rest[:-1]
        *adjust, out = rest
        assert isinstance(out, Rect), "a Rect must take the result"
        box = (container.left, container.top, container.right, container.bottom)
        out.set(apply_gravity(gravity, w, h, box, *(value for value in adjust if isinstance(value, int))))

    @staticmethod
    def apply_display(gravity: int, display: Rect, frame: Rect, layout_direction: int = 0) -> None:
        box, own = ((rect.left, rect.top, rect.right, rect.bottom) for rect in (display, frame))
        frame.set(apply_display(gravity, box, own))

    @staticmethod
    def get_absolute_gravity(gravity: int, layout_direction: int) -> int:
        """With START and END turned into LEFT and RIGHT."""
        if not gravity & Gravity.RELATIVE_LAYOUT_DIRECTION:
            return gravity
        if layout_direction == 1 and gravity & 7 in (Gravity.LEFT, Gravity.RIGHT):
            gravity ^= PULL_BEFORE | PULL_AFTER
        return gravity & ~Gravity.RELATIVE_LAYOUT_DIRECTION

    @staticmethod
    def is_vertical(gravity: int) -> bool:
        return gravity > 0 and bool(gravity & Gravity.VERTICAL_GRAVITY_MASK)

    @staticmethod
    def is_horizontal(gravity: int) -> bool:
        return gravity > 0 and bool(gravity & Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK)
