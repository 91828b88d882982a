"""The apps' files. init hosts them, so they survive a restart of the runtime too."""

from __future__ import annotations

import posixpath
from collections import defaultdict
from dataclasses import dataclass, field

from device.os import Binder
from device.os.disk import DENIED, FULL, IS_FOLDER, MISSING, STALE, IDisk, Stat
from device.os.process import enforce_system_caller
from device.os.region import now_ms

MAX_BYTES = 64 << 20  # for each app
MAX_ENTRIES = 10_000
MAX_PATH = 4096
_FOLDER_BYTES = 4096


@dataclass
class _Node:
    data: bytearray | None  # None for a folder
    modified_ms: int = field(default_factory=now_ms)
    generation: int = 0


@dataclass
class _Tree:
    nodes: dict[str, _Node] = field(default_factory=dict)
    mounts: list[str] = field(default_factory=list)
    used_bytes: int = 0

    def below(self, path: str) -> list[str]:
        return [other for other in self.nodes if other.startswith(path.rstrip("/") + "/") and other != path]

    def is_writable(self, path: str) -> bool:
        return any(path.startswith(mount + "/") for mount in self.mounts)

    def obstacle(self, path: str) -> str:
        """Why nothing can be made at `path`, or ""."""
        parent = self.nodes.get(posixpath.dirname(path))
        if len(path) > MAX_PATH:
            return "ENAMETOOLONG (File name too long)"
        if not self.is_writable(path):
            return DENIED
        if parent is None:
            return MISSING
        if parent.data is not None:
            return "ENOTDIR (Not a directory)"
        return FULL if len(self.nodes) >= MAX_ENTRIES else ""


class Disk(Binder, IDisk):
    """The kernel stamps the caller's uid, so no app can reach another's tree."""

    def __init__(self) -> None:
        self._trees: dict[int, _Tree] = defaultdict(_Tree)

    @property
    def _tree(self) -> _Tree:
        return self._trees[Binder.get_calling_uid()]

    def mount(self, folders: list[str]) -> None:
        tree = self._tree
        tree.mounts = folders
        for path in folders:
            while path not in tree.nodes:
                tree.nodes[path] = _Node(None)
                path = posixpath.dirname(path)

    def stat(self, path: str) -> Stat | None:
        if (node := self._tree.nodes.get(path)) is None:
            return None
        size = _FOLDER_BYTES if node.data is None else len(node.data)
        return Stat(node.data is None, size, node.modified_ms, node.generation)

    def read(self, path: str, offset: int, count: int) -> bytes:
        node = self._tree.nodes.get(path)
        return bytes(node.data[offset : offset + count]) if node and node.data else b""

    def children(self, path: str) -> list[str] | None:
        tree = self._tree
        if path not in tree.nodes or tree.nodes[path].data is not None:
            return None
        return sorted(posixpath.basename(each) for each in tree.below(path) if posixpath.dirname(each) == path)

    def make_folder(self, path: str) -> str:
        tree = self._tree
        if not (error := "EEXIST (File exists)" if path in tree.nodes else tree.obstacle(path)):
            tree.nodes[path] = _Node(None)
        return error

    def remove(self, path: str) -> str:
        tree = self._tree
        if path not in tree.nodes:
            return MISSING
        if not tree.is_writable(path):
            return DENIED
        if tree.below(path):
            return "ENOTEMPTY (Directory not empty)"
        tree.used_bytes -= len(tree.nodes.pop(path).data or b"")
        return ""

    def rename(self, path: str, new_path: str) -> str:
        tree = self._tree
        if path not in tree.nodes:
            return MISSING
        if path == new_path:
            return ""
        if not tree.is_writable(path) or new_path.startswith(path + "/"):
            return DENIED
        if (old := tree.nodes.get(new_path)) and (old.data is None) != (tree.nodes[path].data is None):
            return IS_FOLDER
        if error := self.remove(new_path) if old else tree.obstacle(new_path):
            return error
        for each in (path, *tree.below(path)):
            tree.nodes[new_path + each.removeprefix(path)] = tree.nodes.pop(each)
        return ""

    def write(self, path: str, pieces: list[tuple[int, bytes]], size: int | None, generation: int | None) -> str:
        tree = self._tree
        node = tree.nodes.get(path) or _Node(bytearray())
        if (data := node.data) is None:
            return IS_FOLDER
        if path not in tree.nodes and (error := tree.obstacle(path)):
            return error
        if generation not in (None, node.generation):
            return STALE
        end = len(data) if size is None else max(0, size)
        placed = []
        for offset, piece in pieces:
            placed.append((end if offset < 0 else offset, piece))
            end = max(end, placed[-1][0] + len(piece))
        if tree.used_bytes - len(data) + end > MAX_BYTES:
            return FULL
        tree.used_bytes += end - len(data)
        del data[end if size is None else size :]
        data += bytes(end - len(data))
        for offset, piece in placed:
            data[offset : offset + len(piece)] = piece
        node.modified_ms, node.generation = now_ms(), node.generation + 1
        tree.nodes[path] = node
        return ""

    def wipe(self, uid: int) -> None:
        enforce_system_caller("wipe")
        self._trees.pop(uid, None)
