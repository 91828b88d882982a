"""Small processes for testing the kernel without a device around them."""

from device.os import Binder, Handler, IBinder, Interface, Looper, Process, SecurityException, SystemClock, oneway
from device.os.binder import encode
from device.os.runtime import ProcessSpec, current
from device.os.thread import WaitSet


class IPeer(Interface):
    def echo(self, value: IBinder) -> IBinder: ...
    def identity(self) -> tuple[int, int]: ...
    def refuse(self) -> None: ...
    def add(self, a: int, b: int) -> int: ...
    def die_slowly(self) -> None: ...
    def notes(self) -> list[int]: ...

    @oneway
    def note(self, value: int, sleep_ms: int) -> None: ...


class IRegistry(Interface):
    @oneway
    def register(self, peer: IPeer) -> None: ...


class Peer(Binder, IPeer):
    def __init__(self):
        self.seen = []

    def echo(self, value):
        return value

    def identity(self):
        return Binder.get_calling_pid(), Binder.get_calling_uid()

    def refuse(self):
        raise SecurityException("not for you")

    def add(self, a, b):
        return a + b

    def die_slowly(self):
        Handler(Looper.get_main_looper()).post_delayed(lambda: Process.kill_process(Process.my_pid()), 5)
        SystemClock.sleep(1000)

    def note(self, value, sleep_ms):
        SystemClock.sleep(sleep_ms)
        self.seen.append(value)

    def notes(self):
        return self.seen


def peer_main(registry):
    Looper.prepare_main_looper()
    registry.register(Peer())
    Looper.loop()


def start_peer(pid=500):
    """From a shell thread."""
    found, waiters = [], WaitSet()

    class Registry(Binder, IRegistry):
        def register(self, peer):
            found.append(peer)
            waiters.wake_all("registered")

    current().process.spawn(ProcessSpec(pid, "peer", 10500, "app", f"{__name__}:peer_main", 31, encode([Registry()])))
    waiters.wait_until(lambda: found)
    return found[0]
