"""One database in this process's memory, which is written back to the device's disk at each commit.

An app's SQL is untrusted. It reaches no file, clock or randomness of the host, and it ends.
"""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from typing import Any, NamedTuple

from device.database import errors
from device.java.util.random import Random
from device.os import Lock, disk
from device.os.region import now_ms
from device.os.unsupported import stop_unsupported

MEMORY = ":memory:"
_PAGE_BYTES = 4096
_MAX_PAGES = 16_384  # 64 MB, which is all that an app's disk holds
_MAX_VALUE_BYTES = 8 << 20
_MAX_RESULT_BYTES = 256 << 20
_TICK, _MAX_TICKS = 100_000, 2000  # of SQLite's virtual machine, for one statement
_PRAGMAS = re.compile(
    "application_id|case_sensitive_like|data_version|database_list|defer_foreign_keys|encoding|foreign_keys|"
    "foreign_key_(check|list)|freelist_count|ignore_check_constraints|index_(info|list|xinfo)|(integrity|quick)_check|"
    "legacy_alter_table|page_count|query_only|recursive_triggers|(schema|user)_version|table_x?info"
)
# These tune how a file is kept, and the database is in no file.
_TUNING = re.compile(
    "auto_vacuum|busy_timeout|cache_size|incremental_vacuum|journal_(mode|size_limit)|locking_mode|max_page_count|"
    "mmap_size|optimize|page_size|secure_delete|synchronous|temp_store|wal_(auto)?checkpoint"
)
# How many arguments come before the time value, in each function that takes one.
_TIME_FUNCTIONS = {"date": 0, "time": 0, "datetime": 0, "julianday": 0, "unixepoch": 0, "strftime": 1}
_ERRORS: dict[int, type[errors.SQLiteException]] = {
    sqlite3.SQLITE_CONSTRAINT: errors.SQLiteConstraintException,
    sqlite3.SQLITE_CORRUPT: errors.SQLiteDatabaseCorruptException,
    sqlite3.SQLITE_NOTADB: errors.SQLiteDatabaseCorruptException,
    sqlite3.SQLITE_FULL: errors.SQLiteFullException,
    sqlite3.SQLITE_MISMATCH: errors.SQLiteDatatypeMismatchException,
    sqlite3.SQLITE_READONLY: errors.SQLiteReadOnlyDatabaseException,
}
_PARAMETERS = re.compile(r"The current statement uses (\d+)")


class Result(NamedTuple):
    """What a statement gave."""

    columns: list[str]
    rows: list[tuple[Any, ...]]
    changes: int
    last_row: int


def first_statement(sql: str) -> str:
    """Android runs only this, and ignores the rest."""
    ends = (found.end() for found in re.finditer(";", sql))
    return sql[: next((end for end in ends if sqlite3.complete_statement(sql[:end])), None)].strip()


class Connection:
    """A thread holds `lock` for a statement, and for the whole of a transaction."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.lock = Lock()
        self._sqlite = sqlite3.connect(MEMORY, isolation_level=None, check_same_thread=False)
        self._sqlite.text_factory = lambda data: data.decode(errors="replace")
        self._saved = b""
        self._generation: int | None = None
        self._refused = ""
        self._ticks = 0
        if path != MEMORY:
            self._load()
        self._confine()

    def _load(self) -> None:
        files, path = disk.disk_for(self.path)
        if (stat := files.stat(path)) is not None and stat.size:
            self._saved, self._generation = files.read(path, 0, stat.size), stat.generation
            # A database that was made in write-ahead mode says so in these two bytes, which memory cannot honour.
            self._sqlite.deserialize(self._saved[:18] + b"\1\1" + self._saved[20:])

    def _confine(self) -> None:
        sqlite = self._sqlite
        with self._translating(""):
            for pragma in ("temp_store = MEMORY", f"max_page_count = {_MAX_PAGES}", "cell_size_check = ON"):
                sqlite.execute(f"PRAGMA {pragma}")
        sqlite.setlimit(sqlite3.SQLITE_LIMIT_ATTACHED, 0)
        sqlite.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, _MAX_VALUE_BYTES)
        sqlite.set_authorizer(self._authorize)
        sqlite.set_progress_handler(self._tick, _TICK)
        random: Any = Random()
        sqlite.create_function("random", 0, random.next_long)
        sqlite.create_function("randomblob", 1, lambda size: _blob(random, size))
        for name, before in _TIME_FUNCTIONS.items():
            sqlite.create_function(name, -1, _on_device_clock(name, before), deterministic=True)
        for name, function in (("date", "date"), ("time", "time"), ("timestamp", "datetime")):
            sqlite.create_function(f"current_{name}", 0, _on_device_clock(function, 0))
        for name in ("LOCALIZED", "UNICODE"):
            sqlite.create_collation(name, _collate)

    def _authorize(self, action: int, first: str | None, second: str | None, *_: object) -> int:
        name = (first or "").lower()
        if action == sqlite3.SQLITE_PRAGMA and _TUNING.fullmatch(name):
            return sqlite3.SQLITE_OK if second is None else sqlite3.SQLITE_IGNORE
        if action == sqlite3.SQLITE_PRAGMA and not _PRAGMAS.fullmatch(name):
            self._refused = f"PRAGMA {name}"
        elif action == sqlite3.SQLITE_ATTACH:
            self._refused = "ATTACH and VACUUM INTO"
        elif action == sqlite3.SQLITE_FUNCTION and second in ("load_extension", "fts3_tokenizer"):
            self._refused = f"{second}()"
        return sqlite3.SQLITE_DENY if self._refused else sqlite3.SQLITE_OK

    def _tick(self) -> bool:
        self._ticks += 1
        if self._ticks > _MAX_TICKS:
            self._refused = f"A statement of more than {_TICK * _MAX_TICKS:,} steps"
        return bool(self._refused)

    @contextmanager
    def _translating(self, suffix: str) -> Iterator[None]:
        self._refused, self._ticks = "", 0
        try:
            yield
        except (sqlite3.Error, OverflowError, ValueError) as error:
            if self._refused:
                stop_unsupported(f"SQLite's {self._refused}")
            code, name = getattr(error, "sqlite_errorcode", 1), getattr(error, "sqlite_errorname", "SQLITE_ERROR")
            raise _ERRORS.get(code & 0xFF, errors.SQLiteException)(f"{error} (code {code} {name}){suffix}") from None

    def compile(self, sql: str) -> int:
        """Raises what is wrong with a statement, without running it. Returns how many parameters it has."""
        if re.match(r"(?i)pragma|explain|vacuum|;?$", sql):
            return 0
        with self._translating(f": , while compiling: {sql}"):
            try:
                self._sqlite.execute(f"EXPLAIN {sql}").close()
            except sqlite3.ProgrammingError as error:
                if (found := _PARAMETERS.search(str(error))) is None:
                    raise
                return int(found[1])
        return 0

    def run(self, sql: str, arguments: Sequence[Any] = ()) -> Result:
        """One statement. Outside a transaction, what it changes is on the disk when it returns."""
        if re.fullmatch(r"(?i)vacuum\s*;?", sql):  # it would attach a file, and changes no content
            return Result([], [], 0, 0)
        with self.lock:
            with self._translating(""), closing(self._sqlite.execute(sql, arguments)) as cursor:
                columns = [each[0] for each in cursor.description or ()]
                result = Result(columns, list(self._bounded(cursor)), cursor.rowcount, cursor.lastrowid or 0)
            if not self._sqlite.in_transaction and not re.match("(?i)select", sql):
                self._save()
            return result

    def _bounded(self, rows: Iterator[tuple[Any, ...]]) -> Iterator[tuple[Any, ...]]:
        size = 0
        for row in rows:
            size += sum(64 + len(cell) if isinstance(cell, str | bytes) else 64 for cell in row)
            if size > _MAX_RESULT_BYTES:
                stop_unsupported(f"A query whose rows take more than {_MAX_RESULT_BYTES >> 20} MB")
            yield row

    @property
    def in_transaction(self) -> bool:
        """A failed statement can roll a transaction back."""
        return self._sqlite.in_transaction

    def _save(self) -> None:
        """Sends only the pages that have changed."""
        if self.path == MEMORY or not self._sqlite.execute("PRAGMA page_count").fetchone()[0]:
            return
        old, new = self._saved, self._sqlite.serialize()
        if old == new:
            return
        pages = ((start, new[start : start + _PAGE_BYTES]) for start in range(0, len(new), _PAGE_BYTES))
        changed = [(start, page) for start, page in pages if page != old[start : start + _PAGE_BYTES]]
        files, path = disk.disk_for(self.path)
        error = disk.STALE if self._generation is None else files.write(path, changed, len(new), self._generation)
        if error == disk.STALE:
            error = files.write(path, [(0, new)], len(new), None)
            self._generation = stat.generation if (stat := files.stat(path)) else None
        elif not error and self._generation is not None:
            self._generation += 1
        if error:
            raise errors.SQLiteFullException("database or disk is full (code 13 SQLITE_FULL)")
        self._saved = new


def _blob(random: Any, size: int) -> bytes:
    return bytes(random.next_int(256) for _ in range(min(max(1, size), _MAX_VALUE_BYTES)))


def _collate(one: str, other: str) -> int:
    one, other = one.casefold(), other.casefold()
    return (one > other) - (one < other)


def _on_device_clock(name: str, before: int) -> Callable[..., Any]:
    """SQLite's own function, with the device's time for "now". The device is in UTC."""

    def function(*arguments: Any) -> Any:
        value, *modifiers = arguments[before:] or ("now",)
        if isinstance(value, str) and value.lower() == "now":
            value, modifiers = now_ms() / 1000, ["unixepoch", *modifiers]
        given = [*arguments[:before], value, *(m for m in modifiers if str(m).lower() not in ("localtime", "utc"))]
        with closing(sqlite3.connect(MEMORY)) as plain:
            return plain.execute(f"SELECT {name}({', '.join('?' * len(given))})", given).fetchone()[0]

    return function
