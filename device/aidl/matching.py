"""Whether an <intent-filter> takes an intent: IntentFilter.match, for the package manager and for apps alike."""

from __future__ import annotations

import re
from collections.abc import Iterable

from device.aidl.packages import IntentFilter

NO_MATCH_TYPE, NO_MATCH_DATA, NO_MATCH_ACTION, NO_MATCH_CATEGORY = -1, -2, -3, -4
_EMPTY, _SCHEME, _HOST, _PORT, _PATH, _TYPE = (number << 20 for number in range(1, 7))
_NORMAL = 0x8000
_URI = re.compile(r"(?:([^:/?#]*):)?(?://(?:[^/?#]*@)?([^/?#:]*)(?::(\d*))?)?([^?#]*)")


def match(
    wanted: IntentFilter, action: str | None, kind: str | None, uri: str | None, categories: Iterable[str]
) -> int:
    """How closely it matches, or else one of NO_MATCH_*."""
    if action is not None and action not in wanted.actions:
        return NO_MATCH_ACTION
    quality = match_data(wanted, kind, uri)
    return quality if quality < 0 or all(each in wanted.categories for each in categories) else NO_MATCH_CATEGORY


def match_data(wanted: IntentFilter, kind: str | None, uri: str | None) -> int:
    if not wanted.data and kind is None and uri is None:
        return _EMPTY + _NORMAL
    types = values_of(wanted, "mimeType")
    if not types and not values_of(wanted, "scheme"):
        return _EMPTY + _NORMAL if kind is None and uri is None else NO_MATCH_DATA
    quality = _match_uri(wanted, uri or "")
    if quality < 0:
        return quality
    if not types:
        return quality + _NORMAL if kind is None else NO_MATCH_TYPE
    return _TYPE + _NORMAL if kind is not None and any(types_meet(each, kind) for each in types) else NO_MATCH_TYPE


def values_of(wanted: IntentFilter, attribute: str) -> list[str]:
    """A filter pools the attributes of all its <data> elements."""
    return [each[attribute] for each in wanted.data if attribute in each]


def types_meet(first: str, second: str) -> bool:
    pairs = zip(first.partition("/")[::2], second.partition("/")[::2], strict=True)
    return all(one == other or "*" in (one, other) for one, other in pairs)


def _match_uri(wanted: IntentFilter, uri: str) -> int:
    parts = _URI.match(uri)
    assert parts is not None
    scheme, host, port, path = (part or "" for part in parts.groups())
    schemes = values_of(wanted, "scheme")
    if not schemes:  # a filter for types alone takes local data
        return _EMPTY if scheme in ("", "content", "file") else NO_MATCH_DATA
    if scheme not in schemes:
        return NO_MATCH_DATA
    authorities = [each for each in wanted.data if "host" in each]
    if not authorities:
        return _SCHEME
    found = next(
        (each for each in authorities if _is_host(each["host"], host) and each.get("port", port) == port), None
    )
    if found is None:
        return NO_MATCH_DATA
    paths = [_is_path(name, each[name], path) for each in wanted.data for name in each if name.startswith("path")]
    if paths:
        return _PATH if any(paths) else NO_MATCH_DATA
    return _PORT if "port" in found else _HOST


def _is_host(pattern: str, host: str) -> bool:
    pattern, host = pattern.lower(), host.lower()
    return host.endswith(pattern[1:]) if pattern.startswith("*") else host == pattern


def _is_path(attribute: str, pattern: str, path: str) -> bool:
    if attribute.endswith("Pattern"):
        return _is_glob(pattern, path)
    return {"pathPrefix": path.startswith, "pathSuffix": path.endswith}.get(attribute, path.__eq__)(pattern)


def _is_glob(pattern: str, path: str) -> bool:
    """A dot is any letter, a star repeats what comes before it, and a backslash escapes."""
    reached = {0}
    for letter, repeats in re.findall(r"(\\.|.)(\*?)", pattern, re.DOTALL):
        following = set(reached) if repeats else set()
        for at in range(len(path)):
            if at in (following if repeats else reached) and letter in (".", path[at], f"\\{path[at]}"):
                following.add(at + 1)
        reached = following
    return len(path) in reached
