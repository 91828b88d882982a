"""Message and MessageQueue: order by due time, sync barriers and idle handlers."""

from __future__ import annotations

from bisect import insort
from collections.abc import Callable
from operator import attrgetter
from typing import TYPE_CHECKING, Any

from device.os.bundle import Bundle
from device.os.exceptions import IllegalStateException
from device.os.log import Log
from device.os.runtime import Cause, ThreadPort, current, report_finding
from device.os.stack import callable_name, format_throwable
from device.os.unsupported import stop_if_unsupported

if TYPE_CHECKING:
    from device.os.handler import Handler

_BARRIER_PATIENCE_US = 5_000_000
_by_time, _is_asynchronous = attrgetter("when_us"), attrgetter("_asynchronous")


class Message:
    """An entry of a MessageQueue: a callable, or a `what` with arguments for Handler.handle_message."""

    what = 0
    arg1 = 0
    arg2 = 0
    obj: Any = None
    reply_to: Any = None
    sending_uid = -1
    target: Handler | None = None  # a barrier has none
    callback: Callable[[], object] | None = None
    when_us = 0
    cause: Cause | None = None
    _asynchronous = False
    _queued = False
    _data: Bundle | None = None

    @staticmethod
    def obtain(handler: Handler | Message | None = None, what: int | Callable[[], object] = 0, *rest: Any) -> Message:
        """`rest` is obj, or arg1 and arg2, or all three, as in Android's overloads."""
        message = Message()
        if isinstance(handler, Message):
            message.copy_from(handler)
            message.target, message.callback = handler.target, handler.callback
            return message
        message.target = handler
        if callable(what):
            message.callback = what
        else:
            message.what = what
        if len(rest) >= 2:
            message.arg1, message.arg2 = rest[:2]
        if len(rest) % 2:
            message.obj = rest[-1]
        return message

    def copy_from(self, other: Message) -> None:
        self.what, self.arg1, self.arg2, self.obj = other.what, other.arg1, other.arg2, other.obj
        self.reply_to, self._asynchronous = other.reply_to, other._asynchronous
        self._data = None if other._data is None else Bundle(other._data)

    def recycle(self) -> None:
        """Messages are not pooled, so none is ever used again by surprise."""
        if self._queued:
            raise IllegalStateException("This message cannot be recycled because it is still in use.")

    def set_target(self, target: Handler | None) -> None:
        self.target = target

    def get_data(self) -> Bundle:
        self._data = self._data or Bundle()
        return self._data

    def peek_data(self) -> Bundle | None:
        return self._data

    def set_data(self, data: Bundle | None) -> None:
        self._data = data

    def get_target(self) -> Handler | None:
        return self.target

    def get_callback(self) -> Callable[[], object] | None:
        return self.callback

    def set_asynchronous(self, asynchronous: bool) -> None:
        self._asynchronous = asynchronous

    def is_asynchronous(self) -> bool:
        return self._asynchronous

    def get_when(self) -> int:
        return self.when_us // 1000

    def send_to_target(self) -> None:
        if self.target is None:
            raise IllegalStateException("Message must have a target.")
        self.target.send_message(self)

    def describe(self) -> str:
        return callable_name(self.callback) if self.callback else f"{type(self.target).__qualname__} what={self.what}"


class MessageQueue:
    """A Looper's pending messages. Those behind a sync barrier wait, unless they are asynchronous."""

    def __init__(self, thread: ThreadPort) -> None:
        self._thread = thread
        self._messages: list[Message] = []
        self._idle_handlers: list[Callable[[], object]] = []
        self._quitting = False
        self._next_barrier = 0
        self._reported_freeze = False

    def __len__(self) -> int:
        return len(self._messages)

    def enqueue(self, message: Message, when_us: int) -> bool:
        if message._queued:
            raise IllegalStateException("This message is already in use.")
        if self._quitting:
            Log.w("MessageQueue", f"{message.target} sending message to a Handler on a dead thread")
            return False
        poster = current()
        process = poster.process
        message.when_us = when_us
        message.cause = (process.pid, process.step)
        message._queued = True
        if when_us:
            insort(self._messages, message, key=_by_time)
        else:
            self._messages.insert(0, message)
        if poster is not self._thread:
            self._thread.unpark(message.describe())
        return True

    def remove(self, matches: Callable[[Message], bool]) -> None:
        for message in [m for m in self._messages if matches(m)]:
            self.cancel(message)

    def cancel(self, message: Message) -> None:
        if message._queued:
            message._queued = False
            self._messages.remove(message)

    def has(self, matches: Callable[[Message], bool]) -> bool:
        return any(matches(message) for message in self._messages)

    def post_sync_barrier(self, remembers: Callable[[int], bool] | None = None) -> int:
        """`remembers` says whether the poster still holds a token, which tells a leak from a slow frame."""
        barrier = Message()
        barrier.arg1 = self._next_barrier
        barrier.obj = remembers
        barrier.when_us = self._thread.process.now // 1000 * 1000
        barrier._queued = True
        self._next_barrier += 1
        insort(self._messages, barrier, key=_by_time)
        return barrier.arg1

    def remove_sync_barrier(self, token: int) -> None:
        for message in self._messages:
            if message.target is None and message.arg1 == token:
                self.cancel(message)
                if current() is not self._thread:
                    self._thread.unpark("removeSyncBarrier")
                return
        raise IllegalStateException(
            "The specified message queue synchronization  barrier token has not been posted or has already been "
            "removed."
        )

    def add_idle_handler(self, handler: Callable[[], object]) -> None:
        """`handler` runs when the queue has nothing due, and stays for as long as it returns true."""
        self._idle_handlers.append(handler)

    def remove_idle_handler(self, handler: Callable[[], object]) -> None:
        if handler in self._idle_handlers:
            self._idle_handlers.remove(handler)

    def is_idle(self) -> bool:
        return not self._messages or self._messages[0].when_us > self._thread.process.now

    def quit(self, safely: bool) -> None:
        self._quitting = True
        now = self._thread.process.now
        self.remove(lambda message: not safely or message.when_us > now)
        self._thread.unpark("quit")

    def next(self) -> Message | None:
        """Blocks until a message is due. Returns None once the queue has quit."""
        thread = self._thread
        messages = self._messages
        polled = idled = False
        while True:
            while not (messages or self._quitting or self._idle_handlers):  # a service serves most of its calls here
                thread.poll(None)
                polled = True
            head = message = messages[0] if messages else None
            if head is not None and head.target is None:
                message = next(filter(_is_asynchronous, messages), None)
            if message is not None and message.when_us <= thread.process.now:
                if polled:
                    messages.remove(message)
                    message._queued = False
                    return message
                # Each message is a step of its own, so input, other threads and the clock get their turn.
                thread.poll(0, message.describe())
            elif self._quitting:
                return None
            elif not idled and self._idle_handlers and self.is_idle():
                idled = True
                self._run_idle_handlers()
                continue
            elif head is not None and head is not message:
                thread.poll(self._watch_barrier(head, message))
            else:
                thread.poll(message.when_us if message else None)
            polled = True

    def _run_idle_handlers(self) -> None:
        for handler in list(self._idle_handlers):
            try:
                keep = handler()
            except Exception as error:
                stop_if_unsupported(error)
                keep = False
                Log.e("MessageQueue", f"IdleHandler threw exception\n{format_throwable(error)}")
            if not keep:
                self.remove_idle_handler(handler)

    def _watch_barrier(self, barrier: Message, upcoming: Message | None) -> int | None:
        """Reports a barrier that nobody will remove. Returns when to wake up."""
        deadline = upcoming.when_us if upcoming else None
        if self._reported_freeze:
            return deadline
        process = self._thread.process
        if barrier.obj is not None:
            if barrier.obj(barrier.arg1):
                return deadline
        elif process.now < (limit := barrier.when_us + _BARRIER_PATIENCE_US):
            return min(limit, deadline or limit)
        self._reported_freeze = True
        message = (
            f"The Looper of thread {self._thread.name} is stuck behind a sync barrier that was never removed; "
            "ordinary messages will not run again"
        )
        report_finding("frozen", process.name, "SyncBarrierLeak", message)
        return deadline
