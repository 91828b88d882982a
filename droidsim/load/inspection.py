"""What `droidsim inspect` says of an app. Nothing of an APK is run; of a Python app, what an install runs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from device.aidl.activity import CATEGORY_LAUNCHER
from device.aidl.config import DeviceConfig
from device.aidl.packages import PackageInfo
from device.art.dex.class_path import ClassPath
from device.art.dex.file import DexError
from device.art.references import lacking_uses
from device.content.res.apk import MalformedApk, open_apk
from droidsim.base.errors import InputError
from droidsim.load.installer import load_app
from droidsim.load.python_gaps import python_gaps

_LIBRARIES = ("android.", "androidx.", "com.google.", "kotlin.")


def inspect_app(path: Path, config: DeviceConfig) -> dict[str, Any]:
    """Plain values, as --json prints them."""
    package = load_app(path, config.api_level, config)
    own, libraries = Counter(python_gaps(package.sources.values())), Counter[str]()
    native: set[str] = set()
    if package.apk:
        apk, prefixes = open_apk(package.apk), _own_prefixes(package)
        native = {name.rpartition("/")[2] for name in apk.files() if name.startswith("lib/") and name.endswith(".so")}
        try:
            for user, name in lacking_uses(ClassPath(apk.dex_files), config.api_level):
                (own if user.startswith(prefixes) else libraries)[name] += 1
        except (DexError, MalformedApk) as error:
            raise InputError(f"{path}: its code is malformed: {error}") from None
    return {
        **{name: getattr(package, name) for name in ("package", "label", "version_code", "version_name")},
        **{name: getattr(package, name) for name in ("min_sdk", "target_sdk", "permissions")},
        "components": [dict(zip(("kind", "name", "note"), each, strict=True)) for each in _components(package)],
        "native_libraries": sorted(native),
        "lacks": {"app": _most_used_first(own), "libraries": _most_used_first(libraries)},
    }


def _most_used_first(uses: Counter[str]) -> list[dict[str, Any]]:
    return [{"name": name, "uses": uses[name]} for name in sorted(uses, key=lambda name: (-uses[name], name))]


def _launchers(package: PackageInfo) -> list[str]:
    return [each.name for each in package.activities if any(CATEGORY_LAUNCHER in f.categories for f in each.filters)]


def _own_prefixes(package: PackageInfo) -> tuple[str, ...]:
    """An app's id need not be its code's package, which that of its launcher or its Application then gives away."""
    classes = (*_launchers(package), package.application_class)
    homes = [name.rpartition(".")[0] for name in classes if name and not name.startswith(_LIBRARIES)]
    return tuple(f"L{name.replace('.', '/')}/" for name in (package.package, *homes))


def _components(package: PackageInfo) -> Iterator[tuple[str, str, str]]:
    if package.application_class:
        yield "application", package.application_class, ""
    launchers = _launchers(package)
    yield from (("activity", each.name, "launcher" * (each.name in launchers)) for each in package.activities)
    yield from (("service", each.name, "") for each in package.services)
    yield from (("provider", each.name, "") for each in package.providers)
    yield from (("receiver", each.name, "never called") for each in package.receivers)
    for each in package.declarations if not package.apk else ():
        if each.name in ("<provider>", "<receiver>"):
            yield each.name.strip("<>"), each.component, "not modelled"
