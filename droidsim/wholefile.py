"""Writes a file so that it appears whole or not at all."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from droidsim.errors import InputError


def write_whole(path: str | os.PathLike[str], data: bytes) -> Path:
    path = Path(path)
    draft = path.parent / f".{path.name}.{os.getpid()}.part"
    try:
        draft.write_bytes(data)
        draft.replace(path)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from None
    finally:
        with suppress(OSError):
            draft.unlink()
    return path
