"""ChronoField and TemporalAdjusters."""

from __future__ import annotations

import enum
from collections.abc import Callable
from typing import Any

from device.java.time.amounts import MILLI, DayOfWeek, UnsupportedTemporalTypeException

Adjuster = Callable[[Any], Any]


class ChronoField(enum.Enum):
    """The common fields. Each value is how the names of its getter and its `with` method end."""

    NANO_OF_SECOND, MILLI_OF_SECOND, SECOND_OF_MINUTE, MINUTE_OF_HOUR = "nano", "milli", "second", "minute"
    HOUR_OF_DAY, DAY_OF_WEEK, DAY_OF_MONTH, DAY_OF_YEAR = "hour", "day_of_week", "day_of_month", "day_of_year"
    MONTH_OF_YEAR, YEAR = "month", "year"

    def _is_milli(self) -> bool:
        return self is ChronoField.MILLI_OF_SECOND

    def _method(self, temporal: Any, verb: str) -> Any:
        part = "nano" if self._is_milli() else self.value
        if not hasattr(temporal, f"{verb}_{part}") and not hasattr(temporal, f"_{verb}_{part}"):
            raise UnsupportedTemporalTypeException(f"Unsupported field: {self.to_string()}")
        return getattr(temporal, f"{verb}_{part}", None) or getattr(temporal, f"_{verb}_{part}")

    def get_from(self, temporal: Any) -> int:
        value = self._method(temporal, "get")()
        return int(getattr(value, "value", value)) // (MILLI if self._is_milli() else 1)

    def adjust_into(self, temporal: Any, value: int) -> Any:
        return self._method(temporal, "with")(value * (MILLI if self._is_milli() else 1))

    def to_string(self) -> str:
        return self.name.title().replace("_", "")


def _towards(weekday: DayOfWeek, step: int, least: int) -> Adjuster:
    """To that day of the week, going forwards or backwards by at least `least` days."""
    return lambda date: date.plus_days(
        step * ((step * (weekday.value - date.get_day_of_week().value) - least) % 7 + least)
    )


def _first_of_month(months: int, days: int = 0) -> Any:
    return staticmethod(lambda: lambda date: date.with_day_of_month(1).plus_months(months).plus_days(days))


def _first_of_year(years: int, days: int = 0) -> Any:
    return staticmethod(lambda: lambda date: date.with_day_of_year(1).plus_years(years).plus_days(days))


def _weekly(step: int, least: int) -> Any:
    return staticmethod(lambda weekday: _towards(weekday, step, least))


class TemporalAdjusters:
    """Makes the functions that a date's `with_` takes."""

    first_day_of_month, first_day_of_next_month = _first_of_month(0), _first_of_month(1)
    first_day_of_year, first_day_of_next_year = _first_of_year(0), _first_of_year(1)
    last_day_of_month, last_day_of_year = _first_of_month(1, -1), _first_of_year(1, -1)
    next, next_or_same, previous, previous_or_same = _weekly(1, 1), _weekly(1, 0), _weekly(-1, 1), _weekly(-1, 0)

    @staticmethod
    def first_in_month(weekday: DayOfWeek) -> Adjuster:
        return lambda date: _towards(weekday, 1, 0)(date.with_day_of_month(1))

    @staticmethod
    def last_in_month(weekday: DayOfWeek) -> Adjuster:
        return lambda date: _towards(weekday, -1, 1)(date.with_day_of_month(1).plus_months(1))
