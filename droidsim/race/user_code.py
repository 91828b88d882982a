"""The user's code on a live stack, whether it is Python or was translated from an APK."""

from __future__ import annotations

import dis
import re
from functools import lru_cache
from itertools import pairwise
from types import CodeType, FrameType

from device.os.runtime import APP_CODE_ROOT
from device.os.stack import DEX_FOLDER, LIBRARY_CODE_ROOT, closeness

# As device/art/linker.py names them.
_DEX_FIELD = re.compile(r"x\d+_\d+|g\d+")
_DEX_METHOD = re.compile(r"[mdvun]\d+(_\d+)?")


def is_dex(code: CodeType) -> bool:
    return DEX_FOLDER in code.co_filename


def nearness(frame: FrameType | None, package: str) -> int:
    """How surely a frame is the user's own: -1 for the framework's, 0 for a known library's, and more from there."""
    if frame is None or not frame.f_code.co_filename.startswith(APP_CODE_ROOT):
        return -1
    code = frame.f_code
    if code.co_filename.startswith(LIBRARY_CODE_ROOT):
        return 0
    return closeness(code.co_qualname, package) if is_dex(code) else 1


def users_frame(frame: FrameType | None, package: str) -> FrameType | None:
    """The innermost of those that are most surely the user's and have a line, within the work in hand."""
    frames = []
    while frame is not None and frame.f_code.co_qualname != "Looper.loop":
        if nearness(frame, package) >= 0:
            frames.append(frame)
        frame = frame.f_back
    return max(frames, key=lambda each: (nearness(each, package), each.f_lineno > 0), default=None)


def called(code: CodeType, line: int) -> str:
    """Java is named as in a stack trace, which is the form that a mapping can undo."""
    name, file = code.co_qualname, code.co_filename.rpartition("/")[2]
    if is_dex(code):
        return f"{name}({file}:{line})"
    outer, inner, last = name.rpartition(".<locals>.")
    if inner:
        name = f"{outer.partition('.<locals>')[0]}'s {'callback' if last == '<lambda>' else last}"
    return f"{name} ({file}:{line})"


def may_forward(code: CodeType) -> bool:
    """Whether DEX code calls just one method, as the bridges and the lambda classes that a compiler adds do."""
    return sum(bool(_DEX_METHOD.fullmatch(name)) for name in code.co_names) == 1


@lru_cache(maxsize=1024)
def names_in(code: CodeType) -> tuple[frozenset[str], frozenset[str]]:
    """The names that code mentions, and those that it assigns to."""
    stores = ("STORE_ATTR", "STORE_GLOBAL", "STORE_DEREF", "DELETE_ATTR")
    if not is_dex(code):
        written = frozenset(step.argval for step in dis.get_instructions(code) if step.opname in stores)
        return frozenset((*code.co_names, *code.co_freevars)), written
    # A static field is the `value` of a cell, which is loaded just before.
    steps = pairwise(step for step in dis.get_instructions(code) if step.opname != "EXTENDED_ARG")
    written = frozenset(
        before.argval if step.argval == "value" else step.argval for before, step in steps if step.opname in stores
    )
    return frozenset(filter(_DEX_FIELD.fullmatch, code.co_names)), written
