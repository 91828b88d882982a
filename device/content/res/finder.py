"""The part of Resources that holds the configuration, and finds the entries and styles that fit it."""

from __future__ import annotations

from functools import lru_cache

from device.aidl import packages as wire
from device.content.res.configuration import Configuration
from device.content.res.framework import basic, catalog, hidden, ids
from device.content.res.qualifiers import Qualifiers
from device.content.res.table import Entry, Items, ResId, ResourceTable, Table, decode
from device.content.res.values import MAX_REFERENCE_DEPTH, BadValue, Missing, canonical, split_reference
from device.os import runtime
from device.os.notices import nearest, warn_once
from device.util.display_metrics import DisplayMetrics

DEFAULT_API_LEVEL = 31
_NO_ENTRIES = Table()


@lru_cache(maxsize=64)
def _qualifiers_of(device: wire.Configuration, api_level: int) -> Qualifiers:
    return Configuration._of(device)._qualifiers(api_level)


class Finder:
    """Most Python apps have no res/ folder, so what only a look-up needs is made at the first one."""

    _configuration: Configuration | None = None
    _qualifiers: Qualifiers | None = None
    _api_level = 0  # set where there is no device to ask, as at install
    _override: Configuration | None = None  # laid over the device's configuration
    _derived: tuple[Finder, ...] = ()  # those with an override, which follow this one

    def __init__(
        self, table: bytes | ResourceTable, configuration: wire.Configuration | Configuration, package: str
    ) -> None:
        self._table: ResourceTable = (decode(table) if table else _NO_ENTRIES) if isinstance(table, bytes) else table
        self._is_numbered = self._table.is_numbered
        self._package = package
        device = self._device = configuration if isinstance(configuration, wire.Configuration) else wire.Configuration()
        self._metrics = DisplayMetrics(device.width_pixels, device.height_pixels, device.density_dpi)
        self._styles: dict[ResId, Items] = {}
        if isinstance(configuration, Configuration):
            Finder.update_configuration(self, configuration)
        for notice in self._table.notices:
            warn_once("Resources", notice)

    def _follow_device(self, device: wire.Configuration) -> None:
        """The system's change undoes what the app has changed by update_configuration, as on Android."""
        self._device = device
        self._configuration = self._qualifiers = None
        self._styles = {}
        self._metrics.set(device.width_pixels, device.height_pixels, device.density_dpi)
        if self._override is not None:
            self.update_configuration(self._override)
        for derived in self._derived:
            derived._follow_device(device)

    def update_configuration(self, configuration: Configuration, metrics: DisplayMetrics | None = None) -> None:
        """Takes over what `configuration` defines. The metrics follow from it."""
        if isinstance(configuration, wire.Configuration):
            self._follow_device(configuration)
            return
        own = Finder.get_configuration(self)  # a wrapper's override has nothing to wrap yet in its constructor
        if configuration is not None:
            own.update_from(configuration)
        if metrics is not None:
            own.width_pixels, own.height_pixels = metrics.width_pixels, metrics.height_pixels
        self._qualifiers, self._styles = own._qualifiers(self._current_api_level()), {}
        self._metrics.set(own.width_pixels, own.height_pixels, own.density_dpi or self._device.density_dpi)
        self._metrics.scaled_density *= own.font_scale or 1.0

    def get_configuration(self) -> Configuration:
        """A change to it takes effect by update_configuration."""
        if self._configuration is None:
            self._configuration = Configuration._of(self._device)
        return self._configuration

    def get_display_metrics(self) -> DisplayMetrics:
        return self._metrics

    def _wanted(self) -> Qualifiers:
        if self._qualifiers is None:
            self._qualifiers = _qualifiers_of(self._device, self._current_api_level())
        return self._qualifiers

    def _current_api_level(self) -> int:
        return self._api_level or (runtime.release().api_level if runtime.on_device() else DEFAULT_API_LEVEL)

    def _load(self, entry: Entry) -> Entry:
        if entry.file.startswith(catalog.STAND_IN):
            name = entry.file.removeprefix(catalog.STAND_IN)
            warn_once("Resources", f"{name} is one of Android's images: an outline of its size is drawn.")
        return entry if entry.xml is not None else self._table.load(entry)

    def _require(self, resource: ResId) -> Entry:
        """`resource` is canonical."""
        if isinstance(resource, int):
            entry = self._table.find(resource, self._wanted())
            if entry is None:
                raise Missing(f"there is no resource {resource:#x}.", resource, ids.is_framework(resource))
            return entry
        own, key = split_reference(resource)
        if own and key in hidden.KEYS:
            return Entry("", 0, text=hidden.value_of(key, self._device))
        entry = catalog.find(key) if own else self._table.find(key, self._wanted())
        if entry is None:
            raise Missing(self._why_not(own, key), resource, own and ids.is_public(key))
        return entry

    def _why_not(self, own: bool, key: str) -> str:
        kind, _, name = key.partition("/")
        if own:
            names = [known.partition("/")[2] for known in basic.VALUES if known.startswith(f"{kind}/")]
            hint = nearest(name, names, prefix=f"@android:{kind}/")
            return f"@android:{key} is not among the framework resources that droidsim has.{hint}"
        if isinstance(self._table, Table) and key in self._table.entries:
            files = ", ".join(entry.file for entry in self._table.entries[key])
            return f"@{key} exists only for other configurations, in {files}."
        names = [known.partition("/")[2] for known in self._table.keys(kind)]
        return f"there is no resource @{key}.{nearest(name, names, prefix=f'@{kind}/')}"

    def _style(self, resource: ResId, depth: int = 0) -> Items:
        """The result is shared, and must not be changed."""
        items = self._styles.get(resource)
        if items is None:
            items = self._styles[resource] = self._build_style(canonical(resource), depth)
        return items

    def _build_style(self, resource: ResId, depth: int) -> Items:
        if isinstance(resource, int):
            name, entry = hex(resource), self._require(resource)
        else:
            own, key = split_reference(resource)
            name = key.removeprefix("style/")
            has_entries = not own and self._table is not _NO_ENTRIES
            found = self._table.find(f"style/{name}", self._wanted()) if has_entries else None
            if found is None:
                return self._framework_style(name)
            entry = found
        if depth > MAX_REFERENCE_DEPTH * (5 if self._is_numbered else 1):  # Material's themes have 20 ancestors
            raise BadValue(f"style '{name}' inherits from itself, or from more than {MAX_REFERENCE_DEPTH} others.")
        parent = name.rpartition(".")[0] if entry.parent is None else entry.parent
        inherited: Items = {}
        try:
            inherited = self._style(parent, depth + 1) if parent else {}
        except BadValue as error:
            warn_once("Resources", f"{entry.file}:{entry.line}: the parent of style '{name}': {error}")
        return inherited | (entry.items or {})

    def _is_night(self) -> bool:
        return self._wanted().ui_mode & Configuration.UI_MODE_NIGHT_MASK == Configuration.UI_MODE_NIGHT_YES

    def _framework_style(self, name: str) -> Items:
        if self._is_numbered:
            return catalog.style(name, self._is_night(), self._wanted().api_level)
        is_night = "DayNight" in name and self._is_night()
        items = basic.style(name.replace("DayNight", "Dark") if is_night else name)
        if items is None:
            names = [known.removeprefix("style/") for known in self._table.keys("style")]
            raise BadValue(f"there is no style '{name}'.{nearest(name, [*names, *basic.COMMON_THEMES])}")
        return items
