"""An APK, or a set of a base APK and its config splits, as one package."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property, lru_cache
from itertools import count, takewhile

from msgspec import structs

from device.content.res.apk import binary_xml
from device.content.res.apk.archive import MAX_UNPACKED_BYTES, Archive, MalformedApk
from device.content.res.apk.arsc import FILE, Arsc, Record, ResourceType
from device.content.res.apk.chunks import reading
from device.content.res.framework import ids
from device.content.res.qualifiers import Qualifiers, best_match
from device.content.res.table import Element, Entry, Key, Value, reference_text
from device.graphics.images import image_size

MANIFEST = "AndroidManifest.xml"
MAX_APKS_IN_A_SET = 200
_INSTANT_RUN = "instant-run.zip"  # where a debug build of Android Studio 2 has the app's own code

_QUANTITIES = dict(enumerate(("other", "zero", "one", "two", "few", "many"), 0x01000004))
_BUNDLE = (
    "this is an Android App Bundle, which no device installs. Make an APK of it with "
    "`bundletool build-apks --mode=universal --bundle=app.aab --output=app.apks`, or build one with "
    "`./gradlew assembleDebug`."
)


def _base_and_splits(outer: Archive) -> list[Archive]:
    """The APKs inside an .apks or an .xapk file, the base first."""
    if "BundleConfig.pb" in outer or "base/manifest/AndroidManifest.xml" in outer:
        raise MalformedApk(_BUNDLE)
    names = [name for name in outer.names() if name.endswith(".apk")]
    # bundletool adds whole APKs for devices that are too old for splits.
    names = [name for name in names if name.startswith("splits/")] or names
    if not names:
        raise MalformedApk(f"this zip file is not an APK: it has no {MANIFEST}.")
    if len(names) > MAX_APKS_IN_A_SET:
        raise MalformedApk(f"the set has too many APKs: the limit is {MAX_APKS_IN_A_SET}.")
    splits: dict[str, Archive] = {}
    packages, unpacked = set(), 0
    for name in names:
        try:
            inner = Archive(outer.read(name))
            if MANIFEST not in inner:
                raise MalformedApk(f"it has no {MANIFEST}; a set cannot hold another set.")
            attributes = binary_xml.parse(inner.read(MANIFEST), MANIFEST).attributes
        except MalformedApk as error:
            raise MalformedApk(f"{name!r}: {error}") from None
        unpacked += inner.unpacked_bytes
        if unpacked > MAX_UNPACKED_BYTES:
            raise MalformedApk(f"its APKs unpack to more than the limit of {MAX_UNPACKED_BYTES:,} bytes.")
        split, package = (attributes[key].text if key in attributes else "" for key in ("split", "package"))
        packages.add(package)
        if not split or split.startswith("config."):
            splits.setdefault(split, inner)  # a later one of the same name is for newer devices, and optional
    if len(packages) > 1:
        raise MalformedApk(f"the set mixes the APKs of {' and '.join(map(repr, sorted(packages)))}.")
    if "" not in splits:
        raise MalformedApk("the set has only splits, and no base APK.")
    return [splits[name] for name in sorted(splits)]


class Apk:
    """The files and the resources of a package. Processes share it, so nothing that it returns may be changed.

    Any method may raise MalformedApk, since each part is first read when it is needed.
    """

    is_numbered = True
    notices: tuple[str, ...] = ()

    def __init__(self, data: bytes) -> None:
        outer = Archive(data)
        self._archives = [outer] if MANIFEST in outer else _base_and_splits(outer)
        self._parsed = lru_cache(maxsize=1024)(self._parse_xml)
        self._found = lru_cache(maxsize=8192)(self._find)

    def _archive_with(self, path: str) -> Archive | None:
        return next((archive for archive in self._archives if path in archive), None)

    def has_file(self, path: str) -> bool:
        return self._archive_with(path) is not None

    def files(self) -> Iterator[str]:
        """Every path, such as "assets/page.html"."""
        return (name for archive in self._archives for name in archive.names())

    def read(self, path: str) -> bytes | None:
        """A file's content, or None if there is no such file."""
        archive = self._archive_with(path)
        return None if archive is None else bytes(archive.read(path))

    @cached_property
    def _dex_entries(self) -> list[tuple[Archive, str]]:
        base, names = self._archives[0], (f"classes{number if number > 1 else ''}.dex" for number in count(1))
        entries = [(base, name) for name in takewhile(base.__contains__, names)]
        if _INSTANT_RUN in base:
            slices = Archive(base.read(_INSTANT_RUN))
            entries += [(slices, name) for name in slices.names() if name.endswith(".dex")]
        return entries

    @cached_property
    def dex_files(self) -> list[bytes]:
        """In the order of look-ups: classes.dex, classes2.dex and so on up to the first gap, then Instant Run's."""
        return [bytes(archive.read(name)) for archive, name in self._dex_entries]

    def check(self) -> None:
        """Raises unless its table can be opened, it has code, and each DEX file is whole."""
        _ = self.arsc
        for (_, name), dex in zip(self._dex_entries, self.dex_files, strict=True):
            if not dex.startswith(b"dex\n") or not 0x70 <= int.from_bytes(dex[32:36], "little") <= len(dex):
                raise MalformedApk(f"{name} is not a whole DEX file.")
        if not self.dex_files:
            raise MalformedApk("it has no classes.dex, so there is no code to run.")

    def xml(self, path: str) -> Element:
        """The root of a compiled XML file."""
        return self._parsed(path)

    def _parse_xml(self, path: str) -> Element:
        archive = self._archive_with(path)
        if archive is None:
            raise MalformedApk(f"it has no file {path!r}.")
        return binary_xml.parse(archive.read(path), path)

    @cached_property
    def arsc(self) -> Arsc:
        table = Arsc()
        for archive in self._archives:
            if FILE in archive:
                table.add(archive.read(FILE))
        return table

    def identifier(self, key: str) -> int:
        """The id of "type/name", or 0."""
        kind, _, name = key.partition("/")
        with suppress(MalformedApk), reading(FILE):
            found = (self.arsc.names(prefix).get(name) for prefix, each in self.arsc.types.items() if each.name == kind)
            return next(filter(None, found), 0)
        return 0

    def name_of(self, resource: int) -> str | None:
        """ "package:type/name", or None if there is no such id."""
        with suppress(MalformedApk), reading(FILE):
            for alternatives, offset in self.arsc.alternatives(resource):
                kind = self.arsc.types[resource >> 16]
                return f"{kind.package}:{kind.name}/{alternatives.name_at(offset)}"
        return None

    def keys(self, kind: str) -> list[str]:
        """The "type/name" of each resource of a type."""
        with reading(FILE):
            prefixes = [prefix for prefix, each in self.arsc.types.items() if each.name == kind]
            return [f"{kind}/{name}" for prefix in prefixes for name in self.arsc.names(prefix)]

    def locales(self) -> list[str]:
        """The language tags that some resource is for."""
        found = (each.qualifiers.language_tag for kind in self.arsc.types.values() for each in kind.alternatives)
        return sorted(set(found))

    def find(self, key: Key, device: Qualifiers) -> Entry | None:
        """The alternative that best fits the device. A file's entry is without its content."""
        return self._found(key, device)

    def _find(self, key: Key, device: Qualifiers) -> Entry | None:
        resource = key if isinstance(key, int) else self.identifier(key)
        with reading(FILE):
            best = best_match(((each[0].qualifiers, each) for each in self.arsc.alternatives(resource)), device)
            if best is None:
                return None
            alternatives, offset = best
            return self._entry(self.arsc.types[resource >> 16], alternatives.qualifiers, alternatives.record_at(offset))

    def _entry(self, kind: ResourceType, qualifiers: Qualifiers, record: Record) -> Entry:
        entry, value = Entry(FILE, 0, qualifiers), record.value
        if value is not None:
            if kind.name != "string" and value.string and self.has_file(value.string):
                entry.file = value.string
            else:
                entry.text = value
        elif kind.name == "array":
            entry.array = [item for _, item in record.bag]
        else:
            entry.parent = reference_text(record.parent) if record.parent else ""
            entry.items = {
                _QUANTITIES.get(key) or ids.attribute_key(key): Value(item, FILE) for key, item in record.bag
            }
        return entry

    def load(self, entry: Entry) -> Entry:
        """The entry of a file, with its content."""
        if not entry.is_file:
            return entry
        if entry.file.endswith(".xml"):
            return structs.replace(entry, xml=self.xml(entry.file))
        data = self.read(entry.file) or b""
        size = image_size(data)
        return entry if size is None else structs.replace(entry, image=data, image_size=size)
