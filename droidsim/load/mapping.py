"""R8's mapping.txt, which gives a minified app's classes, methods and lines back their own names."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from droidsim.base.errors import InputError
from droidsim.load.textfile import read_text

MAX_BYTES = 512 << 20
_CLASS = re.compile(r"^([^\s#]\S*) -> (\S+):$", re.MULTILINE)
_METHOD = re.compile(r"\s+(?:(\d+):(\d+):)?\S+ (?:(\S+)\.)?([^\s.(]+)\([^)]*\)(?::(\d+)(?::(\d+))?)? -> (\S+)")
_SOURCE_FILE = re.compile(r'^\s*# \{"id":"sourceFile","fileName":"([^"]+)"', re.MULTILINE)
_FRAME = re.compile(
    r"(?P<at>^\s*at )?(?P<owner>[\w$.-]+)\.(?P<method>[\w$<>-]+)\([^():]*:(?P<line>\d+)\)", re.MULTILINE
)
# A short name such as "a" is also a word, so a class is known only where an exception's stands.
_THROWN = re.compile(r"(^|: )([\w$.]+)(?=: |$)", re.MULTILINE)


class _Range(NamedTuple):
    first: int
    last: int
    owner: str
    method: str
    original: tuple[int, int] | None


class Mapping:
    """A class's lines of the file are read when a frame first needs them."""

    def __init__(self, path: Path) -> None:
        self._text = read_text(path, MAX_BYTES)
        heads = list(_CLASS.finditer(self._text))
        if not heads:
            raise InputError(f"{path}: this is not a mapping of R8's: no line reads 'com.example.Main -> a.b:'.")
        ends = [*(head.start() for head in heads[1:]), len(self._text)]
        self._originals = {head[2]: head[1] for head in heads}
        self._spans = {head[1]: (head.end(), end) for head, end in zip(heads, ends, strict=True)}
        self._methods = cache(self._read_methods)

    def _read_methods(self, owner: str) -> dict[str, list[_Range]]:
        found: dict[str, list[_Range]] = {}
        for line in self._text[slice(*self._spans[owner])].split("\n"):
            if match := _METHOD.fullmatch(line):
                first, last, inlined_from, name, start, end, short = match.groups()
                original = None if start is None else (int(start), int(end or start))
                each = _Range(int(first or 0), int(last or 1 << 31), inlined_from or owner, name, original)
                found.setdefault(short, []).append(each)
        return found

    def _file_of(self, owner: str) -> str:
        noted = _SOURCE_FILE.search(self._text, *self._spans.get(owner, (0, 0)))
        return noted[1] if noted else f"{owner.rpartition('.')[2].partition('$')[0]}.java"

    def _frame(self, match: re.Match[str]) -> str:
        owner, line = self._originals.get(match["owner"]), int(match["line"])
        if owner is None:
            return match[0]
        ranges = [each for each in self._methods(owner).get(match["method"], ()) if each.first <= line <= each.last]
        frames = []
        # Ranges that are alike are one line of methods inlined into each other, the innermost first.
        for each in ranges or [_Range(0, 0, owner, match["method"], None)]:
            start, end = each.original or (line, line)
            place = f"{self._file_of(each.owner)}:{min(start + line - each.first, end) if each.original else line}"
            frames.append(f"{match['at'] or ''}{each.owner}.{each.method}({place})")
        return "\n".join(frames) if match["at"] else frames[0]

    def retrace(self, value: Any) -> Any:
        """A text, or the texts inside lists and dicts, with the original names. Retrace a text only once."""
        if isinstance(value, dict):
            return {key: self.retrace(each) for key, each in value.items()}
        if isinstance(value, list):
            return [self.retrace(each) for each in value]
        if not isinstance(value, str):
            return value
        text = _THROWN.sub(lambda match: match[1] + self._originals.get(match[2], match[2]), value)
        return _FRAME.sub(self._frame, text)
