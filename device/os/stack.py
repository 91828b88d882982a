"""Python's exceptions and stacks, printed as Java prints them and free of host paths."""

from __future__ import annotations

import sys
import traceback
from collections.abc import Iterable
from functools import lru_cache
from itertools import takewhile
from types import FrameType
from typing import Any, ClassVar

from device.os.binding import java_class
from device.os.runtime import APP_CODE_ROOT

MAX_FRAMES = 64
LIBRARY_CODE_ROOT = f"{APP_CODE_ROOT}library/"  # for the libraries inside an APK
DEX_FOLDER = "base.apk/"  # comes next in the file name of an APK's code
# What a build adds to an app. Messages and explanations prefer the app's own lines to these.
LIBRARIES = (
    "android.", "androidx.", "kotlin.", "kotlinx.", "com.google.android.material.", "com.google.android.gms.",
    "com.google.common.", "com.google.gson.", "okhttp3.", "okio.", "retrofit2.", "io.reactivex.", "j$.",
)  # fmt: skip
_UNSHOWN = ("actors.", "device.os.stack", "device.art.")
_ENDLESS = 900  # frames: a stack that deep has overflowed, at a depth that says nothing
Frames = list[tuple[FrameType, int]]  # each with its line, innermost first


class JavaNamed(Exception):
    """An exception that is printed under a Java name."""

    java_name: ClassVar[str]
    _frames: Frames | None = None  # for an APK, whose exceptions keep the stack on which they were made
    _elements: list[StackTraceElement] | None = None  # what setStackTrace has put in their place
    _suppressed: tuple[BaseException, ...] = ()

    def _keep_stack(self) -> None:
        frames, self._elements = frames_of(None, sys._getframe(2)), None
        skipped = 0
        for frame, _ in frames:  # as in Java, it starts outside the exception's own constructors
            code = frame.f_code
            receiver = frame.f_locals.get(code.co_varnames[0]) if code.co_argcount else None
            if _is_the_apps(frame) and (receiver is not self or code.co_name not in ("<init>", "fillInStackTrace")):
                break
            skipped += 1
        self._frames = frames[skipped:] or frames


@java_class("java.lang.StackTraceElement")
class StackTraceElement:
    """One frame."""

    def __init__(self, class_name: str, method_name: str, file_name: str | None, line: int) -> None:
        self._parts = class_name, method_name, file_name, line

    def get_class_name(self) -> str:
        return self._parts[0]

    def get_method_name(self) -> str:
        return self._parts[1]

    def get_file_name(self) -> str | None:
        return self._parts[2]

    def get_line_number(self) -> int:
        return self._parts[3]

    def is_native_method(self) -> bool:
        return self._parts[3] == -2

    def __eq__(self, other: object) -> bool:
        return isinstance(other, StackTraceElement) and self._parts == other._parts

    def __str__(self) -> str:
        owner, method, file, line = self._parts
        place = "Native Method" if line == -2 else (file or "Unknown Source") + f":{line}" * (line >= 0)
        return f"{owner}.{method}({place})"


def java_name(error: BaseException) -> str:
    return error.java_name if isinstance(error, JavaNamed) else type(error).__name__


def describe(error: BaseException) -> str:
    """Throwable.toString."""
    message = message_of(error)
    return f"{java_name(error)}: {message}" if message else java_name(error)


def message_of(error: BaseException) -> str:
    try:
        own: Any = error if hasattr(error, "_java_class") else None  # an APK's class may override the message
        return (
            ((own.get_localized_message() or "") if own is not None else str(error)).encode("utf-8", "replace").decode()
        )
    except Exception:  # an app's own __str__ may be broken too
        return "<unprintable>"


def elements_of(frames: Iterable[tuple[FrameType, int]]) -> list[StackTraceElement]:
    found = []
    for frame, line in frames:
        module, code = frame.f_globals.get("__name__", ""), frame.f_code
        if not module.startswith(_UNSHOWN):
            found.append(_element(module, code.co_qualname, code.co_filename, line))
    return found


@lru_cache(1024)  # each window keeps the stack on which it was added, and those are much alike
def _element(module: str, function: str, path: str, line: int) -> StackTraceElement:
    # The name of an APK's method is whole, and it has no module.
    owner, _, method = (f"{module}.{function}" if module else function).rpartition(".")
    return StackTraceElement(owner, method, path.replace("\\", "/").rpartition("/")[2], line)


def stack_trace_of(error: BaseException) -> list[StackTraceElement]:
    if isinstance(error, JavaNamed) and error._elements is not None:
        return list(error._elements)
    kept = error._frames if isinstance(error, JavaNamed) else None
    return elements_of(kept or reversed(list(traceback.walk_tb(error.__traceback__))))


def _lines(elements: list[StackTraceElement]) -> list[str]:
    lines = [f"\tat {each}" for each in elements[:MAX_FRAMES]]
    if len(elements) > MAX_FRAMES:
        lines.append(f"\t... {len(elements) - MAX_FRAMES if len(elements) < _ENDLESS else 'many'} more")
    return lines


def frames_of(error: BaseException | None, frame: FrameType | None = None) -> Frames:
    """The whole stack on which `error` was raised, or without an error that of `frame`."""
    if isinstance(error, JavaNamed) and error._frames is not None:
        return error._frames
    raised: Frames = []
    if error is not None and error.__traceback__ is not None:
        raised, frame = list(traceback.walk_tb(error.__traceback__))[::-1], error.__traceback__.tb_frame.f_back
    return [*raised, *(traceback.walk_stack(frame) if frame else ())]


def format_frames(frames: Frames) -> str:
    return "\n".join(_lines(elements_of(frames)))


def format_stack(frame: FrameType | None) -> str:
    """Innermost frame first."""
    return format_frames(frames_of(None, frame))


def format_throwable(error: BaseException) -> str:
    parts: list[str] = []
    link: BaseException | None = error
    while link is not None and len(parts) < 8:
        suppressed = [f"\tSuppressed: {describe(each)}" for each in getattr(link, "_suppressed", ())]
        parts.append("\n".join([describe(link), *_lines(stack_trace_of(link)), *suppressed]))
        link = link.__cause__
    return "\nCaused by: ".join(parts)


def app_place(frame: FrameType | None) -> str:
    """The innermost line of the user's code on a stack, as "Main.save(save.py:12)", or ""."""
    return first_app_place(traceback.walk_stack(frame)) if frame else ""


def first_app_place(frames: Iterable[tuple[FrameType, int]]) -> str:
    """As app_place."""
    found = first_app_frame(frames)
    return _place(*found) if found else ""


def first_app_frame(frames: Iterable[tuple[FrameType, int]]) -> tuple[FrameType, int] | None:
    """A library's, only if none of the app's own code is on the stack."""
    in_library = None
    for frame, line in frames:
        if frame.f_code.co_filename.startswith(LIBRARY_CODE_ROOT):
            in_library = in_library or (frame, line)
        elif _is_the_apps(frame):
            return frame, line
    return in_library


def closeness(method: str, package: str) -> int:
    """0 for a known library's method, and 1 for any other, plus the parts of its name that it shares with `package`."""
    if method.startswith(LIBRARIES):
        return 0
    alike = map(str.__eq__, method.split("."), package.partition(":")[0].split("."))
    shared = sum(takewhile(bool, alike))
    return 1 + shared * (shared > 1)  # a first part, such as "com", says nothing


def _is_the_apps(frame: FrameType) -> bool:
    return frame.f_code.co_filename.startswith(APP_CODE_ROOT)


def _place(frame: FrameType, line: int) -> str:
    return f"{frame.f_code.co_qualname}({frame.f_code.co_filename.rpartition('/')[2]}:{line})"


def callable_name(function: object) -> str:
    """Names a callback for traces, with its line if it is the user's."""
    function = getattr(function, "func", function)
    name: str = getattr(function, "__qualname__", None) or type(function).__qualname__
    code = getattr(function, "__code__", None)
    if code is not None and code.co_filename.startswith(APP_CODE_ROOT):
        return f"{name}({code.co_filename.rpartition('/')[2]}:{code.co_firstlineno})"
    return name
