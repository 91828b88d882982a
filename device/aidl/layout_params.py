"""WindowManager.LayoutParams."""

from __future__ import annotations

from typing import Any

from msgspec import Struct, structs

from device.os.binder import IBinder
from device.os.binding import Unsigned, java
from device.os.window_types import WindowTypes

STATUS_BARS, NAVIGATION_BARS, CAPTION_BAR, IME = 1, 2, 4, 8  # WindowInsets.Type
SYSTEM_BARS = STATUS_BARS | NAVIGATION_BARS | CAPTION_BAR
SIDE_LEFT, SIDE_TOP, SIDE_RIGHT, SIDE_BOTTOM = 1, 2, 4, 8
ALL_SIDES = 15

# View.SYSTEM_UI_FLAG_*
UI_HIDE_NAVIGATION = 0x2
UI_FULLSCREEN = 0x4
UI_LAYOUT_HIDE_NAVIGATION = 0x200
UI_LAYOUT_FULLSCREEN = 0x400

VISIBLE, INVISIBLE, GONE = 0, 4, 8
FORMAT_OPAQUE, FORMAT_TRANSLUCENT = -1, -3


class LayoutParams(Struct, WindowTypes, array_like=True, eq=True):
    """A window's type, flags, size and place. Fields may be given as keywords."""

    MATCH_PARENT = FILL_PARENT = -1
    WRAP_CONTENT = -2

    FLAG_ALLOW_LOCK_WHILE_SCREEN_ON = 0x1
    FLAG_DIM_BEHIND = 0x2
    FLAG_BLUR_BEHIND = 0x4
    FLAG_NOT_FOCUSABLE = 0x8
    FLAG_NOT_TOUCHABLE = 0x10
    FLAG_NOT_TOUCH_MODAL = 0x20
    FLAG_TOUCHABLE_WHEN_WAKING = 0x40
    FLAG_KEEP_SCREEN_ON = 0x80
    FLAG_LAYOUT_IN_SCREEN = 0x100
    FLAG_LAYOUT_NO_LIMITS = 0x200
    FLAG_FULLSCREEN = 0x400
    FLAG_FORCE_NOT_FULLSCREEN = 0x800
    FLAG_DITHER = 0x1000
    FLAG_SECURE = 0x2000
    FLAG_SCALED = 0x4000
    FLAG_IGNORE_CHEEK_PRESSES = 0x8000
    FLAG_LAYOUT_INSET_DECOR = 0x10000
    FLAG_ALT_FOCUSABLE_IM = 0x20000
    FLAG_WATCH_OUTSIDE_TOUCH = 0x40000
    FLAG_SHOW_WHEN_LOCKED = 0x80000
    FLAG_SHOW_WALLPAPER = 0x100000
    FLAG_TURN_SCREEN_ON = 0x200000
    FLAG_DISMISS_KEYGUARD = 0x400000
    FLAG_SPLIT_TOUCH = 0x800000
    FLAG_HARDWARE_ACCELERATED = 0x1000000
    FLAG_LAYOUT_IN_OVERSCAN = 0x2000000
    FLAG_TRANSLUCENT_STATUS = 0x4000000
    FLAG_TRANSLUCENT_NAVIGATION = 0x8000000
    FLAG_LOCAL_FOCUS_MODE = 0x10000000
    FLAG_SLIPPERY = 0x20000000
    FLAG_LAYOUT_ATTACHED_IN_DECOR = 0x40000000
    FLAG_DRAWS_SYSTEM_BAR_BACKGROUNDS = 0x80000000

    PRIVATE_FLAG_IS_ROUNDED_CORNERS_OVERLAY = 0x100000
    PRIVATE_FLAG_TRUSTED_OVERLAY = 0x20000000

    SOFT_INPUT_MASK_STATE = 0x0F
    SOFT_INPUT_STATE_UNSPECIFIED = 0
    SOFT_INPUT_STATE_UNCHANGED = 1
    SOFT_INPUT_STATE_HIDDEN = 2
    SOFT_INPUT_STATE_ALWAYS_HIDDEN = 3
    SOFT_INPUT_STATE_VISIBLE = 4
    SOFT_INPUT_STATE_ALWAYS_VISIBLE = 5
    SOFT_INPUT_MASK_ADJUST = 0xF0
    SOFT_INPUT_ADJUST_UNSPECIFIED = 0
    SOFT_INPUT_ADJUST_RESIZE = 0x10
    SOFT_INPUT_ADJUST_PAN = 0x20
    SOFT_INPUT_ADJUST_NOTHING = 0x30
    SOFT_INPUT_IS_FORWARD_NAVIGATION = 0x100

    LAYOUT_IN_DISPLAY_CUTOUT_MODE_DEFAULT = 0
    LAYOUT_IN_DISPLAY_CUTOUT_MODE_SHORT_EDGES = 1
    LAYOUT_IN_DISPLAY_CUTOUT_MODE_NEVER = 2
    LAYOUT_IN_DISPLAY_CUTOUT_MODE_ALWAYS = 3

    # The first five are in the order of Android's usual constructor.
    width: int = -1
    height: int = -1
    type: int = 2
    flags: int = 0
    format: int = FORMAT_OPAQUE
    gravity: int = 0
    x: int = 0
    y: int = 0
    horizontal_margin: float = 0.0
    vertical_margin: float = 0.0
    alpha: float = 1.0
    dim_amount: float = 1.0
    blur_behind_radius: int = 0
    soft_input_mode: int = 0
    layout_in_display_cutout_mode: int = 0
    token: IBinder | None = None
    title: str = ""
    package_name: str = ""
    private_flags: int = 0
    system_ui_visibility: int = 0
    hide_timeout_milliseconds: int = -1
    window_animations: int | str = 0
    screen_brightness: float = -1.0
    # While both are None, the flags decide which insets the frame avoids.
    fit_insets_types: int | None = None
    fit_insets_sides: int | None = None
    fit_insets_ignoring_visibility: bool = False
    params_for_rotation: list[LayoutParams] | None = None  # width, height and gravity for each of the four

    @staticmethod
    @java("<init>(int)", "<init>(int,int)", "<init>(int,int,int)")
    def _of_type(kind: int, flags: Unsigned = 0, pixel_format: int = FORMAT_OPAQUE) -> LayoutParams:
        return LayoutParams(type=kind, flags=flags, format=pixel_format)

    @staticmethod
    @java("<init>()", "<init>(int,int,int,int,int)", "<init>(int,int,int,int,int,int,int)")
    def _of_size(*numbers: int) -> LayoutParams:
        """A width and a height, perhaps x and y, and then the type, the flags and the format."""
        names = ("width", "height", *("x", "y") * (len(numbers) == 7), "type", "flags", "format")
        fields: dict[str, Any] = dict(zip(names, numbers, strict=False))
        return LayoutParams(**fields)

    def set_title(self, title: str) -> None:
        self.title = str(title)

    def get_title(self) -> str:
        return self.title

    def set_fit_insets_types(self, types: int) -> None:
        self.fit_insets_types = types

    def set_fit_insets_sides(self, sides: int) -> None:
        self.fit_insets_sides = sides

    def set_fit_insets_ignoring_visibility(self, ignore: bool) -> None:
        self.fit_insets_ignoring_visibility = ignore

    def set_blur_behind_radius(self, radius: int) -> None:
        self.blur_behind_radius = radius

    def copy_from(self, other: LayoutParams) -> None:
        for name in self.__struct_fields__:
            setattr(self, name, getattr(other, name))

    def copy(self, **changes: Any) -> LayoutParams:
        return structs.replace(self, **changes)

    def is_fullscreen(self) -> bool:
        return self.x == 0 and self.y == 0 and self.width == self.height == -1

    def hides_status_bar(self) -> bool:
        return bool(self.flags & self.FLAG_FULLSCREEN or self.system_ui_visibility & UI_FULLSCREEN)

    def hides_navigation_bar(self) -> bool:
        return bool(self.system_ui_visibility & UI_HIDE_NAVIGATION)


def is_application_type(kind: int) -> bool:
    return 1 <= kind <= 99


def is_sub_window_type(kind: int) -> bool:
    return 1000 <= kind <= 1999


def is_system_type(kind: int) -> bool:
    return 2000 <= kind <= 2999


def constant_names(prefix: str) -> dict[int, str]:
    """From value to name, such as 2038 to APPLICATION_OVERLAY for the prefix "TYPE_"."""
    constants = {**vars(WindowTypes), **vars(LayoutParams)}
    return {value: name.removeprefix(prefix) for name, value in constants.items() if name.startswith(prefix)}


def parse_soft_input_mode(text: str) -> int:
    """From the manifest's spelling, such as "stateVisible|adjustResize". Raises KeyError for an unknown word."""
    return sum(SOFT_INPUT_WORDS[word.strip()] for word in text.split("|") if word.strip())


SOFT_INPUT_WORDS = {
    "stateUnspecified": 0, "stateUnchanged": 1, "stateHidden": 2, "stateAlwaysHidden": 3, "stateVisible": 4,
    "stateAlwaysVisible": 5, "adjustUnspecified": 0, "adjustResize": 0x10, "adjustPan": 0x20, "adjustNothing": 0x30,
}  # fmt: skip
