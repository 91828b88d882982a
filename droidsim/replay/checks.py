"""Judges a failed step again when the replay file does not hold its flow. All of it runs on a thread of the shell.

The finding's message is all there is to go by. Its wording here is that of the releases that wrote such files.
"""

from __future__ import annotations

import ast
import re

from droidsim.control.hierarchy import describe_screen
from droidsim.device import Device
from droidsim.flow.model import UNMET_EXPECTATION
from droidsim.flow.selectors import Point, Selector

_QUOTED = r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*\""""
_SELECTOR = rf"(?:text (?P<text>{_QUOTED}))?(?:, )?(?:id (?P<id>{_QUOTED}))?"
_MISSING = re.compile(rf": No view with {_SELECTOR}\. On screen: ")
_LINGERING = re.compile(rf": A view with {_SELECTOR} is still visible\. On screen: ")
_COLOR = re.compile(r": The screen has #(?P<seen>[0-9A-F]{6}) there, not #(?P<wanted>[0-9A-F]{6})\.$")
_PERCENT_POINT = re.compile(r": assertColor '([\d.]+)%, ?([\d.]+)%': ")
_SCREEN = re.compile(r"On screen: .*\.$", re.DOTALL)


def fails_again(device: Device, message: str, screen: str | None) -> bool | None:
    """None if it cannot be told. `screen` describes what a test saw as it failed, where that was recorded."""
    for pattern, fails_if_there in ((_MISSING, False), (_LINGERING, True)):
        if (found := pattern.search(message)) and screen is None:
            text, view_id = (found[name] and ast.literal_eval(found[name]) for name in ("text", "id"))
            return (Selector(text, view_id).find(device.views()) is not None) == fails_if_there
    if found := _COLOR.search(message):
        return _has_other_color(device, message, tuple(bytes.fromhex(found["wanted"])))
    if UNMET_EXPECTATION in message and "Findings so far: none." in message:
        return not device.findings()
    if screen is None and (found := _SCREEN.search(message)):
        screen = found[0]
    return None if screen is None else describe_screen(device.views()) == screen


def _has_other_color(device: Device, message: str, wanted: tuple[int, ...]) -> bool:
    image = device.screenshot(include_secure=True).convert("RGB")
    if place := _PERCENT_POINT.search(message):
        x, y = Point(float(place[1]), float(place[2]), relative=True).within((0, 0, *image.size))
        return image.getpixel((int(x), int(y))) != wanted
    # The step had a label of its own, which hides the point. It fails for certain if no point has the colour.
    return all(color != wanted for _, color in image.getcolors(1 << 24) or ())
