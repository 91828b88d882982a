"""Cursors: a position among rows."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, Self

from device.database.errors import CursorIndexOutOfBoundsException
from device.database.observers import ContentObservable, ContentObserver, DataSetObservable
from device.java.objects import to_string
from device.os.binding import java, java_class
from device.os.exceptions import IllegalArgumentException, NumberFormatException, UnsupportedOperationException


class AbstractCursor:
    """A subclass gives get_count, get_column_names and the getters."""

    FIELD_TYPE_NULL, FIELD_TYPE_INTEGER, FIELD_TYPE_FLOAT, FIELD_TYPE_STRING, FIELD_TYPE_BLOB = range(5)

    def __init__(self) -> None:
        self.m_pos = -1
        self.m_closed = False
        self._data_observers = DataSetObservable()
        self._content_observers = ContentObservable()
        self._watched: tuple[Any, Any, ContentObserver] | None = None  # a resolver, a URI, and our observer there

    def get_count(self) -> int:
        raise NotImplementedError

    def get_column_names(self) -> Any:
        raise NotImplementedError

    def get_position(self) -> int:
        return self.m_pos

    def on_move(self, old: int, new: int) -> bool:
        return True

    def move_to_position(self, position: int) -> bool:
        """Past either end, it stops just outside the rows."""
        count = self.get_count()
        if not 0 <= position < count:
            self.m_pos = count if position >= count else -1
            return False
        if position != self.m_pos:
            self.m_pos = position if self.on_move(self.m_pos, position) else -1
        return self.m_pos == position

    def move(self, offset: int) -> bool:
        return self.move_to_position(self.m_pos + offset)

    def move_to_first(self) -> bool:
        return self.move_to_position(0)

    def move_to_last(self) -> bool:
        return self.move_to_position(self.get_count() - 1)

    def move_to_next(self) -> bool:
        return self.move(1)

    def move_to_previous(self) -> bool:
        return self.move(-1)

    def is_first(self) -> bool:
        return self.m_pos == 0 and self.get_count() > 0

    def is_last(self) -> bool:
        return self.m_pos == self.get_count() - 1 >= 0

    def is_before_first(self) -> bool:
        return self.get_count() == 0 or self.m_pos == -1

    def is_after_last(self) -> bool:
        return self.get_count() in (0, self.m_pos)

    def check_position(self) -> None:
        if self.m_pos in (-1, count := self.get_count()):
            raise CursorIndexOutOfBoundsException(f"Index {self.m_pos} requested, with a size of {count}")

    def get_column_count(self) -> int:
        return len(self.get_column_names())

    def get_column_name(self, column: int) -> str:
        return str(self.get_column_names()[column])

    def get_column_index(self, name: str) -> int:
        """-1 if there is none. A table's name before a dot is ignored, and so is case."""
        names, wanted = [each.lower() for each in self.get_column_names()], name.rpartition(".")[2].lower()
        return names.index(wanted) if wanted in names else -1

    def get_column_index_or_throw(self, name: str) -> int:
        if (index := self.get_column_index(name)) < 0:
            available = ", ".join(self.get_column_names())
            raise IllegalArgumentException(f"column '{name}' does not exist. Available columns: [{available}]")
        return index

    def get_blob(self, column: int) -> Any:
        raise UnsupportedOperationException("getBlob is not supported")

    def requery(self) -> bool:
        self._data_observers.notify_changed()
        return True

    def deactivate(self) -> None:
        self._data_observers.notify_invalidated()

    def close(self) -> None:
        self.m_closed = True
        self._content_observers.unregister_all()
        self._unwatch()
        self.deactivate()

    def is_closed(self) -> bool:
        return self.m_closed

    def register_data_set_observer(self, observer: Any) -> None:
        self._data_observers.register_observer(observer)

    def unregister_data_set_observer(self, observer: Any) -> None:
        self._data_observers.unregister_observer(observer)

    def register_content_observer(self, observer: Any) -> None:
        self._content_observers.register_observer(observer)

    def unregister_content_observer(self, observer: Any) -> None:
        if not self.m_closed:
            self._content_observers.unregister_observer(observer)

    def set_notification_uri(self, resolver: Any, uri: Any) -> None:
        """Passes changes at `uri` on to this cursor's content observers."""
        self._unwatch()
        self._watched = (resolver, uri, observer := _Relay(self._content_observers))
        resolver.register_content_observer(uri, True, observer)

    def get_notification_uri(self) -> Any:
        return self._watched and self._watched[1]

    def _unwatch(self) -> None:
        if self._watched is not None:
            self._watched[0].unregister_content_observer(self._watched[2])

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


class _Relay(ContentObserver):
    def __init__(self, observers: ContentObservable) -> None:
        super().__init__()
        self._observers = observers

    def on_change(self, is_own: bool, *uri_and_flags: Any) -> None:
        self._observers.dispatch_change(False, *uri_and_flags[:1])


class CellCursor(AbstractCursor):
    """A cursor whose cells are Python values. A null reads as 0."""

    def _cell(self, column: int) -> Any:
        raise NotImplementedError

    def _number(self, value: Any, kind: Callable[[Any], Any]) -> Any:
        try:
            return kind(value or 0)
        except (TypeError, ValueError):
            raise NumberFormatException(f'For input string: "{value}"') from None

    def get_string(self, column: int) -> str | None:
        return None if (value := self._cell(column)) is None else to_string(value)

    def get_long(self, column: int) -> int:
        return int(self._number(self._cell(column), int))

    get_int = get_short = get_long

    def get_double(self, column: int) -> float:
        return float(self._number(self._cell(column), float))

    get_float = get_double

    def get_blob(self, column: int) -> Any:
        return self._cell(column)

    def is_null(self, column: int) -> bool:
        return self._cell(column) is None

    def get_type(self, column: int) -> int:
        value = self._cell(column)
        kinds = {type(None): 0, bool: 3, int: 1, float: 2, bytes | list: 4}
        return next((number for kind, number in kinds.items() if isinstance(value, kind)), self.FIELD_TYPE_STRING)


@java_class("android.database.MatrixCursor$RowBuilder")
class _RowBuilder:
    def __init__(self, names: list[str], row: list[Any]) -> None:
        self._names, self._row, self._next = names, row, 0

    def add(self, *name_and_value: Any) -> Self:
        """Sets the next column, or the one that is named."""
        *name, value = name_and_value
        if name and name[0] in self._names:
            self._row[self._names.index(name[0])] = value
        elif not name:
            if self._next == len(self._row):
                raise CursorIndexOutOfBoundsException("No more columns left.")
            self._row[self._next], self._next = value, self._next + 1
        return self


class MatrixCursor(CellCursor):
    """A cursor over rows that the app adds."""

    RowBuilder = _RowBuilder

    def __init__(self, names: list[str], capacity: int = 16) -> None:
        super().__init__()
        self._names = list(names)
        self._rows: list[list[Any]] = []

    def add_row(self, values: Iterable[Any]) -> None:
        if len(row := list(values)) != len(self._names):
            raise IllegalArgumentException(f"columnNames.length = {len(self._names)}, columnValues.length = {len(row)}")
        self._rows.append(row)

    def new_row(self) -> _RowBuilder:
        self._rows.append([None] * len(self._names))
        return _RowBuilder(self._names, self._rows[-1])

    def get_count(self) -> int:
        return len(self._rows)

    def get_column_names(self) -> list[str]:
        return self._names

    def _cell(self, column: int) -> Any:
        if not 0 <= column < len(self._names):
            raise CursorIndexOutOfBoundsException(f"Requested column: {column}, # of columns: {len(self._names)}")
        if not 0 <= self.m_pos < len(self._rows):
            raise CursorIndexOutOfBoundsException("Before first row." if self.m_pos < 0 else "After last row.")
        return self._rows[self.m_pos][column]


class CursorWrapper:
    """Passes every call on to another cursor, for a subclass to change some."""

    def __init__(self, cursor: Any) -> None:
        self._wrapped = cursor

    def get_wrapped_cursor(self) -> Any:
        return self._wrapped


def _forwarder(name: str) -> Callable[..., Any]:
    @java(name.partition("_")[0] + "".join(map(str.title, name.split("_")[1:])))
    def forward(self: CursorWrapper, *arguments: Any) -> Any:
        return getattr(self._wrapped, name)(*arguments)

    return forward


for _name in dir(CellCursor):
    if _name[0].islower() and _name not in ("on_move", "check_position"):
        setattr(CursorWrapper, _name, _forwarder(_name))
