"""The one YAML reader. Every value keeps its file and line, and stays text until its reader says what it wants.

So YAML 1.1's guesses never apply: `Yes`, `007` and `12:30` are what they look like.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import yaml

from droidsim.base.errors import InputError
from droidsim.load.textfile import nearest, read_text

MAX_BYTES = 1024 * 1024
MAX_DEPTH = 50
MAX_VALUES = 50_000  # counted with every alias written out

_TOO_DEEP = f"nested too deeply: the limit is {MAX_DEPTH} levels."
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
_FALSE_SPACE = re.compile("(?:^ *-?|:)([\xa0\u3000])", re.MULTILINE)
_INTEGER = re.compile(r"[-+]?\d(_?\d){0,30}", re.ASCII)
_NUMBER = re.compile(r"[-+]?(\d(_?\d)*\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_PLAIN_TAGS = (None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "seq", "map")))


def quoted(text: str) -> str:
    return repr(text if len(text) <= 80 else text[:77] + "...")


@dataclass
class Node:
    value: str | list[Node] | dict[str, Node] | None  # None where nothing was written
    file: str
    line: int = 0  # 0 for a value that came from Python
    name: str = "the file"  # what messages call it: the key that it stands under
    key_line: int = 0
    plain: bool = True  # written without quotes
    size: int = field(default=1, repr=False)
    depth: int = field(default=1, repr=False)

    @staticmethod
    def of(value: object, origin: str, name: str = "it", depth: int = 0) -> Node:
        """The same tree for a Python mapping, so that it gets the same checks."""
        if depth > MAX_DEPTH:
            raise InputError(f"{origin}: {_TOO_DEEP}")
        if isinstance(value, Mapping):
            entries = {str(key): Node.of(each, origin, str(key), depth + 1) for key, each in value.items()}
            return Node(entries, origin, name=name)
        if isinstance(value, list | tuple):
            return Node([], origin, name=name)
        return Node(None if value is None else str(value), origin, name=name)

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def error(self, problem: str) -> InputError:
        return InputError(f"{self.place}: {problem}")

    def key_error(self, problem: str) -> InputError:
        return replace(self, line=self.key_line or self.line).error(problem)

    def wrong(self, wanted: str) -> InputError:
        if self.value is None:
            hint = " Put quotes around text that has a '#'." if "text" in wanted or "#" in wanted else ""
            return self.error(f"{self.name} needs {wanted}, and has no value.{hint}")
        found = {list: "a list", dict: "keys and values"}.get(type(self.value)) or quoted(str(self.value))
        return self.error(f"{self.name} needs {wanted}, not {found}.")

    @property
    def is_empty(self) -> bool:
        return self.value is None or (self.plain and self.value in ("~", "null"))

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise self.wrong("text")
        return self.value

    def _bounded(self, form: re.Pattern[str], noun: str, low: float | None, high: float | None) -> str:
        text = self.value.strip() if isinstance(self.value, str) else ""
        low_ok, high_ok = -(2**63) if low is None else low, 2**63 if high is None else high
        if len(text) > 60 or not form.fullmatch(text) or not low_ok <= float(text) <= high_ok:
            ends = (("from", low), ("up to" if low is None else "to", high))
            limits = (f"{word} {limit:,}" for word, limit in ends if limit is not None)
            raise self.wrong(" ".join((noun, *limits)))
        return text

    def integer(self, low: int | None = None, high: int | None = None) -> int:
        return int(self._bounded(_INTEGER, "a whole number", low, high))

    def number(self, low: float | None = None, high: float | None = None) -> float:
        return float(self._bounded(_NUMBER, "a number", low, high))

    def boolean(self) -> bool:
        if not isinstance(self.value, str) or self.value.lower() not in _BOOLEANS:
            raise self.wrong("true or false")
        return _BOOLEANS[self.value.lower()]

    def choice(self, choices: Collection[str]) -> str:
        """The choice as `choices` spells it. Case, spaces and underscores do not count."""
        text = self.text()
        for choice in choices:
            if re.sub(r"[\s_-]", "", choice).lower() == re.sub(r"[\s_-]", "", text).lower():
                return choice
        hint = nearest(text, choices) or f" There are {', '.join(choices)}."
        raise self.error(f"unknown {self.name} {quoted(text)}.{hint}")

    def guessed(self) -> str | int | float | bool:
        """For a value whose type is the writer's choice. Only what JSON would write that way is not text."""
        text = self.text()
        if self.plain and text in ("true", "false"):
            return text == "true"
        if self.plain and re.fullmatch(r"-?(0|[1-9][0-9]{0,17})(\.[0-9]+)?", text):
            return float(text) if "." in text else int(text)
        return text

    def items(self) -> list[Node]:
        if not isinstance(self.value, list):
            raise self.wrong("a list")
        return [replace(item, name=self.name) for item in self.value]

    def one_or_more(self) -> list[Node]:
        return self.items() if isinstance(self.value, list) else [] if self.is_empty else [self]

    def fields(self, allowed: Collection[str] | None = None) -> dict[str, Node]:
        if self.is_empty:
            return {}
        if not isinstance(self.value, dict):
            raise self.wrong("keys and values")
        for key, node in self.value.items():
            if allowed is not None and key not in allowed:
                hint = nearest(key, allowed) or f" There are {', '.join(allowed)}."
                raise node.key_error(f"unknown key {quoted(key)} in {self.name}.{hint}")
        return dict(self.value)


def check_version(node: Node | None, what: str) -> None:
    if node is not None and (version := node.integer()) != 1:
        raise node.error(f"this {what} has format version {version}, and this droidsim reads version 1.")


def read_documents(path: Path, text: str | None = None) -> list[Node]:
    """The parts of the file between its `---` lines, without the empty ones. `text` saves reading it."""
    text = read_text(path, MAX_BYTES) if text is None else text
    if found := _FORBIDDEN.search(text):
        line = text.count("\n", 0, found.start()) + 1
        raise InputError(f"{path}:{line}: the control character U+{ord(found[0]):04X} cannot stand in a YAML file.")
    try:
        return [node for node in _Builder(str(path), yaml.parse(text, _LOADER)).documents() if node.value is not None]
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(path, text, error) from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise InputError(f"{path}: not valid YAML: {error}") from None


def _syntax_error(path: Path, text: str, error: yaml.MarkedYAMLError) -> InputError:
    lines = text.split("\n")
    line = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    if "nesting depth" in (error.problem or ""):  # libyaml reads ahead, and can meet its own limit first
        return InputError(f"{path}:{line + 1}: {_TOO_DEEP}")
    hint = ""
    if "\t" in lines[line][: len(lines[line]) - len(lines[line].lstrip())]:
        hint = " Indent with spaces, not tabs."
    elif blank := _FALSE_SPACE.search(text):
        number = text.count("\n", 0, blank.end() - 1) + 1
        hint = f" Line {number} has the character U+{ord(blank[1]):04X} where a plain space belongs."
    elif lines[line].startswith("```"):
        hint = " Remove the lines of ``` that came with it."
    elif "escape" in (error.problem or ""):
        hint = " Put text that has a backslash in single quotes."
    elif "mapping values" in (error.problem or ""):
        hint = " Check the indentation, and put quotes around text that has ': ' in it."
    elif "${" in lines[line]:
        hint = " Between brackets or braces, ${NAME} needs quotes."
    context = (
        f" ({error.context} from line {error.context_mark.line + 1})" if error.context and error.context_mark else ""
    )
    return InputError(f"{path}:{line + 1}: not valid YAML: {error.problem}{context}.{hint}")


class _Builder:
    """Builds from the parser's events, so that a limit is met before the rest of the file is read."""

    def __init__(self, file: str, events: Iterator[Any]) -> None:
        self._file = file
        self._events = events
        self._anchors: dict[str, Node] = {}
        self._values = 0

    def documents(self) -> Iterator[Node]:
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                yield self._node(event, 1)

    def _node(self, event: Any, level: int) -> Node:
        node = Node(None, self._file, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise node.error(
                    f"the alias *{event.anchor} has no finished anchor before it. If it is text, quote it."
                )
            named = self._anchors[str(event.anchor)]
            self._admit(node, named.size, level + named.depth - 1)
            return named
        self._admit(node, 1, level)
        if event.tag not in _PLAIN_TAGS:
            raise node.error(f"the YAML tag {quoted(event.tag)} is not supported. If it is text, quote it.")
        before = self._values
        if isinstance(event, yaml.ScalarEvent):
            node.plain = not event.style and event.tag != "tag:yaml.org,2002:str"
            node.value = event.value if event.value or not node.plain else None
        else:
            children = []
            while not isinstance(inner := next(self._events), yaml.CollectionEndEvent):
                children.append(self._node(inner, level + 1))
            node.value = children if isinstance(event, yaml.SequenceStartEvent) else _entries(children)
            node.depth += max((child.depth for child in children), default=0)
        node.size += self._values - before
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _admit(self, node: Node, values: int, level: int) -> None:
        self._values += values
        if level > MAX_DEPTH:
            raise node.error(_TOO_DEEP)
        if self._values > MAX_VALUES:
            raise node.error(f"too many values: the limit is {MAX_VALUES:,}, with every alias written out.")


def _entries(children: list[Node]) -> dict[str, Node]:
    merged: dict[str, Node] = {}
    own: dict[str, Node] = {}
    for key, node in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key.value, str):
            raise key.error("a key must be text.")
        if key.value == "<<" and key.plain:
            for source in replace(node, name="<<").one_or_more():
                merged = source.fields() | merged
        elif key.value in own:
            raise key.error(f"the key {quoted(key.value)} is given twice, first on line {own[key.value].key_line}.")
        else:
            line = key.line if node.value is None else node.line
            own[key.value] = replace(node, name=key.value, key_line=key.line, line=line)
    return merged | own
