"""The meaning of a res/ folder's name, such as "layout-sw600dp-land"."""

import re
from pathlib import Path
from typing import Any

from device.content.res.table import ANY_DENSITY, NO_DENSITY, Qualifiers
from droidsim.base.errors import InputError
from droidsim.load.textfile import nearest

_DENSITIES = {
    "ldpi": 120, "mdpi": 160, "tvdpi": 213, "hdpi": 240, "xhdpi": 320, "xxhdpi": 480, "xxxhdpi": 640,
    "nodpi": NO_DENSITY, "anydpi": ANY_DENSITY,
}  # fmt: skip
_WORDS = {
    **{word: ("density_dpi", dpi) for word, dpi in _DENSITIES.items()},
    "port": ("orientation", 1),
    "land": ("orientation", 2),
    "large": ("smallest_width_dp", 480),
    "xlarge": ("smallest_width_dp", 720),
    "en": ("locale", 1),
    "b+en": ("locale", 1),
    "rus": ("locale", 2),
    "b+en+us": ("locale", 2),
}
_NUMBERED = {
    r"sw(\d{1,5})dp": "smallest_width_dp",
    r"w(\d{1,5})dp": "width_dp",
    r"h(\d{1,5})dp": "height_dp",
    r"(\d{1,4})dpi": "density_dpi",
    r"v(\d{1,5})": "api_level",
}
# The device is a touch-screen phone in US English, in day mode.
_ALWAYS = (
    "ldltr",
    "small",
    "normal",
    "long",
    "notround",
    "notnight",
    "finger",
    "keyssoft",
    "nokeys",
    "nonav",
    "nowidecg",
    "lowdr",
)
_NEVER = (
    "ldrtl", "notlong", "round", "night", "car", "desk", "television", "appliance", "watch", "vrheadset", "notouch",
    "stylus", "keysexposed", "keyshidden", "qwerty", "12key", "navexposed", "navhidden", "dpad", "trackball", "wheel",
    "widecg", "highdr", "square", "feminine", "masculine", "neuter",
)  # fmt: skip
_OTHER_PLACE = re.compile(r"[a-z]{2,3}|r[a-z]{2}|r\d{3}|b\+[\w+]+|m[cn]c\d+|\d+x\d+")


def parse_qualifiers(folder: Path) -> Qualifiers | None:
    """None for a folder that can never apply to the simulated device."""
    fields: dict[str, Any] = {"fixed": 0}
    applies = True
    for word in folder.name.lower().split("-")[1:]:
        numbered = [(name, int(m[1])) for pattern, name in _NUMBERED.items() if (m := re.fullmatch(pattern, word))]
        if word in _WORDS or numbered:
            fields.update(numbered or [_WORDS[word]])
        elif word in _ALWAYS:
            fields["fixed"] += 1
        elif word in _NEVER or _OTHER_PLACE.fullmatch(word):
            applies = False
        else:
            raise InputError(
                f"{folder}: '{word}' is not a resource qualifier.{nearest(word, [*_WORDS, *_ALWAYS, *_NEVER])}"
            )
    return Qualifiers(**fields) if applies else None
