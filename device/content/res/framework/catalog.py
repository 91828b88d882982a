"""Finds a resource of the framework by its "type/name". Results are shared, and must not be changed."""

from functools import cache, lru_cache

from device.content.res.framework import basic, public
from device.content.res.framework.files import FILES, STRINGS
from device.content.res.framework.icons import drawing, stand_in
from device.content.res.framework.styles import STYLES
from device.content.res.framework.themes import THEMES
from device.content.res.table import Entry, Items, Value

STAND_IN = "a stand-in for "  # begins the file name of an image that is not shipped

_FAMILIES = ("Material", "DeviceDefault", "Holo")
_LIGHT_WORDS = ("Light", "Settings", "InputMethod", "DocumentsUI")
_MEANINGS = {
    "Voice": ("Dialog",),
    "WallpaperSettings": ("Translucent",),
    "Presentation": ("Presentation", "Fullscreen"),
    "Overscan": ("Overscan", "Fullscreen"),
}
_PER_SHADE = ("colorPrimary", "colorPrimaryDark", "colorAccent", "isLightTheme")  # which an overlay leaves alone


@lru_cache(maxsize=1024)
def find(key: str) -> Entry | None:
    """A value or a file. Styles, ids and the drawables that code makes have no entry."""
    text = basic.VALUES.get(key) or STRINGS.get(key) or public.VALUES.get(key)
    if text is not None:
        return Entry("", 0, text=text)
    if key in FILES.blocks:
        return Entry(f"res/{key}.xml", 0, xml=FILES.element(key))
    size = _image_sizes().get(key)
    if size is None:
        return None
    if drawn := drawing(key.partition("/")[2], size):
        return Entry(f"res/{key}.xml", 0, xml=drawn.element("image"))
    return Entry(f"{STAND_IN}@android:{key}", 0, xml=stand_in(size).element("image"))


@cache
def _image_sizes() -> dict[str, str]:
    return {key: size for key, _, size in (word.partition("=") for word in public.IMAGE_SIZES.split())}


@lru_cache(maxsize=512)
def style(name: str, is_night: bool = False, api_level: int = 31) -> Items:
    """The items of a style or a theme, as an APK gets them."""
    kind, *words = name.split(".")
    if kind == "Theme":
        is_light = any(word in _LIGHT_WORDS or (word == "DayNight" and not is_night) for word in words)
        texts = _theme(words, is_light and words != ["InputMethod"], api_level)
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
    for word in (meant for written in words for meant in _MEANINGS.get(written, (written,))):
        texts |= basic.THEME_WORDS.get(word, {}) | THEMES.words(word)
    return texts


def _theme(words: list[str], is_light: bool, api_level: int) -> dict[str, str]:
    family = next((word for word in words if word in _FAMILIES), "classic")
    if family == "DeviceDefault" and api_level < 31:  # the system's palette came with Android 12
        family = "Material"
    texts = basic.BASE | THEMES.words("Base") | _shade(is_light)
    return _with_words(texts | THEMES.words(f"{family}.{'light' if is_light else 'dark'}"), words)


def _overlay(words: list[str]) -> dict[str, str]:
    texts = _shade("Light" in words) if "Light" in words or "Dark" in words else {}
    texts = {attribute: text for attribute, text in texts.items() if attribute not in _PER_SHADE}
    return _with_words(texts, [word for word in words if word not in _FAMILIES])
