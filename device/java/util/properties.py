"""Properties, with its text format."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from device.java.arrays import byte_array
from device.java.lang import class_of
from device.java.utf16 import from_units, units
from device.java.util.date import Date
from device.java.util.iterators import Enumeration
from device.java.util.legacy import Hashtable
from device.os.exceptions import IllegalArgumentException

_ENTRY = re.compile(r"((?:\\.|[^\\=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*(.*)", re.DOTALL)
_CONTROLS = {"t": "\t", "n": "\n", "r": "\r", "f": "\f"}
_ESCAPES = {control: letter for letter, control in _CONTROLS.items()} | {each: each for each in "\\=:#!"}


def _logical_lines(text: str) -> Iterator[str]:
    pending = None
    for line in (*re.split("\r\n|[\r\n]", text), ""):
        line = line.lstrip(" \t\f")
        if pending is None and line[:1] in ("", "#", "!"):
            continue
        if (len(line) - len(line.rstrip("\\"))) % 2:
            pending = (pending or "") + line[:-1]
        else:
            yield (pending or "") + line
            pending = None


def _unescaped(text: str) -> str:
    def plain(match: re.Match[str]) -> str:
        if match[1] == "u":
            raise IllegalArgumentException("Malformed \\uxxxx encoding.")
        return chr(int(match[1][1:], 16)) if match[1][1:] else _CONTROLS.get(match[1], match[1])

    return from_units(re.sub(r"\\(u[0-9a-fA-F]{4}|.)", plain, text, flags=re.DOTALL))


def _escaped(text: str, is_key: bool, ascii_only: bool) -> str:
    def escape(place: int, unit: str) -> str:
        if unit in _ESCAPES or (unit == " " and (is_key or not place)):
            return "\\" + _ESCAPES.get(unit, unit)
        return f"\\u{ord(unit):04X}" if ascii_only and not " " <= unit <= "~" else unit

    return from_units("".join(escape(*each) for each in enumerate(units(text))))


class Properties(Hashtable):
    """Texts by name, and where to look for those that it lacks."""

    def __init__(self, defaults: Properties | None = None) -> None:
        super().__init__()
        self.defaults = defaults

    def get_property(self, name: str, default: str | None = None) -> str | None:
        if isinstance(value := self.get(name), str):
            return value
        return default if self.defaults is None else self.defaults.get_property(name, default)

    def set_property(self, name: str, value: str) -> Any:
        return self.put(name, value)

    def _with_defaults(self) -> Hashtable:
        merged = Hashtable() if self.defaults is None else self.defaults._with_defaults()
        merged.put_all(self)
        return merged

    def property_names(self) -> Enumeration:
        return self._with_defaults().keys()

    def string_property_names(self) -> Any:
        merged = self._with_defaults()
        merged.entry_set().remove_if(lambda entry: not all(isinstance(part, str) for part in entry))
        return merged.key_set()

    def load(self, source: Any) -> None:
        """From a Reader, or from an InputStream in Latin-1."""
        for line in _logical_lines("".join(map(chr, iter(source.read, -1)))):
            if entry := _ENTRY.match(line):
                self.put(_unescaped(entry[1]), _unescaped(entry[2]))

    def store(self, target: Any, comments: str | None) -> None:
        """To a Writer, or to an OutputStream."""
        to_bytes = "Ljava/io/OutputStream;" in class_of(target).ancestors
        lines = [f"#{line}" for line in (*(() if comments is None else comments.splitlines()), Date().to_string())]
        lines += (f"{_escaped(key, True, to_bytes)}={_escaped(value, False, to_bytes)}" for key, value in self.items())
        text = "".join(f"{line}\n" for line in lines)
        target.write(byte_array(text.encode("latin-1", "backslashreplace")) if to_bytes else text)
        target.flush()
