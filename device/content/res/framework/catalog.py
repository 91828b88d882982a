"""Finds a resource of the framework by its "type/name". Results are shared, and must not be changed."""

from functools import cache, lru_cache

from device.content.res.framework import basic, public
from device.content.res.framework.files import FILES, STRINGS, stand_in
from device.content.res.framework.styles import STYLES
from device.content.res.framework.themes import THEMES
from device.content.res.table import Entry, Items, Value

STAND_IN = "a stand-in for "  # begins the file name of an image that is not shipped

_FAMILIES = ("Material", "DeviceDefault", "Holo")
_PER_SHADE = ("colorPrimary", "colorPrimaryDark", "colorAccent", "isLightTheme")  # which an overlay leaves alone


@lru_cache(maxsize=1024)
def find(key: str) -> Entry | None:
    """A value or a file. Styles, ids and the drawables that code makes have no entry."""
    text = basic.VALUES.get(key) or STRINGS.get(key) or public.VALUES.get(key)
    if text is not None:
        return Entry("", 0, text=text)
    if key in FILES.blocks:
        return Entry(f"res/{key}.xml", 0, xml=FILES.element(key))
    if key in _image_sizes():
        return Entry(f"{STAND_IN}@android:{key}", 0, xml=stand_in(*_image_sizes()[key].split("x")).element("image"))
    return None


@cache
def _image_sizes() -> dict[str, str]:
    return {key: size for key, _, size in (word.partition("=") for word in public.IMAGE_SIZES.split())}


@lru_cache(maxsize=512)
def style(name: str, is_night: bool = False) -> Items:
    """The items of a style or a theme, as an APK gets them."""
    kind, *words = name.split(".")
    if kind == "Theme":
        texts = _theme(words, "Light" in words or ("DayNight" in words and not is_night) or "Settings" in words)
    elif kind == "ThemeOverlay":
        texts = _overlay(words)
    else:
        texts = _inherited([kind, *(word for word in words if word not in (*_FAMILIES, "Light", "Inverse"))])
        if kind == "TextAppearance" and "Inverse" in words:
            texts |= {key: f"{texts[key]}Inverse" for key in ("textColor", "textColorHint") if _inverts(texts[key])}
    return {attribute: Value(text) for attribute, text in texts.items()}


def _inverts(color: str) -> bool:
    return f"{color[1:]}Inverse" in THEMES.words("shade.dark")


def _inherited(words: list[str]) -> dict[str, str]:
    if not words:
        return {}
    own = STYLES.words(".".join(words))
    return _inherited(own.pop("parent").split(".") if "parent" in own else words[:-1]) | own


def _shade(is_light: bool) -> dict[str, str]:
    return (basic.LIGHT if is_light else basic.DARK) | THEMES.words("shade.light" if is_light else "shade.dark")


def _with_words(texts: dict[str, str], words: list[str]) -> dict[str, str]:
    for word in words:
        texts |= basic.THEME_WORDS.get(word, {}) | THEMES.words(word)
    return texts


def _theme(words: list[str], is_light: bool) -> dict[str, str]:
    family = next((word for word in words if word in _FAMILIES), "classic")
    texts = basic.BASE | THEMES.words("Base") | _shade(is_light)
    return _with_words(texts | THEMES.words(f"{family}.{'light' if is_light else 'dark'}"), words)


def _overlay(words: list[str]) -> dict[str, str]:
    texts = _shade("Light" in words) if "Light" in words or "Dark" in words else {}
    texts = {attribute: text for attribute, text in texts.items() if attribute not in _PER_SHADE}
    return _with_words(texts, [word for word in words if word not in _FAMILIES])
