"""Which form of a <plurals> a language uses for a whole number, by Unicode's rules."""

from collections.abc import Callable


def _slavic(n: int, otherwise: str = "many") -> str:
    if 11 <= n % 100 <= 14:
        return otherwise
    return "one" if n % 10 == 1 else "few" if 2 <= n % 10 <= 4 else otherwise


def _arabic(n: int) -> str:
    if n <= 2:
        return ("zero", "one", "two")[n]
    return "few" if 3 <= n % 100 <= 10 else "many" if n % 100 >= 11 else "other"


def _ends_in_one(n: int) -> bool:
    return n % 10 == 1 and n % 100 != 11


_RULES: dict[str, Callable[[int], str]] = {
    "bo dz id in ja jv km ko lo ms my th vi yue zh": lambda n: "other",
    "am as bn fa ff fr gu hi hy kn pa pt si zu": lambda n: "one" if n <= 1 else "other",
    "be ru uk": _slavic,
    "bs hr sr": lambda n: _slavic(n, "other"),
    "pl": lambda n: "many" if n != 1 and n % 10 == 1 else _slavic(n),
    "cs sk": lambda n: "one" if n == 1 else "few" if 2 <= n <= 4 else "other",
    "ar": _arabic,
    "he iw": lambda n: {1: "one", 2: "two"}.get(n, "many" if n > 10 and n % 10 == 0 else "other"),
    "is mk": lambda n: "one" if _ends_in_one(n) else "other",
    "lt": lambda n: "other" if n % 10 == 0 or 11 <= n % 100 <= 19 else "one" if n % 10 == 1 else "few",
    "lv": lambda n: "zero" if n % 10 == 0 or 11 <= n % 100 <= 19 else "one" if n % 10 == 1 else "other",
    "ro": lambda n: "one" if n == 1 else "few" if n == 0 or 2 <= n % 100 <= 19 else "other",
    "sl": lambda n: {1: "one", 2: "two", 3: "few", 4: "few"}.get(n % 100, "other"),
    "fil tl": lambda n: "other" if n % 10 in (4, 6, 9) else "one",
}


def plural_form(language: str, quantity: int) -> str:
    """ "zero", "one", "two", "few", "many" or "other". A language that is not listed goes by English."""
    for languages, rule in _RULES.items():
        if language in languages.split():
            return rule(abs(quantity))
    return "one" if abs(quantity) == 1 else "other"
