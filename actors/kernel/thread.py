"""A simulated thread: it runs on a greenlet, and gives control back to the kernel whenever it blocks."""

from __future__ import annotations

import dis
import sys
from collections import deque
from collections.abc import Callable
from types import FrameType
from typing import TYPE_CHECKING, Any

from greenlet import GreenletExit, greenlet

from actors.kernel.messages import CALL, REPLY, Message
from device.os.binder import DEAD_OBJECT, BinderProxy
from device.os.runtime import APP_CODE_ROOT, CURRENT, Cause, on_device

if TYPE_CHECKING:
    from actors.kernel.process import Process

RUNNING, PARKED, POLLING, CALLING, YIELDED, SLEEPING, DONE = range(7)
_LAST_WORDS = 100  # how often a killed thread may swallow its exit before it is abandoned


def _raised_by_app(error: BaseException) -> bool:
    """Whether a `raise` statement in an app's file began it. A real Ctrl-C can come out of any other instruction."""
    origin = error.__traceback__
    assert origin is not None
    while origin.tb_next is not None:
        origin = origin.tb_next
    code = origin.tb_frame.f_code
    return code.co_filename.startswith(APP_CODE_ROOT) and code.co_code[origin.tb_lasti] == dis.opmap["RAISE_VARARGS"]


class SimThread:
    __slots__ = (
        "_exits_raised", "armed", "body", "calling_pid", "calling_uid", "carrier", "cause", "clock_reads",
        "deadline_us", "inbox", "java_thread", "looper", "name", "process", "reply", "state", "tid", "waiting_for",
        "wake_order", "woken",
    )  # fmt: skip

    def __init__(self, process: Process, tid: int, name: str, body: Callable[[], object]) -> None:
        self.carrier: greenlet | None = None  # from its first step until it ends
        self.process = process
        self.tid = tid
        self.name = name
        self.body = body
        self.state = YIELDED
        self.calling_pid = process.pid
        self.calling_uid = process.uid
        self.inbox: deque[Message] | None = None
        self.looper: Any = None
        self.java_thread: Any = None
        self.waiting_for: Any = None
        self.cause: Cause | None = None
        self.clock_reads = 0
        self.deadline_us: int | None = None  # of the present wait
        self.armed: set[int] = set()  # deadlines that have a timer already, so that waiting again adds none
        self.woken = False  # it has asked the engine for a step, and has not run since
        # The engine's number for the newest wake-up. A message may run the thread first, which leaves an older
        # wake-up in the engine's queue; its number no longer matches, so it is skipped.
        self.wake_order = 0
        self.reply: Message | None = None
        self._exits_raised = 0

    def run(self) -> None:
        CURRENT.set(self)
        try:
            try:
                self.body()
            except GreenletExit:
                raise
            except BaseException as error:
                if isinstance(error, KeyboardInterrupt) and not _raised_by_app(error):
                    raise
                if not self.process.dead:
                    self.process.uncaught(error)
        except GreenletExit:
            pass
        finally:
            self.state, self.carrier = DONE, None
            self.process.thread_ended(self)

    def block(self, state: int, deadline_us: int | None = None) -> None:
        process = self.process
        if process.dead:
            self.exit()
        self.state = state
        self.deadline_us = deadline_us
        if deadline_us is not None and deadline_us not in self.armed:
            self.armed.add(deadline_us)
            process.kernel.host.set_timer(self, deadline_us)
        process.kernel.hub.switch()
        if process.dead:
            raise GreenletExit

    def exit(self) -> None:
        self._exits_raised += 1
        if self._exits_raised > _LAST_WORDS:
            self.process.kernel.abandon(self)
        raise GreenletExit

    def wake(self, label: str, work: str = "") -> None:
        if not self.woken and not self.process.dead:
            self.woken = True
            self.process.kernel.host.wake(self, label, work)

    def park(self, deadline_us: int | None = None) -> None:
        self.block(PARKED, deadline_us)

    def unpark(self, label: str = "") -> None:
        if self.state in (PARKED, POLLING):
            self.wake(label)

    def poll(self, deadline_us: int | None, label: str = "") -> None:
        if deadline_us == 0:
            self.wake(label)
            self.block(YIELDED)
        elif not self.inbox:
            self.block(POLLING, deadline_us)
        if inbox := self.inbox:
            waiting = len(inbox)  # not what arrives meanwhile, or a flood would starve the Looper
            while waiting:
                waiting -= 1
                self.process.serve(self, inbox.popleft())

    def sleep_between(self, low_us: int, high_us: int, label: str) -> None:
        # The engine chooses the length. The process sees only the time of its next step, which a tape records.
        if not self.process.dead:
            kernel = self.process.kernel
            length_us = kernel.host.sleep_between(self, low_us, high_us, label)
            if kernel.tape is not None and low_us < high_us:
                kernel.tape.sleep = (label, length_us)
        self.block(SLEEPING)

    def spend(self, work: str) -> None:
        self.wake(work, work)
        self.block(YIELDED)

    def switch_point(self, label: str) -> None:
        if self.process.own_threads > 1 and self.process.role == "app":
            self.wake(label)
            self.block(YIELDED)

    def transact(self, proxy: BinderProxy, method: str, data: bytes) -> tuple[bool, bytes]:
        process, pid = self.process, proxy.pid
        if pid in process.dead_peers:
            return False, DEAD_OBJECT
        if process.tracing:
            process.emit("begin", {"slice": method, "category": "binder", "target": pid})
        call = process.send(CALL, pid, proxy.handle, method, data)
        process.calls[call] = (self, pid)
        self.block(CALLING)
        reply, self.reply = self.reply, None
        if process.tracing:
            process.emit("end", {"reply": reply and (reply.source, reply.step)})
        return (False, DEAD_OBJECT) if reply is None else (reply.kind == REPLY, reply.data)

    def is_waiting_for_ever(self) -> bool:
        return self.state in (PARKED, CALLING) and self.deadline_us is None

    def top_frame(self) -> FrameType | None:
        if self is current_thread():
            return sys._getframe(1)
        return None if self.carrier is None else self.carrier.gr_frame


current_thread: Callable[[], SimThread] = CURRENT.get


def app_thread() -> SimThread | None:
    """The current simulated thread, if there is one and it belongs to an app."""
    return thread if on_device() and (thread := current_thread()).process.role == "app" else None
