"""The seam between the model and the kernel that runs it.

Everything the model needs from outside is a method of the current thread or of its process. Times are
microseconds since boot, and the clock stands still until the thread blocks.
"""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar
from types import FrameType
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from msgspec import Struct

from device.os.release import Release

if TYPE_CHECKING:
    from device.os.binder import Binder, BinderProxy, Proxies

T = TypeVar("T")
Cause = tuple[int, int]  # a pid, and the number of one of its steps

INIT_PID = 1
SHELL_PID = 2
APP_CODE_ROOT = "/data/app/"  # file names of users' code start with this


class ProcessSpec(Struct, array_like=True):
    """All that an engine needs to start a process."""

    pid: int
    name: str
    uid: int
    role: str  # "init", "shell", "service" or "app"
    entry: str  # "module:function", called on the main thread with the decoded `args`
    api_level: int = 31
    args: bytes = b"\x90"
    apk: str = ""  # the hash of the APK that it runs, which the engine must bring to where it runs


class ThreadPort(Protocol):
    """A simulated thread, as the model sees it. The kernel implements it."""

    process: ProcessPort
    tid: int
    name: str
    looper: Any
    java_thread: Any
    waiting_for: Any  # the lock this thread is blocked on
    calling_pid: int
    calling_uid: int
    cause: Cause | None  # the step that sent or posted what the thread is now doing
    clock_reads: int  # since the thread last blocked

    def park(self, deadline_us: int | None = None) -> None:
        """Blocks until unpark() or the deadline. Callers check their condition again."""

    def unpark(self, label: str = "") -> None: ...

    def poll(self, deadline_us: int | None, label: str = "") -> None:
        """As park(), and serves the transactions bound to this thread. A deadline of 0 only lets others run."""

    def sleep_between(self, low_us: int, high_us: int, label: str) -> None: ...

    def spend(self, work: str) -> None:
        """Takes the time that the engine charges for this kind of work."""

    def switch_point(self, label: str) -> None:
        """A place where Android holds no lock, so another thread of the app may run."""

    def transact(self, proxy: BinderProxy, method: str, data: bytes) -> tuple[bool, bytes]:
        """A synchronous call. Returns whether it succeeded, and the result or the exception."""

    def top_frame(self) -> FrameType | None: ...


class CodeCache(Protocol):
    """The translated methods of one APK, kept from run to run. What it holds changes only how fast a run is."""

    def get(self, number: int) -> bytes | None: ...
    def put(self, number: int, code: bytes) -> None: ...


class Preparation:
    """Counts the host's work on an app's behalf, such as translating a method, which is not the app being stuck."""

    count = 0


class ProcessPort(Protocol):
    """A simulated process, as the model sees it. The kernel implements it."""

    pid: int
    uid: int
    name: str
    role: str
    release: Release
    now: int
    step: int
    tracing: bool
    busy: bool  # set while a frame or a transition is pending, which keeps the device from settling
    locals: dict[Any, Any]
    dead_peers: set[int]
    proxies: Proxies
    on_uncaught: Callable[[BaseException], None] | None

    def new_id(self) -> int: ...
    def uncaught(self, error: BaseException) -> None: ...
    def code_cache(self, apk: str) -> CodeCache: ...
    def emit(self, name: str, fields: dict[str, Any]) -> None: ...
    def start_thread(self, name: str, body: Callable[[], object]) -> ThreadPort: ...
    def all_threads(self) -> list[ThreadPort]: ...
    def spawn(self, spec: ProcessSpec) -> None: ...
    def kill(self, pid: int) -> None: ...

    def serve_on(self, thread: ThreadPort) -> None:
        """Makes one thread serve all incoming calls in turn, in place of a pool."""

    def export(self, binder: Binder) -> int: ...
    def unexport(self, handle: int) -> None: ...
    def exported(self, handle: int) -> Binder | None: ...
    def send_oneway(self, proxy: BinderProxy, method: str, data: bytes) -> None: ...
    def link(self, proxy: BinderProxy, recipient: Callable[[], object]) -> None: ...
    def unlink(self, proxy: BinderProxy, recipient: Callable[[], object]) -> bool: ...


class _NoThread:
    def __getattr__(self, name: str) -> Any:
        raise AttributeError(
            "This only works in code that runs on a device: in an app, not in the script that drives it."
        )


_NO_THREAD: Any = _NoThread()
# Each simulated thread has a context of its own, in which the kernel sets this.
CURRENT: ContextVar[Any] = ContextVar("simulated thread", default=_NO_THREAD)
current: Callable[[], ThreadPort] = CURRENT.get


def on_device() -> bool:
    return current() is not _NO_THREAD


def release() -> Release:
    return current().process.release


def process_local(factory: Callable[[], T]) -> T:
    """The one instance of `factory` in this simulated process."""
    table = current().process.locals
    found: T | None = table.get(factory)
    if found is None:
        found = table[factory] = factory()
    return found


def identity_hash() -> int:
    """Stands in for Java's identity hash: looks random, and is the same in every run."""
    process = current().process
    return ((process.pid * 7919 + process.new_id()) * 0x9E3779B1 >> 3) % 0xF000000 + 0x1000000


def emit(name: str, /, **fields: Any) -> None:
    """Adds an event to the stream. Fields are plain values that msgpack can carry."""
    current().process.emit(name, fields)


def report_finding(kind: str, package: str, exception: str, message: str, stack: str = "") -> None:
    emit("finding", kind=kind, package=package, exception=exception, message=message, stack=stack)
