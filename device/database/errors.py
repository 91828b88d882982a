"""The exceptions of android.database and android.database.sqlite."""

from device.os.exceptions import IndexOutOfBoundsException, RuntimeException

_SQLITE = "android.database.sqlite."


class CursorIndexOutOfBoundsException(IndexOutOfBoundsException, java="android.database."):
    """A cursor was read while it stood on no row."""


class SQLException(RuntimeException, java="android.database."):
    """A statement has failed."""


class SQLiteException(SQLException, java=_SQLITE):
    """SQLite has refused a statement."""


class SQLiteCantOpenDatabaseException(SQLiteException, java=_SQLITE):
    """The file is missing, or cannot be made."""


class SQLiteConstraintException(SQLiteException, java=_SQLITE):
    """A row would break a constraint."""


class SQLiteDatabaseCorruptException(SQLiteException, java=_SQLITE):
    """The file is no sound database."""


class SQLiteDatatypeMismatchException(SQLiteException, java=_SQLITE):
    """A rowid was given a value that is no integer."""


class SQLiteDoneException(SQLiteException, java=_SQLITE):
    """A query for one value gave no row."""


class SQLiteFullException(SQLiteException, java=_SQLITE):
    """The disk is full."""


class SQLiteReadOnlyDatabaseException(SQLiteException, java=_SQLITE):
    """The database was opened for reading only."""
