"""The channel between two hosts: batched, counted and in order."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from actors.messages import Message
from actors.ray.wire import Batch, Note


class Link:
    def __init__(self, peer: int) -> None:
        self.peer = peer
        self.transmit: Callable[[bytes], object] | None = None  # None until the driver has introduced the peer
        self.messages: list[Message] = []
        self.notes: list[Note] = []
        self._sent = 0
        self._received = 0
        self._too_early: dict[int, Batch] = {}

    def seal(self, source: int, time_us: int) -> Batch:
        """Takes what is waiting to go."""
        self._sent += 1
        batch = Batch(source, self._sent, time_us, self.messages, self.notes)
        self.messages, self.notes = [], []
        return batch

    def in_order(self, batch: Batch) -> Iterator[Batch]:
        """Ray promises order only for an actor with one thread, and these have a second for the driver's poll."""
        self._too_early[batch.number] = batch
        while (due := self._too_early.pop(self._received + 1, None)) is not None:
            self._received += 1
            yield due
