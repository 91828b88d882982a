"""The part of Context that gives an app its files, preferences and databases.

Few runs use any of them, so their modules are loaded on demand.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

from device.java import io
from device.os import disk
from device.os.exceptions import IllegalArgumentException, SecurityException
from device.os.runtime import process_local

_WORLD_MODES = {1: "MODE_WORLD_READABLE", 2: "MODE_WORLD_WRITEABLE"}


class _Preferences(dict[str, Any]):
    """One object for each name in a process."""


def _preferences() -> Any:
    return import_module("device.content.shared_preferences").SharedPreferences


def _database() -> Any:
    return import_module("device.database.sqlite").SQLiteDatabase


def _folder(path: str) -> Any:
    disk.make_folders(path)
    return io.File(path)


def _inside(folder: str, name: str) -> Any:
    if "/" in name:
        raise IllegalArgumentException(f"File {name} contains a path separator")
    return io.File(_folder(f"{disk.data_folder()}/{folder}"), name)


class Storage:
    """All of it survives the death of the process. `pm clear` wipes it."""

    MODE_PRIVATE, MODE_WORLD_READABLE, MODE_WORLD_WRITEABLE, MODE_MULTI_PROCESS, MODE_APPEND = 0, 1, 2, 4, 0x8000

    _loaded_apk: Any

    def _check_mode(self, mode: int) -> None:
        for bit, name in _WORLD_MODES.items():
            if mode & bit and self._loaded_apk.info.target_sdk >= 24:
                raise SecurityException(f"{name} no longer supported")

    def get_data_dir(self) -> Any:
        return _folder(disk.data_folder())

    def get_files_dir(self) -> Any:
        return _folder(disk.data_folder() + "/files")

    def get_cache_dir(self) -> Any:
        return _folder(disk.data_folder() + "/cache")

    def get_code_cache_dir(self) -> Any:
        return _folder(disk.data_folder() + "/code_cache")

    def get_no_backup_files_dir(self) -> Any:
        return _folder(disk.data_folder() + "/no_backup")

    def get_dir(self, name: str, mode: int = 0) -> Any:
        self._check_mode(mode)
        return _folder(_inside("", f"app_{name}").get_path())

    def get_external_files_dir(self, kind: str | None = None) -> Any:
        return _folder(f"{disk.external_folder()}/files/{kind or ''}")

    def get_external_files_dirs(self, kind: str | None = None) -> list[Any]:
        return [self.get_external_files_dir(kind)]

    def get_external_cache_dir(self) -> Any:
        return _folder(disk.external_folder() + "/cache")

    def get_external_cache_dirs(self) -> list[Any]:
        return [self.get_external_cache_dir()]

    def get_file_stream_path(self, name: str) -> Any:
        return _inside("files", name)

    def open_file_input(self, name: str) -> Any:
        return io.FileInputStream(_inside("files", name))

    def open_file_output(self, name: str, mode: int = 0) -> Any:
        self._check_mode(mode)
        return io.FileOutputStream(_inside("files", name), bool(mode & self.MODE_APPEND))

    def delete_file(self, name: str) -> bool:
        return bool(_inside("files", name).delete())

    def file_list(self) -> list[str]:
        return list(self.get_files_dir().list())

    def get_shared_preferences(self, name: str, mode: int = 0) -> Any:
        """The same object for the same name, throughout the process."""
        known, name = process_local(_Preferences), "null" if name is None else name
        if name not in known:
            self._check_mode(mode)
            path = _inside("shared_prefs", f"{name}.xml").get_path()
            # Reading lets other threads run, and the first to finish wins.
            known.setdefault(name, _preferences()(path, self._loaded_apk.info.target_sdk >= 30))
        return known[name]

    def delete_shared_preferences(self, name: str) -> bool:
        process_local(_Preferences).pop(name, None)
        _inside("shared_prefs", f"{name}.xml").delete()
        return True

    def get_database_path(self, name: str) -> Any:
        return io.File(name) if name.startswith("/") else _inside("databases", name)

    def open_or_create_database(self, name: str, mode: int = 0, factory: Any = None, on_corruption: Any = None) -> Any:
        self._check_mode(mode)
        return _database().open_or_create_database(self.get_database_path(name), factory)

    def delete_database(self, name: str) -> bool:
        return bool(_database().delete_database(self.get_database_path(name)))

    def database_list(self) -> list[str]:
        return list(_folder(disk.data_folder() + "/databases").list())
