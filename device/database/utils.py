"""DatabaseUtils."""

from __future__ import annotations

from typing import Any

from device.os.binding import java


class DatabaseUtils:
    """Short cuts for common queries."""

    @staticmethod
    def sql_escape_string(text: str) -> str:
        return "'" + text.replace("'", "''") + "'"

    @staticmethod
    @java("longForQuery(SQLiteDatabase,String,String[])")
    def long_for_query(database: Any, sql: str, arguments: Any = None) -> int:
        statement = database.compile_statement(sql)
        statement.bind_all_args_as_strings(arguments)
        return int(statement.simple_query_for_long())

    @staticmethod
    @java("stringForQuery(SQLiteDatabase,String,String[])")
    def string_for_query(database: Any, sql: str, arguments: Any = None) -> Any:
        statement = database.compile_statement(sql)
        statement.bind_all_args_as_strings(arguments)
        return statement.simple_query_for_string()

    @staticmethod
    def query_num_entries(database: Any, table: str, where: str | None = None, arguments: Any = None) -> int:
        sql = f"select count(*) from {table}{f' where {where}' if where else ''}"
        return DatabaseUtils.long_for_query(database, sql, arguments)
