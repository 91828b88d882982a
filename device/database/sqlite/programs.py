"""Compiled statements with their arguments, and the cursor over a query's rows."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any, Self

from device.database.cursor import CellCursor
from device.database.errors import SQLiteDoneException, SQLiteException, SQLiteReadOnlyDatabaseException
from device.database.sqlite.connection import Result, first_statement
from device.java.arrays import to_bytes
from device.java.objects import to_string
from device.os.exceptions import IllegalArgumentException, IllegalStateException

_LEADING_NUMBER = {
    int: re.compile(r"\s*[-+]?\d+"),
    float: re.compile(r"\s*[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?"),
}
_WRITES = re.compile("(?i)insert|update|delete|replace|create|drop|alter")


class SQLiteClosable:
    """Open until its last reference is released."""

    _references = 1

    def _check_open(self) -> None:
        if self._references <= 0:
            raise IllegalStateException(f"attempt to re-open an already-closed object: {self}")

    def acquire_reference(self) -> None:
        self._check_open()
        self._references += 1

    def release_reference(self) -> None:
        self._references -= 1
        if self._references == 0:
            self.on_all_references_released()

    def on_all_references_released(self) -> None: ...

    def close(self) -> None:
        self.release_reference()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


def _storable(value: Any) -> Any:
    if value is None:
        return None
    if isinstance(value, list | bytes | bytearray):
        return to_bytes(value)
    if isinstance(value, int | float):
        return float(value) if isinstance(value, float) else int(value)
    return to_string(value).encode(errors="replace").decode()


class SQLiteProgram(SQLiteClosable):
    """A statement that has compiled. Its parameters count from 1, and one that is not bound is null."""

    def __init__(self, database: Any, sql: str, arguments: Sequence[Any] | None = None) -> None:
        database._check_open()
        self._database = database
        self._sql = first_statement(sql)
        count, given = database._connection.compile(self._sql), list(map(_storable, arguments or ()))
        if len(given) > count:
            raise IllegalArgumentException(
                f"Too many bind arguments.  {len(given)} arguments were provided but the statement needs {count} "
                "arguments."
            )
        self._arguments = given + [None] * (count - len(given))

    def _bind(self, index: int, value: Any) -> None:
        if not 1 <= index <= len(self._arguments):
            raise IllegalArgumentException(
                f"Cannot bind argument at index {index} because the index is out of range.  The statement has "
                f"{len(self._arguments)} parameters."
            )
        self._arguments[index - 1] = _storable(value)

    def bind_null(self, index: int) -> None:
        self._bind(index, None)

    def bind_long(self, index: int, value: Any) -> None:
        if value is None:
            raise IllegalArgumentException(f"the bind value at index {index} is null")
        self._bind(index, value)

    bind_double = bind_string = bind_blob = bind_long

    def bind_all_args_as_strings(self, arguments: Any) -> None:
        for index in range(len(arguments or ()), 0, -1):
            value = arguments[index - 1]
            self.bind_string(index, None if value is None else to_string(value))

    def clear_bindings(self) -> None:
        self._arguments = [None] * len(self._arguments)

    def _run(self) -> Result:
        self._check_open()
        self._database._check_pool()
        if self._database.is_read_only() and _WRITES.match(self._sql):
            raise SQLiteReadOnlyDatabaseException("attempt to write a readonly database (code 8 SQLITE_READONLY)")
        result: Result = self._database._execute(self._sql, self._arguments)
        return result

    def __str__(self) -> str:
        return f"{'SQLiteQuery' if isinstance(self, SQLiteQuery) else 'SQLiteProgram'}: {self._sql}"


class SQLiteQuery(SQLiteProgram):
    """The statement behind a cursor."""


class SQLiteStatement(SQLiteProgram):
    """A statement that gives at most one value."""

    def _without_rows(self) -> Result:
        if (result := self._run()).rows:
            raise SQLiteException(
                "unknown error (code 0 SQLITE_OK): Queries can be performed using SQLiteDatabase query or rawQuery "
                "methods only."
            )
        return result

    def execute(self) -> None:
        self._without_rows()

    def execute_update_delete(self) -> int:
        return max(0, self._without_rows().changes)

    def execute_insert(self) -> int:
        """The new row's id, or -1 if none was inserted."""
        result = self._without_rows()
        return result.last_row if result.changes > 0 else -1

    def _value(self) -> Any:
        if not (rows := self._run().rows):
            raise SQLiteDoneException
        return rows[0][0]

    def simple_query_for_long(self) -> int:
        return int(_number(self._value(), int))

    def simple_query_for_string(self) -> str | None:
        return None if (value := self._value()) is None else str(value)


def _number(value: Any, kind: Any) -> Any:
    """Text counts for the number that it starts with."""
    if isinstance(value, bytes):
        wanted = "long" if kind is int else "double"
        raise SQLiteException(f"unknown error (code 0 SQLITE_OK): Unable to convert BLOB to {wanted}")
    if isinstance(value, str):
        value = (found := _LEADING_NUMBER[kind].match(value)) and found[0]
    return kind(value or 0)


class SQLiteCursor(CellCursor):
    """The query runs when its rows are first asked for, so it sees what was changed until then."""

    def __init__(self, *driver_table_and_query: Any) -> None:
        super().__init__()
        self._query: SQLiteQuery = driver_table_and_query[-1]
        self._result: Result | None = None
        self._has_rows = False

    def _fetch(self) -> Result:
        if self._result is None or not self._has_rows:
            self._result, self._has_rows = self._query._run(), True
        return self._result

    def get_count(self) -> int:
        return len((self._result if self._result and self.m_closed else self._fetch()).rows)

    def get_column_names(self) -> list[str]:
        return (self._result or self._fetch()).columns

    def get_database(self) -> Any:
        return self._query._database

    def on_move(self, old: int, new: int) -> bool:
        self._fetch()
        return True

    def _cell(self, column: int) -> Any:
        self.check_position()
        result = self._fetch()
        if not 0 <= column < len(result.columns):
            raise IllegalStateException(
                f"Couldn't read row {self.m_pos}, col {column} from CursorWindow.  Make sure the Cursor is initialized "
                "correctly before accessing data from it."
            )
        return result.rows[self.m_pos][column]

    def _number(self, value: Any, kind: Callable[[Any], Any]) -> Any:
        return _number(value, kind)

    def get_string(self, column: int) -> str | None:
        if isinstance(value := self._cell(column), bytes):
            raise SQLiteException("unknown error (code 0 SQLITE_OK): Unable to convert BLOB to string")
        return None if value is None else f"{value:g}" if isinstance(value, float) else str(value)

    def get_blob(self, column: int) -> Any:
        if isinstance(value := self._cell(column), int | float):
            kind = "INTEGER" if isinstance(value, int) else "FLOAT"
            raise SQLiteException(f"unknown error (code 0 SQLITE_OK): {kind} data in nativeGetBlob ")
        return value.encode() + b"\0" if isinstance(value, str) else value

    def requery(self) -> bool:
        if self.m_closed or not self.get_database().is_open():
            return False
        self.m_pos, self._has_rows = -1, False
        return super().requery()

    def close(self) -> None:
        if not self.m_closed:
            self._query.close()
        self._has_rows = False
        super().close()
