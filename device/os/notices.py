"""Warnings about what the model cannot do as asked. Each is logged once in a process."""

from collections.abc import Iterable

from device.os import runtime
from device.os.log import Log


class _Said(set[str]):
    pass


def warn_once(tag: str, message: str) -> None:
    # Themes are also read at install, off the device. The app's process reads them again and warns then.
    if runtime.on_device() and message not in (said := runtime.process_local(_Said)):
        said.add(message)
        Log.w(tag, message)


def not_modelled(what: str, instead: str) -> None:
    warn_once("droidsim", f"{what} is not modelled: {instead}.")


def nearest(name: str, choices: Iterable[str], prefix: str = "", cutoff: float = 0.6) -> str:
    """A sentence to append to a message, " Did you mean 'x'?", or "" when no choice is close."""
    import difflib

    by_lower_case = {choice.lower(): choice for choice in sorted(choices)}
    close = difflib.get_close_matches(str(name).lower()[:200], by_lower_case, n=1, cutoff=cutoff)
    return f" Did you mean '{prefix}{by_lower_case[close[0]]}'?" if close else ""
