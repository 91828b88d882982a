"""SharedPreferences."""

from __future__ import annotations

import posixpath
from collections.abc import Callable
from typing import Any, Self

import msgpack

from device.java.lang import Float, Long
from device.java.util.hash_map import HashMap, HashSet
from device.os import Handler, Looper, disk
from device.os.binding import java_class
from device.os.exceptions import ClassCastException

Listener = Callable[["SharedPreferences", str | None], object]
_Value = tuple[str, Any]  # its Java class, and a plain value
_STRING, _INT, _LONG = "java.lang.String", "java.lang.Integer", "java.lang.Long"
_FLOAT, _BOOLEAN = "java.lang.Float", "java.lang.Boolean"
_SET = "java.util.HashSet"
_BOXES: dict[str, Callable[[Any], Any]] = {_LONG: Long, _FLOAT: Float, _SET: HashSet}
_TEXT = {"unicode_errors": "surrogatepass"}


def _boxed(value: _Value) -> Any:
    return _BOXES[value[0]](value[1]) if value[0] in _BOXES else value[1]


@java_class("android.app.SharedPreferencesImpl$EditorImpl", "android.content.SharedPreferences$Editor")
class _Editor:
    """Nothing changes until commit() or apply(). A clear() comes first, wherever it was called."""

    def __init__(self, preferences: SharedPreferences) -> None:
        self._preferences = preferences
        self._changes: dict[str, _Value | None] = {}
        self._clears = False

    def _put(self, key: str, kind: str, value: Any) -> Self:
        self._changes[key] = None if value is None else (kind, value)
        return self

    def put_string(self, key: str, value: str | None) -> Self:
        return self._put(key, _STRING, value)

    def put_string_set(self, key: str, values: Any) -> Self:
        return self._put(key, _SET, None if values is None else sorted(values, key=str))

    def put_int(self, key: str, value: int) -> Self:
        return self._put(key, _INT, value)

    def put_long(self, key: str, value: int) -> Self:
        return self._put(key, _LONG, value)

    def put_float(self, key: str, value: float) -> Self:
        return self._put(key, _FLOAT, value)

    def put_boolean(self, key: str, value: bool) -> Self:
        return self._put(key, _BOOLEAN, value)

    def remove(self, key: str) -> Self:
        return self._put(key, "", None)

    def clear(self) -> Self:
        self._clears = True
        return self

    def commit(self) -> bool:
        """False if the disk is full."""
        changes, clears, self._changes, self._clears = self._changes, self._clears, {}, False
        return self._preferences._change(changes, clears)

    def apply(self) -> None:
        """It writes at once, as commit() does."""
        self.commit()


class SharedPreferences:
    """Get one from Context.get_shared_preferences. Asking for a value as another type is a ClassCastException."""

    def __init__(self, path: str, tells_of_clear: bool) -> None:
        self._path = path
        self._tells_of_clear = tells_of_clear
        self._listeners: list[Listener] = []
        try:
            stored = msgpack.unpackb(disk.read_file(path) or b"\x90", **_TEXT)
            self._values: dict[str, _Value] = {key: (kind, value) for key, kind, value in stored}
        except (ValueError, TypeError):
            self._values = {}  # Android too starts afresh from a file that it cannot read

    def _get(self, key: str, kind: str, default: Any) -> Any:
        if (value := self._values.get(key)) is None:
            return default
        if value[0] != kind:
            raise ClassCastException(f"{value[0]} cannot be cast to {'java.util.Set' if kind == _SET else kind}")
        return HashSet(value[1]) if kind == _SET else value[1]

    def get_string(self, key: str, default: str | None = None) -> Any:
        return self._get(key, _STRING, default)

    def get_string_set(self, key: str, default: Any = None) -> Any:
        return self._get(key, _SET, default)

    def get_int(self, key: str, default: int = 0) -> Any:
        return self._get(key, _INT, default)

    def get_long(self, key: str, default: int = 0) -> Any:
        return self._get(key, _LONG, default)

    def get_float(self, key: str, default: float = 0.0) -> Any:
        return self._get(key, _FLOAT, default)

    def get_boolean(self, key: str, default: bool = False) -> Any:
        return self._get(key, _BOOLEAN, default)

    def get_all(self) -> Any:
        return HashMap({key: _boxed(value) for key, value in self._values.items()})

    def contains(self, key: str) -> bool:
        return key in self._values

    def edit(self) -> _Editor:
        return _Editor(self)

    def register_on_shared_preference_change_listener(self, listener: Listener) -> None:
        """It is called on the main thread, with these preferences and the key."""
        if listener not in self._listeners:
            self._listeners.append(listener)

    def unregister_on_shared_preference_change_listener(self, listener: Listener) -> None:
        self._listeners = [each for each in self._listeners if each != listener]

    def _change(self, changes: dict[str, _Value | None], clears: bool) -> bool:
        if clears:
            self._values.clear()
        changed: list[str | None] = []
        for key, value in changes.items():
            if value != self._values.get(key):
                changed.append(key)
                self._values.pop(key) if value is None else self._values.update({key: value})
        if not changed and not clears:
            return True
        disk.make_folders(posixpath.dirname(self._path))
        error = disk.write_file(
            self._path, msgpack.packb([(key, *each) for key, each in self._values.items()], **_TEXT)
        )
        keys, listeners = [None] * (clears and self._tells_of_clear) + changed[::-1], list(self._listeners)

        def tell() -> None:
            for key in keys:
                for listener in listeners:
                    listener(self, key)

        if listeners:
            tell() if Looper.get_main_looper().is_current_thread() else Handler(Looper.get_main_looper()).post(tell)
        return not error
