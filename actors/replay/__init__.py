"""Record and replay, for both engines. See docs/replay-format.md."""

from actors.kernel.errors import ReplayFileError
from actors.replay.divergence import Divergence
from actors.replay.engine import ReplayEngine, replay
from actors.replay.file import Recording
from actors.replay.recorder import Recorder

__all__ = ["Divergence", "Recorder", "Recording", "ReplayEngine", "ReplayFileError", "replay"]
