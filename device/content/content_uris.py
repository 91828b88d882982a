"""ContentUris and UriMatcher: what providers and their callers use to speak of rows."""

from __future__ import annotations

from typing import Any

from device.os.exceptions import IllegalArgumentException, NumberFormatException


class ContentUris:
    """A row's id is the last segment of its URI."""

    @staticmethod
    def parse_id(uri: Any) -> int:
        last = uri.get_last_path_segment()
        if last is not None and not (last.isascii() and last.removeprefix("-").isdigit()):
            raise NumberFormatException(f'For input string: "{last}"')
        return -1 if last is None else int(last)

    @staticmethod
    def append_id(builder: Any, number: int) -> Any:
        return builder.append_encoded_path(str(number))

    @staticmethod
    def with_appended_id(uri: Any, number: int) -> Any:
        return ContentUris.append_id(uri.build_upon(), number).build()


class UriMatcher:
    """Gives the code of a URI's pattern, in which # is a number and * any segment. It never backtracks."""

    NO_MATCH = -1

    def __init__(self, code: int) -> None:
        self._code = code
        self._children: dict[str, UriMatcher] = {}

    def add_uri(self, authority: str, path: str | None, code: int) -> None:
        if code < 0:
            raise IllegalArgumentException(f"code {code} is invalid: it must be positive")
        node, path = self, path[1:] if path and len(path) > 1 and path[0] == "/" else path
        for word in [authority, *([] if path is None else path.rstrip("/").split("/"))]:
            node = node._children.setdefault(word, UriMatcher(self.NO_MATCH))
        node._code = code

    def match(self, uri: Any) -> int:
        node, segments = self, uri.get_path_segments()
        for word in [uri.get_authority(), *segments] if segments or uri.get_authority() is not None else ():
            fitting = (word, "*", "#" if word and word.isascii() and word.isdigit() else "*")
            found = next((child for pattern, child in node._children.items() if pattern in fitting), None)
            if found is None:
                return self.NO_MATCH
            node = found
        return node._code
