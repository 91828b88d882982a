"""SQLiteDatabase."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from device.database.content_values import ContentValues
from device.database.errors import SQLException, SQLiteCantOpenDatabaseException
from device.database.sqlite.connection import MEMORY, Connection, Result
from device.database.sqlite.programs import SQLiteClosable, SQLiteCursor, SQLiteQuery, SQLiteStatement
from device.database.sqlite.query_builder import SQLiteQueryBuilder
from device.os import disk
from device.os.binding import ignored, java
from device.os.exceptions import IllegalArgumentException, IllegalStateException
from device.os.log import Log
from device.os.runtime import process_local
from device.os.stack import format_throwable

_CONFLICTS = ("", " OR ROLLBACK", " OR ABORT", " OR FAIL", " OR IGNORE", " OR REPLACE")
_NO_TRANSACTION = "Cannot perform this operation because there is no current transaction."
_MARKED = (
    "Cannot perform this operation because the transaction has already been marked successful.  The only thing you "
    "can do now is call endTransaction()."
)


@dataclass
class _Transaction:
    listener: Any
    is_successful: bool = False
    has_failed_child: bool = False


@dataclass
class _Shared:
    """All the SQLiteDatabases of a process that have one file open."""

    connection: Connection
    transactions: list[_Transaction]  # of the thread that holds the connection's lock
    users: int = 0


class _Open(dict[str, _Shared]):
    """By path."""


class SQLiteDatabase(SQLiteClosable):
    """A thread's transaction keeps every other thread waiting, as it does without write-ahead logging."""

    OPEN_READWRITE, OPEN_READONLY, NO_LOCALIZED_COLLATORS, CREATE_IF_NECESSARY = 0, 1, 0x10, 0x10000000
    CONFLICT_NONE, CONFLICT_ROLLBACK, CONFLICT_ABORT, CONFLICT_FAIL, CONFLICT_IGNORE, CONFLICT_REPLACE = range(6)

    @java()
    def __init__(self, path: str, factory: Any, flags: int) -> None:
        self._path, self._factory, self._flags = path, factory, flags
        self._logs_ahead = False
        if path == MEMORY:
            self._shared = _Shared(Connection(path), [])
        else:
            files, path = disk.disk_for(path)
            creates = flags & self.CREATE_IF_NECESSARY
            if files.stat(path) is None and (not creates or files.write(path, [], None, None)):
                raise SQLiteCantOpenDatabaseException(
                    "unknown error (code 14 SQLITE_CANTOPEN): Could not open database"
                )
            known = process_local(_Open)
            self._shared = known.get(path) or known.setdefault(path, _Shared(Connection(path), []))
        self._shared.users += 1
        self._connection = self._shared.connection

    @staticmethod
    def open_database(path: str, factory: Any, flags: int, on_corruption: Any = None) -> SQLiteDatabase:
        return SQLiteDatabase(path, factory, flags)

    @staticmethod
    def open_or_create_database(file: Any, factory: Any = None, on_corruption: Any = None) -> SQLiteDatabase:
        return SQLiteDatabase(str(file), factory, SQLiteDatabase.CREATE_IF_NECESSARY)

    @staticmethod
    def create(factory: Any = None) -> SQLiteDatabase:
        """One that is never written to the disk."""
        return SQLiteDatabase.open_or_create_database(MEMORY, factory)

    @staticmethod
    def delete_database(file: Any) -> bool:
        process_local(_Open).pop(file.get_canonical_path(), None)
        return bool(file.delete())

    def on_all_references_released(self) -> None:
        self._shared.users -= 1
        known = process_local(_Open)
        if not self._shared.users and known.get(self._connection.path) is self._shared:
            del known[self._connection.path]

    def is_open(self) -> bool:
        return self._references > 0

    def is_read_only(self) -> bool:
        return bool(self._flags & self.OPEN_READONLY)

    def get_path(self) -> str:
        return self._path

    def __str__(self) -> str:
        return f"SQLiteDatabase: {self._path}"

    def _check_pool(self) -> None:
        if not self.is_open():
            raise IllegalStateException("Cannot perform this operation because the connection pool has been closed.")

    def _execute(self, sql: str, arguments: Sequence[Any]) -> Result:
        """Android takes BEGIN, COMMIT and ROLLBACK for calls of its own methods."""
        if re.match("(?i)begin", sql):
            self._begin(None)
        elif re.match(r"(?i)commit|end|rollback(?!.*\bto\b)", sql):
            self._current().is_successful = sql[0] not in "rR"
            self._end()
        else:
            return self._connection.run(sql, arguments)
        return Result([], [], 0, 0)

    # Statements

    def compile_statement(self, sql: str) -> SQLiteStatement:
        return SQLiteStatement(self, sql)

    def exec_sql(self, sql: str, arguments: Any = None) -> None:
        SQLiteStatement(self, sql, arguments).execute()

    def raw_query_with_factory(self, factory: Any, sql: str, arguments: Any, table: Any, signal: Any = None) -> Any:
        query, factory = SQLiteQuery(self, sql), factory or self._factory
        query.bind_all_args_as_strings(arguments)
        return SQLiteCursor(query) if factory is None else factory(self, None, table, query)

    def raw_query(self, sql: str, arguments: Any = None, signal: Any = None) -> Any:
        return self.raw_query_with_factory(None, sql, arguments, None)

    def query(self, *parts: Any) -> Any:
        """([distinct,] table, columns, selection, arguments, group_by, having, order_by[, limit])."""
        whole: Any = parts if isinstance(parts[0], bool) else (False, *parts)
        distinct, table, columns, selection, arguments, *rest = whole
        sql = SQLiteQueryBuilder.build_query_string(distinct, table, columns, selection, *rest[:4])
        return self.raw_query(sql, arguments)

    def insert_with_on_conflict(self, table: str, null_column: str | None, values: Any, conflict: int) -> int:
        pairs = ContentValues(values).items() or [("null" if null_column is None else null_column, None)]
        names, marks = ",".join(name for name, _ in pairs), ",".join("?" * len(pairs))
        sql = f"INSERT{_CONFLICTS[conflict]} INTO {table}({names}) VALUES ({marks})"
        return SQLiteStatement(self, sql, [value for _, value in pairs]).execute_insert()

    def _insert_or_log(self, table: str, null_column: str | None, values: Any, conflict: int) -> int:
        try:
            return self.insert_with_on_conflict(table, null_column, values, conflict)
        except SQLException as error:
            Log.e("SQLiteDatabase", f"Error inserting {values}\n{format_throwable(error)}")
            return -1

    def insert(self, table: str, null_column: str | None, values: Any) -> int:
        """The new row's id. A failure is logged, and gives -1."""
        return self._insert_or_log(table, null_column, values, self.CONFLICT_NONE)

    def insert_or_throw(self, table: str, null_column: str | None, values: Any) -> int:
        return self.insert_with_on_conflict(table, null_column, values, self.CONFLICT_NONE)

    def replace(self, table: str, null_column: str | None, values: Any) -> int:
        return self._insert_or_log(table, null_column, values, self.CONFLICT_REPLACE)

    def replace_or_throw(self, table: str, null_column: str | None, values: Any) -> int:
        return self.insert_with_on_conflict(table, null_column, values, self.CONFLICT_REPLACE)

    def update_with_on_conflict(self, table: str, values: Any, where: str | None, arguments: Any, conflict: int) -> int:
        if not (pairs := ContentValues(values).items()):
            raise IllegalArgumentException("Empty values")
        sql = f"UPDATE{_CONFLICTS[conflict]} {table} SET {','.join(f'{name}=?' for name, _ in pairs)}{_where(where)}"
        return SQLiteStatement(self, sql, [*(value for _, value in pairs), *(arguments or ())]).execute_update_delete()

    def update(self, table: str, values: Any, where: str | None = None, arguments: Any = None) -> int:
        return self.update_with_on_conflict(table, values, where, arguments, self.CONFLICT_NONE)

    def delete(self, table: str, where: str | None = None, arguments: Any = None) -> int:
        return SQLiteStatement(self, f"DELETE FROM {table}{_where(where)}", arguments).execute_update_delete()

    def get_version(self) -> int:
        return SQLiteStatement(self, "PRAGMA user_version").simple_query_for_long()

    def set_version(self, version: int) -> None:
        self.exec_sql(f"PRAGMA user_version = {version:d}")

    def need_upgrade(self, version: int) -> bool:
        return version > self.get_version()

    def set_foreign_key_constraints_enabled(self, enabled: bool) -> None:
        self.exec_sql(f"PRAGMA foreign_keys = {enabled:d}")

    def enable_write_ahead_logging(self) -> bool:
        """Readers still wait for a writer here, so an app sees only timings that it could see without it."""
        self._logs_ahead = self._path != MEMORY and not self.is_read_only()
        return self._logs_ahead

    def disable_write_ahead_logging(self) -> None:
        self._logs_ahead = False

    def is_write_ahead_logging_enabled(self) -> bool:
        return self._logs_ahead

    set_max_sql_cache_size = set_locking_enabled = ignored("it changes only the speed")

    # Transactions

    def in_transaction(self) -> bool:
        self._check_open()
        return bool(self._shared.transactions) and self._connection.lock.is_held_by_current_thread()

    is_db_locked_by_current_thread = in_transaction

    def _current(self) -> _Transaction:
        if not self.in_transaction():
            raise IllegalStateException(_NO_TRANSACTION)
        return self._shared.transactions[-1]

    def _begin(self, listener: Any) -> None:
        if self.in_transaction() and self._current().is_successful:
            raise IllegalStateException(_MARKED)
        self._connection.lock.lock()
        if not self._shared.transactions:
            self._connection.run("BEGIN")
        self._shared.transactions.append(_Transaction(listener))
        if listener is not None:
            listener.on_begin()

    def _end(self) -> None:
        ended, transactions = self._current(), self._shared.transactions
        commits = ended.is_successful and not ended.has_failed_child
        try:
            if ended.listener is not None:
                ended.listener.on_commit() if commits else ended.listener.on_rollback()
        finally:
            transactions.pop()
            try:
                if transactions:
                    transactions[-1].has_failed_child |= not commits
                elif self._connection.in_transaction:
                    self._connection.run("COMMIT" if commits else "ROLLBACK")
            finally:
                self._connection.lock.unlock()

    def begin_transaction(self) -> None:
        """They nest. All is rolled back unless each one is marked successful before it ends."""
        self._begin(None)

    begin_transaction_non_exclusive = begin_transaction

    def begin_transaction_with_listener(self, listener: Any) -> None:
        self._begin(listener)

    begin_transaction_with_listener_non_exclusive = begin_transaction_with_listener

    def set_transaction_successful(self) -> None:
        if (transaction := self._current()).is_successful:
            raise IllegalStateException(_MARKED)
        transaction.is_successful = True

    def end_transaction(self) -> None:
        self._end()


def _where(clause: str | None) -> str:
    return f" WHERE {clause}" if clause else ""
