"""Parses an XML file into elements that know their lines, within limits."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NoReturn
from xml.parsers import expat

from device.content.res.table import Value
from droidsim.base.errors import InputError
from droidsim.load.textfile import read_text

MAX_XML_BYTES = 2 * 1024 * 1024
MAX_DEPTH = 64
MAX_ELEMENTS = 50_000
MAX_ENTITIES = 100
MAX_ENTITY_CHARACTERS = 1_000_000  # once every use is expanded

_NAMESPACES = {"schemas.android.com/apk/res/android": "android", "schemas.android.com/tools": "tools"}
_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*\?>")
_ATTRIBUTE = re.compile(rb"""\s+([^\s=<>"']+)\s*=\s*(?:"[^"]*"|'[^']*')""")
_TAG = re.compile(rb"<[^\s/>]+")
_PLAIN_ENTITY = re.compile(r"&(?:amp|lt|gt|quot|apos|#\w+);")


@dataclass
class Node:
    tag: str
    path: Path
    line: int
    attributes: dict[str, Value]  # keyed as in device.content.res.table.Element
    children: list["Node"] = field(default_factory=list)
    chunks: list[str] = field(default_factory=list)  # its text, with that of its descendants

    def get(self, name: str, default: str = "") -> str:
        value = self.attributes.get(name)
        return default if value is None else value.text.strip()

    def fail(self, message: str, attribute: str = "") -> NoReturn:
        line = self.attributes[attribute].line if attribute in self.attributes else self.line
        raise InputError(f"{self.path}:{line}: {message}")

    def require(self, name: str) -> str:
        return self.get(name) or self.fail(f"<{self.tag}> needs {name}.")


class _Reader:
    def __init__(self, path: Path, name: str) -> None:
        self._path, self._name = path, name
        # The text is decoded already, so the declaration goes, along with any blank lines wrongly put before it.
        text = read_text(path, MAX_XML_BYTES)
        if declaration := _DECLARATION.match(text):
            text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
        self._text, self._data = text, text.encode("utf-8", "replace")
        self._open = [Node("", path, 1, {})]
        self._prefixes = [{"android": "android", "tools": "tools"}]
        self._elements = self._entities = self._expanded = 0
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = lambda data: self._open[-1].chunks.append(data)
        parser.EntityDeclHandler = self._entity
        parser.AttlistDeclHandler = lambda *_: self._fail("<!ATTLIST> is not allowed.")

    def read(self) -> Node:
        if not self._text.strip():
            raise InputError(f"{self._path}:1: the file is empty.")
        try:
            self._parser.Parse(self._data, True)
        except expat.ExpatError as error:
            cause, inside = expat.ErrorString(error.code), self._open[-1]
            where = f" (inside <{inside.tag}>, opened on line {inside.line})" if inside.tag else ""
            raise InputError(f"{self._path}:{error.lineno}: malformed XML: {cause}{where}.") from None
        return self._open[0].children[0]

    def _fail(self, message: str) -> NoReturn:
        raise InputError(f"{self._path}:{self._parser.CurrentLineNumber}: {message}")

    def _entity(self, name: str, is_parameter: bool, value: str | None, *_: object) -> None:
        if value is None or is_parameter:
            self._fail(f"XML entity '{name}' is external or a parameter entity, which is not allowed.")
        if "&" in _PLAIN_ENTITY.sub("", value):
            self._fail(f"XML entity '{name}' refers to another entity, which is not allowed.")
        self._entities += 1
        self._expanded += len(value) * self._text.count(f"&{name};")
        if self._entities > MAX_ENTITIES or self._expanded > MAX_ENTITY_CHARACTERS:
            self._fail(
                f"XML entities pass the limit of {MAX_ENTITIES}, or of {MAX_ENTITY_CHARACTERS:,} characters in all."
            )

    def _attribute_lines(self) -> dict[str, int]:
        """Expat reports only where a tag starts, and Android's files put each attribute on a line of its own."""
        lines: dict[str, int] = {}
        line, counted = self._parser.CurrentLineNumber, self._parser.CurrentByteIndex
        match = _TAG.match(self._data, counted)
        while match and (match := _ATTRIBUTE.match(self._data, match.end())):
            line += self._data.count(b"\n", counted, match.start(1))
            counted = match.start(1)
            lines[match[1].decode()] = line
        return lines

    def _start(self, tag: str, written: dict[str, str]) -> None:
        self._elements += 1
        if len(self._open) > MAX_DEPTH:
            self._fail(f"elements are nested too deeply: the limit is {MAX_DEPTH} levels.")
        if self._elements > MAX_ELEMENTS:
            self._fail(f"too many elements: the limit is {MAX_ELEMENTS:,} a file.")
        declared = {
            key[6:]: _NAMESPACES.get(uri.strip().partition("://")[2], "app")
            for key, uri in written.items()
            if key.startswith("xmlns:")
        }
        prefixes = self._prefixes[-1] | declared if declared else self._prefixes[-1]
        node, lines = Node(tag, self._path, self._parser.CurrentLineNumber, {}), self._attribute_lines()
        for key, text in written.items():
            prefix, _, name = key.rpartition(":")
            namespace = prefixes.get(prefix, "app")
            if "xmlns" not in (prefix, key) and namespace != "tools":
                node.attributes[f"{namespace}:{name}" if prefix else name] = Value(
                    text, self._name, lines.get(key, node.line)
                )
        self._open[-1].children.append(node)
        self._open.append(node)
        self._prefixes.append(prefixes)

    def _end(self, tag: str) -> None:
        self._prefixes.pop()
        closed = self._open.pop()
        if len(self._open) > 2:  # the root's own text is never needed
            self._open[-1].chunks += closed.chunks


def parse(path: Path, name: str) -> Node:
    """The root element. `name` is how the running app's warnings call the file; errors give its whole path."""
    return _Reader(path, name).read()
