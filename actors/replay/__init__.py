"""Record and replay, for both engines. See docs/replay-format.md."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from actors.errors import ReplayFileError

if TYPE_CHECKING:
    from actors.replay.divergence import Divergence
    from actors.replay.engine import ReplayEngine, replay
    from actors.replay.file import Recording
    from actors.replay.recorder import Recorder

__all__ = ["Divergence", "Recorder", "Recording", "ReplayEngine", "ReplayFileError", "replay"]
_MODULES = {
    "Divergence": "divergence",
    "Recorder": "recorder",
    "Recording": "file",
    "ReplayEngine": "engine",
    "replay": "engine",
}


def __getattr__(name: str) -> Any:
    # The kernel imports the tape from this package, and the replay engine imports the kernel.
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_MODULES[name]}"), name)
