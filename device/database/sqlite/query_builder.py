"""SQLiteQueryBuilder."""

from __future__ import annotations

from typing import Any

from device.database.utils import DatabaseUtils
from device.os.binding import java
from device.os.exceptions import IllegalArgumentException


class SQLiteQueryBuilder:
    """Puts a SELECT together from its clauses."""

    def __init__(self) -> None:
        self._tables = self._where = ""
        self._distinct = False
        self._projection: Any = None

    @staticmethod
    def build_query_string(distinct: bool, tables: str, columns: Any, *clauses: str | None) -> str:
        """`clauses` are WHERE, GROUP BY, HAVING, ORDER BY and LIMIT, each without its keyword, or None."""
        given = dict(zip(("WHERE", "GROUP BY", "HAVING", "ORDER BY", "LIMIT"), clauses, strict=False))
        if given.get("HAVING") and not given.get("GROUP BY"):
            raise IllegalArgumentException("HAVING clauses are only permitted when using a groupBy clause")
        listed = ", ".join(filter(None, columns or ())) or "*"
        rest = "".join(f" {keyword} {clause}" for keyword, clause in given.items() if clause)
        return f"SELECT {'DISTINCT ' * distinct}{listed} FROM {tables}{rest}"

    def set_tables(self, tables: str) -> None:
        self._tables = tables

    def get_tables(self) -> str:
        return self._tables

    def set_distinct(self, distinct: bool) -> None:
        self._distinct = distinct

    def set_projection_map(self, columns: Any) -> None:
        self._projection = columns

    def append_where(self, text: str) -> None:
        self._where += text

    def append_where_escape_string(self, text: str) -> None:
        self._where += DatabaseUtils.sql_escape_string(text)

    def _columns(self, wanted: Any) -> Any:
        if self._projection is None:
            return wanted
        for name in wanted or ():
            if self._projection.get(name) is None and " as " not in name.lower():
                raise IllegalArgumentException(f"Invalid column {name}")
        return [self._projection.get(name) or name for name in wanted] if wanted else list(self._projection.values())

    @java("buildQuery(String[],String,String,String,String,String)")
    def build_query(self, columns: Any, selection: str | None, *clauses: str | None) -> str:
        where = " AND ".join(f"({part})" for part in (self._where, selection) if part)
        return self.build_query_string(self._distinct, self._tables, self._columns(columns), where, *clauses)

    def query(self, database: Any, columns: Any, selection: str | None, arguments: Any, *clauses: Any) -> Any:
        """`clauses` are GROUP BY, HAVING, ORDER BY and LIMIT."""
        return database.raw_query(self.build_query(columns, selection, *clauses[:4]), arguments)
