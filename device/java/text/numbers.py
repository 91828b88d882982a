"""NumberFormat and DecimalFormat. As on Android, a double is rounded from the digits that it prints as."""

from __future__ import annotations

import math
import re
from copy import copy
from decimal import Decimal
from fractions import Fraction
from typing import Any, Self

from device.java.lang import Long
from device.java.math.big_decimal import BigDecimal, RoundingMode
from device.java.math.big_integer import BigInteger, digits_of
from device.java.numbers import i64
from device.java.text.formats import QUOTED, Format, ParsePosition, attribute, unquoted
from device.java.util.errors import non_null
from device.java.util.locale import Locale, separators
from device.os.exceptions import IllegalArgumentException
from device.os.unsupported import stop_unsupported

_AFFIX = r"((?:'[^']*'|[^#0-9,.;'])*)"
_PATTERN = re.compile(rf"{_AFFIX}([#,]*[0,]*)(\.0*#*)?(?:E(0+))?{_AFFIX}(?:;{_AFFIX}[#0,.E]*{_AFFIX})?")
# By locale: the symbol, and the pattern.
_CURRENCIES = {
    "en_US": ("$", "¤#,##0.00"), "en_GB": ("£", "¤#,##0.00"), "en_CA": ("$", "¤#,##0.00"), "zh_CN": ("¥", "¤#,##0.00"),
    "ja_JP": ("￥", "¤#,##0"), "ko_KR": ("₩", "¤#,##0"), "de_DE": ("€", "#,##0.00\u00a0¤"),
    "fr_FR": ("€", "#,##0.00\u00a0¤"), "it_IT": ("€", "#,##0.00\u00a0¤"), "pt_BR": ("R$", "¤\u00a0#,##0.00"),
}  # fmt: skip


def _character(name: str) -> tuple[Any, Any]:
    def put(self: Any, character: str) -> None:
        setattr(self, name, character)

    return attribute(name)[0], put


class DecimalFormatSymbols:
    """The characters with which a locale writes numbers."""

    _minus, _percent, _exponent, _nan, _infinity = "-", "%", "E", "NaN", "∞"
    _currency: str | None = None

    def __init__(self, locale: Locale | None = None) -> None:
        self._locale = locale or Locale.get_default(Locale.Category.FORMAT)
        self._decimal, self._grouping = separators(self._locale)

    @staticmethod
    def get_instance(locale: Locale | None = None) -> DecimalFormatSymbols:
        return DecimalFormatSymbols(locale)

    get_decimal_separator, set_decimal_separator = _character("_decimal")
    get_grouping_separator, set_grouping_separator = _character("_grouping")
    get_minus_sign, set_minus_sign = _character("_minus")
    get_percent, set_percent = _character("_percent")
    get_exponent_separator, set_exponent_separator = attribute("_exponent")
    get_infinity, set_infinity = attribute("_infinity")
    set_currency_symbol = attribute("_currency")[1]

    def _money(self) -> tuple[str, str]:
        name = self._locale.to_string()
        return _CURRENCIES.get(name) or stop_unsupported(f"The currency of the locale {name!r}")

    def get_currency_symbol(self) -> str:
        return self._money()[0] if self._currency is None else self._currency

    def get_zero_digit(self) -> str:
        return "0"

    def clone(self) -> Self:
        return copy(self)


def _bounds(part: str) -> tuple[Any, Any, Any, Any]:
    """The getters and setters of the least and the most digits. Setting one past the other moves both."""
    least, most = f"_min_{part}", f"_max_{part}"

    def setter(own: str, other: str, choose: Any) -> Any:
        def put(self: Any, count: int) -> None:
            setattr(self, own, max(count, 0))
            setattr(self, other, choose(getattr(self, other), max(count, 0)))

        return put

    return attribute(least)[0], setter(least, most, max), attribute(most)[0], setter(most, least, min)


class NumberFormat(Format):
    """Its static methods make the usual DecimalFormats, for a locale or for the default one."""

    _subject = "number"
    _min_whole, _max_whole, _min_fraction, _max_fraction = 1, 309, 0, 3
    _is_grouped, _parses_integer, _mode = True, False, RoundingMode.HALF_EVEN

    (get_minimum_integer_digits, set_minimum_integer_digits,
     get_maximum_integer_digits, set_maximum_integer_digits) = _bounds("whole")  # fmt: skip
    (get_minimum_fraction_digits, set_minimum_fraction_digits,
     get_maximum_fraction_digits, set_maximum_fraction_digits) = _bounds("fraction")  # fmt: skip
    is_grouping_used, set_grouping_used = attribute("_is_grouped")
    is_parse_integer_only, set_parse_integer_only = attribute("_parses_integer")
    get_rounding_mode, set_rounding_mode = attribute("_mode")

    @staticmethod
    def get_instance(locale: Locale | None = None) -> DecimalFormat:
        return DecimalFormat("#,##0.###", DecimalFormatSymbols(locale))

    get_number_instance = get_instance

    @staticmethod
    def get_integer_instance(locale: Locale | None = None) -> DecimalFormat:
        (made := DecimalFormat("#,##0", DecimalFormatSymbols(locale)))._parses_integer = True
        return made

    @staticmethod
    def get_percent_instance(locale: Locale | None = None) -> DecimalFormat:
        symbols = DecimalFormatSymbols(locale)
        gap = {"de": "\u00a0", "es": "\u00a0", "ru": "\u00a0", "fr": "\u202f"}.get(symbols._locale.get_language(), "")
        return DecimalFormat(f"#,##0{gap}%", symbols)

    @staticmethod
    def get_currency_instance(locale: Locale | None = None) -> DecimalFormat:
        symbols = DecimalFormatSymbols(locale)
        return DecimalFormat(symbols._money()[1], symbols)


class DecimalFormat(NumberFormat):
    """DecimalFormat(pattern), with or without symbols."""

    _parses_big = False

    def __init__(self, pattern: str = "#,##0.###", symbols: DecimalFormatSymbols | None = None) -> None:
        self._symbols = DecimalFormatSymbols() if symbols is None else symbols.clone()
        self.apply_pattern(pattern)

    get_multiplier, set_multiplier = attribute("_multiplier")
    get_grouping_size, set_grouping_size = attribute("_group_size")
    is_decimal_separator_always_shown, set_decimal_separator_always_shown = attribute("_shows_point")
    is_parse_big_decimal, set_parse_big_decimal = attribute("_parses_big")

    def get_decimal_format_symbols(self) -> DecimalFormatSymbols:
        return self._symbols.clone()

    def set_decimal_format_symbols(self, symbols: DecimalFormatSymbols) -> None:
        self._symbols = symbols.clone()

    def to_pattern(self) -> str:
        """The pattern as it was applied."""
        return self._pattern

    def apply_pattern(self, pattern: str) -> None:
        if not (parts := _PATTERN.fullmatch(non_null(pattern))):
            if re.search("[1-9@*]", pattern):
                stop_unsupported(f"The increments, significant digits or padding of the pattern {pattern!r}")
            raise IllegalArgumentException(f'Malformed pattern "{pattern}"')
        prefix, whole, fraction, exponent, suffix, *negative = parts.groups("")
        self._pattern, self._exponent_digits = pattern, len(exponent)
        self._affixes = (prefix, suffix), tuple(negative) if any(negative) else ("-" + prefix, suffix)
        self._min_whole = whole.count("0") or int("#" in whole and "0" not in fraction)
        self._max_whole = len(whole.replace(",", "")) if exponent else 309
        self._min_fraction, self._max_fraction = fraction.count("0"), len(fraction[1:]) if pattern else 340
        self._is_grouped, self._group_size = "," in whole, len(whole.rpartition(",")[2]) if "," in whole else 0
        bare = QUOTED.sub("", prefix + suffix)
        self._shows_point, self._multiplier = fraction == ".", 100 if "%" in bare else 1000 if "‰" in bare else 1

    def _affix(self, is_negative: bool, side: int) -> str:
        def expand(match: re.Match[str]) -> str:
            if match[0] == "¤":
                return self._symbols.get_currency_symbol()
            return {"-": self._symbols._minus, "%": self._symbols._percent}.get(match[0]) or unquoted(match)

        return re.sub(f"{QUOTED.pattern}|[-%¤]", expand, self._affixes[is_negative][side])

    def _write(self, value: Any) -> str:
        if isinstance(value, BigDecimal | BigInteger):
            number = Decimal(value.to_string())
        elif isinstance(value, int | float) and not isinstance(value, bool):
            number = Decimal(float.__repr__(value) if isinstance(value, float) else value)
        elif hasattr(value, "double_value"):
            return self._write(value.double_value())
        else:
            raise IllegalArgumentException("Cannot format given Object as a Number")
        if number.is_nan():
            return self._symbols._nan
        body = self._digits(abs(Fraction(number)), number < 0) if number.is_finite() else self._symbols._infinity
        return self._affix(number.is_signed(), 0) + body + self._affix(number.is_signed(), 1)

    def _rounded(self, size: Fraction, places: int, is_negative: bool) -> int:
        return abs(self._mode._round(size * 10**places * (-1 if is_negative else 1)))

    def _exponent(self, size: Fraction) -> int:
        magnitude = len(digits_of(size.numerator)) - len(digits_of(size.denominator))
        magnitude -= size < Fraction(10) ** magnitude
        if self._max_whole > max(self._min_whole, 1):
            return magnitude // self._max_whole * self._max_whole
        return magnitude - self._min_whole + 1

    def _digits(self, size: Fraction, is_negative: bool) -> str:
        size, places, symbols, tail = size * self._multiplier, min(self._max_fraction, 340), self._symbols, ""
        if self._exponent_digits:
            exponent = self._exponent(size) if size else 0
            unit = Fraction(10) ** (exponent - places)
            exponent = self._exponent(self._rounded(size / unit, 0, is_negative) * unit) if size else 0  # 9.99 is 10
            size /= Fraction(10) ** exponent
            tail = f"{symbols._exponent}{symbols._minus * (exponent < 0)}{abs(exponent):0{self._exponent_digits}}"
        high, low = divmod(self._rounded(size, places, is_negative), 10**places)
        fraction = digits_of(low).zfill(places).rstrip("0").ljust(min(self._min_fraction, 340), "0")
        whole = digits_of(high % 10 ** min(self._max_whole, 309)).lstrip("0").zfill(min(self._min_whole, 309))
        if self._is_grouped and self._group_size > 0 and not tail:
            whole = re.sub(rf"(?<=\d)(?=(?:\d{{{self._group_size}}})+$)", lambda _: symbols._grouping, whole)
        point = symbols._decimal if fraction or self._shows_point else ""
        return (whole or "0" * (not fraction)) + point + fraction + tail

    def _read(self, text: str, position: ParsePosition) -> Any:
        grouping = f"(?:{re.escape(self._symbols._grouping)}[0-9]+)*" * self._is_grouped
        rest = "()()" if self._parses_integer else f"(?:{re.escape(self._symbols._decimal)}([0-9]*))?(E-?[0-9]{{1,3}})?"
        for is_negative in (True, False):
            prefix, suffix = (re.escape(self._affix(is_negative, side)) for side in (0, 1))
            found = re.compile(f"{prefix}([0-9]*{grouping}){rest}{suffix}").match(text, position._index)
            if found and (found[1] or found[2]):
                digits = f"{'-' * is_negative}{re.sub('[^0-9]', '', found[1])}.{found[2] or ''}{found[3] or ''}"
                position._index, value = found.end(), BigDecimal(digits).divide(BigDecimal(self._multiplier))
                if self._parses_big:
                    return value
                exact = value._exact()
                is_whole = exact == i64(math.floor(exact)) and (exact or not is_negative)
                return Long(exact) if is_whole else math.copysign(value.double_value(), -is_negative or 1)
        position._error_index = position._index
        return None
