"""What the model does when a run reaches a part of Android that it lacks: the finding `unsupported`.

`stop_unsupported` is for when the app cannot go on as it would on Android, and `report_unsupported` for when it can.
What cannot change a verdict is only a warning: see device.os.notices.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import NoReturn

from device.api.table import without_package
from device.os.exceptions import UnsupportedOperationException
from device.os.log import Log
from device.os.runtime import current, on_device, process_local, report_finding
from device.os.stack import first_app_place, format_frames, frames_of

UNSUPPORTED = "unsupported"
STOPPED_APP = " The app was stopped."  # ends the message of stop_unsupported


class Reporter:
    """One process's reports, and what its runtime hands down for them."""

    def __init__(self) -> None:
        self.reported: list[tuple[str, str]] = []  # what, and where
        # Calls stop_unsupported if an exception comes from a gap in the model, and returns if it is the app's own.
        self.judge: Callable[[BaseException], None] = lambda error: None
        self.is_stopped = False
        self.before_stop: Callable[[], None] = lambda: None


def report_unsupported(what: str, instead: str = "", *, place: str = "", package: str = "") -> None:
    """Reports `what`, once for each place in a process, and lets the run go on.

    `what` is a name, such as "android.app.Activity.on_trim_memory" or "android:process", and `instead` says what
    happens here. `place` is by default the app's innermost line. The system gives the `package` that is concerned.
    """
    if on_device():
        _report(what, instead, place, package, None, "")


def stop_unsupported(what: str, why: str = "", *, place: str = "", error: BaseException | None = None) -> NoReturn:
    """Reports `what` and ends the app, as a force-stop does. No handler of the app's runs, and nothing restarts it.

    The stack is that of `error`, if the gap showed as one. Outside an app it raises UnsupportedOperationException.
    """
    if not on_device() or current().process.role != "app":
        raise UnsupportedOperationException(_sentence(what, why))
    _report(what, why, place, "", error, STOPPED_APP)
    stop_app()


def stop_app() -> NoReturn:
    """Ends this app for something that has been reported as unsupported already."""
    process, reporter = current().process, process_local(Reporter)
    if not reporter.is_stopped:
        reporter.is_stopped = True
        reporter.before_stop()
    process.kill(process.pid)
    raise AssertionError("a process does not outlive its own kill")


def stop_if_unsupported(error: BaseException) -> None:
    """Call it before swallowing or passing on an exception from an app's code."""
    if (reporter := current().process.locals.get(Reporter)) is not None:
        stop_app() if reporter.is_stopped else reporter.judge(error)


def has_stopped_app(finding: dict[str, str]) -> bool:
    """Whether the fields of a finding's event are those of stop_unsupported."""
    return finding["kind"] == UNSUPPORTED and finding["message"].endswith(STOPPED_APP)


def _sentence(what: str, detail: str) -> str:
    return f"{what} is not modelled{f': {detail}' if detail else ''}."


def _report(what: str, detail: str, place: str, package: str, error: BaseException | None, ending: str) -> None:
    process, reported = current().process, process_local(Reporter).reported
    frames = frames_of(error, sys._getframe(2))
    place = place or first_app_place(frames)
    if not ending and (what, place or package) in reported:
        return
    reported.append((what, place or package))
    message = f"{_sentence(what, detail)}{f' Reached at {place}.' if place else ''}{ending}"
    Log.e("droidsim", message)
    is_app = process.role == "app"
    stack = format_frames(frames) if is_app else ""
    package = package or (process.name if is_app else "android")
    report_finding(UNSUPPORTED, package, without_package(what), message, stack)
