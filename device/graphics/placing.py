"""Placing a box in a larger one by a gravity, which drawables do as well as views."""

from device.aidl.scene import Box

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
