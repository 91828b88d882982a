"""A simulated process: its threads, and its end of the Binder driver."""

from __future__ import annotations

import importlib
import os
from collections import deque
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, Any, cast

import device.aidl.all  # noqa: F401  # a reference can reach a process that has not imported its interface
from actors.kernel.code_cache import CodeFile
from actors.kernel.engine import ProcessStats
from actors.kernel.messages import (
    CALL,
    CREDIT,
    ERROR,
    KILL,
    OBITUARY,
    ONEWAY,
    REPLY,
    START,
    TRACE_EVENTS,
    Death,
    Event,
    Message,
    decode_death,
)
from actors.kernel.pushback import Pushback
from actors.kernel.thread import POLLING, SimThread, current_thread
from device.os import binder as parcel
from device.os.binder import DEAD_OBJECT, Binder, BinderProxy
from device.os.exceptions import DeadObjectException, message_of
from device.os.release import release_for
from device.os.runtime import ProcessSpec, ThreadPort, report_finding
from device.os.stack import format_throwable

if TYPE_CHECKING:
    from actors.kernel.core import Kernel

MAX_BINDER_THREADS = 15
MAX_APP_QUEUE = 20_000  # services are never pushed back, so an app that does not keep up with them is killed
MAX_EVENTS_PER_STEP = 20_000  # an app that logs in an endless loop loses the rest, as with logd
Recipient = Callable[[], object]


@cache
def _entry_point(entry: str) -> tuple[Callable[..., object], Callable[[bytes], Any]]:
    module, _, name = entry.partition(":")
    function = getattr(importlib.import_module(module), name)
    return function, parcel.arguments_decoder(function) if function.__annotations__ else parcel.decode


class Process:
    # Every step reads these, and slots are the fastest attributes that Python has.
    __slots__ = (
        "_backlog", "_handles", "_idle_pool", "_ids", "_links", "_objects", "_oneway_in_hand", "_pool_size",
        "_pushback", "_sent", "_tids", "busy", "busy_ns", "calls", "dead", "dead_peers", "events_in_step", "kernel",
        "locals", "main", "max_host_queue_depth", "max_queue_depth", "messages_in", "messages_out", "name", "now",
        "on_uncaught", "own_threads", "pid", "proxies", "release", "role", "server", "spec", "step", "stopped",
        "threads", "tracing", "uid",
    )  # fmt: skip

    def __init__(self, kernel: Kernel, spec: ProcessSpec) -> None:
        self.kernel = kernel
        self.spec = spec
        self.pid = spec.pid
        self.uid = spec.uid
        self.name = spec.name
        self.role = spec.role
        self.release = release_for(spec.api_level)
        self.tracing = kernel.tracing
        self.now = 0
        self.step = 0
        self.on_uncaught: Callable[[BaseException], None] | None = None
        self.main: SimThread | None = None
        self.server: SimThread | None = None  # serves every call, in a service
        self.dead = False
        self.stopped = False  # its last step was cut short from outside
        self.busy = False
        self.max_host_queue_depth = 0  # set by the engine: the most messages that have waited there for a step
        self.messages_in = self.messages_out = self.busy_ns = self.max_queue_depth = self.events_in_step = 0
        self.own_threads = 0  # those that are not the Binder pool's
        self.locals: dict[Any, Any] = {}
        self.threads: dict[int, SimThread] = {}
        self.calls: dict[int, tuple[SimThread, int]] = {}  # unanswered: the caller and the callee's pid
        self.dead_peers: set[int] = set()
        self.proxies = parcel.Proxies()
        self._ids = self._tids = self._handles = self._sent = 0
        self._objects: dict[int, Binder] = {}
        self._links: dict[int, list[tuple[int, Recipient]]] = {}
        self._backlog: list[Message] = []  # for the Binder pool
        self._oneway_in_hand: set[int] = set()
        self._idle_pool: list[SimThread] = []
        self._pool_size = 0
        self._pushback = Pushback(self) if spec.role in ("app", "shell") else None

    # Threads

    def _main(self) -> None:
        function, decode_arguments = _entry_point(self.spec.entry)
        function(*decode_arguments(self.spec.args))
        self.kill(self.pid)

    def _new_thread(self, name: str, body: Callable[[], object]) -> SimThread:
        thread = SimThread(self, self.pid + self._tids, name, body)
        self._tids += 1
        self.threads[thread.tid] = thread
        return thread

    def start_thread(self, name: str, body: Callable[[], object]) -> ThreadPort:
        thread = self._new_thread(name, body)
        thread.cause = (self.pid, self.step)
        self.own_threads += 1
        thread.wake("Thread.run")
        return cast(ThreadPort, thread)

    def thread_ended(self, thread: SimThread) -> None:
        self.threads.pop(thread.tid, None)
        self.own_threads -= 1

    def all_threads(self) -> list[ThreadPort]:
        return cast(list[ThreadPort], list(self.threads.values()))

    def is_idle(self) -> bool:
        """No frame or transition is pending, and the main thread is not in the middle of something."""
        return not self.busy and (self.main is None or self.main.state == POLLING)

    def queue_depth(self) -> int:
        """Calls that have arrived and wait for a thread."""
        return len(self._backlog) + sum(len(thread.inbox or ()) for thread in self.threads.values())

    def waits_for(self, pid: int) -> bool:
        """Whether a thread is blocked until `pid` answers or dies."""
        return any(callee == pid for _, callee in self.calls.values())

    def stats(self) -> ProcessStats:
        depth = max(self.max_queue_depth, self.max_host_queue_depth)
        counts = self.step, self.messages_in, self.messages_out, self.busy_ns // 1000, depth
        return ProcessStats(self.name, self.pid, os.getpid(), self.role, not self.dead, *counts)

    def uncaught(self, error: BaseException) -> None:
        if isinstance(error, DeadObjectException) and self.role != "app":
            pass  # a service that loses another is restarted with it, and only the first death is a finding
        elif isinstance(error, SystemExit) and self.role == "shell":
            pass
        elif self.on_uncaught is not None:
            self.on_uncaught(error)
        else:
            kind, package = ("crash", self.name) if self.role == "app" else ("invariant", "android")
            report_finding(kind, package, type(error).__name__, message_of(error), format_throwable(error))
        if self.role != "shell":
            self.kill(self.pid)

    # What the model asks for

    def code_cache(self, apk: str) -> CodeFile:
        return CodeFile(apk)

    def new_id(self) -> int:
        self._ids += 1
        return self._ids

    def emit(self, name: str, fields: dict[str, Any]) -> None:
        if self.dead:
            return
        if self.role == "app" and name != "finding" and name not in TRACE_EVENTS:
            self.events_in_step += 1
            if self.events_in_step > MAX_EVENTS_PER_STEP:
                return
        thread = current_thread()
        event = Event(self.now, name, self.pid, thread.tid, self.name, thread.name, self.step, thread.cause, fields)
        self.kernel.record(event)

    def spawn(self, spec: ProcessSpec) -> None:
        self.send(START, spec.pid, 0, spec.name, parcel.encode(spec))

    def kill(self, pid: int) -> None:
        if pid == self.pid:
            self.dead = True
            current_thread().exit()
        self.send(KILL, pid, 0, "kill", b"")

    def serve_on(self, thread: ThreadPort) -> None:
        self.server = cast(SimThread, thread)

    def export(self, binder: Binder) -> int:
        self._handles += 1
        self._objects[self._handles] = binder
        return self._handles

    def unexport(self, handle: int) -> None:
        self._objects.pop(handle, None)

    def exported(self, handle: int) -> Binder | None:
        return self._objects.get(handle)

    def all_exported(self) -> list[Binder]:
        return list(self._objects.values())

    def send(
        self, kind: int, target: int, handle: int, method: str, data: bytes, call: int = 0, receipt: bool = False
    ) -> int:
        if self.dead:
            current_thread().exit()
        if not call:
            call = self._sent = self._sent + 1
        self.messages_out += 1
        self.kernel.send(
            Message(kind, self.pid, target, self.uid, self.now, self.step, handle, method, call, data, receipt)
        )
        return call

    def send_oneway(self, proxy: BinderProxy, method: str, data: bytes) -> None:
        pid = proxy.pid
        if pid in self.dead_peers:
            raise DeadObjectException(f"{method}: the remote process is dead")
        if self.tracing:
            self.emit("oneway", {"method": method, "target": pid})
        if self._pushback is not None and self._pushback.fills_window(proxy, len(data)):
            self._pushback.send_with_receipt(proxy, method, data)
        else:
            self.send(ONEWAY, pid, proxy.handle, method, data)

    def link(self, proxy: BinderProxy, recipient: Recipient) -> None:
        if proxy.pid in self.dead_peers:
            raise DeadObjectException("The remote process is dead")
        if proxy.pid not in self._links:
            self._links[proxy.pid] = []
            self.kernel.host.watch(self, proxy.pid)
        self._links[proxy.pid].append((proxy.handle, recipient))

    def unlink(self, proxy: BinderProxy, recipient: Recipient) -> bool:
        links = self._links.get(proxy.pid, [])
        if (proxy.handle, recipient) not in links:
            return False
        links.remove((proxy.handle, recipient))
        return True

    def watched(self) -> list[int]:
        return list(self._links)

    # What the kernel delivers

    def receive(self, message: Message) -> SimThread | None:
        """Returns the thread that is to run now, if there is one."""
        self.messages_in += 1
        kind = message.kind
        if kind != ONEWAY and kind != CALL:
            if kind in (REPLY, ERROR):
                waiting = self.calls.pop(message.call, None)
                if waiting is None:
                    return None
                waiting[0].reply = message
                return waiting[0]
            if kind != OBITUARY or not self._mourn(message.source):
                return self._obey(message)
        target = self._objects.get(message.handle)
        thread: Any = self.server if target is None or target.serving_thread is None else target.serving_thread
        if thread is None:
            self._backlog.append(message)
            if len(self._backlog) <= self.max_queue_depth or self._admit(len(self._backlog)):
                return self._from_pool()
            return None
        if (inbox := thread.inbox) is None:
            inbox = thread.inbox = deque()
        inbox.append(message)
        if len(inbox) > self.max_queue_depth and not self._admit(len(inbox)):
            return None
        return thread if thread.state == POLLING else None

    def _obey(self, message: Message) -> SimThread | None:
        """For the messages that are the kernel's own."""
        if message.kind == START:
            self.own_threads += 1
            self.main = self._new_thread("main", self._main)
            self.main.cause = (message.source, message.step)
            return self.main
        if message.kind == KILL:
            self.dead = True
            if message.data:
                self.stopped = True
                self._die_of(decode_death(message.data))
        elif message.kind == CREDIT and self._pushback is not None:
            return self._pushback.credit(message)
        return None

    def _admit(self, depth: int) -> bool:
        """More calls are waiting than ever before. Returns whether the process survives it."""
        self.max_queue_depth = depth
        if depth <= MAX_APP_QUEUE or self.role != "app":
            return True
        message = f"More than {MAX_APP_QUEUE} Binder calls were waiting to be served, so the app was killed."
        self._die_of(Death("anr", "BinderQueueFull", message))
        return False

    def _die_of(self, death: Death) -> None:
        self.kernel.record(death.finding(self.pid, self.name, self.role, self.now, self.step))
        self.dead = True

    def _mourn(self, pid: int) -> bool:
        """Fails the calls to a dead process. Returns whether anyone asked to be told."""
        # Services outlive any number of clients, so they keep no list; their one-way calls to the dead are dropped.
        if self.role in ("app", "shell"):
            self.dead_peers.add(pid)
        for call, (thread, callee) in list(self.calls.items()):
            if callee == pid:
                del self.calls[call]
                thread.wake("DeadObjectException")
        return pid in self._links

    def _from_pool(self) -> SimThread | None:
        if self._idle_pool:
            return self._idle_pool.pop()
        if self._pool_size == MAX_BINDER_THREADS:
            return None
        self._pool_size += 1
        return self._new_thread(f"Binder:{self.pid}_{self._pool_size}", self._pool_thread)

    def _pool_thread(self) -> None:
        thread = current_thread()
        in_hand = self._oneway_in_hand
        while True:
            # A one-way call waits while an earlier one to the same object is being served.
            for message in self._backlog:
                if message.kind != ONEWAY or message.handle not in in_hand:
                    break
            else:
                self._idle_pool.append(thread)
                thread.park()
                continue
            self._backlog.remove(message)
            if message.kind == ONEWAY:
                in_hand.add(message.handle)
            self.serve(thread, message)
            if message.kind == ONEWAY:
                in_hand.discard(message.handle)

    def serve(self, thread: SimThread, message: Message) -> None:
        thread.cause = (message.source, message.step)
        kind = message.kind
        if kind == OBITUARY:
            links = self._links.get(message.source, [])
            while links:  # one recipient may unlink the next
                links.pop(0)[1]()
            self._links.pop(message.source, None)
            return
        target = self._objects.get(message.handle)
        if target is None:
            ok, data = False, DEAD_OBJECT
        else:
            if self.tracing:
                depth, oneway = len(thread.inbox or self._backlog), kind == ONEWAY
                self.emit("begin", {"slice": message.method, "category": "serve", "depth": depth, "oneway": oneway})
            thread.calling_pid, thread.calling_uid = message.source, message.uid
            ok, data = target.on_transact(message.method, message.data)
            thread.calling_pid, thread.calling_uid = self.pid, self.uid
            if self.tracing:
                self.emit("end", {})
        if kind == CALL:
            self.send(REPLY if ok else ERROR, message.source, 0, message.method, data, message.call)
        elif message.receipt:
            self.send(CREDIT, message.source, message.handle, message.method, b"", message.call)

    def skip_numbers(self, count: int) -> None:
        """For a process that takes over another's pid: its handles and calls must not repeat the other's numbers."""
        self._handles += count
        self._sent += count

    def clear(self) -> None:
        """Drops what a dead process held, so that its memory goes at once."""
        for table in (self.locals, self.proxies, self.threads, self.calls, self._objects, self._links):
            table.clear()
        self.main = self.server = self.on_uncaught = self._pushback = None
        self._idle_pool.clear()
