"""What an alternative of a resource asks of the device, and Android's rules for choosing among alternatives."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import TypeVar

from msgspec import Struct

T = TypeVar("T")

NO_DENSITY = 0xFFFF  # -nodpi: never scaled
ANY_DENSITY = 0xFFFE  # -anydpi: preferred to every density

_SIZE, _LONG, _DIRECTION, _ROUND = 0x0F, 0x30, 0xC0, 0x300  # the parts of screen_layout
_NORMAL_SIZE = 2
_KEYS_EXPOSED, _KEYS_SOFT = 1, 3
_SAME_LANGUAGE = {"iw": "he", "in": "id", "ji": "yi", "tl": "fil"}
_USUAL_SCRIPTS = {"zh": "Hans", "sr": "Cyrl", "uz": "Latn", "az": "Latn", "bs": "Latn", "pa": "Guru"}
# Regions whose form of a language stands for that of all regions but the ones listed.
_WIDER_REGIONS = {"en": (("001", "GB"), ("US", "PR")), "es": (("419", "MX", "US"), ("ES",)), "pt": (("PT",), ("BR",))}


class Qualifiers(Struct, array_like=True, frozen=True, omit_defaults=True, cache_hash=True):
    """What a folder's name asks for, where 0 and "" are "anything"; or what a device has. Numbers are Configuration's.

    Replay files hold it, so new fields go at the end.
    """

    locale: int = 0  # only in older replay files, whose device was in US English: 1 for "en", 2 for "en-rUS"
    smallest_width_dp: int = 0
    width_dp: int = 0
    height_dp: int = 0
    orientation: int = 0
    fixed: int = 0  # only in older replay files: how many other qualifiers it has, all of which held
    density_dpi: int = 0
    api_level: int = 0
    language: str = ""
    region: str = ""
    script: str = ""
    variant: str = ""
    ui_mode: int = 0
    screen_layout: int = 0
    color_mode: int = 0
    touchscreen: int = 0
    keys_hidden: int = 0
    keyboard: int = 0
    navigation_hidden: int = 0
    navigation: int = 0
    mcc: int = 0
    mnc: int = 0
    gender: int = 0
    width_pixels: int = 0
    height_pixels: int = 0

    @property
    def language_tag(self) -> str:
        return "-".join(filter(None, (self.language, self.script, self.region, self.variant)))


def split_language_tag(tag: str) -> tuple[str, str, str]:
    """The language, the script and the region of a tag such as "zh-Hant-TW"."""
    language, *rest = tag.replace("_", "-").split("-")
    script = next((part.title() for part in rest[:1] if len(part) == 4), "")
    region = next((part.upper() for part in rest[:2] if len(part) in (2, 3)), "")
    return "" if language == "und" else language.lower(), script, region


def best_match(choices: Iterable[tuple[Qualifiers, T]], device: Qualifiers) -> T | None:
    """Drops the alternatives that contradict the device, then ranks the rest in Android's order of qualifiers."""
    best, best_rank = None, None
    for qualifiers, choice in choices:
        rank = _rank(qualifiers, device)
        if rank is not None and (best_rank is None or rank > best_rank):
            best, best_rank = choice, rank
    return best


def _exact(q: Qualifiers) -> tuple[int, ...]:
    """The qualifiers that must equal the device's."""
    return (
        q.mcc, q.mnc, q.gender, q.screen_layout & _DIRECTION, q.screen_layout & _LONG, q.screen_layout & _ROUND,
        q.color_mode & 0x3, q.color_mode & 0xC, q.orientation, q.ui_mode & 0x0F, q.ui_mode & 0x30, q.touchscreen,
        q.keyboard, q.navigation_hidden, q.navigation,
    )  # fmt: skip


def _least(q: Qualifiers) -> tuple[int, ...]:
    """The qualifiers that the device must reach."""
    size = q.screen_layout & _SIZE
    return (q.smallest_width_dp, q.width_dp, q.height_dp, size, q.width_pixels, q.height_pixels, q.api_level)


@lru_cache(maxsize=4096)
def _rank(q: Qualifiers, device: Qualifiers) -> tuple[float, ...] | None:
    """Greater is better; None if it does not fit."""
    locale = _locale_rank(q, device)
    keys_fit = q.keys_hidden in (0, device.keys_hidden) or (q.keys_hidden, device.keys_hidden) == (
        _KEYS_EXPOSED,
        _KEYS_SOFT,
    )
    if (
        locale is None
        or not keys_fit
        or any(asked not in (0, has) for asked, has in zip(_exact(q), _exact(device), strict=True))
        or any(asked > has for asked, has in zip(_least(q), _least(device), strict=True))
    ):
        return None
    exact = _exact(q)
    size: float = q.screen_layout & _SIZE
    if not size and device.screen_layout & _SIZE >= _NORMAL_SIZE:
        size = _NORMAL_SIZE - 0.5  # no size counts as "normal", and so beats "small"
    return (
        *exact[:2], locale + q.locale, *exact[2:4], q.smallest_width_dp, q.width_dp + q.height_dp, size, *exact[4:11],
        q.fixed, _density_rank(q.density_dpi or 160, device.density_dpi), q.touchscreen, q.keys_hidden, *exact[12:],
        q.width_pixels + q.height_pixels, q.api_level, q.density_dpi,
    )  # fmt: skip


def _script(q: Qualifiers) -> str:
    """Only where the language has more than one."""
    if q.language not in _USUAL_SCRIPTS:
        return ""
    return q.script or ("Hant" if q.language == "zh" and q.region in ("TW", "HK", "MO") else _USUAL_SCRIPTS[q.language])


def _locale_rank(q: Qualifiers, device: Qualifiers) -> int | None:
    if not q.language:
        return 0
    language = _SAME_LANGUAGE.get(q.language, q.language)
    if language != _SAME_LANGUAGE.get(device.language, device.language) or _script(q) != _script(device):
        return None
    if q.variant not in ("", device.variant) or (language, q.region) in (("en", "XA"), ("ar", "XB"), ("en", "XC")):
        return 5 if q.language_tag == device.language_tag else None
    if q.region == device.region:
        return 4
    wider, apart = _WIDER_REGIONS.get(language, ((), ()))
    if q.region in wider and device.region not in ("", *apart):
        return 3
    if not q.region:
        return 2
    if device.api_level < 24:
        return None  # another region's form is a fallback only from Android 7
    # The folder with no language is taken to be in US English.
    return -1 if (language, device.region) == ("en", "US") else 1


def _density_rank(density: int, wanted: int) -> float:
    """The nearest density, where scaling down counts as half as bad as scaling up."""
    if density == ANY_DENSITY:
        return 2
    return wanted / density if density >= wanted else (2 * density - wanted) / wanted
