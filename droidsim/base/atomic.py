"""Files that appear whole or not at all."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from droidsim.base.errors import InputError


@contextmanager
def drafting(path: Path) -> Iterator[Path]:
    """Gives a hidden name beside `path` that no other writer has. Whatever has that name at the end is removed."""
    draft = path.with_name(f".{os.urandom(4).hex()}.part.{path.name}")
    try:
        yield draft
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a draft to write, which takes the place of `path` if the block ends without an exception."""
    with drafting(path) as draft:
        yield draft
        draft.replace(path)


def move_if_free(draft: Path, path: Path) -> bool:
    """Renames `draft` unless something has the name `path`. Of two writers that want one name, only one gets it."""
    try:
        os.link(draft, path)
    except FileExistsError:
        return False
    except OSError:  # a file system without hard links: reserve the name with an empty file
        try:
            path.touch(exist_ok=False)
        except FileExistsError:
            return False
        draft.replace(path)
    else:
        draft.unlink()
    return True


def write_whole(path: str | os.PathLike[str], data: bytes) -> Path:
    """Raises InputError if the file cannot be written."""
    try:
        with replacing(Path(path)) as draft:
            draft.write_bytes(data)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from None
    return Path(path)


def writable_folder(folder: Path) -> Path:
    """Makes the folder, and proves by writing in it that a run's files will not be lost."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except FileExistsError:
        raise InputError(f"{folder}: this is a file, and the output needs a folder.") from None
    except OSError as error:
        raise InputError(f"{folder}: cannot write there: {error.strerror}.") from None
    return folder
