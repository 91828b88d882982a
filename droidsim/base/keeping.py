"""Names for the replay files of an output folder. A race may never come again, so no failure's file is lost.

Every function here is safe while another command writes to the same folder.
"""

from __future__ import annotations

import os
from contextlib import suppress
from itertools import count
from pathlib import Path

from actors.kernel.errors import ReplayFileError
from actors.replay.file import Recording
from droidsim.base.atomic import move_if_free

_BLOCK_BYTES = 1 << 20


def keep_failure(draft: Path, number: int = 1) -> Path:
    """Renames `draft` to the first free failed-NNN.replay beside it, from `number` on."""
    paths = (draft.with_name(f"failed-{each:03}.replay") for each in count(number))
    return next(path for path in paths if move_if_free(draft, path))


def keep_finding(failing: Path, other_order: Path | None, number: int) -> tuple[Path, Path | None]:
    """Renames the drafts to finding-N.replay and finding-N.other-order.replay, for the first free N from `number` on.

    A number whose files have the same bytes counts as free, so that repeating a search adds no files.
    """
    while True:
        path = failing.with_name(f"finding-{number}.replay")
        other = path.with_suffix(".other-order.replay")
        number += 1
        if os.path.lexists(other) and not (other_order and _same(other_order, other)):
            continue
        if move_if_free(failing, path) or _same(failing, path):
            if other_order is None:
                return path, None
            move_if_free(other_order, other)  # if that name is taken, it is by the same finding's other order
            return path, other


def keep_as_newest(draft: Path, path: Path) -> None:
    """Renames `draft` to `path`, and retires the file that had that name."""
    while not move_if_free(draft, path):
        retire(path, successor=draft)


def retire(path: Path, successor: Path | None = None) -> None:
    """Frees the name `path`. A failure in that file is kept as failed-NNN.replay, unless the folder has a copy."""
    # Once renamed, the file is ours alone to judge. The name is a visible one, in case we are ended meanwhile.
    earlier = path.with_name(f"earlier-{os.urandom(4).hex()}.replay")
    try:
        path.rename(earlier)
    except FileNotFoundError:
        return
    copies = [*path.parent.glob("failed-*.replay"), *path.parent.glob("finding-*.replay"), *filter(None, [successor])]
    if any(not copy.is_symlink() and _same(earlier, copy) for copy in copies) or not _is_worth_keeping(earlier):
        earlier.unlink()
    else:
        keep_failure(earlier)


def _is_worth_keeping(path: Path) -> bool:
    """A failed step is a finding too. A file that we cannot read may be a newer droidsim's, or the user's."""
    try:
        recording = Recording(path)
        return bool(recording.meta.get("failure") or recording.record.findings)
    except ReplayFileError:
        return True


def _same(one: Path, other: Path) -> bool:
    with suppress(OSError):
        if one.stat().st_size == other.stat().st_size:
            with one.open("rb") as first, other.open("rb") as second:
                while (block := first.read(_BLOCK_BYTES)) == second.read(_BLOCK_BYTES):
                    if not block:
                        return True
    return False
