"""java.lang.Thread, on the kernel's threads."""

from __future__ import annotations

import enum
from collections.abc import Callable
from itertools import count
from typing import Any

from device.moved import forward_names
from device.os.binding import ignored, java, java_class
from device.os.exceptions import IllegalArgumentException, IllegalThreadStateException, InterruptedException, Throwable
from device.os.notices import not_modelled
from device.os.provided import Provided
from device.os.runtime import ThreadPort, current, on_device, process_local
from device.os.stack import StackTraceElement, elements_of, frames_of

__getattr__ = forward_names(__name__, "device.os.handler_thread")


HOLDS_LOCK: Provided[Callable[[object], bool]] = Provided("device.java.lang")
CLASS_LOADER: Provided[Callable[[], Any]] = Provided("device.java.lang")


@java_class("com.android.internal.os.RuntimeInit$KillApplicationHandler", "java.lang.Thread$UncaughtExceptionHandler")
class _Crash:
    def uncaught_exception(self, thread: Thread, error: BaseException) -> None:
        current().process.uncaught(error)

    __call__ = uncaught_exception


class ThreadGroup:
    """Only a name. Every thread is in the group "main"."""

    def __init__(self, name: str) -> None:
        self._name = name

    def get_name(self) -> str:
        return self._name

    def get_max_priority(self) -> int:
        return Thread.MAX_PRIORITY

    def uncaught_exception(self, thread: Thread, error: BaseException) -> None:
        (Thread.get_default_uncaught_exception_handler() or _Crash())(thread, error)

    __call__ = uncaught_exception


class _Threads:
    def __init__(self) -> None:
        self.next_number = count(2).__next__
        self.group = ThreadGroup("main")
        self.default_handler: Any = _Crash()


def priority_not_modelled() -> None:
    not_modelled("A thread's priority", "the schedule chooses which thread runs")


class WaitSet:
    """Threads that wait for a condition."""

    def __init__(self) -> None:
        self._waiters: list[ThreadPort] = []

    def wait_until(self, done: Callable[[], object], timeout_ms: float | None = None) -> bool:
        """Returns False on time-out. An interrupt raises InterruptedException."""
        thread = current()
        deadline = None if timeout_ms is None else thread.process.now + int(timeout_ms * 1000)
        while not done():
            if Thread.interrupted():
                raise InterruptedException
            if deadline is not None and thread.process.now >= deadline:
                return False
            self._waiters.append(thread)
            thread.park(deadline)
            self._waiters.remove(thread)
        return True

    def wake_all(self, label: str) -> None:
        for thread in self._waiters:
            thread.unpark(label)


class Thread:
    """A simulated thread. Give it a target, or override run()."""

    _port: ThreadPort | None = None
    _finished = False
    _interrupted = False
    _daemon = False
    _java_priority = 5
    _handler: Any = None

    class State(enum.Enum):
        """What a thread is doing."""

        NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED = range(6)

    MIN_PRIORITY, NORM_PRIORITY, MAX_PRIORITY = 1, 5, 10

    def __init__(self, target: Callable[[], object] | None = None, name: str | None = None) -> None:
        if isinstance(target, str):
            target, name = None, target
        self._target = target
        self._name = name or f"Thread-{process_local(_Threads).next_number()}"
        self._joiners = WaitSet()
        held: dict[Any, Any] = getattr(current().java_thread if on_device() else None, "_locals", {})
        # The values of its ThreadLocals.
        self._locals = {key: key.child_value(value) for key, value in held.items() if hasattr(key, "child_value")}

    @java("<init>(String)")
    def _init_named(self, name: str) -> None:
        Thread.__init__(self, None, name)

    @java(
        *(f"<init>(ThreadGroup,{rest})" for rest in ("Runnable", "String", "Runnable,String", "Runnable,String,long"))
    )
    def _init_in_group(self, group: object, target: Any, name: str | None = None, stack_size: int = 0) -> None:
        Thread.__init__(self, target, name)

    @staticmethod
    def of(port: ThreadPort) -> Thread:
        if port.java_thread is None:
            port.java_thread = Thread(name=port.name)
            port.java_thread._port = port
        thread: Thread = port.java_thread
        return thread

    @staticmethod
    def current_thread() -> Thread:
        return Thread.of(current())

    @staticmethod
    def yield_() -> None:
        current().switch_point("Thread.yield")

    on_spin_wait = staticmethod(ignored("it is a hint to the processor"))

    @staticmethod
    def holds_lock(subject: object) -> bool:
        return HOLDS_LOCK.get()(subject)

    @staticmethod
    def get_default_uncaught_exception_handler() -> Any:
        return process_local(_Threads).default_handler

    @staticmethod
    def set_default_uncaught_exception_handler(handler: Any) -> None:
        """It hears of the app's own threads. An exception on the main thread ends the app, and is always a crash."""
        process_local(_Threads).default_handler = handler

    def get_uncaught_exception_handler(self) -> Any:
        return self._handler or self.get_thread_group()

    def set_uncaught_exception_handler(self, handler: Any) -> None:
        self._handler = handler

    def get_thread_group(self) -> ThreadGroup:
        return process_local(_Threads).group

    def get_context_class_loader(self) -> Any:
        return CLASS_LOADER.get()()

    set_context_class_loader = ignored("every class loader finds the same classes")

    def get_stack_trace(self) -> list[StackTraceElement]:
        """As on Android, a thread's own trace starts with two frames of this call."""
        elements = elements_of(frames_of(None, self._port.top_frame())) if self._port else []
        own = [StackTraceElement("dalvik.system.VMStack", "getThreadStackTrace", None, -2)]
        return own * (self._port is current()) + elements

    def get_state(self) -> Thread.State:
        port: Any = self._port
        if port is None or self._finished:
            return Thread.State.NEW if port is None else Thread.State.TERMINATED
        if port is current() or port.woken:
            return Thread.State.RUNNABLE
        if port.waiting_for is not None:
            return Thread.State.BLOCKED
        return Thread.State.WAITING if port.deadline_us is None else Thread.State.TIMED_WAITING

    @staticmethod
    def sleep(ms: float, ns: int = 0) -> None:
        if ms < 0:
            raise IllegalArgumentException(f"millis < 0: {ms}")
        WaitSet().wait_until(lambda: False, max(ms + ns / 1e6, 0.001))

    @staticmethod
    def interrupted() -> bool:
        thread = current().java_thread
        if thread is None or not thread._interrupted:
            return False
        thread._interrupted = False
        return True

    def run(self) -> None:
        if self._target is not None:
            self._target()

    def start(self) -> None:
        if self._port is not None:
            raise IllegalThreadStateException
        self._port = current().process.start_thread(self._name, self._main)
        self._port.java_thread = self
        current().switch_point("Thread.start")

    def _main(self) -> None:
        try:
            self.run()
        except Throwable as error:
            handler = self._handler or Thread.get_default_uncaught_exception_handler()
            if handler is None or isinstance(handler, _Crash):
                raise
            handler(self, error)
        finally:
            self._finished = True
            self._joiners.wake_all("Thread.join")

    def join(self, ms: float = 0, ns: int = 0) -> None:
        self._joiners.wait_until(lambda: not self.is_alive(), ms + ns / 1e6 or None)

    def interrupt(self) -> None:
        self._interrupted = True
        if self._port is not None:
            self._port.unpark("Thread.interrupt")

    def is_interrupted(self) -> bool:
        return self._interrupted

    def is_alive(self) -> bool:
        return self._port is not None and not self._finished

    def get_name(self) -> str:
        return self._name

    def set_name(self, name: str) -> None:
        self._name = name
        if self._port is not None:
            self._port.name = name

    def get_id(self) -> int:
        return self._port.tid if self._port is not None else -1

    def set_daemon(self, daemon: bool) -> None:
        """As on Android, where a process outlives all its threads, it changes nothing else."""
        self._daemon = daemon

    def is_daemon(self) -> bool:
        return self._daemon

    def set_priority(self, priority: int) -> None:
        priority_not_modelled()
        self._java_priority = priority

    def get_priority(self) -> int:
        return self._java_priority

    def __repr__(self) -> str:
        return f"Thread[{self._name},{self._java_priority},main]"
