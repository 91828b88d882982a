"""DateTimeFormatter."""

from __future__ import annotations

import enum
import re
from copy import copy
from typing import Any, Self

from device.java.text.dates import names_of, tokens_of, usual_pattern
from device.java.time.amounts import SECOND, DateTimeException, UnsupportedTemporalTypeException
from device.java.time.amounts import DateTimeParseException as DateTimeParseException
from device.java.time.local import LocalDate, LocalDateTime, LocalTime, YearMonth
from device.java.time.points import HasDate, HasTime, date_nanos, time_nanos
from device.java.time.zoned import Instant, ZoneId, ZoneOffset
from device.java.util import calendar_fields as f
from device.java.util.errors import non_null
from device.java.util.locale import Locale
from device.java.util.time_zone import offset_text
from device.os.binding import java
from device.os.unsupported import stop_unsupported

# For each letter: the field's name, what has it, and its value.
_NUMBERS: dict[str, tuple[str, type, Any]] = {
    "y": ("YearOfEra", HasDate, HasDate.get_year), "u": ("Year", HasDate, HasDate.get_year),
    "M": ("MonthOfYear", HasDate, HasDate.get_month_value), "L": ("MonthOfYear", HasDate, HasDate.get_month_value),
    "d": ("DayOfMonth", HasDate, HasDate.get_day_of_month), "D": ("DayOfYear", HasDate, HasDate.get_day_of_year),
    "E": ("DayOfWeek", HasDate, lambda it: it.get_day_of_week().value % 7 + 1),
    "H": ("HourOfDay", HasTime, HasTime.get_hour), "k": ("ClockHourOfDay", HasTime, lambda it: it.get_hour() or 24),
    "h": ("ClockHourOfAmPm", HasTime, lambda it: it.get_hour() % 12 or 12),
    "K": ("HourOfAmPm", HasTime, lambda it: it.get_hour() % 12),
    "a": ("AmPmOfDay", HasTime, lambda it: it.get_hour() // 12), "m": ("MinuteOfHour", HasTime, HasTime.get_minute),
    "s": ("SecondOfMinute", HasTime, HasTime.get_second), "S": ("NanoOfSecond", HasTime, HasTime.get_nano),
}  # fmt: skip
_NAMED = {"E": f.DAY_OF_WEEK, "a": f.AM_PM, "M": f.MONTH, "L": f.MONTH}
_ZONES = "XxZVz"
_JAVA_LETTERS = "GuyDMLdQqYwWEecFahKkHmsSAnNVzOXxZp"
# Private letters, for the parts of the ISO forms that may be left out: seconds, the offset and the region.
_REST, _ANY_OFFSET, _REGION = "T", "U", "R"
_ISO_DATE, _ISO_TIME = "uuuu-MM-dd", f"HH:mm{_REST}"


class FormatStyle(enum.Enum):
    """How long a localised date or time is."""

    FULL, LONG, MEDIUM, SHORT = range(4)


class TextStyle(enum.Enum):
    """How long a name is."""

    FULL, FULL_STANDALONE, SHORT, SHORT_STANDALONE, NARROW, NARROW_STANDALONE = range(6)


class DateTimeFormatter:
    """Writes and reads the classes of java.time, by a pattern or in an ISO form."""

    @java()
    def __init__(self, pattern: Any, locale: Locale | None = None, zone: ZoneId | None = None) -> None:
        """`pattern` is a text, or the styles of the date and the time."""
        self._pattern, self._locale, self._zone = pattern, locale, zone

    @staticmethod
    def of_pattern(pattern: str, locale: Locale | None = None) -> DateTimeFormatter:
        for text, count in tokens_of(non_null(pattern), _JAVA_LETTERS):
            if text not in _NUMBERS and text not in _ZONES if count else "[" in text and "'" not in pattern:
                stop_unsupported(f"{text!r} in the pattern of a DateTimeFormatter")
        return DateTimeFormatter(pattern, locale)

    @staticmethod
    def of_localized_date(style: FormatStyle) -> DateTimeFormatter:
        return DateTimeFormatter((style.value, None))

    @staticmethod
    def of_localized_time(style: FormatStyle) -> DateTimeFormatter:
        return DateTimeFormatter((None, style.value))

    @staticmethod
    def of_localized_date_time(style: FormatStyle, time_style: FormatStyle | None = None) -> DateTimeFormatter:
        return DateTimeFormatter((style.value, (time_style or style).value))

    def with_locale(self, locale: Locale) -> Self:
        (twin := copy(self))._locale = non_null(locale)
        return twin

    def with_zone(self, zone: ZoneId | None) -> Self:
        (twin := copy(self))._zone = zone
        return twin

    def get_locale(self) -> Locale:
        return self._locale or Locale.get_default(Locale.Category.FORMAT)

    def get_zone(self) -> ZoneId | None:
        return self._zone

    def _tokens(self) -> tuple[tuple[str, int], ...]:
        pattern = self._pattern
        pattern = pattern if isinstance(pattern, str) else usual_pattern(pattern[0], pattern[1], self.get_locale())
        return tokens_of(pattern, _JAVA_LETTERS + _REST + _ANY_OFFSET + _REGION)

    def _names(self, letter: str, count: int) -> list[str] | None:
        is_named = letter in _NAMED and (count > 2 or letter in "Ea")
        return [""] * (letter in "ML") + names_of(_NAMED[letter], count, self.get_locale()) if is_named else None

    def format(self, value: Any) -> str:
        value = value.at_day(1) if isinstance(value, YearMonth) else value
        if self._zone is not None and (isinstance(non_null(value), Instant) or hasattr(value, "_zone")):
            value = Instant(value._line()).at_zone(self._zone)
        if self is DateTimeFormatter.ISO_INSTANT:  # type: ignore[attr-defined]
            return str(value.to_instant().to_string())
        return "".join(self._part(value, letter, count) if count else letter for letter, count in self._tokens())

    def _part(self, value: Any, letter: str, count: int) -> str:
        if letter in (_REGION, _ANY_OFFSET) and not hasattr(value, "_zone"):
            return ""
        if letter == _ANY_OFFSET:
            return str(value.get_offset().get_id())
        if letter == _REGION:
            return "" if isinstance(value._zone, ZoneOffset) else f"[{value._zone.get_id()}]"
        if letter == _REST:
            return f":{value.get_second():02}.{value.get_nano():09}".rstrip("0").removesuffix(".")
        name, kind, get = _NUMBERS.get(letter, ("OffsetSeconds", HasTime, None))
        if not isinstance(value, kind) or not (get or hasattr(value, "_zone")):
            raise UnsupportedTemporalTypeException(f"Unsupported field: {name}")
        if get is None:
            return self._zone_part(value, letter, count)
        if names := self._names(letter, count):
            return str(names[get(value)])
        if letter == "S":
            return f"{get(value):09}"[:count]
        return f"{get(value) % 100 if letter in 'yu' and count == 2 else get(value):0{count}}"

    def _zone_part(self, value: Any, letter: str, count: int) -> str:
        zone, offset_ms = value._zone, value._offset * 1000 // SECOND
        if letter == "V" or (letter == "z" and isinstance(zone, ZoneOffset)):
            return str(zone.get_id())
        if letter == "z":
            is_daylight = offset_ms != zone._rules.get_raw_offset()
            return str(zone._rules.get_display_name(is_daylight, int(count > 3), self.get_locale()))
        if not offset_ms and (letter == "X" or count == 5):
            return "Z"
        text = offset_text(offset_ms, ":" * (count > 3 if letter == "Z" else count in (3, 5)))
        return "GMT" * (letter == "Z" and count == 4) + (
            text.removesuffix("00") if count == 1 and letter != "Z" else text
        )

    def _form(self, letter: str, count: int) -> str:
        """A regular expression with one group."""
        if names := self._names(letter, count):
            return f"({'|'.join(filter(None, names))})"
        if letter in _NUMBERS:
            return r"(\d{1,9})" if count == 1 else rf"(\d{{{count}}})"
        special = {
            _REST: r"(:\d\d(?:\.\d{1,9})?)?",
            _REGION: r"(?:\[([^\]]+)\])?",
            "V": r"([\w/+:-]+)",
            "z": "(UTC|GMT)",
        }
        return special.get(letter, r"(Z|[+-]\d\d(?::?\d\d)?)") + "?" * (letter == _ANY_OFFSET)

    def _read(self, text: str, kind: type) -> tuple[int, ZoneId | None]:
        """The reading of the wall clock, and the zone."""
        place, found = 0, dict[str, Any]()
        for letter, count in self._tokens():
            part = re.compile(self._form(letter, count) if count else re.escape(letter), re.ASCII).match(text, place)
            if part is None:
                raise DateTimeParseException(f"Text '{text}' could not be parsed at index {place}")
            place = part.end()
            if count and part[1]:
                found |= self._values(letter, count, part[1])
        if place < len(text):
            raise DateTimeParseException(f"Text '{text}' could not be parsed, unparsed text found at index {place}")
        try:
            return self._resolved(found, kind)
        except DateTimeException as error:
            raise DateTimeParseException(f"Text '{text}' could not be parsed: {error.get_message()}", error) from error

    def _values(self, letter: str, count: int, text: str) -> dict[str, Any]:
        if letter == _REST:
            return {"s": int(text[1:3]), "S": int(text[4:].ljust(9, "0"))}
        if letter not in _NUMBERS:
            return {"zone": text}
        names = self._names(letter, count)
        value = names.index(text) if names else int(text.ljust(9, "0") if letter == "S" else text)
        return {{"u": "y", "L": "M"}.get(letter, letter): value + 2000 * (letter in "yu" and count == 2)}

    def _resolved(self, found: dict[str, Any], kind: Any) -> tuple[int, ZoneId | None]:
        if "a" in found and (half := found.get("h", found.get("K"))) is not None:
            found["H"] = half % 12 + 12 * found["a"]
        elif "k" in found:
            found["H"] = found["k"] % 24
        zone = ZoneId.of(found["zone"]) if "zone" in found else self._zone
        needs = {LocalDate: "yMd", LocalTime: "H"}.get(kind, "yMdH")
        if not set(needs) <= set(found) or (zone is None and kind not in (LocalDate, LocalTime, LocalDateTime)):
            raise DateTimeException(f"Unable to obtain {kind.__name__} from TemporalAccessor")
        nanos = time_nanos(*(found.get(letter, 0) for letter in "HmsS"))
        if "d" in needs:
            first = LocalDate.of(found["y"], found["M"], 1)
            # A pattern takes the 31st of a short month as its last day, and an ISO form refuses it.
            is_moved = found["d"] <= 31 and self._pattern not in _ISO_FORMS.values()
            nanos += date_nanos(
                found["y"], found["M"], min(found["d"], first.length_of_month()) if is_moved else found["d"]
            )
        return nanos, zone


_ISO_FORMS = {
    "BASIC_ISO_DATE": "uuuuMMdd", "ISO_LOCAL_DATE": _ISO_DATE, "ISO_LOCAL_TIME": _ISO_TIME,
    "ISO_LOCAL_DATE_TIME": f"{_ISO_DATE}'T'{_ISO_TIME}", "ISO_OFFSET_DATE_TIME": f"{_ISO_DATE}'T'{_ISO_TIME}XXX",
    "ISO_INSTANT": f"{_ISO_DATE}'T'{_ISO_TIME}XXX", "ISO_ZONED_DATE_TIME": f"{_ISO_DATE}'T'{_ISO_TIME}XXX{_REGION}",
    "ISO_DATE": f"{_ISO_DATE}{_ANY_OFFSET}", "ISO_TIME": f"{_ISO_TIME}{_ANY_OFFSET}",
    "ISO_DATE_TIME": f"{_ISO_DATE}'T'{_ISO_TIME}{_ANY_OFFSET}{_REGION}",
}  # fmt: skip
for _name, _pattern in _ISO_FORMS.items():
    setattr(DateTimeFormatter, _name, DateTimeFormatter(_pattern, zone=ZoneOffset.UTC if "INSTANT" in _name else None))
