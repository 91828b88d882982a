"""MessageFormat."""

from __future__ import annotations

import re
from typing import Any

from device.java import objects
from device.java.lang import Character
from device.java.text.dates import DateFormat, SimpleDateFormat
from device.java.text.formats import Format
from device.java.text.numbers import DecimalFormat, DecimalFormatSymbols, NumberFormat
from device.java.util.date import Date
from device.java.util.locale import Locale
from device.os.binding import java
from device.os.exceptions import IllegalArgumentException
from device.os.unsupported import stop_unsupported

_PART = re.compile(r"''|'((?:[^']|'')*)'?|\{([^,{}]*)(?:,([^,{}]*)(?:,((?:[^{}]|\{[^{}]*\})*))?)?\}|\{")
_STYLES = {"full": 0, "long": 1, "medium": 2, "short": 3, "": 2}


class MessageFormat(Format):
    """Fills {0}, {1,number} and {2,date,short} in a text."""

    def __init__(self, pattern: str, locale: Locale | None = None) -> None:
        self._pattern, self._locale = pattern, locale

    @java("format(Object)", "format(Object,StringBuffer,FieldPosition)", "format(Object[],StringBuffer,FieldPosition)")
    def format(self: Any, *values: Any) -> Any:
        """format(values) on an instance, or MessageFormat.format(pattern, *values)."""
        return MessageFormat(self)._write(values) if isinstance(self, str) else Format.format(self, *values)

    @staticmethod
    @java("format(String,Object[])")
    def _format_once(pattern: str, *values: Any) -> str:
        return MessageFormat(pattern)._write(values)

    def to_pattern(self) -> str:
        return self._pattern

    def _write(self, values: Any) -> str:
        def fill(part: re.Match[str]) -> str:
            if part[0].startswith("'"):
                return "'" if part[0] == "''" else part[1].replace("''", "'")
            if part[2] is None:
                raise IllegalArgumentException("Unmatched braces in the pattern.")
            if not re.fullmatch("[0-9]{1,9}", part[2]):
                raise IllegalArgumentException(f"can't parse argument number: {part[2]}")
            if int(part[2]) >= len(values or ()):
                return f"{{{part[2]}}}"
            return self._argument(values[int(part[2])], (part[3] or "").strip().lower(), part[4] or "")

        return _PART.sub(fill, self._pattern)

    def _argument(self, value: Any, kind: str, style: str) -> str:
        is_number = isinstance(value, int | float) and not isinstance(value, bool | Character)
        if value is None or not (kind or is_number or isinstance(value, Date)):
            return objects.to_string(value)
        return str(self._format_for(kind or ("number" if is_number else ""), style).format(value))

    def _format_for(self, kind: str, style: str) -> Format:
        word, locale = style.strip().lower(), self._locale
        if kind == "number" and word in ("", "integer", "percent", "currency"):
            return getattr(NumberFormat, f"get_{word or kind}_instance")(locale)  # type: ignore[no-any-return]
        if kind == "number":
            return DecimalFormat(style, DecimalFormatSymbols(locale))
        if kind in ("date", "time"):
            usual = DateFormat.get_date_instance if kind == "date" else DateFormat.get_time_instance
            return usual(_STYLES[word], locale) if word in _STYLES else SimpleDateFormat(style, locale)
        if kind == "choice":
            stop_unsupported("java.text.ChoiceFormat")
        if kind:
            raise IllegalArgumentException(f"unknown format type: {kind}")
        return DateFormat.get_instance()
