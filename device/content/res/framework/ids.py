"""Between the names of the framework's resources and their numbers. A Python app never needs the numbers."""

from functools import cache

from device.content.res.framework import basic, hidden, public
from device.content.res.framework.files import FILES, STRINGS
from device.content.res.framework.styles import STYLES
from device.content.res.framework.themes import THEMES
from device.content.res.table import Attr

_FIRST_PRIVATE = 0x8000  # far past the public entries of any type


@cache
def _public() -> dict[str, int]:
    return {
        f"{kind}/{name}": first + index
        for (kind, first), names in public.NAMES.items()
        for index, name in enumerate(names.split())
        if name != "-"
    }


@cache
def _numbers() -> dict[str, int]:
    """What only our own themes and files refer to is numbered too, since an APK reads ids out of them."""
    for_python = (text.removeprefix("@android:") for text in basic.BASE.values() if text.startswith("@android:"))
    ours = {*FILES.blocks, *STRINGS, *for_python, *FILES.references(), *STYLES.references(), *THEMES.references()}
    firsts = {kind: first + _FIRST_PRIVATE for kind, first in public.NAMES}
    private = sorted((ours | hidden.KEYS) - _public().keys())
    return _public() | {key: firsts[key.partition("/")[0]] + index for index, key in enumerate(private)}


@cache
def _names() -> dict[int, str]:
    return {number: key for key, number in _numbers().items()}


@cache
def _attributes() -> dict[int, str]:
    return {number: key[5:] for key, number in _public().items() if key.startswith("attr/")}


def is_framework(resource: int) -> bool:
    return resource >> 24 == 1


def is_public(key: str) -> bool:
    return key in _public()


def number_of(key: str) -> int:
    """The id of "type/name", or 0."""
    return _numbers().get(key, 0)


def key_of(resource: int) -> str | None:
    """The "type/name" of an id."""
    return _names().get(resource)


def attribute_key(attribute: Attr) -> Attr:
    """How styles and themes know an attribute: Android's by its bare name, and an APK's own by its number."""
    if isinstance(attribute, str):
        return attribute.rpartition(":")[2].rpartition("/")[2]
    return _attributes().get(attribute, attribute)


@cache
def symbols(attribute: Attr) -> dict[str, int]:
    """The names of the values of one of Android's enum or flag attributes."""
    pairs = (word.split("=") for word in _symbol_lines().get(attribute, "").split(","))
    return {pair[0]: int(pair[1], 16) for pair in pairs if len(pair) == 2}


@cache
def _symbol_lines() -> dict[Attr, str]:
    blocks = (block.partition(":") for block in "".join(public.SYMBOLS.split()).split(";"))
    return {name: words for names, _, words in blocks for name in names.split(",")}
