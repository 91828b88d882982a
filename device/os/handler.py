"""Handler."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.os.binding import in_apk, java
from device.os.exceptions import IllegalArgumentException, NullPointerException, RuntimeException
from device.os.looper import Looper
from device.os.message_queue import Message
from device.os.runtime import current, identity_hash, release
from device.os.thread import Thread

Runnable = Callable[[], object]


class Handler:
    """Queues callables and messages for a Looper's thread, by default the one that creates the Handler."""

    _hash = 0

    def __init__(
        self,
        looper: Looper | Callable[[Message], object] | None = None,
        callback: Callable[[Message], object] | None = None,
        asynchronous: bool = False,
    ) -> None:
        if callable(looper):  # Handler(callback)
            looper, callback = None, looper
        looper = looper or current().looper
        if looper is None:
            thread = f"{Thread.current_thread()} " if release().handler_error_names_thread else ""
            raise RuntimeException(f"Can't create handler inside thread {thread}that has not called Looper.prepare()")
        self._looper = looper
        self._queue = looper.queue
        self._process = looper.owner.process
        self._callback = callback
        self._asynchronous = asynchronous

    @java("<init>(Looper)", "<init>(Looper,Callback)")
    def _init_with_looper(self, looper: Looper | None, callback: Callable[[Message], object] | None = None) -> None:
        if looper is None:
            raise NullPointerException(
                "Attempt to read from field 'android.os.MessageQueue android.os.Looper.mQueue' "
                "on a null object reference"
            )
        Handler.__init__(self, looper, callback)

    @staticmethod
    def create_async(looper: Looper, callback: Callable[[Message], object] | None = None) -> Handler:
        return Handler(looper, callback, asynchronous=True)

    def get_looper(self) -> Looper:
        return self._looper

    def handle_message(self, message: Message) -> None:
        """Subclasses receive their messages here."""

    def dispatch_message(self, message: Message) -> None:
        if message.callback is not None:
            message.callback()
        elif self._callback is None or not self._callback(message):
            self.handle_message(message)

    def obtain_message(self, what: int = 0, *rest: Any) -> Message:
        return Message.obtain(self, what, *rest)

    def post(self, runnable: Runnable) -> bool:
        return self._enqueue(_wrap(runnable), self._process.now // 1000 * 1000 or 1)

    def post_delayed(self, runnable: Runnable, delay_ms: Any, last: Any = None, *, token: object = None) -> bool:
        """(runnable, delay_ms), or in Android's order (runnable, token, delay_ms)."""
        if last is not None:
            token, delay_ms = delay_ms, last
        return self.send_message_delayed(_wrap(runnable, token), delay_ms)

    def post_at_time(self, runnable: Runnable, uptime_ms: Any, last: Any = None, *, token: object = None) -> bool:
        """(runnable, uptime_ms), or in Android's order (runnable, token, uptime_ms)."""
        if last is not None:
            token, uptime_ms = uptime_ms, last
        return self.send_message_at_time(_wrap(runnable, token), uptime_ms)

    def post_at_front_of_queue(self, runnable: Runnable) -> bool:
        return self._enqueue(_wrap(runnable), 0)

    def schedule(self, runnable: Runnable, delay_ms: float) -> Message:
        """For time-outs: exact to the microsecond, and returns a message for cancel()."""
        message = _wrap(runnable)
        self._enqueue(message, self._process.now + int(delay_ms * 1000))
        return message

    def cancel(self, message: Message | None) -> None:
        if message is not None:
            self._queue.cancel(message)

    def send_message(self, message: Message) -> bool:
        return self.send_message_delayed(message, 0)

    def send_empty_message(self, what: int) -> bool:
        return self.send_empty_message_delayed(what, 0)

    def send_empty_message_delayed(self, what: int, delay_ms: float) -> bool:
        return self.send_message_delayed(self.obtain_message(what), delay_ms)

    def send_empty_message_at_time(self, what: int, uptime_ms: float) -> bool:
        return self.send_message_at_time(self.obtain_message(what), uptime_ms)

    def send_message_delayed(self, message: Message, delay_ms: float) -> bool:
        return self._enqueue(message, int((self._process.now // 1000 + max(0, delay_ms)) * 1000) or 1)

    def send_message_at_time(self, message: Message, uptime_ms: float) -> bool:
        return self._enqueue(message, int(uptime_ms * 1000))

    def send_message_at_front_of_queue(self, message: Message) -> bool:
        return self._enqueue(message, 0)

    def remove_callbacks(self, runnable: Runnable, token: object = None) -> None:
        # Equality, since each reading of a bound method makes a new object.
        if runnable is not None:
            self._queue.remove(lambda m: m.callback == runnable and self._owns(m, token))

    def remove_messages(self, what: int, obj: object = None) -> None:
        self._queue.remove(lambda m: m.what == what and self._owns(m, obj))

    def remove_callbacks_and_messages(self, token: object = None) -> None:
        self._queue.remove(lambda m: self._owns(m, token))

    def has_callbacks(self, runnable: Runnable) -> bool:
        return runnable is not None and self._queue.has(lambda m: m.callback == runnable and m.target is self)

    def has_messages(self, what: int, obj: object = None) -> bool:
        return self._queue.has(lambda m: m.what == what and self._owns(m, obj))

    def _owns(self, message: Message, token: object) -> bool:
        return message.target is self and (token is None or message.obj is token)

    def _enqueue(self, message: Message, when_us: int) -> bool:
        message.target = self
        if self._asynchronous:
            message._asynchronous = True
        queued = self._queue.enqueue(message, when_us)
        poster = current()
        # The Looper may run the message before the poster goes on, so the schedule may switch here. Binder threads
        # are left out: the framework's have nothing more to do after a post.
        if poster is not self._looper.owner and poster.java_thread is not None and not self._asynchronous:
            poster.switch_point("Handler.post")
        return queued

    def __repr__(self) -> str:
        self._hash = self._hash or identity_hash()
        name = "android.os.Handler" if type(self) is Handler else type(self).__qualname__
        return f"Handler ({name}) {{{self._hash:x}}}"


def _wrap(runnable: Runnable, token: object = None) -> Message:
    if not callable(runnable) and not (runnable is None and in_apk()):  # Java's null makes an empty message
        raise IllegalArgumentException(f"Handler needs a callable to post, not {type(runnable).__name__}")
    message = Message()
    message.callback = runnable
    if token is not None:
        message.obj = token
    return message
