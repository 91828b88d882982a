"""android.content.res.Configuration: the state of the device that selects resources, as an app sees and changes it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from device.aidl import packages as wire
from device.content.res.qualifiers import Qualifiers, split_language_tag
from device.java import util
from device.os.binding import java
from device.os.parcelable import UPPER_OS

if TYPE_CHECKING:  # they bring java.util's collections, which most Python apps never need
    from device.java.util.locale import Locale
    from device.upper_os.locale_list import LocaleList

_RIGHT_TO_LEFT = ("ar", "ckb", "dv", "fa", "he", "iw", "ji", "ps", "sd", "ug", "ur", "yi")
# Each part of the state: its field, the bits of the field, and its flag among ActivityInfo's CONFIG_*.
_PARTS = (
    ("mcc", -1, 0x1), ("mnc", -1, 0x2), ("touchscreen", -1, 0x8), ("keyboard", -1, 0x10), ("keyboard_hidden", -1, 0x20),
    ("hard_keyboard_hidden", -1, 0x20), ("navigation", -1, 0x40), ("navigation_hidden", -1, 0x20),
    ("orientation", -1, 0x80), ("screen_layout", 0x0F, 0x100), ("screen_layout", 0x30, 0x100),
    ("screen_layout", 0x300, 0x100), ("screen_layout", 0xC0, 0x2000), ("ui_mode", 0x0F, 0x200),
    ("ui_mode", 0x30, 0x200), ("screen_width_dp", -1, 0x400), ("screen_height_dp", -1, 0x400),
    ("smallest_screen_width_dp", -1, 0x800), ("density_dpi", -1, 0x1000), ("color_mode", 0x3, 0x4000),
    ("color_mode", 0xC, 0x4000), ("_gender", -1, 0x8000),
)  # fmt: skip
_LOCALE, _LAYOUT_DIRECTION, _FONT_WEIGHT, _FONT_SCALE = 0x4, 0x2000, 0x10000000, 0x40000000
_NUMBERS = (*dict.fromkeys(name for name, _, _ in _PARTS), "width_pixels", "height_pixels", "rotation")
_FIELDS = (*_NUMBERS, "font_scale", "font_weight_adjustment", "_language_tags")


def _screen_class(width_dp: int, height_dp: int) -> int:
    """The size and the aspect of screen_layout."""
    short, long = sorted((width_dp, height_dp))
    if long < 470:
        return 0x11
    size = 4 if long >= 960 and short >= 720 else 3 if long >= 640 and short >= 480 else 2
    return size | (0x20 if long * 3 // 5 >= short - 1 else 0x10)


class Configuration:
    """Configuration(other) is a copy. In a field, 0 is "undefined".

    With no argument, Python gets the default phone and an APK gets nothing defined. The size of the app area in pixels
    and the display's rotation are additions.
    """

    ORIENTATION_UNDEFINED = 0
    ORIENTATION_PORTRAIT = 1
    ORIENTATION_LANDSCAPE = 2
    SCREENLAYOUT_SIZE_MASK = 0x0F
    SCREENLAYOUT_SIZE_SMALL = 1
    SCREENLAYOUT_SIZE_NORMAL = 2
    SCREENLAYOUT_SIZE_LARGE = 3
    SCREENLAYOUT_SIZE_XLARGE = 4
    UI_MODE_TYPE_MASK = 0x0F
    UI_MODE_TYPE_NORMAL = 1
    UI_MODE_NIGHT_MASK = 0x30
    UI_MODE_NIGHT_UNDEFINED = 0
    UI_MODE_NIGHT_NO = 0x10
    UI_MODE_NIGHT_YES = 0x20
    FONT_WEIGHT_ADJUSTMENT_UNDEFINED = 0x7FFFFFFF

    orientation: int
    # A touch-screen device with no SIM, keyboard or pad, in day mode.
    font_scale = 1.0
    font_weight_adjustment = 0
    mcc = mnc = _gender = 0
    touchscreen = 3
    keyboard = keyboard_hidden = navigation = 1
    hard_keyboard_hidden = navigation_hidden = 2
    color_mode = 0x5
    ui_mode = UI_MODE_TYPE_NORMAL | UI_MODE_NIGHT_NO
    _language_tags: tuple[str, ...] = ("en-US",)

    @java()
    def __init__(
        self,
        orientation: Any = 1,
        density_dpi: int = 440,
        screen_width_dp: int = 392,
        screen_height_dp: int = 778,
        smallest_screen_width_dp: int = 392,
        width_pixels: int = 1080,
        height_pixels: int = 2208,
        rotation: int = 0,
    ) -> None:
        if isinstance(orientation, Configuration):
            self.set_to(orientation)
            return
        self.orientation = orientation
        self.density_dpi, self.rotation = density_dpi, rotation
        self.screen_width_dp, self.screen_height_dp = screen_width_dp, screen_height_dp
        self.smallest_screen_width_dp = smallest_screen_width_dp
        self.width_pixels, self.height_pixels = width_pixels, height_pixels
        self.screen_layout = _screen_class(screen_width_dp, screen_height_dp) | 0x140

    @java("<init>()", "<init>(Configuration)")
    def _init_as_in_java(self, other: Configuration | None = None) -> None:
        if other is None:
            self.set_to_defaults()
            self.font_scale = 0.0
        else:
            self.set_to(other)

    @staticmethod
    def _of(device: wire.Configuration) -> Configuration:
        configuration = Configuration(
            device.orientation, device.density_dpi, device.screen_width_dp, device.screen_height_dp,
            device.smallest_screen_width_dp, device.width_pixels, device.height_pixels, device.rotation,
        )  # fmt: skip
        if device.night:
            configuration.ui_mode = Configuration.UI_MODE_TYPE_NORMAL | Configuration.UI_MODE_NIGHT_YES
        if device.locale != "en-US":
            configuration._set_languages((device.locale,))
        return configuration

    def _set_languages(self, tags: tuple[str, ...]) -> None:
        self._language_tags = tags
        self._set_direction(tags[0] if tags else "")

    @property
    def locale(self) -> Locale | None:
        """The first of its locales. Assigning it leaves the layout direction alone, as on Android."""
        return self.get_locales().get(0)

    @locale.setter
    def locale(self, locale: Locale | None) -> None:
        self._language_tags = () if locale is None else (locale.to_language_tag(),)

    def get_locales(self) -> LocaleList:
        locales: LocaleList = UPPER_OS.get()().LocaleList(*map(util.Locale.for_language_tag, self._language_tags))
        return locales

    def set_locales(self, locales: LocaleList | None) -> None:
        """Only the first chooses resources."""
        self._set_languages(tuple(filter(None, locales.to_language_tags().split(","))) if locales else ())

    def set_locale(self, locale: Locale | None) -> None:
        self.set_locales(None if locale is None else UPPER_OS.get()().LocaleList(locale))

    def set_layout_direction(self, locale: Locale | None) -> None:
        self._set_direction("" if locale is None else locale.to_language_tag())

    def _set_direction(self, tag: str) -> None:
        self.screen_layout = self.screen_layout & ~0xC0 | (0x80 if tag.partition("-")[0] in _RIGHT_TO_LEFT else 0x40)

    def _qualifiers(self, api_level: int) -> Qualifiers:
        language, script, region = split_language_tag(self._language_tags[0] if self._language_tags else "")
        is_soft = self.keyboard_hidden == 1 and self.hard_keyboard_hidden == 2
        return Qualifiers(
            0, self.smallest_screen_width_dp, self.screen_width_dp, self.screen_height_dp, self.orientation, 0,
            self.density_dpi or 160, api_level, language, region, script, "", self.ui_mode, self.screen_layout,
            self.color_mode, self.touchscreen, 3 if is_soft else self.keyboard_hidden, self.keyboard,
            self.navigation_hidden, self.navigation, self.mcc, self.mnc, self._gender,
            max(self.width_pixels, self.height_pixels), min(self.width_pixels, self.height_pixels),
        )  # fmt: skip

    def set_to(self, other: Configuration) -> None:
        for name in _FIELDS:
            setattr(self, name, getattr(other, name))

    def set_to_defaults(self) -> None:
        """Makes everything undefined, and the font scale 1."""
        for name in _NUMBERS:
            setattr(self, name, 0)
        self.font_scale, self._language_tags = 1.0, ()
        self.font_weight_adjustment = self.FONT_WEIGHT_ADJUSTMENT_UNDEFINED

    def diff(self, delta: Configuration) -> int:
        """ActivityInfo's CONFIG_* flags of what `delta` defines, and has otherwise."""
        return Configuration(self).update_from(delta)

    def update_from(self, delta: Configuration) -> int:
        """Takes over what `delta` defines, and returns the flags of what has changed."""
        changed = 0
        if delta._language_tags and delta._language_tags != self._language_tags:
            changed |= _LOCALE | _LAYOUT_DIRECTION
            self._set_languages(delta._language_tags)
        for name, mask, flag in _PARTS:
            old, new = getattr(self, name), getattr(delta, name) & mask
            if new and new != old & mask:
                changed |= flag
                setattr(self, name, old & ~mask | new)
        if delta.font_scale > 0 and delta.font_scale != self.font_scale:
            changed, self.font_scale = changed | _FONT_SCALE, delta.font_scale
        if delta.font_weight_adjustment not in (self.FONT_WEIGHT_ADJUSTMENT_UNDEFINED, self.font_weight_adjustment):
            changed, self.font_weight_adjustment = changed | _FONT_WEIGHT, delta.font_weight_adjustment
        if delta.width_pixels:
            self.width_pixels, self.height_pixels, self.rotation = (
                delta.width_pixels,
                delta.height_pixels,
                delta.rotation,
            )
        return changed

    @staticmethod
    def generate_delta(base: Configuration, change: Configuration) -> Configuration:
        """What `change` has otherwise than `base`, with the rest undefined."""
        delta = Configuration()
        delta._init_as_in_java()
        for name, mask, _ in _PARTS:
            if (getattr(base, name) ^ getattr(change, name)) & mask:
                setattr(delta, name, getattr(delta, name) | getattr(change, name) & mask)
        for name in ("font_scale", "font_weight_adjustment", "_language_tags"):
            if getattr(base, name) != getattr(change, name):
                setattr(delta, name, getattr(change, name))
        return delta

    @staticmethod
    def need_new_resources(changes: int, interesting: int) -> bool:
        return bool(changes & (interesting | _FONT_SCALE))

    def get_layout_direction(self) -> int:
        return int(self.screen_layout & 0xC0 == 0x80)

    def get_grammatical_gender(self) -> int:
        return self._gender

    def is_layout_size_at_least(self, size: int) -> bool:
        return self.screen_layout & 0x0F >= max(1, size)

    def is_night_mode_active(self) -> bool:
        return self.ui_mode & self.UI_MODE_NIGHT_MASK == self.UI_MODE_NIGHT_YES

    def is_screen_round(self) -> bool:
        return self.screen_layout & 0x300 == 0x200

    def is_screen_wide_color_gamut(self) -> bool:
        return self.color_mode & 0x3 == 0x2

    def is_screen_hdr(self) -> bool:
        return self.color_mode & 0xC == 0x8

    def _state(self) -> tuple[Any, ...]:
        return tuple(getattr(self, name) for name in _FIELDS)

    def compare_to(self, other: Configuration) -> int:
        return (self._state() > other._state()) - (self._state() < other._state())

    def equals(self, other: object) -> bool:
        return isinstance(other, Configuration) and self._state() == other._state()

    def hash_code(self) -> int:
        return sum(getattr(self, name) * 31**index for index, name in enumerate(_NUMBERS)) & 0x7FFFFFFF

    __eq__ = equals
    __hash__ = hash_code

    def __repr__(self) -> str:
        languages = ",".join(tag.replace("-", "_") for tag in self._language_tags)
        words = (
            f"{self.font_scale} [{languages}] {'ldrtl' if self.get_layout_direction() else 'ldltr'} "
            f"sw{self.smallest_screen_width_dp}dp w{self.screen_width_dp}dp h{self.screen_height_dp}dp "
            f"{self.density_dpi}dpi { ({1: 'port', 2: 'land'}.get(self.orientation, '?orien')) }"
        )
        return f"{{{words}{' night' * self.is_night_mode_active()}}}"
