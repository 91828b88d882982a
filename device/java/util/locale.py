"""Locale, and the little that we know of each locale's customs."""

from __future__ import annotations

import enum
import re
from copy import copy
from functools import cache
from typing import Any, ClassVar, Self

from device.java import objects
from device.java.numbers import i32
from device.java.util.elements import Value
from device.java.util.errors import non_null
from device.os.binding import java
from device.os.exceptions import NullPointerException, RuntimeException
from device.os.region import Region
from device.os.runtime import process_local
from device.os.unsupported import report_unsupported

_OLD_CODES = {"he": "iw", "yi": "ji", "id": "in"}  # Android 12 still gives the withdrawn codes
_NEW_CODES = {old: new for new, old in _OLD_CODES.items()}
_TAG = re.compile(
    r"([a-z]{2,8})(?![a-z0-9])(?:-([a-z]{4})(?![a-z0-9]))?(?:-([a-z]{2}|\d{3})(?![a-z0-9]))?"
    r"((?:-(?:[a-z0-9]{5,8}|\d[a-z0-9]{3})(?![a-z0-9]))*)",
    re.IGNORECASE | re.ASCII,
)


def _table(text: str) -> dict[str, list[str]]:
    return {code: rest for code, *rest in (row.strip().split(" ", 2) for row in text.split(","))}


# Each code, with its form in three letters and its English name.
_LANGUAGES = _table(
    """en eng English, zh zho Chinese, es spa Spanish, fr fra French, de deu German, it ita Italian, ja jpn Japanese,
    ko kor Korean, pt por Portuguese, ru rus Russian, ar ara Arabic, hi hin Hindi, tr tur Turkish, nl nld Dutch,
    pl pol Polish, iw heb Hebrew, in ind Indonesian, vi vie Vietnamese, th tha Thai, uk ukr Ukrainian, sv swe Swedish"""
)
_COUNTRIES = _table(
    """US USA United States, GB GBR United Kingdom, CA CAN Canada, AU AUS Australia, CN CHN China, TW TWN Taiwan,
    FR FRA France, DE DEU Germany, IT ITA Italy, ES ESP Spain, JP JPN Japan, KR KOR South Korea, BR BRA Brazil,
    RU RUS Russia, IN IND India, MX MEX Mexico, NL NLD Netherlands, PL POL Poland, TR TUR Turkey"""
)
# The decimal and the grouping separator, by language.
_SEPARATORS = {
    language: separators
    for separators, languages in {
        (".", ","): " en zh ja ko hi iw th ms tl fil",
        (",", "."): "de es it pt nl tr in vi da el ro hr sl sr ca",
        (",", "\u00a0"): "ru uk pl cs sk sv nb no fi hu bg lt lv et",
        (",", "\u202f"): "fr",
    }.items()
    for language in languages.split(" ")
}
_REGIONAL_SEPARATORS = {"es_MX": (".", ","), "es_US": (".", ","), "de_CH": (".", "’"), "pt_PT": (",", "\u00a0")}


class IllformedLocaleException(RuntimeException, java="java.util."):
    """A part of a locale is malformed."""


class Category(enum.Enum):
    """What a default locale is for."""

    DISPLAY = enum.auto()
    FORMAT = enum.auto()


class _Defaults(dict[Category | None, "Locale"]):
    """What the app has set. The rest follow the device."""


class Builder:
    """Makes a Locale part by part."""

    def __init__(self) -> None:
        self.clear()

    def clear(self) -> Self:
        return self.set_locale(Locale(""))

    def set_locale(self, locale: Locale) -> Self:
        self._parts = list(locale._parts())
        return self

    def set_language_tag(self, tag: str) -> Self:
        return self.set_locale(Locale.for_language_tag(tag))

    def _set(self, place: int, name: str, form: str, text: str | None) -> Self:
        if text and not re.fullmatch(form, text, re.IGNORECASE | re.ASCII):
            raise IllformedLocaleException(f"Ill-formed {name}: {text} [at index 0]")
        self._parts[place] = text or ""
        return self

    def set_language(self, language: str | None) -> Self:
        return self._set(0, "language", "[a-z]{2,8}", language)

    def set_script(self, script: str | None) -> Self:
        return self._set(1, "script", "[a-z]{4}", script)

    def set_region(self, region: str | None) -> Self:
        return self._set(2, "region", r"[a-z]{2}|\d{3}", region)

    def set_variant(self, variant: str | None) -> Self:
        return self._set(3, "variant", r"[a-z0-9]{4,8}([-_][a-z0-9]{4,8})*", variant)

    def build(self) -> Locale:
        language, script, country, variant = self._parts
        locale = Locale(language, country, variant.replace("-", "_"))
        locale._script = script.title()
        return locale


class Locale(Value):
    """Locale(language), with or without a country and then a variant. Extensions are dropped."""

    Builder, Category = Builder, Category
    ROOT: ClassVar[Locale]
    US: ClassVar[Locale]

    def __init__(self, language: str, country: str = "", variant: str = "") -> None:
        language = non_null(language).lower()
        self._language, self._script = _OLD_CODES.get(language, language), ""
        self._country, self._variant = non_null(country).upper(), non_null(variant)

    @staticmethod
    def for_language_tag(tag: str) -> Locale:
        language, script, country, variants = match.groups("") if (match := _TAG.match(tag)) else [""] * 4
        locale = Locale("" if language == "und" else language, country, variants[1:].replace("-", "_"))
        locale._script = script.title()
        return locale

    @staticmethod
    def get_default(category: Any = None) -> Locale:
        defaults = process_local(_Defaults)
        return defaults.get(category) or _of_device(process_local(Region).language_tag)

    @staticmethod
    def set_default(*category_and_locale: Any) -> None:
        """For this process. With no category, it is for all of them."""
        *categories, locale = category_and_locale
        if locale is None:
            raise NullPointerException("Can't set default locale to NULL")
        process_local(_Defaults).update(dict.fromkeys(categories or (None, *Category), locale))

    @staticmethod
    def get_available_locales() -> list[Locale]:
        """Those that have constants. Android has some hundreds."""
        constants = (each for each in vars(Locale).values() if isinstance(each, Locale))
        return list(dict.fromkeys(each for each in constants if each._language))

    def get_language(self) -> str:
        return self._language

    def get_script(self) -> str:
        return self._script

    def get_country(self) -> str:
        return self._country

    def get_variant(self) -> str:
        return self._variant

    def has_extensions(self) -> bool:
        return False

    def get_extension(self, key: Any) -> None:
        return None

    get_unicode_locale_type = get_extension

    def strip_extensions(self) -> Locale:
        return self

    def to_language_tag(self) -> str:
        language = _NEW_CODES.get(self._language, self._language)
        language = language if re.fullmatch("[a-z]{2,8}", language) else "und"
        return "-".join(filter(None, (language, self._script, self._country, *self._variant.split("_"))))

    def to_string(self) -> str:
        if not self._language and not self._country:
            return ""
        script = self._script and f"#{self._script}"
        rest = [part for part in (self._variant, script) if part]
        return "_".join([self._language, *([self._country, *rest] if self._country or rest else [])])

    def _parts(self) -> tuple[str, ...]:
        return self._language, self._script, self._country, self._variant

    def equals(self, other: Any) -> bool:
        return isinstance(other, Locale) and self._parts() == other._parts()

    def hash_code(self) -> int:
        return i32(objects.ordered_hash(self._parts()) - 31**4)

    def clone(self) -> Locale:
        return copy(self)

    @java("getISO3Language")
    def get_iso3_language(self) -> str:
        return _look_up(_LANGUAGES, self._language, 0)

    @java("getISO3Country")
    def get_iso3_country(self) -> str:
        return _look_up(_COUNTRIES, self._country, 0)

    def get_display_language(self, shown_in: Locale | None = None) -> str:
        expect_english(shown_in, "a language")
        return _look_up(_LANGUAGES, self._language, 1)

    def get_display_country(self, shown_in: Locale | None = None) -> str:
        expect_english(shown_in, "a country")
        return _look_up(_COUNTRIES, self._country, 1)

    def get_display_variant(self, shown_in: Locale | None = None) -> str:
        return self._variant

    def get_display_name(self, shown_in: Locale | None = None) -> str:
        parts = self.get_display_language(shown_in), self._script, self.get_display_country(shown_in), self._variant
        first, *rest = [part for part in parts if part] or [""]
        return f"{first} ({','.join(rest)})" if rest else first


_of_device = cache(Locale.for_language_tag)

for _name, _tag in re.findall(
    r"(\w+)=(\S+)",
    """ROOT=und ENGLISH=en FRENCH=fr GERMAN=de ITALIAN=it JAPANESE=ja KOREAN=ko CHINESE=zh SIMPLIFIED_CHINESE=zh-CN
    TRADITIONAL_CHINESE=zh-TW FRANCE=fr-FR GERMANY=de-DE ITALY=it-IT JAPAN=ja-JP KOREA=ko-KR CHINA=zh-CN PRC=zh-CN
    TAIWAN=zh-TW UK=en-GB US=en-US CANADA=en-CA CANADA_FRENCH=fr-CA""",
):
    setattr(Locale, _name, _of_device(_tag))


def _look_up(table: dict[str, list[str]], code: str, column: int) -> str:
    if code and code not in table:
        report_unsupported(f"The name of the locale code {code!r}", "the code is given")
    return table[code][column] if code in table else code


def expect_english(locale: Locale | None, subject: str) -> None:
    """Call it before giving the English name of `subject`, such as "a month". None is the default locale."""
    if (language := (locale or Locale.get_default())._language) not in ("en", ""):
        report_unsupported(f"The name of {subject} in the language {language!r}", "it is given in English")


def separators(locale: Locale) -> tuple[str, str]:
    """The decimal and the grouping separator."""
    found = _REGIONAL_SEPARATORS.get(f"{locale._language}_{locale._country}") or _SEPARATORS.get(locale._language)
    if found is None:
        report_unsupported(f"The form of numbers in the language {locale._language!r}", "they are as in English")
    return found or (".", ",")
