"""The channel between two hosts: batched, counted and in order."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from concurrent.futures import Future
from typing import Any

from actors.kernel.messages import CALL, Message
from actors.ray.wire import Batch, Note, encode

_MOST_RETURNED_BYTES = 50_000  # Ray passes a result of twice this through its object store


class Line:
    """Sends batches to one actor."""

    def __init__(self, actor: Any, on_answer: Callable[[bytes], object]) -> None:
        self.newest_call: Any = None
        self._actor = actor  # Ray ends an actor whose handle is dropped, and the methods do not hold it
        self._deliver = actor.deliver.remote
        self._exchange = actor.exchange.remote
        self._on_answer = on_answer

    def send(self, batch: Batch) -> None:
        if not any(message.kind == CALL or message.receipt for message in batch.messages):
            self.newest_call = self._deliver(encode(batch))
            return
        # The answer comes back as this call's result if it is ready at once, which saves a whole Ray call.
        self.newest_call = self._exchange(encode(batch))
        self.newest_call.future().add_done_callback(self._answered)

    def _answered(self, result: Future[bytes | None]) -> None:
        # Ray repeats the call until the actor is dead, and the driver announces that.
        if result.exception() is None and (data := result.result()) is not None:
            self._on_answer(data)


class Link:
    def __init__(self, peer: int) -> None:
        self.peer = peer
        self.line: Line | None = None  # None until the driver has introduced the peer
        self.messages: list[Message] = []
        self.notes: list[Note] = []
        self._sent = 0
        self._received = 0
        self._too_early: dict[int, Batch] = {}
        # By the number of the peer's batch: the number and bytes of ours that went back as that call's result.
        self._returned: dict[int, tuple[int, bytes]] = {}

    def seal(self, source: int, time_us: int) -> Batch:
        """Takes what is waiting to go."""
        self._sent += 1
        batch = Batch(source, self._sent, time_us, self.messages, self.notes, self._received)
        self.messages, self.notes = [], []
        return batch

    def seal_as_result(self, source: int, time_us: int, asked_by: Batch) -> bytes:
        """As seal(). A copy is kept until the peer has it, since Ray repeats a call whose result was lost."""
        data = encode(self.seal(source, time_us))
        self._returned[asked_by.number] = (self._sent, data)
        return data

    def has_had(self, batch: Batch) -> bool:
        return batch.number <= self._received or batch.number in self._too_early

    def result_again(self, asked_by: Batch) -> bytes | None:
        """What the first call with that batch returned, unless the peer has it."""
        return self._returned.get(asked_by.number, (0, None))[1]

    def fits_in_a_result(self) -> bool:
        return not self.notes and sum(len(message.data) + 100 for message in self.messages) < _MOST_RETURNED_BYTES

    def in_order(self, batch: Batch) -> Iterator[Batch]:
        """Batches come as calls, results and reports, and Ray keeps no order among those. It may also repeat one."""
        if batch.number <= self._received:
            return
        if self._returned:
            self._returned = {asked: kept for asked, kept in self._returned.items() if kept[0] > batch.heard}
        self._too_early[batch.number] = batch
        while (due := self._too_early.pop(self._received + 1, None)) is not None:
            self._received += 1
            yield due
