"""SQLiteOpenHelper."""

from __future__ import annotations

from typing import Any

from device.database.errors import SQLiteException
from device.database.sqlite.database import SQLiteDatabase
from device.java.lang import synchronized
from device.os.binding import java
from device.os.exceptions import IllegalArgumentException, IllegalStateException


class SQLiteOpenHelper:
    """Opens a database when it is first asked for, and brings it to `version` in one transaction."""

    @java(
        "<init>(Context,String,CursorFactory,int)",
        "<init>(Context,String,CursorFactory,int,DatabaseErrorHandler)",
    )
    def __init__(self, context: Any, name: str | None, factory: Any, version: int, on_corruption: Any = None) -> None:
        if version < 1:
            raise IllegalArgumentException(f"Version must be >= 1, was {version}")
        self._opening = (context, name, factory, version)
        self._opened: SQLiteDatabase | None = None
        self._is_opening = self._logs_ahead = False

    def on_configure(self, database: SQLiteDatabase) -> None: ...
    def on_create(self, database: SQLiteDatabase) -> None: ...
    def on_upgrade(self, database: SQLiteDatabase, old: int, new: int) -> None: ...
    def on_open(self, database: SQLiteDatabase) -> None: ...

    def on_downgrade(self, database: SQLiteDatabase, old: int, new: int) -> None:
        raise SQLiteException(f"Can't downgrade database from version {old} to {new}")

    def get_database_name(self) -> str | None:
        return self._opening[1]

    def set_write_ahead_logging_enabled(self, enabled: bool) -> None:
        self._logs_ahead = enabled

    def get_writable_database(self) -> SQLiteDatabase:
        with synchronized(self):
            if self._opened is not None and self._opened.is_open():
                return self._opened
            if self._is_opening:
                raise IllegalStateException("getDatabase called recursively")
            self._is_opening = True
            try:
                self._opened = self._open()
            finally:
                self._is_opening = False
            return self._opened

    get_readable_database = get_writable_database

    def _open(self) -> SQLiteDatabase:
        context, name, factory, version = self._opening
        if name is None:
            database = SQLiteDatabase.create(factory)
        else:
            database = SQLiteDatabase.open_or_create_database(context.get_database_path(name), factory)
        if self._logs_ahead:
            database.enable_write_ahead_logging()
        try:
            self.on_configure(database)
            if (old := database.get_version()) != version:
                self._migrate(database, old, version)
            self.on_open(database)
        except Exception:
            database.close()
            raise
        return database

    def _migrate(self, database: SQLiteDatabase, old: int, version: int) -> None:
        database.begin_transaction()
        try:
            if old == 0:
                self.on_create(database)
            else:
                (self.on_downgrade if old > version else self.on_upgrade)(database, old, version)
            database.set_version(version)
            database.set_transaction_successful()
        finally:
            database.end_transaction()

    def close(self) -> None:
        with synchronized(self):
            if self._is_opening:
                raise IllegalStateException("Closed during initialization")
            if self._opened is not None and self._opened.is_open():
                self._opened.close()
            self._opened = None
