"""A run's warnings: what the model cannot do as asked, though the verdict stands. Each is given once in a process."""

import sys
from collections.abc import Iterable

from device.os import runtime
from device.os.log import Log
from device.os.stack import app_place

_LONGEST_NAME = 200


class _Said(set[str]):
    pass


def warn_once(tag: str, message: str, placeholder: str = "") -> None:
    """Logs `message` and adds it to the run's warnings.

    `placeholder` is the class of view, or the <tag> of a drawable, that is shown as a crossed box. A step of a flow
    that then fails on what is on screen is `unsupported`.
    """
    # Themes are also read at install, off the device. The app's process reads them again and warns then.
    if runtime.on_device() and message not in (said := runtime.process_local(_Said)):
        said.add(message)
        Log.w(tag, message)
        place = app_place(sys._getframe()) if tag == "droidsim" else ""  # the others name a file's line themselves
        runtime.emit("warning", message=f"{place}: {message}" if place else message, placeholder=placeholder)


def not_modelled(what: str, instead: str) -> None:
    """Declares a call harmless to ignore."""
    warn_once("droidsim", f"{what} is not modelled: {instead}.")


def nearest(name: str, choices: Iterable[str], prefix: str = "", cutoff: float = 0.0) -> str:
    """A sentence to append to a message, " Did you mean 'x'?", or "" unless `name` is a likely typo of a choice.

    Case and separators are free. Beyond that a name may have one slip, or two from its sixth letter on. `cutoff` is
    the least share of its letters that must be right.
    """
    typed = _letters(str(name)[:_LONGEST_NAME])
    allowed = min(1 if len(typed) < 6 else 2, len(typed) - 1, int(len(typed) * (1 - cutoff)))
    alike = (choice for choice in choices if abs(len(_letters(choice)) - len(typed)) <= allowed)
    slips, best = min(((_slips(typed, _letters(choice)), choice) for choice in alike), default=(allowed + 1, ""))
    return f" Did you mean '{prefix}{best}'?" if slips <= allowed else ""


def _letters(name: str) -> str:
    return name.lower().replace("_", "").replace("-", "").replace(" ", "")


def _slips(typed: str, meant: str) -> int:
    """How many letters were added, dropped, changed, or swapped with their neighbour."""
    older: list[int] = []
    last = list(range(len(meant) + 1))
    for i, letter in enumerate(typed, 1):
        row = [i]
        for j, other in enumerate(meant, 1):
            best = min(last[j] + 1, row[-1] + 1, last[j - 1] + (letter != other))
            if i > 1 and j > 1 and letter == meant[j - 2] and typed[i - 2] == other:
                best = min(best, older[j - 2] + 1)
            row.append(best)
        older, last = last, row
    return last[-1]
