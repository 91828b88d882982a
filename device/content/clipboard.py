"""ClipData and the ClipboardManager. Each process has a clipboard of its own."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.aidl.matching import types_meet
from device.content.intent import Intent
from device.net import Uri
from device.os import Handler, Looper


class ClipDescription:
    """A clip's label and MIME types."""

    def __init__(self, label: Any, types: list[str]) -> None:
        self._label, self._types = label, list(types)

    def get_label(self) -> Any:
        return self._label

    def has_mime_type(self, kind: str) -> bool:
        return any(types_meet(each, kind) for each in self._types)

    def get_mime_type_count(self) -> int:
        return len(self._types)

    def get_mime_type(self, index: int) -> str:
        return self._types[index]


class ClipData:
    """ClipData(label, types, item) or ClipData(description, item)."""

    class Item:
        """Some of a text, its HTML, an intent and a URI."""

        def __init__(self, *parts: Any) -> None:
            self._intent = next((each for each in parts if isinstance(each, Intent)), None)
            self._uri = next((each for each in parts if isinstance(each, Uri)), None)
            self._text, self._html = [*(each for each in parts if not isinstance(each, Intent | Uri)), None, None][:2]

        def get_text(self) -> Any:
            return self._text

        def get_html_text(self) -> Any:
            return self._html

        def get_intent(self) -> Intent | None:
            return self._intent

        def get_uri(self) -> Uri | None:
            return self._uri

        def coerce_to_text(self, context: Any) -> Any:
            return str(self._uri or "") if self._text is None else self._text

        coerce_to_styled_text = coerce_to_text

    def __init__(self, first: Any, second: Any, item: Any = None) -> None:
        self._description = first if item is None else ClipDescription(first, second)
        self._items = [second if item is None else item]

    @staticmethod
    def new_plain_text(label: Any, text: Any) -> ClipData:
        return ClipData(label, ["text/plain"], ClipData.Item(text))

    @staticmethod
    def new_html_text(label: Any, text: Any, html: str) -> ClipData:
        return ClipData(label, ["text/html"], ClipData.Item(text, html))

    @staticmethod
    def new_intent(label: Any, intent: Intent) -> ClipData:
        return ClipData(label, ["text/vnd.android.intent"], ClipData.Item(intent))

    @staticmethod
    def new_raw_uri(label: Any, uri: Uri) -> ClipData:
        return ClipData(label, ["text/uri-list"], ClipData.Item(uri))

    def get_description(self) -> Any:
        return self._description

    def add_item(self, item: Any) -> None:
        self._items.append(item)

    def get_item_count(self) -> int:
        return len(self._items)

    def get_item_at(self, index: int) -> Any:
        return self._items[index]


class ClipboardManager:
    """Holds what the app has copied."""

    SERVICE_NAME = "clipboard"

    _clip: ClipData | None = None
    _listeners: tuple[Callable[[], object], ...] = ()

    def set_primary_clip(self, clip: ClipData | None) -> None:
        self._clip = clip
        for listener in self._listeners:
            Handler(Looper.get_main_looper()).post(listener)

    def clear_primary_clip(self) -> None:
        self.set_primary_clip(None)

    def get_primary_clip(self) -> ClipData | None:
        return self._clip

    def get_primary_clip_description(self) -> Any:
        return self._clip and self._clip.get_description()

    def has_primary_clip(self) -> bool:
        return self._clip is not None

    has_text = has_primary_clip

    def set_text(self, text: Any) -> None:
        self.set_primary_clip(ClipData.new_plain_text(None, text))

    def get_text(self) -> Any:
        return self._clip and self._clip.get_item_at(0).coerce_to_text(None)

    def add_primary_clip_changed_listener(self, listener: Callable[[], object]) -> None:
        self._listeners += (listener,)

    def remove_primary_clip_changed_listener(self, listener: Callable[[], object]) -> None:
        self._listeners = tuple(each for each in self._listeners if each != listener)
