"""A terminal's line editing, for a client whose own terminal is in raw mode. Bytes in, bytes out."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections import deque
from collections.abc import Callable

MAX_LINE = 4095  # as Linux's
INTERRUPT, END_OF_FILE = "\x03", "\x04"
_UNFINISHED_ESCAPE = re.compile(r"\x1b(O|\[[0-9;]{0,16})?")
_HISTORY_STEPS = {"\x1b[A": 1, "\x1bOA": 1, "\x1b[B": -1, "\x1bOB": -1}


def _columns(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(each) in "WF" else not unicodedata.combining(each) for each in text)


class Terminal:
    def __init__(self, echo: Callable[[bytes], None], deliver: Callable[[str], None]) -> None:
        """`deliver` gets each line with its newline, or INTERRUPT, or END_OF_FILE."""
        self._echo = echo
        self._deliver = deliver
        self._decode = codecs.getincrementaldecoder("utf-8")("replace").decode
        self._line = ""
        self._escape = ""
        self._previous = ""
        self._history: deque[str] = deque(maxlen=100)
        self._lines_back = 0

    def feed(self, data: bytes) -> None:
        for character in self._decode(data):
            self._escape += character
            if not _UNFINISHED_ESCAPE.fullmatch(self._escape):
                key, self._escape = self._escape, ""
                self._press(key)
                self._previous = key

    def _press(self, key: str) -> None:
        if key == "\r" or (key == "\n" and self._previous != "\r"):
            if self._line.strip():
                self._history.appendleft(self._line)
            self._finish(b"\n", self._line + "\n")
        elif key == INTERRUPT:
            self._finish(b"^C\n", INTERRUPT)
        elif key == END_OF_FILE and not self._line:
            self._deliver(END_OF_FILE)
        elif key in ("\x7f", "\b"):
            self._edit(len(self._line) - 1)
        elif key == "\x15":  # Ctrl-U
            self._edit(0)
        elif key == "\x17":  # Ctrl-W
            self._edit(self._line.rstrip().rfind(" ") + 1)
        elif key in _HISTORY_STEPS:
            self._lines_back = min(max(self._lines_back + _HISTORY_STEPS[key], 0), len(self._history))
            self._edit(0, self._history[self._lines_back - 1] if self._lines_back else "")
        elif (key.isprintable() or key == "\t") and len(self._line) < MAX_LINE:
            self._edit(len(self._line), key.replace("\t", " "))

    def _edit(self, kept: int, added: str = "") -> None:
        self._echo(b"\b \b" * _columns(self._line[kept:]) + added.encode())
        self._line = self._line[:kept] + added

    def _finish(self, echoed: bytes, delivered: str) -> None:
        self._line, self._lines_back = "", 0
        self._echo(echoed)
        self._deliver(delivered)
