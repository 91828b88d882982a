"""The notation that the framework's styles and XML files are written in.

A line is a name followed by `attribute=value` words, and holds the lines that are indented below it. A line that starts
with such a word continues the one before. Attributes and references are Android's, so they need no "android:".
"""

import re
from functools import cached_property

from device.content.res.table import Element, Value

_BLOCK = re.compile(r"^(\S+)(.*(?:\n .*)*)", re.MULTILINE)
_REFERENCE = re.compile(r"=@(\w+/[\w.]+)")


def _value(text: str) -> Value:
    return Value(f"@android:{text[1:]}" if text.startswith("@") and "/" in text else text)


class Outline:
    """Blocks by the name on their first line. Each is parsed only when it is asked for."""

    def __init__(self, text: str) -> None:
        self._text = text

    @cached_property
    def blocks(self) -> dict[str, str]:
        return dict(_BLOCK.findall(self._text))

    def references(self) -> list[str]:
        """The "type/name" of all that it refers to."""
        return _REFERENCE.findall(self._text)

    def words(self, name: str) -> dict[str, str]:
        """A block of one element, as a style's items. An unknown name has none."""
        pairs = (word.split("=") for word in self.blocks.get(name, "").split())
        return {attribute: _value(text).text for attribute, text in pairs}

    def element(self, name: str) -> Element:
        """A block as an XML file. The root element follows the name, on the first line."""
        parents = [(-1, Element("", 0, {}, []))]
        for line in self.blocks[name].lstrip().splitlines():
            words, indent = line.split(), len(line) - len(line.lstrip())
            if "=" not in words[0]:
                while parents[-1][0] >= indent:
                    parents.pop()
                element = Element(words.pop(0), 0, {}, [])
                parents[-1][1].children.append(element)
                parents.append((indent, element))
            for attribute, text in (word.split("=") for word in words):
                key = attribute if attribute == "style" else f"android:{attribute}"
                parents[-1][1].attributes[key] = _value(text)
        return parents[0][1].children[0]
