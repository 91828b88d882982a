"""URI and URL, and the encoding of forms."""

from __future__ import annotations

import re
from typing import Any
from urllib.parse import quote, quote_plus, unquote, unquote_to_bytes, urljoin

from device.java import objects
from device.java.lang.text_forms import codec_of, decode, encode
from device.java.net.connections import DEFAULT_PORTS, URLConnection, connection_to
from device.java.net.errors import MalformedURLException, URISyntaxException
from device.java.util.elements import Value
from device.java.util.errors import non_null
from device.os.exceptions import IllegalArgumentException

_PARTS = re.compile(r"(?:([A-Za-z][A-Za-z0-9+.-]*):)?(?://([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?", re.DOTALL)
_AUTHORITY = re.compile(r"(?:(.*)@)?(\[[^\]]*\]|[^:]*)(?::([0-9]{0,9}))?", re.DOTALL)
_ILLEGAL = re.compile(r'[\x00-\x20"<>\\^`{|}\x7f]|%(?![0-9a-fA-F]{2})')
_PART_NAMES = ("scheme name", "authority", "path", "query", "fragment")


class URLEncoder:
    """Writes a value for a form or a query."""

    @staticmethod
    def encode(text: str, charset: Any = None) -> str:
        codec_of(charset)
        return re.sub(r"[^\w.*-]+", lambda run: _escaped(run[0], charset), non_null(text), flags=re.ASCII)


def _escaped(text: str, charset: Any) -> str:
    return quote_plus(encode(text, charset)).replace("~", "%7E")


class URLDecoder:
    """Reads a value of a form or a query."""

    @staticmethod
    def decode(text: str, charset: Any = None) -> str:
        if re.search("%(?![0-9a-fA-F]{2})", non_null(text)):
            raise IllegalArgumentException("URLDecoder: Illegal hex characters in escape (%) pattern")
        return re.sub("(?:%..)+", lambda run: decode(unquote_to_bytes(run[0]), charset), text.replace("+", " "))


def _part(name: str, decoded: bool = False) -> Any:
    return lambda self: unquote(text) if (text := getattr(self, name)) and decoded else text


class _Address(Value):
    _user: str | None
    _host: str | None

    def _split(self, text: str) -> re.Match[str]:
        parts = non_null(_PARTS.fullmatch(text))
        self._text = text
        self._scheme, self._authority, self._path, self._query, self._fragment = parts.groups()
        host = _AUTHORITY.fullmatch(self._authority) if self._authority else None
        self._user, self._host, self._port = (host[1], host[2], int(host[3] or -1)) if host else (None, None, -1)
        return parts

    get_port = _part("_port")

    def to_string(self) -> str:
        return self._text

    def equals(self, other: Any) -> bool:
        return type(other) is type(self) and other._text == self._text

    def hash_code(self) -> int:
        return objects.hash_code(self._text)


def _joined(scheme: Any, authority: Any, path: Any, query: Any, fragment: Any) -> str:
    marked = ((scheme, "{}:"), (authority, "//{}"), (path, "{}"), (query, "?{}"), (fragment, "#{}"))
    return "".join(form.format(part) for part, form in marked if part is not None)


def _authority(user: Any, host: Any, port: Any) -> Any:
    return host and f"{user}@" * (user is not None) + host + f":{port}" * (port >= 0)


class URI(_Address):
    """From a text; or from its parts, as in Java's constructors, in which what is not allowed is escaped."""

    def __init__(self, *parts: Any) -> None:
        if len(parts) > 1:
            scheme, *rest, fragment = (_legal(part) if isinstance(part, str) else part for part in parts)
            rest = {1: [None, *rest, None], 2: [*rest, None], 3: rest}.get(len(rest)) or [
                _authority(*rest[:3]),
                *rest[3:],
            ]
            parts = (_joined(scheme, *rest, fragment),)  # type: ignore[call-arg]
        found = self._split(text := non_null(parts[0]))
        if bad := _ILLEGAL.search(text):
            name = next(name for group, name in enumerate(_PART_NAMES, 1) if found.end(group) > bad.start())
            problem = "Malformed escape pair" if bad[0] == "%" else f"Illegal character in {name}"
            raise URISyntaxException(f"{problem} at index {bad.start()}: {text}")
        self._specific = text[found.end(1) + 1 :].partition("#")[0]
        if self.is_opaque():
            self._path = self._query = None

    @staticmethod
    def create(text: str) -> URI:
        try:
            return URI(text)
        except URISyntaxException as error:
            raise IllegalArgumentException(error.get_message(), error) from error

    get_scheme, get_host = _part("_scheme"), _part("_host")
    get_raw_authority, get_authority = _part("_authority"), _part("_authority", decoded=True)
    get_raw_user_info, get_user_info = _part("_user"), _part("_user", decoded=True)
    get_raw_path, get_path = _part("_path"), _part("_path", decoded=True)
    get_raw_query, get_query = _part("_query"), _part("_query", decoded=True)
    get_raw_fragment, get_fragment = _part("_fragment"), _part("_fragment", decoded=True)
    get_raw_scheme_specific_part, get_scheme_specific_part = _part("_specific"), _part("_specific", decoded=True)

    def is_absolute(self) -> bool:
        return self._scheme is not None

    def is_opaque(self) -> bool:
        return self.is_absolute() and not self._specific.startswith("/")

    def resolve(self, other: Any) -> URI:
        return URI.create(_resolved(self, objects.to_string(non_null(other))))

    def compare_to(self, other: URI) -> int:
        return objects.compare(self._text, other._text)

    def to_ascii_string(self) -> str:
        return re.sub("[^\0-\x7f]+", lambda run: quote(run[0]), self._text)

    def to_url(self) -> URL:
        if not self.is_absolute():
            raise IllegalArgumentException("URI is not absolute")
        return URL(self._text)


def _legal(text: str) -> str:
    return _ILLEGAL.sub(lambda bad: quote(bad[0]), text)


def _resolved(base: _Address, reference: str) -> str:
    """Python resolves only against schemes that it knows, so the base poses as one."""
    if non_null(_PARTS.fullmatch(reference))[1] or base._scheme is None:
        return urljoin(base._text, reference) if base._scheme is None else reference
    return str(base._scheme) + urljoin("http" + base._text[len(base._scheme) :], reference)[4:]


class URL(_Address):
    """URL(text), URL(base, text), or URL(protocol, host, file) with or without a port before the file."""

    def __init__(self, first: Any, *rest: Any) -> None:
        if isinstance(first, str) and rest:
            first = _joined(first, _authority(None, rest[0], rest[1] if len(rest) > 2 else -1), rest[-1], None, None)
        elif rest:
            first = rest[0] if first is None else _resolved(first, rest[0])
        if first is None:
            raise MalformedURLException
        self._split(first.strip())
        if self._scheme is None:
            raise MalformedURLException(f"no protocol: {first}")
        self._scheme = self._scheme.lower()
        if self._scheme not in DEFAULT_PORTS:
            raise MalformedURLException(f"unknown protocol: {self._scheme}")
        if self._authority and self._host is None:
            raise MalformedURLException(f"invalid port: {self._authority.rpartition(':')[2]}")
        self._host = self._host or ""

    get_protocol, get_host, get_authority = _part("_scheme"), _part("_host"), _part("_authority")
    get_path, get_query, get_ref, get_user_info = _part("_path"), _part("_query"), _part("_fragment"), _part("_user")
    to_external_form = _Address.to_string

    def get_file(self) -> str:
        return _joined(None, None, self._path, self._query, None)

    def get_default_port(self) -> int:
        return DEFAULT_PORTS[self._scheme]

    def to_uri(self) -> URI:
        return URI(self._text)

    def open_connection(self) -> URLConnection:
        return connection_to(self)

    def open_stream(self) -> Any:
        return self.open_connection().get_input_stream()
