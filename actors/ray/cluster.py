"""Finds or starts the Ray that this Python process uses, and ends what it started at exit."""

from __future__ import annotations

import atexit
import ipaddress
import logging
import os
import signal
import socket
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from dataclasses import dataclass
from typing import Any

import psutil

from actors.kernel.errors import EngineError
from actors.ray import guard
from actors.ray.changes import Changes, undoing_rays_own

OBJECT_STORE_BYTES = 512 << 20  # only batches over 100 kB pass through it
_REACH_TIMEOUT_S = 5


@dataclass(frozen=True)
class Cluster:
    address: str | None  # as it was asked for
    private: bool  # started here, so all of it is on this machine
    node: Any  # Ray's object for this connection
    network: bool = False  # its address is not on loopback

    def is_connected(self) -> bool:
        """False once anyone has called ray.shutdown(). Most calls to Ray would then start another, unguarded."""
        return self.node is _current_node()


def _current_node() -> Any:
    return sys.modules["ray"]._private.worker._global_node


_ours: Cluster | None = None
_lock = threading.Lock()
_changes = Changes()  # in force while there are users
_users = 0
_connections = ExitStack()  # the uses that last until disconnect()


@contextmanager
def using(address: str | None) -> Iterator[Cluster]:
    """Starts or joins a Ray, if this process has none. The guard is in force until the last such block ends.

    The caller's process then has its own settings back. Ray stays up, since starting it takes seconds.
    """
    global _users
    try:
        with _lock:
            _users += 1
            found = _find_or_start(address)
        yield found
    finally:
        with _lock:
            _users -= 1
            if not _users:
                _changes.close()


def connect(address: str | None) -> Cluster:
    """As using(), until disconnect() or exit."""
    return _connections.enter_context(using(address))


def _find_or_start(address: str | None) -> Cluster:
    global _ours
    if "ray" in sys.modules and sys.modules["ray"].is_initialized():
        if _ours is None or not _ours.is_connected():
            return Cluster(address, private=False, node=_current_node())  # the caller's own
        if address not in (None, _ours.address):
            where = f"the Ray at {_ours.address}" if _ours.address else "a local Ray"
            raise EngineError(f"Cannot join {address}: this Python process already uses {where}.")
        if _users == 1:
            _prepare_driver(_ours.network)
        return _ours
    network = address is not None and not check_address(address)
    _prepare_driver(network)
    with _signals_held() if address is None else nullcontext():
        try:
            with undoing_rays_own():
                _start_on_a_lasting_thread(address)
        except Exception as error:
            what = f"join the Ray cluster at {address}" if address else "start Ray"
            raise EngineError(f"Could not {what}: {error}") from error
        _ours = Cluster(address, private=address is None, node=_current_node(), network=network)
        atexit.register(disconnect)
    return _ours


def _prepare_driver(network: bool) -> None:
    guard.install(network, _changes)
    logger = logging.getLogger("ray")
    _changes.set(lambda: logger.level, logger.setLevel, logging.CRITICAL)
    _changes.allow_many_files()
    _changes.exit_on_sigterm()


@contextmanager
def _signals_held() -> Iterator[None]:
    """Ctrl-C waits until the block ends. A Ray that is stopped half started leaves the raylet's children running."""
    numbers = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    handlers = {number: handler for number in numbers if callable(handler := signal.getsignal(number))}
    arrived: list[int] = []
    for number in handlers:
        signal.signal(number, lambda number, _: arrived.append(number))
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if arrived:
            signal.raise_signal(arrived[0])


def prepare(network: bool) -> None:
    """Puts the guard in force for good, in a process that is there to run Ray."""
    guard.install(network)


@contextmanager
def _without_stderr() -> Iterator[None]:
    try:
        saved = os.dup(2)
    except OSError:  # it is closed already
        yield
        return
    try:
        with open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), 2)
        yield
    finally:
        os.dup2(saved, 2)
        os.close(saved)


def check_address(address: str) -> bool:
    """Returns whether it is on loopback. Ray would retry an address that does not answer for minutes."""
    host, _, port = address.rpartition(":")
    if not host or "/" in host or not port.isdecimal() or int(port) > 65535:
        raise EngineError(f"{address!r} is not the address of a Ray cluster. Give its head as HOST:PORT.")
    try:
        with socket.create_connection((host.strip("[]"), int(port)), _REACH_TIMEOUT_S) as connection:
            return ipaddress.ip_address(connection.getpeername()[0]).is_loopback
    except (OSError, UnicodeError) as error:
        raise EngineError(f"No Ray cluster answers at {address}: {error}") from None


def _start_on_a_lasting_thread(address: str | None) -> None:
    """On Linux, Ray's processes are killed when the thread that started them ends."""
    if threading.current_thread() is threading.main_thread():
        _start(address)
        return
    started: Future[None] = Future()

    def keep() -> None:
        try:
            _start(address)
        except BaseException as error:
            started.set_exception(error)
        else:
            started.set_result(None)
            threading.Event().wait()

    threading.Thread(target=keep, name="droidsim-ray", daemon=True).start()
    started.result()


def _start(address: str | None) -> None:
    import ray
    from ray._private import utils, worker
    from ray._private.authentication.authentication_token_setup import ensure_token_if_auth_enabled

    options: dict[str, Any] = {"log_to_driver": False, "logging_level": logging.CRITICAL}
    if address is None:
        options |= {"include_dashboard": False, "object_store_memory": OBJECT_STORE_BYTES}
        with _without_stderr():  # on a machine's first run, Ray announces the token that it has made
            ensure_token_if_auth_enabled()
    before = psutil.Process().children()
    try:
        with Changes() as changes:
            # That thread prints the raylet's warnings, as of more workers than cores, whatever log_to_driver says.
            changes.set_attribute(worker, "listen_error_messages", lambda *_: None)
            # Ray's handler would take the place of the caller's, and leave Ray half started.
            changes.set_attribute(utils, "set_sigterm_handler", lambda _: None)
            ray.init(address=address or "local", **options)
    except Exception:
        _kill_new_raylet(before)
        raise


def _kill_new_raylet(before: list[psutil.Process]) -> None:
    """After a start that timed out. At exit Ray ends its own children, but not the raylet's."""
    for child in psutil.Process().children():
        with suppress(psutil.Error):
            if child not in before and child.name() == "raylet":
                child.suspend()  # so that it starts no more
                for process in (*child.children(recursive=True), child):
                    with suppress(psutil.Error):
                        process.kill()


def disconnect() -> None:
    """Ends the Ray that was started here, or leaves the cluster that was joined. A caller's own Ray stays."""
    if _ours is not None and _ours.is_connected():
        with no_survivors(_ours.node):
            sys.modules["ray"].shutdown()
    _connections.close()


@contextmanager
def no_survivors(node: Any) -> Iterator[None]:
    """Around the shutdown of a node: kills the raylet's children, which are slow to notice that it has gone."""
    descendants: list[psutil.Process] = []
    for infos in node.all_processes.values():
        for info in infos:
            with suppress(psutil.Error):
                descendants += psutil.Process(info.process.pid).children(recursive=True)
    try:
        yield
    finally:
        for process in descendants:
            with suppress(psutil.Error):
                process.kill()


def live_nodes() -> list[str]:
    import ray

    return sorted(node["NodeID"] for node in ray.nodes() if node["Alive"])  # type: ignore[no-untyped-call]
