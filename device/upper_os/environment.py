"""android.os.Environment."""

from __future__ import annotations

from typing import Any

from device.java import io
from device.os import disk


class Environment:
    """The shared storage is always mounted. An app sees only its own files there."""

    MEDIA_MOUNTED = "mounted"
    DIRECTORY_DCIM, DIRECTORY_DOCUMENTS, DIRECTORY_DOWNLOADS = "DCIM", "Documents", "Download"
    DIRECTORY_MOVIES, DIRECTORY_MUSIC, DIRECTORY_PICTURES = "Movies", "Music", "Pictures"

    @staticmethod
    def get_external_storage_state(path: Any = None) -> str:
        return Environment.MEDIA_MOUNTED

    @staticmethod
    def get_external_storage_directory() -> Any:
        return io.File(disk.EXTERNAL)

    @staticmethod
    def get_external_storage_public_directory(kind: str) -> Any:
        """A phone has these folders from its first boot."""
        (folder := io.File(disk.EXTERNAL, kind)).mkdirs()
        return folder

    @staticmethod
    def get_data_directory() -> Any:
        return io.File("/data")

    @staticmethod
    def get_root_directory() -> Any:
        return io.File("/system")

    @staticmethod
    def is_external_storage_manager(path: Any = None) -> bool:
        """Only the user can grant that, in Settings."""
        return False

    @staticmethod
    def is_external_storage_emulated(path: Any = None) -> bool:
        return True

    @staticmethod
    def is_external_storage_removable(path: Any = None) -> bool:
        return False
