"""Repeats a recorded run exactly, from either engine: it is `sim`, with the tape for a scheduler."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import Self, TypeVar

from actors.kernel.engine import EventStream
from actors.replay.divergence import Divergence
from actors.replay.file import Recording
from actors.replay.playback import Playback, Queries, Rewrite
from actors.sim.engine import SimEngine

T = TypeVar("T")


class ReplayEngine(SimEngine):
    """A replay runs the app code in the file, with the caller's rights.

    `rewrite` sees each message from the recorded shell, and may return a new parcel for it: other code for an app
    that is being installed, say. Services that receive a changed parcel may then pass changed parcels on, so the
    divergence that is reported is the first in behaviour.
    """

    name = "replay"

    def __init__(
        self,
        source: Recording | str | os.PathLike[str],
        tracing: bool = False,
        events: EventStream | None = None,
        rewrite: Rewrite | None = None,
    ) -> None:
        self.recording = source if isinstance(source, Recording) else Recording(source)
        self.recording.load_apks()
        self.meta = self.recording.meta
        super().__init__(api_level=self.recording.api_level, tracing=tracing, events=events or EventStream())
        self.shell.skip_numbers(1 << 40)  # services will hold the recorded shell's objects and calls
        self._steps = self.recording.steps()
        self.scheduler = self._playback = Playback(self, self._steps, self.recording.version, rewrite)

    @property
    def divergence(self) -> Divergence | None:
        """The first step that did not go as recorded."""
        return self._playback.divergence

    @property
    def steps_repeated(self) -> int:
        """How many steps of the tape have been taken."""
        return self._playback.steps_repeated

    def run(self, until_us: int | None = None) -> Divergence | None:
        """Repeats steps up to the end, the first divergence, or the first step at or after `until_us`."""
        if self.scheduler is self._playback:
            self._playback.until_us = until_us
            self.take_steps()
        return self.divergence

    def call(self, function: Callable[[], T]) -> T:
        """Asks about the state that the replay has reached. No more steps are repeated after, and no events added."""
        if self.scheduler is self._playback:
            if not self.steps_repeated:
                self.run()
            self.scheduler = Queries(self._playback.unfinished())
            self.record = lambda event: None
            self.kernel.set_tape(None)
        return super().call(function)

    def settle(self, timeout_us: int) -> bool:
        """Does not wait: the device stays as the recorded run left it."""
        return all(process.is_idle() for process in self.kernel.processes.values())

    def close(self) -> None:
        """Ends every process, and lets go of the file."""
        self._steps.close()
        super().close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def replay(
    source: Recording | str | os.PathLike[str],
    tracing: bool = False,
    events: EventStream | None = None,
    rewrite: Rewrite | None = None,
) -> ReplayEngine:
    """Repeats a run. Read `divergence`, `events` and `meta` from the result, query it with call(), and close it."""
    engine = ReplayEngine(source, tracing, events, rewrite)
    try:
        engine.run()
    except BaseException:
        engine.close()
        raise
    return engine
