"""Where a window goes: DisplayPolicy.layoutWindowLw and WindowState.computeFrame, as pure functions."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, NamedTuple

from msgspec import msgpack

from device.aidl import layout_params as insets
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.scene import Box
from device.aidl.window import NO_INSETS, WindowLayout
from device.graphics.placing import apply_display, apply_gravity

NO_LIMITS = (-10000, -10000, 10000, 10000)


class Source(NamedTuple):
    """A window that others make room for."""

    frame: Box
    visible: bool = True


class Surroundings(NamedTuple):
    """The display, and the sources of insets that are in front of a window."""

    bounds: Box
    cutout: Box = NO_INSETS  # safe insets
    status_bar: Source | None = None
    navigation_bar: Source | None = None
    ime: Source | None = None


# Cached, because each placement builds the same few Surroundings, and the very same object compares fastest.
bare_display = lru_cache(maxsize=16)(Surroundings)


@lru_cache(maxsize=64)
def with_source(around: Surroundings, name: str, frame: Box, visible: bool) -> Surroundings:
    source: dict[str, Any] = {name: Source(frame, visible)}
    return around._replace(**source)


class Frames(NamedTuple):
    frame: Box
    parent: Box
    display: Box


def inset(box: Box, by: Box) -> Box:
    return (box[0] + by[0], box[1] + by[1], box[2] - by[2], box[3] - by[3])


def intersect(a: Box, b: Box) -> Box:
    return (max(a[0], b[0]), max(a[1], b[1]), min(a[2], b[2]), min(a[3], b[3]))


def largest(*sides: Box) -> Box:
    left, top, right, bottom = map(max, NO_INSETS, NO_INSETS, *sides)
    return (left, top, right, bottom)


def bar_insets(source: Source | None, frame: Box, ignore_visibility: bool = False) -> Box:
    """A bar counts only on a side of `frame` that it covers from end to end."""
    if source is None or not (source.visible or ignore_visibility):
        return NO_INSETS
    left, top, right, bottom = intersect(source.frame, frame)
    if left >= right or top >= bottom:
        return NO_INSETS
    if (left, right) == (frame[0], frame[2]):
        if top in (frame[1], 0):
            return (0, bottom - top, 0, 0)
        if bottom == frame[3]:
            return (0, 0, 0, bottom - top)
    elif (top, bottom) == (frame[1], frame[3]):
        if left == frame[0]:
            return (right - left, 0, 0, 0)
        if right == frame[2]:
            return (0, 0, right - left, 0)
    return NO_INSETS


def ime_insets(source: Source | None, frame: Box) -> Box:
    if source is None or not source.visible:
        return NO_INSETS
    left, top, right, bottom = intersect(source.frame, frame)
    return (0, 0, 0, bottom - top) if left < right and top < bottom else NO_INSETS


def _fitting(attrs: LP) -> tuple[int, bool, bool]:
    """The insets to avoid, whether hidden bars count, and whether the keyboard cuts only the parent frame."""
    types, ignore_visibility = insets.SYSTEM_BARS, attrs.fit_insets_ignoring_visibility
    if attrs.fit_insets_types is not None or attrs.fit_insets_sides is not None:
        return types if attrs.fit_insets_types is None else attrs.fit_insets_types, ignore_visibility, False
    flags, ui = attrs.flags, attrs.system_ui_visibility
    if flags & LP.FLAG_TRANSLUCENT_NAVIGATION or ui & insets.UI_LAYOUT_HIDE_NAVIGATION:
        types = 0
    elif flags & (LP.FLAG_LAYOUT_IN_SCREEN | LP.FLAG_TRANSLUCENT_STATUS) or ui & insets.UI_LAYOUT_FULLSCREEN:
        types &= ~insets.STATUS_BARS
    if attrs.type in (LP.TYPE_TOAST, LP.TYPE_SYSTEM_ALERT):
        return types, True, False
    if types != insets.SYSTEM_BARS:
        return types, ignore_visibility, False
    if attrs.soft_input_mode & LP.SOFT_INPUT_MASK_ADJUST == LP.SOFT_INPUT_ADJUST_RESIZE:
        return types | insets.IME, ignore_visibility, False
    return types, ignore_visibility, True


def _cutout_to_avoid(attrs: LP, around: Surroundings) -> Box:
    mode = attrs.layout_in_display_cutout_mode
    if mode == LP.LAYOUT_IN_DISPLAY_CUTOUT_MODE_ALWAYS:
        return NO_INSETS
    exempt: list[Box] = []  # non-zero on each side where the window may reach into the cutout
    if mode == LP.LAYOUT_IN_DISPLAY_CUTOUT_MODE_SHORT_EDGES:
        exempt.append((0, 1, 0, 1) if around.bounds[2] < around.bounds[3] else (1, 0, 1, 0))
    under_bars = LP.FLAG_LAYOUT_IN_SCREEN | LP.FLAG_LAYOUT_INSET_DECOR
    navigation = bar_insets(around.navigation_bar, around.bounds, ignore_visibility=True)
    if mode != LP.LAYOUT_IN_DISPLAY_CUTOUT_MODE_NEVER and attrs.flags & under_bars == under_bars:
        if not attrs.hides_status_bar():
            exempt.append((0, 1, 0, 0))
        if not attrs.hides_navigation_bar():
            exempt.append(navigation)
    if attrs.type == LP.TYPE_INPUT_METHOD:
        exempt.append((0, 0, 0, navigation[3]))
    left, top, right, bottom = (
        0 if free else depth for depth, free in zip(around.cutout, largest(*exempt), strict=True)
    )
    return (left, top, right, bottom)


def _extent(declared: int, requested: int, room: int, scaled: bool) -> int:
    if declared == LP.MATCH_PARENT or (scaled and declared < 0):
        return room
    return declared if scaled else max(0, requested)


def compute_frames(attrs: LP, requested: tuple[int, int], around: Surroundings, attached: Box | None = None) -> Frames:
    """A window's frame, and the two that bound it. `attached` is the parent window's frame, for a sub-window."""
    bounds, flags = around.bounds, attrs.flags
    types, ignore_visibility, ime_cuts_parent = _fitting(attrs)
    display = bounds
    if types:
        fit = largest(
            bar_insets(around.status_bar if types & insets.STATUS_BARS else None, bounds, ignore_visibility),
            bar_insets(around.navigation_bar if types & insets.NAVIGATION_BARS else None, bounds, ignore_visibility),
            ime_insets(around.ime if types & insets.IME else None, bounds),
        )
        sides = insets.ALL_SIDES if attrs.fit_insets_sides is None else attrs.fit_insets_sides
        left, top, right, bottom = (depth if sides >> side & 1 else 0 for side, depth in enumerate(fit))
        display = inset(bounds, (left, top, right, bottom))

    in_screen = flags & LP.FLAG_LAYOUT_IN_SCREEN
    follows_parent = attached is not None and not in_screen
    parent = attached if attached is not None and follows_parent else display
    if ime_cuts_parent and attached is None:
        parent = inset(parent, ime_insets(around.ime, parent))

    if around.cutout != NO_INSETS:
        safe = inset(bounds, _cutout_to_avoid(attrs, around))
        floats_in_screen = in_screen and not attrs.is_fullscreen() and attrs.type != LP.TYPE_BASE_APPLICATION
        if not follows_parent and not floats_in_screen:
            parent = intersect(parent, safe)
        display = intersect(display, safe)
    if flags & LP.FLAG_LAYOUT_NO_LIMITS and attrs.type != LP.TYPE_SYSTEM_ERROR:
        display = NO_LIMITS

    room_x, room_y = parent[2] - parent[0], parent[3] - parent[1]
    scaled = bool(flags & LP.FLAG_SCALED)
    frame = apply_gravity(
        attrs.gravity,
        _extent(attrs.width, requested[0], room_x, scaled),
        _extent(attrs.height, requested[1], room_y, scaled),
        parent,
        int(attrs.x + attrs.horizontal_margin * room_x),
        int(attrs.y + attrs.vertical_margin * room_y),
    )
    return Frames(apply_display(attrs.gravity, display, frame), parent, display)


def describe_layout(
    attrs: LP, frame: Box, around: Surroundings, app_size: tuple[int, int], ime_showing: bool
) -> WindowLayout:
    """What the client is told: its frame, and how far each bar, the keyboard and the cutout reach into it."""
    bounds = around.bounds
    cutout = NO_INSETS
    if around.cutout != NO_INSETS:
        safe = inset(bounds, around.cutout)
        cutout = largest((safe[0] - frame[0], safe[1] - frame[1], frame[2] - safe[2], frame[3] - safe[3]))
    sees_ime = attrs.soft_input_mode & LP.SOFT_INPUT_MASK_ADJUST != LP.SOFT_INPUT_ADJUST_NOTHING
    covered = largest(
        bar_insets(around.status_bar, bounds),
        bar_insets(around.navigation_bar, bounds),
        ime_insets(around.ime if sees_ime else None, bounds),
        around.cutout,
    )
    return WindowLayout(
        frame,
        bar_insets(around.status_bar, frame),
        bar_insets(around.navigation_bar, frame),
        ime_insets(around.ime, frame),
        cutout,
        inset(bounds, covered),
        app_size,
        ime_showing,
    )


def lay_out(
    attrs: LP,
    requested: tuple[int, int],
    measured: bool,
    around: Surroundings,
    attached: Box | None,
    rotation: int,
    app_size: tuple[int, int],
    ime_showing: bool,
) -> tuple[Frames, WindowLayout]:
    """A window's frames, and what its client is told. Like windows share one result, which must not be changed.

    `requested` is the size that the client asked for, and means something only once it has `measured` its views.
    """
    if attrs.params_for_rotation is not None:
        turned = attrs.params_for_rotation[rotation]
        attrs = attrs.copy(width=turned.width, height=turned.height, gravity=turned.gravity)
    if attrs.params_for_rotation is not None or not measured:
        requested = (
            attrs.width if attrs.width >= 0 else requested[0],
            attrs.height if attrs.height >= 0 else requested[1],
        )
    # LayoutParams cannot be hashed, so the cache's key is their bytes, less the fields that have no bearing on layout.
    anonymous = attrs.copy(token=None, title="", package_name="", params_for_rotation=None)
    return _lay_out(msgpack.encode(anonymous), requested, around, attached, app_size, ime_showing)


@lru_cache(maxsize=512)
def _lay_out(
    parcel: bytes,
    requested: tuple[int, int],
    around: Surroundings,
    attached: Box | None,
    app_size: tuple[int, int],
    ime_showing: bool,
) -> tuple[Frames, WindowLayout]:
    attrs = LP(*msgpack.decode(parcel))
    frames = compute_frames(attrs, requested, around, attached)
    return frames, describe_layout(attrs, frames.frame, around, app_size, ime_showing)
