"""What all the processes of one APK share: its DEX files and the methods that have been translated."""

from __future__ import annotations

import marshal
import sys
from collections.abc import Callable, Sequence
from types import CodeType

from device.art.dex.class_path import ClassPath
from device.art.dex.file import ClassDef, Member
from device.art.translate.method import translate
from device.os.runtime import Preparation, current

_KEPT = 8  # APKs, in one host process
_ROOM_TO_TRANSLATE = 400  # frames


class Program:
    """`key` is the APK's hash."""

    def __init__(self, key: str, files: Sequence[bytes]) -> None:
        self.path = ClassPath(files)
        self._codes: dict[int, CodeType] = {}
        self._cache = current().process.code_cache(key)

    def code_of(self, cls: ClassDef, method: Member) -> CodeType:
        number = cls.dex.number << 32 | method.number
        if number not in self._codes:
            stored = self._cache.get(number)
            self._codes[number] = marshal.loads(stored) if stored else self._translate(number, cls, method)
        return self._codes[number]

    def _translate(self, number: int, cls: ClassDef, method: Member) -> CodeType:
        # An app's stack must overflow at the same depth, whether its methods were cached or not.
        limit = sys.getrecursionlimit()
        sys.setrecursionlimit(limit + _ROOM_TO_TRANSLATE)
        try:
            Preparation.count += 1
            code = translate(self.path, cls, method)
            self._cache.put(number, marshal.dumps(code))
        finally:
            sys.setrecursionlimit(limit)
        return code


_programs: dict[str, Program] = {}


def program_for(key: str, read_files: Callable[[], Sequence[bytes]]) -> Program:
    program = _programs[key] = _programs.pop(key) if key in _programs else Program(key, read_files())
    if len(_programs) > _KEPT:
        del _programs[next(iter(_programs))]
    return program
