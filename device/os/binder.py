"""Binder: interfaces declared once, from which come the proxy, the stub and the parcel format.

    class IGreeter(Interface):
        def greet(self, name: str) -> str: ...
        @oneway
        def wave(self) -> None: ...

    class Greeter(Binder, IGreeter): ...

A parcel is the msgpack form of the arguments. The receiver decodes it against the declared types, so a
malformed call is refused before it reaches a service. Arguments are positional.
"""

from __future__ import annotations

import struct
import typing
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import Any, ClassVar, Self, TypeVar
from weakref import ref

import msgspec

from device.os import exceptions, parcel
from device.os.binding import ignored
from device.os.exceptions import BadParcelableException, DeadObjectException, RemoteException, Throwable
from device.os.provided import Provided
from device.os.runtime import APP_CODE_ROOT, ThreadPort, current, identity_hash, report_finding
from device.os.stack import format_throwable
from device.os.transaction_size import check_transaction
from device.os.unsupported import stop_if_unsupported

F = TypeVar("F", bound=Callable[..., None])
_ADDRESS = struct.Struct("<QQ")  # pid, handle; the interface's name follows
_FIRST_SWEEP = 64
_BINDER_EXT = 1
# A Binder reference in its parcel form. An argument of this type can be passed on without making a proxy.
Reference = msgspec.msgpack.Ext


class IBinder:
    """A reference that keeps its identity across processes."""

    _descriptor: ClassVar[str] = ""
    _methods: ClassVar[dict[str, Method]] = {}
    _hash = 0
    _reference: Reference | None = None

    def link_to_death(self, recipient: Callable[[], object]) -> None:
        """Calls `recipient` when the owning process dies. A local object cannot outlive its caller."""

    def unlink_to_death(self, recipient: Callable[[], object]) -> bool:
        return True

    def is_binder_alive(self) -> bool:
        return True

    def _export(self) -> Reference:
        raise exceptions.RuntimeException(f"Parcel: {type(self).__name__} is not a Binder")

    def hash_code(self) -> int:
        if not self._hash:
            self._hash = identity_hash()
        return self._hash


class BinderProxy(IBinder):
    """Stands for a Binder in another process."""

    def __init__(self, pid: int, handle: int, reference: Reference) -> None:
        self.pid = pid
        self.handle = handle
        self._reference = reference

    def link_to_death(self, recipient: Callable[[], object]) -> None:
        current().process.link(self, recipient)

    def unlink_to_death(self, recipient: Callable[[], object]) -> bool:
        return current().process.unlink(self, recipient)

    def is_binder_alive(self) -> bool:
        return self.pid not in current().process.dead_peers

    def hash_code(self) -> int:
        # A proxy may be collected and made again at any time. A counter would let that change the run.
        return ((self.pid * 7919 + self.handle) * 0x85EBCA6B >> 3) % 0xF000000 + 0x1000000

    def __repr__(self) -> str:
        return f"android.os.BinderProxy@{self.hash_code():x}"


class Binder(IBinder):
    """A local object. On its own it is a token; with an Interface it is that interface's stub."""

    # Set to have a Looper thread serve this object's calls, as it does for input and vsync sockets.
    serving_thread: ThreadPort | None = None
    _handle = 0
    _attached: tuple[Any, str | None] = (None, None)

    @staticmethod
    def get_calling_pid() -> int:
        return current().calling_pid

    @staticmethod
    def get_calling_uid() -> int:
        return current().calling_uid

    def attach_interface(self, owner: Any, descriptor: str | None) -> None:
        """For the stubs that AIDL generates. They can be called within the process only."""
        self._attached = (owner, descriptor)

    def query_local_interface(self, descriptor: str) -> Any:
        return self._attached[0] if descriptor == self._attached[1] else None

    def get_interface_descriptor(self) -> str | None:
        return self._attached[1]

    @staticmethod
    def clear_calling_identity() -> int:
        thread = current()
        token = thread.calling_uid << 32 | thread.calling_pid
        thread.calling_uid, thread.calling_pid = thread.process.uid, thread.process.pid
        return token

    @staticmethod
    def restore_calling_identity(token: int) -> None:
        current().calling_uid, current().calling_pid = divmod(token, 1 << 32)

    flush_pending_commands = staticmethod(ignored("no call is ever held back"))

    def _export(self) -> Reference:
        process = current().process
        self._handle = process.export(self)
        self._reference = reference_to(process.pid, self._handle, self._descriptor)
        return self._reference

    def release(self) -> None:
        """Lets the object be collected. Remote references do not count, and their calls now fail."""
        if self._handle:
            current().process.unexport(self._handle)

    def on_transact(self, name: str, data: bytes) -> tuple[bool, bytes]:
        """Serves one call. Returns whether it succeeded, and the result or the exception."""
        try:
            method = self._methods.get(name)
            if method is None:
                raise RemoteException(f"Unknown transaction {name}")
            try:
                args = method.decode_arguments(data)
            except (msgspec.DecodeError, RecursionError) as error:
                raise BadParcelableException(f"Malformed call to {name}: {error}") from None
            result = getattr(self, method.attribute)(*args)
            return True, b"\xc0" if result is None else encode(result)
        except Exception as error:
            stop_if_unsupported(error)
            _note_failure(name, error)
            return False, encode_exception(error)

    def __repr__(self) -> str:
        return f"android.os.Binder@{self.hash_code():x}"


def _note_failure(name: str, error: Exception) -> None:
    process = current().process
    if not isinstance(error, Throwable) and process.role in ("service", "init"):
        # A service throws Android's exceptions on purpose, to refuse a call. Any other is a bug in the model.
        message = f"{process.name} failed in {name}: {error}"
        report_finding("invariant", "android", type(error).__name__, message, format_throwable(error))
    process.emit("binderError", {"method": name, "error": exceptions.describe(error)})


def encode_exception(error: BaseException) -> bytes:
    return encode((exceptions.java_name(error), exceptions.message_of(error)))


def oneway(function: F) -> F:
    """The caller does not wait. Calls from one process to one object arrive in order."""
    function.__dict__["oneway"] = True
    return function


class Method:
    """One method of an Interface: its name on the wire, and the decoders of its parcels."""

    def __init__(self, interface: type, function: Callable[..., Any]) -> None:
        self.attribute = function.__name__
        self.name = f"{interface.__name__}.{function.__name__}"
        self._function = function

    @cached_property
    def decode_arguments(self) -> Callable[[bytes], tuple[Any, ...]]:
        return arguments_decoder(self._function)

    @cached_property
    def decode_result(self) -> Callable[[bytes], Any]:
        return decoder(typing.get_type_hints(self._function).get("return", Any))

    def proxy_method(self) -> Callable[..., Any]:
        name = self.name

        def send(proxy: BinderProxy, *args: Any) -> None:
            current().process.send_oneway(proxy, name, encode(args))

        def call(proxy: BinderProxy, *args: Any) -> Any:
            ok, data = current().transact(proxy, name, encode(args))
            if ok:
                return self.decode_result(data)
            raise exceptions.rebuild(*decode(data))

        def checked(proxy: BinderProxy, *args: Any) -> Any:
            check_transaction(args)
            check_transaction(result := unchecked(proxy, *args))
            return result

        unchecked = send if self._function.__dict__.get("oneway") else call
        # The system's own parcels hold what Android would send in other ways, such as buffers and an app's code.
        return checked if self._function.__code__.co_filename.startswith(APP_CODE_ROOT) else unchecked


_PROXY_CLASSES: dict[str, type[BinderProxy]] = {"": BinderProxy}
# The ServiceManager is itself reached through an Interface.
WAIT_FOR_SERVICE: Provided[Callable[[str], IBinder]] = Provided("device.os")


class Interface(IBinder):
    """Subclass this directly to declare an interface. `service` is its name in the ServiceManager."""

    _service_name: ClassVar[str] = ""

    def __init_subclass__(cls, service: str = "") -> None:
        if Interface not in cls.__bases__:
            return
        declared = [value for name, value in vars(cls).items() if callable(value) and not name.startswith("_")]
        methods = [Method(cls, function) for function in declared]
        cls._service_name = service
        cls._descriptor = f"{cls.__module__.removeprefix('device.aidl.')}.{cls.__name__}"
        cls._methods = {method.name: method for method in methods}
        body = {method.attribute: method.proxy_method() for method in methods}
        _PROXY_CLASSES[cls._descriptor] = type(f"{cls.__name__}Proxy", (BinderProxy, cls), body)

    @classmethod
    def get(cls) -> Self:
        """The system's instance of this interface."""
        process = current().process
        cache = process.locals.get(ServiceCache)
        service: Any = cache.get(cls._service_name) if cache else None
        if cache and type(service) is Reference:
            service = cache[cls._service_name] = resolve(service)
        if service is None or (process.dead_peers and not service.is_binder_alive()):
            service = WAIT_FOR_SERVICE.get()(cls._service_name)
        return service  # type: ignore[no-any-return]


class ServiceCache(dict[str, IBinder | Reference]):
    """The services that a process knows, by name. Each is resolved when it is first used."""


class Proxies(dict[bytes, "ref[BinderProxy]"]):
    """One proxy per remote object and process, so that `is` works on references."""

    __slots__ = ("sweep_at",)

    def __init__(self) -> None:
        self.sweep_at = _FIRST_SWEEP

    def sweep(self) -> None:
        """Now and then, which costs much less than a WeakValueDictionary's callback for each proxy."""
        for address in [address for address, held in self.items() if held() is None]:
            del self[address]
        self.sweep_at = 2 * len(self) + _FIRST_SWEEP


@lru_cache(maxsize=1024)  # every run of a search makes the same references
def reference_to(pid: int, handle: int, descriptor: str) -> Reference:
    return Reference(_BINDER_EXT, _ADDRESS.pack(pid, handle) + descriptor.encode())


def resolve(reference: Reference) -> IBinder:
    return _unflatten(reference.code, reference.data)


@lru_cache(maxsize=1024)
def _parse(address: bytes) -> tuple[str, int, int, Reference]:
    if len(address) < _ADDRESS.size:
        raise msgspec.DecodeError("not a binder reference")
    descriptor = address[_ADDRESS.size :].decode()
    pid, handle = _ADDRESS.unpack_from(address)
    return descriptor, pid, handle, Reference(_BINDER_EXT, address)


def _unflatten(code: int, data: Any) -> IBinder:
    if code != _BINDER_EXT:
        raise msgspec.DecodeError("not a binder reference")
    address, process = bytes(data), current().process
    proxies = process.proxies
    if (held := proxies.get(address)) is not None and (proxy := held()) is not None:
        return proxy
    descriptor, pid, handle, reference = _parse(address)
    if pid == process.pid and (local := process.exported(handle)) is not None:
        return local
    proxy = _PROXY_CLASSES.get(descriptor, BinderProxy)(pid, handle, reference)
    proxies[address] = ref(proxy)
    if len(proxies) > proxies.sweep_at:
        proxies.sweep()
    return proxy


def _flatten(value: Any) -> Any:
    if not isinstance(value, IBinder):
        raise exceptions.RuntimeException(f"Parcel: unable to marshal value of type {type(value).__name__}")
    return value._reference or value._export()


def arguments_decoder(function: Callable[..., Any]) -> Callable[[bytes], tuple[Any, ...]]:
    hints = typing.get_type_hints(function)
    hints.pop("return", None)
    return decoder(tuple.__class_getitem__(tuple(hints.values())))


def decode(data: bytes) -> Any:
    """For a parcel with no declared type."""
    return parcel.unpack(data, _unflatten)


def decoder(kind: Any) -> Callable[[bytes], Any]:
    return msgspec.msgpack.Decoder(kind, ext_hook=_unflatten).decode


encode: Callable[[Any], bytes] = msgspec.msgpack.Encoder(enc_hook=_flatten).encode
DEAD_OBJECT = encode((DeadObjectException.java_name, "Transaction failed: the remote process or object is gone"))
