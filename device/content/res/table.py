"""The form that resources have here, whether they come from an app folder, an APK or the framework.

A value is raw until it is used, since its meaning depends on the theme and the display. In an APK, aapt has given it a
type. Elsewhere it is text, as written; text that is not a reference but starts with @, ? or a backslash is marked by
one more backslash in front. Replay files hold an app folder's Table, so new fields go at the end.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Protocol

from msgspec import Struct, field, msgpack

from device.content.res.qualifiers import ANY_DENSITY as ANY_DENSITY
from device.content.res.qualifiers import NO_DENSITY as NO_DENSITY
from device.content.res.qualifiers import Qualifiers as Qualifiers
from device.content.res.qualifiers import best_match
from device.util.typed_value import TypedValue

ANDROID_NAMESPACE = "http://schemas.android.com/apk/res/android"
APP_NAMESPACE = "http://schemas.android.com/apk/res-auto"

ResId = int | str  # how an app names a resource: an APK by number, a Python app as "@layout/main" or "main"
Key = int | str  # how a table does: by number, or as "layout/main"
Attr = int | str  # an attribute's bare name, such as "textColor"; or its number, if an APK has declared it
Span = tuple[str, int, int]  # a tag such as "b" or "font;color=red", and its start and end in UTF-16 units


class BadValue(Exception):
    """The value names nothing, or the wrong kind of thing. Whoever catches it knows the file and line."""


class Typed(Struct, array_like=True, frozen=True):
    """A compiled value: one of TypedValue's types, and 32 bits without a sign."""

    type: int
    data: int
    string: str | None = None
    spans: tuple[Span, ...] = ()

    def __str__(self) -> str:
        return self.string or TypedValue._coerce(self.type, self.data) or ""


Raw = str | Typed


class Value(Struct, array_like=True, frozen=True, omit_defaults=True):
    """What an attribute or a style's item is set to, and where."""

    raw: Raw
    file: str = ""
    line: int = 0
    attribute: int = 0  # in an APK's XML, the number of an attribute that is not Android's

    @property
    def text(self) -> str:
        return str(self.raw)

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file or "theme"


Items = dict[Attr, Value]


class Element(Struct, array_like=True, omit_defaults=True):
    """An element of a compiled XML file."""

    tag: str
    line: int
    attributes: dict[str, Value]  # keys are "android:name", "app:name" for any other namespace, or a bare name
    children: list[Element]
    texts: list[tuple[int, str]] = []  # each with the number of children that come before it


def styled(attributes: dict[str, Value]) -> Items:
    """An element's attributes, keyed as a style's items are."""
    return {value.attribute or key.partition(":")[2]: value for key, value in attributes.items() if ":" in key}


class Entry(Struct, array_like=True):
    """One alternative of a resource: a value, an array, a style or a file."""

    file: str
    line: int = 1
    qualifiers: Qualifiers = Qualifiers()
    text: Raw | None = None
    array: list[Raw] | None = None
    items: Items | None = None  # of a style or of plurals
    parent: str | None = None  # None takes it from the dots in the style's name
    xml: Element | None = None
    image: bytes | None = None
    image_size: tuple[int, int] = (0, 0)

    @property
    def is_file(self) -> bool:
        return self.text is None and self.array is None and self.items is None


class ResourceTable(Protocol):
    """An app's resources and files. Table and Apk implement it."""

    @property
    def is_numbered(self) -> bool:
        """Whether its app knows resources by number, as an APK does."""

    @property
    def notices(self) -> Sequence[str]: ...

    def find(self, key: Key, device: Qualifiers) -> Entry | None: ...
    def load(self, entry: Entry) -> Entry: ...
    def identifier(self, key: str) -> ResId: ...
    def name_of(self, resource: int) -> str | None: ...
    def keys(self, kind: str) -> list[str]: ...
    def locales(self) -> list[str]: ...
    def files(self) -> Iterable[str]: ...
    def read(self, path: str) -> bytes | None: ...
    def xml(self, path: str) -> Element | None: ...


class Table(Struct, array_like=True, omit_defaults=True):
    """An app folder's compiled res/ and assets/."""

    is_numbered = False

    entries: dict[str, list[Entry]] = field(default_factory=dict)  # by "type/name"
    notices: list[str] = []  # warnings from reading the folder, for the app's process to log
    contents: dict[str, bytes] = {}  # of assets and raw resources, by path

    def find(self, key: Key, device: Qualifiers) -> Entry | None:
        """The alternative that best fits the device."""
        entries = self.entries.get(key) if isinstance(key, str) else None
        return None if entries is None else best_entry(entries, device)

    def load(self, entry: Entry) -> Entry:
        """An app folder's entries have their content from the start."""
        return entry

    def identifier(self, key: str) -> ResId:
        """The reference that stands for Android's number, or 0."""
        return f"@{key}" if key in self.entries or key.startswith("id/") else 0

    def name_of(self, resource: int) -> str | None:
        return None

    def keys(self, kind: str) -> list[str]:
        return [key for key in self.entries if key.startswith(f"{kind}/")]

    def _all(self) -> Iterator[Entry]:
        return (entry for entries in self.entries.values() for entry in entries)

    def locales(self) -> list[str]:
        return sorted({entry.qualifiers.language_tag for entry in self._all()})

    def files(self) -> Iterable[str]:
        return self.contents

    def read(self, path: str) -> bytes | None:
        if path in self.contents:
            return self.contents[path]
        return next((entry.image for entry in self._all() if entry.file == path), None)

    def xml(self, path: str) -> Element | None:
        return next((entry.xml for entry in self._all() if entry.file == path), None)


@lru_cache(maxsize=64)
def decode(data: bytes) -> Table:
    """The result is shared among processes and must not be changed."""
    return msgpack.decode(data, type=Table) if data else Table()


def best_entry(entries: list[Entry], device: Qualifiers) -> Entry | None:
    return best_match(((entry.qualifiers, entry) for entry in entries), device)


def literal(text: str) -> str:
    return text.removeprefix("\\")


def reference_text(resource: int) -> str:
    """A reference by number, for where only text can go, such as ActivityInfo.theme."""
    return f"@{resource & 0xFFFFFFFF:#010x}"
