"""Python's exceptions and stacks, printed as Java prints them and free of host paths."""

from __future__ import annotations

import traceback
from collections.abc import Iterable
from types import FrameType
from typing import ClassVar

from device.os.runtime import APP_CODE_ROOT

MAX_FRAMES = 64
Frames = list[tuple[FrameType, int]]  # each with its line, innermost first


class JavaNamed(Exception):
    """An exception that is printed under a Java name."""

    java_name: ClassVar[str]


def java_name(error: BaseException) -> str:
    return error.java_name if isinstance(error, JavaNamed) else type(error).__name__


def describe(error: BaseException) -> str:
    """Throwable.toString."""
    message = message_of(error)
    return f"{java_name(error)}: {message}" if message else java_name(error)


def message_of(error: BaseException) -> str:
    try:
        return str(error).encode("utf-8", "replace").decode()
    except Exception:  # an app's own __str__ may be broken too
        return "<unprintable>"


def _lines(frames: Iterable[tuple[FrameType, int]]) -> list[str]:
    lines = []
    for frame, line in frames:
        module = frame.f_globals.get("__name__", "")
        if module.startswith(("actors.", "device.os.stack")):
            continue
        code = frame.f_code
        file = code.co_filename.replace("\\", "/").rpartition("/")[2]
        lines.append(f"\tat {module}.{code.co_qualname}({file}:{line})")
    if len(lines) > MAX_FRAMES:
        lines[MAX_FRAMES:] = [f"\t... {len(lines) - MAX_FRAMES} more"]
    return lines


def frames_of(error: BaseException | None, frame: FrameType | None = None) -> Frames:
    """The whole stack on which `error` was raised, or without an error that of `frame`."""
    raised: Frames = []
    if error is not None and error.__traceback__ is not None:
        raised, frame = list(traceback.walk_tb(error.__traceback__))[::-1], error.__traceback__.tb_frame.f_back
    return [*raised, *(traceback.walk_stack(frame) if frame else ())]


def format_frames(frames: Frames) -> str:
    return "\n".join(_lines(frames))


def format_stack(frame: FrameType | None) -> str:
    """Innermost frame first."""
    return format_frames(frames_of(None, frame))


def format_throwable(error: BaseException) -> str:
    parts: list[str] = []
    link: BaseException | None = error
    while link is not None and len(parts) < 8:
        frames = reversed(list(traceback.walk_tb(link.__traceback__)))
        parts.append("\n".join([describe(link), *_lines(frames)]))
        link = link.__cause__
    return "\nCaused by: ".join(parts)


def app_place(frame: FrameType | None) -> str:
    """The innermost line of the user's code on a stack, as "Main.save(save.py:12)", or ""."""
    while frame is not None:
        if _is_the_apps(frame):
            return _place(frame, frame.f_lineno)
        frame = frame.f_back
    return ""


def first_app_place(frames: Frames) -> str:
    """As app_place."""
    return next((_place(frame, line) for frame, line in frames if _is_the_apps(frame)), "")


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
