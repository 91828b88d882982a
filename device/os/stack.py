"""Python's exceptions and stacks, printed as Java prints them and free of host paths."""

from __future__ import annotations

import traceback
from collections.abc import Iterable
from types import FrameType
from typing import ClassVar

from device.os.runtime import APP_CODE_ROOT

MAX_FRAMES = 64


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


def format_stack(frame: FrameType | None) -> str:
    """Innermost frame first."""
    return "\n".join(_lines(traceback.walk_stack(frame))) if frame else ""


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
        code = frame.f_code
        if code.co_filename.startswith(APP_CODE_ROOT):
            return f"{code.co_qualname}({code.co_filename.rpartition('/')[2]}:{frame.f_lineno})"
        frame = frame.f_back
    return ""


def callable_name(function: object) -> str:
    """Names a callback for traces, with its line if it is the user's."""
    function = getattr(function, "func", function)
    name: str = getattr(function, "__qualname__", None) or type(function).__qualname__
    code = getattr(function, "__code__", None)
    if code is not None and code.co_filename.startswith(APP_CODE_ROOT):
        return f"{name}({code.co_filename.rpartition('/')[2]}:{code.co_firstlineno})"
    return name
