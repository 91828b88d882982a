"""Compiled XML as apps read it: the attributes of an element, and a pull parser."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from device.content.res.compiling import compile_text
from device.content.res.framework import ids
from device.content.res.table import ANDROID_NAMESPACE, APP_NAMESPACE, Element, Items, ResId, Typed, Value, styled
from device.content.res.values import split_reference
from device.java.numbers import float_of_bits, i32
from device.os.binding import ignored, java_class
from device.os.exceptions import IndexOutOfBoundsException, RuntimeException, Throwable
from device.util.attribute_set import AttributeSet
from device.util.typed_value import TypedValue

_NAMESPACES = {"android": ANDROID_NAMESPACE, "app": APP_NAMESPACE, "": ""}
_NOTHING = Element("", -1, {}, [])
START_DOCUMENT, END_DOCUMENT, START_TAG, END_TAG, TEXT = range(5)
_EVENT_NAMES = ("START_DOCUMENT", "END_DOCUMENT", "START_TAG", "END_TAG", "TEXT")


class XmlPullParserException(Throwable, java="org.xmlpull.v1."):
    """The XML is not as its reader expects."""


class ElementAttributes(AttributeSet):
    """Android's getters. Each takes an index, or a namespace and a name, and then its default if it has one."""

    _file = ""
    _line = -1
    _is_numbered = False
    _written: dict[str, Value]

    def _items(self) -> Items:
        return styled(self._written)

    def _at(self, index: int) -> tuple[str, Value]:
        if not 0 <= index < len(self._written):
            raise IndexOutOfBoundsException(str(index))
        return list(self._written.items())[index]

    def _named(self, where: tuple[Any, ...]) -> tuple[str, Value | None]:
        if isinstance(where[0], int):
            return self._at(where[0])
        namespace, name = where[:2]
        key = f"{'android' if namespace == ANDROID_NAMESPACE else 'app'}:{name}" if namespace else name
        return key, self._written.get(key)

    def _typed(self, where: tuple[Any, ...]) -> Typed | None:
        key, value = self._named(where)
        if value is None or isinstance(value.raw, Typed):
            return None if value is None else value.raw  # type: ignore[return-value]
        return compile_text(value.raw, key.rpartition(":")[2])

    def _whole(self, where: tuple[Any, ...]) -> int | None:
        typed = self._typed(where)
        is_whole = typed is not None and TypedValue.TYPE_FIRST_INT <= typed.type <= TypedValue.TYPE_LAST_INT
        return i32(typed.data) if typed and is_whole else None

    def get_attribute_count(self) -> int:
        return len(self._written)

    def get_attribute_name(self, index: int) -> str:
        return self._at(index)[0].rpartition(":")[2]

    def get_attribute_namespace(self, index: int) -> str:
        return _NAMESPACES[self._at(index)[0].rpartition(":")[0]]

    def get_attribute_name_resource(self, index: int) -> int:
        key, value = self._at(index)
        return ids.number_of(f"attr/{key[8:]}") if key.startswith("android:") else value.attribute

    def get_attribute_value(self, *where: Any) -> str | None:
        value = self._named(where)[1]
        return None if value is None else value.text

    def get_attribute_boolean_value(self, *where: Any) -> bool:
        return bool(where[-1] if (found := self._whole(where)) is None else found)

    def get_attribute_int_value(self, *where: Any) -> int:
        return int(where[-1] if (found := self._whole(where)) is None else found)

    get_attribute_unsigned_int_value = get_attribute_int_value

    def get_attribute_float_value(self, *where: Any) -> float:
        typed = self._typed(where)
        if typed is not None and typed.type != TypedValue.TYPE_FLOAT:
            raise RuntimeException("not a float!")
        return float(where[-1]) if typed is None else float_of_bits(typed.data)

    def get_attribute_list_value(self, *where: Any) -> int:
        """The last two arguments are the options and the default."""
        text, options = self.get_attribute_value(*where), list(where[-2] or ())
        if text in options:
            return options.index(text)
        return int(where[-1] if (found := self._whole(where)) is None else found)

    def get_attribute_resource_value(self, *where: Any) -> ResId:
        value, default = self._named(where)[1], where[-1]
        raw = "" if value is None else value.raw
        if isinstance(raw, Typed):
            return i32(raw.data) if raw.type == TypedValue.TYPE_REFERENCE else default
        if not raw.startswith("@") or "/" not in raw:
            return default  # type: ignore[no-any-return]
        return ids.number_of(split_reference(raw)[1]) if self._is_numbered else raw

    def get_id_attribute(self) -> str | None:
        return self.get_attribute_value(None, "id")

    def get_class_attribute(self) -> str | None:
        return self.get_attribute_value(None, "class")

    def get_id_attribute_resource_value(self, default: int) -> ResId:
        return self.get_attribute_resource_value(None, "id", default)

    def get_style_attribute(self) -> ResId:
        """The style's id, or that of the attribute of the theme that names it."""
        style = self._written.get("style")
        if style is not None and isinstance(style.raw, Typed) and style.raw.type == TypedValue.TYPE_ATTRIBUTE:
            return i32(style.raw.data)
        return self.get_attribute_resource_value(None, "style", 0)

    def get_position_description(self) -> str:
        return f"Binary XML file line #{self._line}"


def _events(element: Element, depth: int) -> Iterator[tuple[int, Element, int, str | None]]:
    yield START_TAG, element, depth, None
    for index in range(len(element.children) + 1):
        yield from ((TEXT, element, depth, text) for before, text in element.texts if before == index)
        if index < len(element.children):
            yield from _events(element.children[index], depth + 1)
    yield END_TAG, element, depth, None


@java_class("android.content.res.XmlBlock$Parser", "android.content.res.XmlResourceParser")
class XmlBlockParser(ElementAttributes):
    """XmlResourceParser. It is also the attributes of the element that it stands at."""

    START_DOCUMENT = START_DOCUMENT
    END_DOCUMENT = END_DOCUMENT
    START_TAG = START_TAG
    END_TAG = END_TAG
    TEXT = TEXT

    def __init__(self, file: str, root: Element, is_numbered: bool) -> None:
        self._file, self._is_numbered = file, is_numbered
        self._pending = _events(root, 1)
        self._stand_at(START_DOCUMENT, _NOTHING, 0, None)

    def _stand_at(self, event: int, element: Element, depth: int, text: str | None) -> None:
        self._event, self._element, self._depth, self._text = event, element, depth, text
        self._line, self._written = element.line, element.attributes if event == START_TAG else {}

    def _take_element(self) -> Element:
        """The element that starts here or next, whole. The parser then stands at its end."""
        while self._event != START_TAG:
            if self.next() == END_DOCUMENT:
                raise XmlPullParserException("No start tag found")
        element = self._element
        while self.next() != END_TAG or self._element is not element:
            pass
        return element

    def next(self) -> int:
        self._stand_at(*next(self._pending, (END_DOCUMENT, _NOTHING, 0, None)))
        return self._event

    next_token = next

    def next_tag(self) -> int:
        if self.next() == TEXT and self.is_whitespace():
            self.next()
        if self._event not in (START_TAG, END_TAG):
            raise XmlPullParserException(f"{self.get_position_description()}: expected start or end tag")
        return self._event

    def next_text(self) -> str:
        place = self.get_position_description()
        if self._event != START_TAG:
            raise XmlPullParserException(f"{place}: parser must be on START_TAG to read next text")
        text = self._text if self.next() == TEXT else None
        if (self._event if text is None else self.next()) != END_TAG:
            raise XmlPullParserException(f"{place}: parser must be on START_TAG or TEXT to read text")
        return text or ""

    def require(self, event: int, namespace: str | None, name: str | None) -> None:
        if event != self._event or namespace not in (None, self.get_namespace()) or name not in (None, self.get_name()):
            raise XmlPullParserException(f"expected {_EVENT_NAMES[event % 5]}{self.get_position_description()}")

    def get_event_type(self) -> int:
        return self._event

    def get_depth(self) -> int:
        return self._depth

    def get_name(self) -> str | None:
        return self._element.tag if self._event in (START_TAG, END_TAG) else None

    def get_namespace(self) -> str:
        return ""

    def get_text(self) -> str | None:
        return self._text

    def get_line_number(self) -> int:
        return self._line

    def get_column_number(self) -> int:
        return -1

    def is_whitespace(self) -> bool:
        return not (self._text or "x").strip()

    def is_empty_element_tag(self) -> bool:
        return False

    def get_attribute_count(self) -> int:
        return len(self._written) if self._event == START_TAG else -1

    def get_attribute_type(self, index: int) -> str:
        return "CDATA"

    def is_attribute_default(self, index: int) -> bool:
        return False

    close = ignored("the parser holds nothing that needs freeing")
