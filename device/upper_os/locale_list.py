"""LocaleList."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from device.java.objects import ordered_hash
from device.java.util.locale import Locale
from device.os.exceptions import IllegalArgumentException, NullPointerException
from device.os.parcelable import Creator, Parcelable


class LocaleList(Parcelable):
    """Locales in the order of preference, without repeats. The device has one, so the default list is the default
    Locale alone.
    """

    CREATOR = Creator(lambda parcel: LocaleList.for_language_tags(parcel.read_string()))

    def __init__(self, *locales: Locale) -> None:
        if None in locales:
            raise NullPointerException(f"list[{locales.index(None)}] is null")
        self._locales = tuple({each.to_string(): each for each in locales}.values())

    @staticmethod
    def for_language_tags(tags: str | None) -> LocaleList:
        return LocaleList(*map(Locale.for_language_tag, tags.split(",") if tags else ()))

    @staticmethod
    def get_empty_locale_list() -> LocaleList:
        return LocaleList()

    @staticmethod
    def get_default() -> LocaleList:
        return LocaleList(Locale.get_default())

    get_adjusted_default = get_default

    @staticmethod
    def set_default(locales: LocaleList) -> None:
        if locales.is_empty():
            raise IllegalArgumentException("locales is empty")
        Locale.set_default(locales.get(0))

    def get(self, index: int) -> Locale | None:
        return self._locales[index] if 0 <= index < len(self._locales) else None

    def size(self) -> int:
        return len(self._locales)

    def is_empty(self) -> bool:
        return not self._locales

    def index_of(self, locale: Locale) -> int:
        return next((index for index, each in enumerate(self._locales) if each.equals(locale)), -1)

    def get_first_match(self, supported: Iterable[str]) -> Locale | None:
        """The first whose language is supported, or else the first."""
        languages = [Locale.for_language_tag(tag).get_language() for tag in supported]
        return next((each for each in self._locales if each.get_language() in languages), self.get(0))

    def to_language_tags(self) -> str:
        return ",".join(each.to_language_tag() for each in self._locales)

    def write_to_parcel(self, parcel: Any, flags: int = 0) -> None:
        parcel.write_string(self.to_language_tags())

    def equals(self, other: object) -> bool:
        return isinstance(other, LocaleList) and self.to_string() == other.to_string()

    def hash_code(self) -> int:
        return ordered_hash(self._locales)

    def to_string(self) -> str:
        return f"[{','.join(each.to_string() for each in self._locales)}]"
