"""android.database.sqlite, on Python's sqlite3. See docs/storage.md."""

from device.database.errors import (
    SQLiteCantOpenDatabaseException,
    SQLiteConstraintException,
    SQLiteDatabaseCorruptException,
    SQLiteDatatypeMismatchException,
    SQLiteDoneException,
    SQLiteException,
    SQLiteFullException,
    SQLiteReadOnlyDatabaseException,
)
from device.database.sqlite.database import SQLiteDatabase
from device.database.sqlite.open_helper import SQLiteOpenHelper
from device.database.sqlite.programs import SQLiteClosable, SQLiteCursor, SQLiteProgram, SQLiteQuery, SQLiteStatement
from device.database.sqlite.query_builder import SQLiteQueryBuilder

__all__ = [
    "SQLiteCantOpenDatabaseException", "SQLiteClosable", "SQLiteConstraintException", "SQLiteCursor", "SQLiteDatabase",
    "SQLiteDatabaseCorruptException", "SQLiteDatatypeMismatchException", "SQLiteDoneException", "SQLiteException",
    "SQLiteFullException", "SQLiteOpenHelper", "SQLiteProgram", "SQLiteQuery", "SQLiteQueryBuilder",
    "SQLiteReadOnlyDatabaseException", "SQLiteStatement",
]  # fmt: skip
