"""The compiled form of a res/ folder, and the choice among a resource's alternatives.

Values stay text until they are used, since their meaning depends on the theme and the display. Text that is not a
reference but starts with @, ? or a backslash is marked by one more backslash in front.
"""

from __future__ import annotations

from functools import lru_cache

from msgspec import Struct, field, msgpack

from device.aidl.packages import Configuration

NO_DENSITY = 0xFFFF  # -nodpi: never scaled
ANY_DENSITY = 0xFFFE  # -anydpi: preferred to every density


class Value(Struct, array_like=True, frozen=True):
    """An attribute's or a style item's text, and where it was written."""

    text: str
    file: str = ""
    line: int = 0

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}" if self.file else "theme"


class Element(Struct, array_like=True):
    """An element of a compiled XML file."""

    tag: str
    line: int
    attributes: dict[str, Value]  # keys are "android:name", "app:name" for any other namespace, or a bare name
    children: list[Element]


class Qualifiers(Struct, array_like=True, frozen=True):
    """What a folder's name asks of the device. 0 is "anything"."""

    locale: int = 0  # 1 for "en", 2 for "en-rUS"
    smallest_width_dp: int = 0
    width_dp: int = 0
    height_dp: int = 0
    orientation: int = 0
    fixed: int = 0  # how many other qualifiers it has that always hold here, such as "notnight"
    density_dpi: int = 0
    api_level: int = 0


class Entry(Struct, array_like=True):
    """One alternative of a resource: a value, an array, a style, an XML file or an image."""

    file: str
    line: int = 1
    qualifiers: Qualifiers = Qualifiers()
    text: str | None = None
    array: list[str] | None = None
    items: dict[str, Value] | None = None  # of a style or of plurals
    parent: str | None = None
    xml: Element | None = None
    image: bytes | None = None
    image_size: tuple[int, int] = (0, 0)


class Table(Struct, array_like=True):
    """An app's compiled res/ folder."""

    entries: dict[str, list[Entry]] = field(default_factory=dict)  # by "type/name"
    notices: list[str] = []  # warnings from reading the folder, for the app's process to log


@lru_cache(maxsize=64)
def decode(data: bytes) -> Table:
    """The result is shared among processes and must not be changed."""
    return msgpack.decode(data, type=Table) if data else Table()


def literal(text: str) -> str:
    return text.removeprefix("\\")


def best_entry(entries: list[Entry], configuration: Configuration, api_level: int) -> Entry | None:
    """Drops the alternatives that contradict the device, then ranks the rest in Android's order of qualifiers."""

    def fits(q: Qualifiers) -> bool:
        return (
            q.smallest_width_dp <= configuration.smallest_screen_width_dp
            and q.width_dp <= configuration.screen_width_dp
            and q.height_dp <= configuration.screen_height_dp
            and q.orientation in (0, configuration.orientation)
            and q.api_level <= api_level
        )

    def rank(entry: Entry) -> tuple[float, ...]:
        q = entry.qualifiers
        density = _density_rank(q.density_dpi or 160, configuration.density_dpi)
        return (q.locale, q.smallest_width_dp, q.width_dp + q.height_dp, q.orientation, q.fixed, density, q.api_level)

    return max((entry for entry in entries if fits(entry.qualifiers)), key=rank, default=None)


def _density_rank(density: int, wanted: int) -> float:
    """The nearest density, where scaling down counts as half as bad as scaling up."""
    if density == ANY_DENSITY:
        return 2
    return wanted / density if density >= wanted else (2 * density - wanted) / wanted
