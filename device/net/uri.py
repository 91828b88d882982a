"""Uri. As Android's, it checks nothing: any text is a URI."""

from __future__ import annotations

import re
from typing import Any, ClassVar, NamedTuple, Self
from urllib.parse import quote, unquote

from device.java.objects import default_hash_code
from device.os.binding import java
from device.os.exceptions import NullPointerException, UnsupportedOperationException
from device.os.parcelable import Creator, Parcelable

_UNRESERVED = "_-!.~'()*"
_HIERARCHY = re.compile(r"(?://([^/\\?]*))?([^?]*)(?:\?(.*))?", re.DOTALL)
_NOT_HIERARCHICAL = "This isn't a hierarchical URI."


def _encode(text: str | None, allowed: str | None = None) -> Any:
    if text is None:
        return None
    kept = _UNRESERVED + (allowed or "")
    return "".join(each if each in kept else quote(each, safe="", errors="replace") for each in text)


def _decode(text: str | None) -> Any:
    return None if text is None else unquote(text)


class _Parts(NamedTuple):
    """Encoded. An opaque URI has `opaque` and none of the three after it."""

    scheme: str | None = None
    opaque: str | None = None
    authority: str | None = None
    path: str | None = None
    query: str | None = None
    fragment: str | None = None

    def specific(self) -> str:
        if self.opaque is not None:
            return self.opaque
        authority = "" if self.authority is None else f"//{self.authority}"
        return authority + (self.path or "") + (f"?{self.query}" if self.query else "")


def _split(text: str) -> _Parts:
    rest, has_fragment, fragment = text.partition("#")
    scheme, has_scheme, specific = rest.partition(":")
    parts = _Parts(scheme if has_scheme else None, fragment=fragment if has_fragment else None)
    if has_scheme and not specific.startswith("/"):
        return parts._replace(opaque=specific)
    match = _HIERARCHY.fullmatch(specific if has_scheme else rest)
    assert match is not None
    return parts._replace(authority=match[1], path=match[2], query=match[3])


class Builder:
    """Uri.Builder. Giving it an authority, a path or a query makes the URI hierarchical."""

    def __init__(self) -> None:
        self._parts = _Parts()

    def _with(self, **parts: str | None) -> Self:
        self._parts = self._parts._replace(**parts)
        return self

    def scheme(self, scheme: str | None) -> Self:
        return self._with(scheme=scheme)

    def opaque_part(self, part: str | None) -> Self:
        return self.encoded_opaque_part(_encode(part))

    def encoded_opaque_part(self, part: str | None) -> Self:
        return self._with(opaque=part)

    def authority(self, authority: str | None) -> Self:
        return self.encoded_authority(_encode(authority))

    def encoded_authority(self, authority: str | None) -> Self:
        return self._with(opaque=None, authority=authority)

    def path(self, path: str | None) -> Self:
        return self.encoded_path(_encode(path, "/"))

    def encoded_path(self, path: str | None) -> Self:
        return self._with(opaque=None, path=path)

    def append_path(self, segment: str | None) -> Self:
        return self.append_encoded_path(_encode(segment))

    def append_encoded_path(self, segment: str | None) -> Self:
        return self.encoded_path(f"{(self._parts.path or '').removesuffix('/')}/{_or_null(segment)}")

    def query(self, query: str | None) -> Self:
        return self.encoded_query(_encode(query))

    def encoded_query(self, query: str | None) -> Self:
        return self._with(opaque=None, query=query)

    def append_query_parameter(self, key: str | None, value: str | None) -> Self:
        pair = f"{_or_null(_encode(key))}={_or_null(_encode(value))}"
        return self.encoded_query(f"{self._parts.query}&{pair}" if self._parts.query else pair)

    def clear_query(self) -> Self:
        return self.encoded_query(None)

    def fragment(self, fragment: str | None) -> Self:
        return self.encoded_fragment(_encode(fragment))

    def encoded_fragment(self, fragment: str | None) -> Self:
        return self._with(fragment=fragment)

    def build(self) -> Uri:
        parts = self._parts
        if parts.opaque is not None:
            if parts.scheme is None:
                raise UnsupportedOperationException("An opaque URI must have a scheme.")
            parts = _Parts(parts.scheme, parts.opaque, fragment=parts.fragment)
        else:
            path = parts.path or ""
            is_rooted = parts.scheme is not None or parts.authority is not None
            parts = parts._replace(path=f"/{path}" if is_rooted and path and path[0] != "/" else path)
        scheme = "" if parts.scheme is None else f"{parts.scheme}:"
        return Uri(scheme + parts.specific() + (f"#{parts.fragment}" if parts.fragment else ""), parts)

    def __str__(self) -> str:
        return str(self.build())


def _or_null(text: str | None) -> str:
    return "null" if text is None else text


class Uri(Parcelable):
    """An immutable URI. Uri.parse and Uri.Builder make one, and str() gives its text."""

    EMPTY: ClassVar[Uri]
    CREATOR = Creator(lambda parcel: Uri._read(parcel))
    Builder = Builder

    encode = staticmethod(_encode)
    decode = staticmethod(_decode)

    @java()
    def __init__(self, text: str, parts: _Parts | None = None) -> None:
        self._text, self._parts = text, parts or _split(text)

    @staticmethod
    def parse(text: str) -> Uri:
        if text is None:
            raise NullPointerException("uriString")
        return Uri(text)

    @staticmethod
    def from_file(file: Any) -> Uri:
        if file is None:
            raise NullPointerException("file")
        return Builder().scheme("file").authority("").path(file.get_absolute_path()).build()

    @staticmethod
    def from_parts(scheme: str, specific: str, fragment: str | None) -> Uri:
        if scheme is None or specific is None:
            raise NullPointerException("scheme" if scheme is None else "ssp")
        return Builder().scheme(scheme).opaque_part(specific).fragment(fragment).build()

    @staticmethod
    def with_appended_path(base: Uri, segment: str) -> Any:
        return base.build_upon().append_encoded_path(segment).build()

    def build_upon(self) -> Any:
        return Builder()._with(**self._parts._asdict())

    def normalize_scheme(self) -> Uri:
        scheme = self._parts.scheme
        return Uri(scheme.lower() + self._text[len(scheme) :]) if scheme and scheme != scheme.lower() else self

    def is_opaque(self) -> bool:
        return self._parts.opaque is not None

    def is_hierarchical(self) -> bool:
        return self._parts.opaque is None

    def is_absolute(self) -> bool:
        return self._parts.scheme is not None

    def is_relative(self) -> bool:
        return self._parts.scheme is None

    def get_scheme(self) -> str | None:
        return self._parts.scheme

    def get_encoded_scheme_specific_part(self) -> str:
        return self._parts.specific()

    def get_scheme_specific_part(self) -> str:
        return unquote(self._parts.specific())

    def get_encoded_authority(self) -> str | None:
        return self._parts.authority

    def get_authority(self) -> Any:
        return _decode(self._parts.authority)

    def get_encoded_user_info(self) -> str | None:
        user, found, _ = (self._parts.authority or "").rpartition("@")
        return user if found else None

    def get_user_info(self) -> Any:
        return _decode(self.get_encoded_user_info())

    def _host_and_port(self) -> tuple[str, str]:
        address = (self._parts.authority or "").rpartition("@")[2]
        host, found, port = address.rpartition(":")
        return (host, port) if found and not port.strip("0123456789") else (address, "")

    def get_host(self) -> str | None:
        return None if self._parts.authority is None else unquote(self._host_and_port()[0])

    def get_port(self) -> int:
        port = self._host_and_port()[1]
        return int(port) if 0 < len(port) <= 10 and int(port) < 1 << 31 else -1

    def get_encoded_path(self) -> str | None:
        return self._parts.path

    def get_path(self) -> Any:
        return _decode(self._parts.path)

    def get_path_segments(self) -> list[str]:
        return [unquote(each) for each in (self._parts.path or "").split("/") if each]

    def get_last_path_segment(self) -> str | None:
        return next(reversed(self.get_path_segments()), None)

    def get_encoded_query(self) -> str | None:
        return self._parts.query

    def get_query(self) -> Any:
        return _decode(self._parts.query)

    def get_encoded_fragment(self) -> str | None:
        return self._parts.fragment

    def get_fragment(self) -> Any:
        return _decode(self._parts.fragment)

    def _parameters(self) -> list[tuple[str, str]]:
        if self.is_opaque():
            raise UnsupportedOperationException(_NOT_HIERARCHICAL)
        return [] if self._parts.query is None else [each.partition("=")[::2] for each in self._parts.query.split("&")]

    def get_query_parameter_names(self) -> list[str]:
        return list(dict.fromkeys(unquote(name) for name, _ in self._parameters()))

    def _values_of(self, key: str) -> list[str]:
        if key is None:
            raise NullPointerException("key")
        return [value for name, value in self._parameters() if name == _encode(key)]

    def get_query_parameters(self, key: str) -> list[str]:
        return [unquote(value) for value in self._values_of(key)]

    def get_query_parameter(self, key: str) -> str | None:
        """Unlike get_query_parameters, it reads a plus as a space."""
        return next((unquote(value.replace("+", " ")) for value in self._values_of(key)), None)

    def get_boolean_query_parameter(self, key: str, default: bool) -> bool:
        value = self.get_query_parameter(key)
        return default if value is None else value.lower() not in ("false", "0")

    def write_to_parcel(self, parcel: Any, flags: int = 0) -> None:
        parcel.write_string(self._text)

    @staticmethod
    @java("writeToParcel(Parcel,Uri)")
    def _write(parcel: Any, uri: Uri | None) -> None:
        parcel.write_string(uri and uri._text)

    @staticmethod
    def _read(parcel: Any) -> Uri | None:
        text = parcel.read_string()
        return None if text is None else Uri(text)

    def compare_to(self, other: Uri) -> int:
        return (self._text > other._text) - (self._text < other._text)

    def hash_code(self) -> int:
        return default_hash_code(self._text)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Uri) and self._text == other._text

    def __hash__(self) -> int:
        return self.hash_code()

    def __repr__(self) -> str:
        return self._text


Uri.EMPTY = Uri("")
