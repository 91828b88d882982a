"""The unmodifiable and the synchronized views of Collections. Each passes calls on to the collection that it wraps."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any

from device.java.lang import synchronized
from device.java.util.abstract_list import List
from device.java.util.abstract_map import Entry, Map, SimpleImmutableEntry
from device.java.util.collection import Collection, Set
from device.java.util.elements import Printed, Value
from device.java.util.errors import non_null, refuse
from device.java.util.iterators import Iterator
from device.os.binding import java, java_class

_COLLECTION = "size is_empty contains contains_all to_array to_string for_each"
_SORTED_SET = "comparator first last lower floor ceiling higher"
_SORTED_MAP = (
    "comparator first_key last_key first_entry last_entry lower_entry floor_entry ceiling_entry higher_entry "
    "lower_key floor_key ceiling_key higher_key"
)
_MAP = "size is_empty contains_key contains_value get get_or_default for_each to_string equals hash_code"
_COLLECTION_CHANGES = "add add_all remove remove_value remove_all retain_all remove_if clear"
_MAP_CHANGES = (
    "put put_all put_if_absent remove replace replace_all compute compute_if_absent compute_if_present merge clear"
)
_MAP_VIEWS = {"key_set": "Set", "entry_set": "Set", "values": "Collection"}
_SET_VIEWS = dict.fromkeys(("head_set", "tail_set", "sub_set", "descending_set"), "NavigableSet")
_SUB_MAPS = dict.fromkeys(("head_map", "tail_map", "sub_map", "descending_map"), "NavigableMap")
_KEY_VIEWS = dict.fromkeys(("navigable_key_set", "descending_key_set"), "NavigableSet")

# For each interface: its class, the methods that read, those that change it, and those that give a view, with its kind.
_KINDS: dict[str, tuple[type, str, str, dict[str, str]]] = {
    "Collection": (Collection, _COLLECTION, _COLLECTION_CHANGES, {}),
    "Set": (Set, f"{_COLLECTION} equals hash_code", _COLLECTION_CHANGES, {}),
    "NavigableSet": (
        Set,
        f"{_COLLECTION} equals hash_code {_SORTED_SET}",
        f"{_COLLECTION_CHANGES} poll_first poll_last",
        _SET_VIEWS,
    ),
    "List": (
        List,
        f"{_COLLECTION} equals hash_code get index_of last_index_of",
        f"{_COLLECTION_CHANGES} set remove_at sort replace_all",
        {"sub_list": "List"},
    ),
    "Map": (Map, _MAP, _MAP_CHANGES, _MAP_VIEWS),
    "NavigableMap": (
        Map,
        f"{_MAP} {_SORTED_MAP}",
        f"{_MAP_CHANGES} poll_first_entry poll_last_entry",
        _MAP_VIEWS | _SUB_MAPS | _KEY_VIEWS,
    ),
}
_CURSORS = {
    "Collection": "iterator",
    "Set": "iterator",
    "NavigableSet": "iterator descending_iterator",
    "List": "iterator list_iterator",
}
_LIST_MARKS = {"remove": (), "remove_at": ("remove(int)",), "remove_value": ("remove(Object)",)}


class _Wrapper:
    def __init__(self, inner: Any, monitor: Any = None) -> None:
        self._inner = non_null(inner)
        self._monitor = self if monitor is None else monitor


@java_class("java.util.Collections$UnmodifiableCollection$1", "java.util.ListIterator")
class _ReadingCursor(Iterator):
    remove = set = add = refuse

    def __init__(self, inner: Any, of_entries: bool) -> None:
        self._inner, self._of_entries = inner, of_entries

    def has_next(self) -> Any:
        return self._inner.has_next()

    def next(self) -> Any:
        item = self._inner.next()
        return SimpleImmutableEntry(item) if self._of_entries and isinstance(item, Entry) else item

    def has_previous(self) -> Any:
        return self._inner.has_previous()

    def previous(self) -> Any:
        return self._inner.previous()

    def next_index(self) -> Any:
        return self._inner.next_index()

    def previous_index(self) -> Any:
        return self._inner.previous_index()


def _passed(name: str) -> Callable[..., Any]:
    return lambda self, *args: getattr(self._inner, name)(*args)


def _locked(name: str) -> Callable[..., Any]:
    def method(self: Any, *args: Any) -> Any:
        with synchronized(self._monitor):
            return getattr(self._inner, name)(*args)

    return method


def _reading_cursor(name: str) -> Callable[..., Any]:
    return lambda self, *args: _ReadingCursor(getattr(self._inner, name)(*args), self._of_entries)


def _view(name: str, kind: str, locks: bool) -> Callable[..., Any]:
    def method(self: Any, *args: Any) -> Any:
        view = _wrapper_class(kind, locks)(getattr(self._inner, name)(*args), self._monitor)
        view._of_entries = name == "entry_set"
        return view

    return method


@cache
def _wrapper_class(kind: str, locks: bool) -> type:
    interface, reads, changes, views = _KINDS[kind]
    methods: dict[str, Any] = {"_of_entries": False, "__module__": __name__}
    methods |= {name: (_locked if locks else _passed)(name) for name in reads.split()}
    methods |= {name: _locked(name) if locks else lambda self, *args: refuse() for name in changes.split()}
    methods |= {name: (_passed if locks else _reading_cursor)(name) for name in _CURSORS.get(kind, "").split()}
    methods |= {name: _view(name, view_kind, locks) for name, view_kind in views.items()}
    if kind == "List":
        for name, members in _LIST_MARKS.items():
            java(*members)(methods[name])
    title = ("Synchronized" if locks else "Unmodifiable") + kind
    made = type(title, (_Wrapper, Printed if kind == "Collection" else Value, interface), methods)
    return java_class(f"java.util.Collections${title}", f"java.util.{kind}", "java.io.Serializable")(made)


def wrapping(kind: str, locks: bool) -> Any:
    """A static method of Collections that makes a synchronized view, or else an unmodifiable one."""
    return staticmethod(lambda inner: _wrapper_class(kind, locks)(inner))
