"""Normalizer and Collator."""

from __future__ import annotations

import enum
import unicodedata
from typing import Any

from device.java.text.formats import attribute
from device.java.util.comparator import Comparator
from device.java.util.errors import non_null
from device.java.util.locale import Locale
from device.os.binding import ignored, java
from device.os.unsupported import report_unsupported

_UNTAILORED = ("", "en", "de", "fr", "it", "pt", "nl")


class Form(enum.Enum):
    """Unicode's normal forms."""

    NFD, NFC, NFKD, NFKC = range(4)


class Normalizer:
    """Puts texts in a normal form."""

    Form = Form

    @staticmethod
    def normalize(text: str, form: Any) -> str:
        return unicodedata.normalize(form.name, non_null(text))

    @staticmethod
    def is_normalized(text: str, form: Any) -> bool:
        return unicodedata.is_normalized(form.name, non_null(text))


class Collator(Comparator):
    """Orders texts by their letters, then their accents, and then their case. Symbols come first, by their codes."""

    PRIMARY, SECONDARY, TERTIARY, IDENTICAL = range(4)
    _strength = TERTIARY

    get_strength, set_strength = attribute("_strength")
    set_decomposition = ignored("texts are always decomposed")

    @java()
    def __init__(self, locale: Locale) -> None:
        self._language = locale.get_language()

    @staticmethod
    def get_instance(locale: Locale | None = None) -> Collator:
        return Collator(locale or Locale.get_default())

    def _key(self, text: str) -> list[Any]:
        if self._language not in _UNTAILORED and not non_null(text).isascii():
            report_unsupported(f"The order of letters in the language {self._language!r}", "English order is used")
        marked = unicodedata.normalize("NFD", non_null(text))
        bare = "".join(each for each in marked if not unicodedata.combining(each))
        letters = [(each.isalpha(), each.isdigit(), each) for each in bare.casefold()]
        return [letters, marked.casefold(), [each.isupper() for each in bare], marked][: self._strength + 1]

    def compare(self, a: Any, b: Any) -> int:
        first, second = self._key(a), self._key(b)
        return (first > second) - (first < second)

    @java("equals(String,String)")
    def _alike(self, a: str, b: str) -> bool:
        return not self.compare(a, b)
