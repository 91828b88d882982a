"""Placing a box in a larger one. Layout is always left to right, so START is LEFT."""

from device.graphics.placing import CLIP as CLIP
from device.graphics.placing import PULL_AFTER as PULL_AFTER
from device.graphics.placing import PULL_BEFORE as PULL_BEFORE
from device.graphics.placing import SPECIFIED as SPECIFIED
from device.graphics.placing import Gravity as Gravity
from device.graphics.placing import apply_display as apply_display
from device.graphics.placing import apply_gravity as apply_gravity
from device.view.measure_spec import half


def align(bits: int, size: int, start: int, end: int, margin_before: int = 0, margin_after: int = 0) -> int:
    """Where a layout starts a child on one axis. Unlike apply_gravity, fill and no gravity both mean the start."""
    bits &= 7
    if bits == SPECIFIED:
        return start + half(end - start - size) + margin_before - margin_after
    if bits == SPECIFIED | PULL_AFTER:
        return end - size - margin_after
    return start + margin_before
