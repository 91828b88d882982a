"""Looper."""

from __future__ import annotations

from device.os.binding import ignored
from device.os.exceptions import IllegalStateException, RuntimeException
from device.os.message_queue import MessageQueue
from device.os.runtime import current
from device.os.thread import Thread


class Looper:
    """Runs a thread's message queue."""

    def __init__(self) -> None:
        self.owner = current()
        self.queue = MessageQueue(self.owner)

    @staticmethod
    def prepare() -> None:
        thread = current()
        if thread.looper is not None:
            raise RuntimeException("Only one Looper may be created per thread")
        thread.looper = Looper()

    @staticmethod
    def prepare_main_looper() -> None:
        thread = current()
        if Looper in thread.process.locals:
            raise IllegalStateException("The main Looper has already been prepared.")
        Looper.prepare()
        thread.process.locals[Looper] = thread.looper

    @staticmethod
    def get_main_looper() -> Looper:
        looper: Looper = current().process.locals[Looper]
        return looper

    @staticmethod
    def my_looper() -> Looper | None:
        looper: Looper | None = current().looper
        return looper

    @staticmethod
    def my_queue() -> MessageQueue:
        return Looper._require().queue

    @staticmethod
    def _require() -> Looper:
        looper = Looper.my_looper()
        if looper is None:
            raise RuntimeException("No Looper; Looper.prepare() wasn't called on this thread.")
        return looper

    @staticmethod
    def loop() -> None:
        queue = Looper._require().queue
        thread = current()
        process = thread.process
        while (message := queue.next()) is not None:
            assert message.target is not None
            thread.cause = message.cause
            if process.tracing:
                process.emit("begin", {"slice": message.describe(), "category": "looper", "depth": len(queue)})
            # Traced and untraced runs share this call, so their stack traces have the same line number.
            message.target.dispatch_message(message)
            if process.tracing:
                process.emit("end", {})

    def get_queue(self) -> MessageQueue:
        return self.queue

    set_message_logging = ignored("the trace shows each message")

    def get_thread(self) -> Thread:
        return Thread.of(self.owner)

    def is_current_thread(self) -> bool:
        return current() is self.owner

    def quit(self) -> None:
        self._quit(safely=False)

    def quit_safely(self) -> None:
        self._quit(safely=True)

    def _quit(self, safely: bool) -> None:
        if self is self.owner.process.locals.get(Looper):
            raise IllegalStateException("Main thread not allowed to quit.")
        self.queue.quit(safely)
