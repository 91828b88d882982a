"""The meaning of a res/ folder's name, such as "layout-sw600dp-land"."""

import re
from pathlib import Path
from typing import Any

from msgspec import structs

from device.aidl.packages import Configuration
from device.content.res import Resources
from device.content.res.qualifiers import ANY_DENSITY, NO_DENSITY, Qualifiers, best_match, split_language_tag
from droidsim.base.errors import InputError
from droidsim.load.textfile import nearest


def _counted(field: str, words: str, step: int = 1) -> dict[str, tuple[str, int]]:
    return {word: (field, number * step) for number, word in enumerate(words.split(), 1)}


_DENSITIES = {
    "ldpi": 120, "mdpi": 160, "tvdpi": 213, "hdpi": 240, "xhdpi": 320, "xxhdpi": 480, "xxxhdpi": 640,
    "nodpi": NO_DENSITY, "anydpi": ANY_DENSITY,
}  # fmt: skip
_WORDS = {
    **{word: ("density_dpi", dpi) for word, dpi in _DENSITIES.items()},
    **_counted("orientation", "port land square"),
    **_counted("screen_layout", "small normal large xlarge"),
    **_counted("screen_layout", "notlong long", 0x10),
    **_counted("screen_layout", "ldltr ldrtl", 0x40),
    **_counted("screen_layout", "notround round", 0x100),
    **_counted("color_mode", "nowidecg widecg"),
    **_counted("color_mode", "lowdr highdr", 4),
    **_counted("ui_mode", "- desk car television appliance watch vrheadset"),
    **_counted("ui_mode", "notnight night", 0x10),
    **_counted("touchscreen", "notouch stylus finger"),
    **_counted("keys_hidden", "keysexposed keyshidden keyssoft"),
    **_counted("keyboard", "nokeys qwerty 12key"),
    **_counted("navigation_hidden", "navexposed navhidden"),
    **_counted("navigation", "nonav dpad trackball wheel"),
    **_counted("gender", "neuter feminine masculine"),
}
_NUMBERED = {
    r"sw(\d{1,5})dp": ("smallest_width_dp",),
    r"w(\d{1,5})dp": ("width_dp",),
    r"h(\d{1,5})dp": ("height_dp",),
    r"(\d{1,4})dpi": ("density_dpi",),
    r"v(\d{1,5})": ("api_level",),
    r"mcc(\d{1,5})": ("mcc",),
    r"mnc(\d{1,5})": ("mnc",),
    r"(\d{1,5})x(\d{1,5})": ("width_pixels", "height_pixels"),
}


def parse_qualifiers(folder: Path) -> Qualifiers:
    fields: dict[str, Any] = {}
    for word in folder.name.lower().split("-")[1:]:
        numbered = [(names, match) for pattern, names in _NUMBERED.items() if (match := re.fullmatch(pattern, word))]
        if word in _WORDS:
            field, bits = _WORDS[word]
            fields[field] = fields.get(field, 0) | bits
        elif numbered:
            fields.update(zip(numbered[0][0], map(int, numbered[0][1].groups()), strict=True))
        elif "language" in fields and re.fullmatch(r"r([a-z]{2}|\d{3})", word):
            fields["region"] = word[1:].upper()
        elif re.fullmatch(r"[a-z]{2,3}|r\d{3}|b\+[\w+]+", word):
            tag = word.removeprefix("b+").replace("+", "-")
            fields["language"], fields["script"], fields["region"] = split_language_tag(tag)
        else:
            raise InputError(f"{folder}: '{word}' is not a resource qualifier.{nearest(word, _WORDS)}")
    return Qualifiers(**fields)


def is_for_usual_device(qualifiers: Qualifiers) -> bool:
    """Whether it fits a touch-screen device in US English and day mode, of some size and version."""
    sizes = dict.fromkeys(("smallest_width_dp", "width_dp", "height_dp", "orientation", "api_level"), 0)
    sizeless = structs.replace(qualifiers, screen_layout=qualifiers.screen_layout & ~0xF, **sizes)
    phone = Resources(b"", Configuration(), "")._wanted()
    return qualifiers.region in ("", "US") and bool(best_match([(sizeless, True)], phone))
