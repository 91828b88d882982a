"""Where a flow's files and apps come from: the disk, or a replay file that has kept them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from actors.replay.recipe import FlowSource
from device.aidl.config import DeviceConfig
from device.aidl.packages import PackageInfo
from droidsim.base.errors import InputError
from droidsim.load.config import config_from
from droidsim.load.installer import load_app
from droidsim.load.textfile import read_text
from droidsim.load.yamlfile import MAX_BYTES, Node


class FlowFiles:
    """Reads from the disk, and keeps what it has read for a replay file."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._texts: dict[str, str] = {}
        self._apps: dict[str, str] = {}

    def _key(self, path: Path) -> str:
        folder = self.path.parent
        return (path.relative_to(folder) if path.is_relative_to(folder) else path).as_posix()

    def text(self, path: Path) -> str:
        """Of the flow or a subflow."""
        self._texts[self._key(path)] = text = read_text(path, MAX_BYTES)
        return text

    def app(self, path: Path, config: DeviceConfig) -> PackageInfo:
        """One that the flow installs."""
        package = load_app(path, config.api_level, config)
        self._apps[self._key(path)] = package.package
        return package

    def config(self, node: Node, folder: Path) -> DeviceConfig:
        """The device that a header asks for."""
        return config_from(node, folder)

    def are_same(self, one: Path, other: Path) -> bool:
        """Whether two paths lead to one file."""
        return one.samefile(other)

    def source(self, name: str, env: Mapping[str, str], installed: Sequence[Path] = ()) -> FlowSource:
        """All that was read. A variable that no file mentions may be a secret, and is left out."""
        used = {key: value for key, value in env.items() if any(key in text for text in self._texts.values())}
        return FlowSource(name, self.path.name, self._texts, self._apps, used, list(map(self._key, installed)))


class StoredFiles(FlowFiles):
    """Reads nothing from the disk. The flow has loaded before, so its paths are known to be sound."""

    def __init__(self, source: FlowSource, packages: Mapping[str, PackageInfo], config: DeviceConfig) -> None:
        super().__init__(Path(source.path))
        self._texts, self._apps = source.texts, source.apps
        self._packages = packages
        self._config = config

    def _stored(self, table: dict[str, str], path: Path) -> str:
        key = path.as_posix()
        # A flow may give the absolute path of a file in its own folder.
        for known in (key, *sorted((each for each in table if key.endswith("/" + each)), key=len, reverse=True)):
            if known in table:
                return table[known]
        raise InputError(f"{path}: the replay file does not hold this part of its flow.")

    def text(self, path: Path) -> str:
        return self._stored(self._texts, path)

    def app(self, path: Path, config: DeviceConfig) -> PackageInfo:
        if (name := self._stored(self._apps, path)) not in self._packages:
            raise InputError(f"{path}: the recorded run ended before it had installed this app.")
        return self._packages[name]

    def config(self, node: Node, folder: Path) -> DeviceConfig:
        return self._config

    def are_same(self, one: Path, other: Path) -> bool:
        apps = self._apps.get(one.as_posix()), self._apps.get(other.as_posix())
        return one == other or (apps[0] is not None and apps[0] == apps[1])
