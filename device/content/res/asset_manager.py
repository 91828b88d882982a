"""android.content.res.AssetManager."""

from __future__ import annotations

from typing import Any

from device.content.res.table import ResourceTable
from device.java import io
from device.os.binding import ignored

_FOLDER = "assets/"


class AssetManager:
    """The files under an app's assets/."""

    ACCESS_UNKNOWN = 0
    ACCESS_RANDOM = 1
    ACCESS_STREAMING = 2
    ACCESS_BUFFER = 3

    def __init__(self, table: ResourceTable, resources: Any) -> None:
        self._table, self._resources = table, resources

    def list(self, path: str) -> list[str]:
        """The names of the files and folders directly inside a folder, sorted."""
        start = f"{_FOLDER}{path.strip('/')}/".replace("//", "/")
        inside = (name.removeprefix(start) for name in self._table.files() if name.startswith(start))
        return sorted({name.partition("/")[0] for name in inside if name})

    def open(self, path: str, mode: int = ACCESS_STREAMING) -> Any:
        """An InputStream."""
        if (data := self._table.read(_FOLDER + path.lstrip("/"))) is None:
            raise io.FileNotFoundException(path)
        return io.ByteArrayInputStream(data)

    def get_locales(self) -> tuple[str, ...]:
        return tuple(self._table.locales())

    close = ignored("it holds nothing that needs freeing")
