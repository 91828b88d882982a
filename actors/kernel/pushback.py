"""Slows down a process that sends one-way calls faster than they are served.

The call that fills a window asks for a receipt. A sender that fills the next window before that receipt has come
waits for it, so no object has more than two windows from one sender in its queue. It is all done with messages,
which makes it the same on both engines and in a replay, and the receiver keeps no state.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from actors.kernel.messages import ONEWAY, Message
from actors.kernel.thread import CALLING, SimThread, current_thread
from device.os.binder import BinderProxy

if TYPE_CHECKING:
    from actors.kernel.process import Process

WINDOW = 512  # calls
_BYTES_PER_CALL = 16_384  # a large parcel counts as several


class Pushback:
    __slots__ = ("_filled", "_process", "_unanswered")

    def __init__(self, process: Process) -> None:
        self._process = process
        self._filled: dict[tuple[int, int], int] = {}  # by pid and handle
        self._unanswered: dict[tuple[int, int], int] = {}  # the number of the last call that asked for a receipt

    def fills_window(self, proxy: BinderProxy, size: int) -> bool:
        key = proxy.pid, proxy.handle
        filled = self._filled.get(key, 0) + 1 + size // _BYTES_PER_CALL
        self._filled[key] = filled if filled < WINDOW else 0
        return filled >= WINDOW

    def send_with_receipt(self, proxy: BinderProxy, method: str, data: bytes) -> None:
        process = self._process
        key = proxy.pid, proxy.handle
        earlier = self._unanswered.get(key)
        self._unanswered[key] = process.send(ONEWAY, proxy.pid, proxy.handle, method, data, receipt=True)
        if earlier is not None:
            # It waits as a caller does, so the death of the receiver frees it.
            thread = current_thread()
            process.calls[earlier] = (thread, proxy.pid)
            thread.block(CALLING)
            thread.spend("pushback")

    def credit(self, message: Message) -> SimThread | None:
        """Returns the thread that waited for it."""
        key = message.source, message.handle
        if self._unanswered.get(key) == message.call:
            del self._unanswered[key]
        waiting = self._process.calls.pop(message.call, None)
        return None if waiting is None else waiting[0]
