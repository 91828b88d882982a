"""Two simulated processes that do nothing but talk, on either engine."""

from __future__ import annotations

from time import perf_counter

from actors.kernel.engine import Engine
from device.aidl.window import IResultReceiver
from device.os import Binder, IBinder, Looper
from device.os.binder import Interface, encode, oneway
from device.os.runtime import ProcessSpec, current

PAYLOAD = (7, "com.example.app/.Main", 1080, 2340)
Payload = tuple[int, str, int, int]


class IPeer(Interface):
    def echo(self, payload: Payload) -> Payload: ...

    @oneway
    def note(self, payload: Payload) -> None: ...

    def take_count(self) -> int: ...

    def time_round_trips(self, other: IBinder, count: int) -> float:
        """Seconds for each."""

    def time_one_way(self, other: IBinder, count: int) -> float:
        """Messages a second, until all have been served."""


class _Peer(Binder, IPeer):
    _count = 0

    def echo(self, payload: Payload) -> Payload:
        return payload

    def note(self, payload: Payload) -> None:
        self._count += 1

    def take_count(self) -> int:
        count, self._count = self._count, 0
        return count

    def time_round_trips(self, other: IPeer, count: int) -> float:
        began = perf_counter()
        for _ in range(count):
            answer = other.echo(PAYLOAD)
        assert answer == PAYLOAD
        return (perf_counter() - began) / count

    def time_one_way(self, other: IPeer, count: int) -> float:
        began = perf_counter()
        for _ in range(count):
            other.note(PAYLOAD)
        assert other.take_count() == count
        return count / (perf_counter() - began)


def main(started: IResultReceiver) -> None:
    Looper.prepare_main_looper()
    if current().process.role == "service":
        current().process.serve_on(current())
    started.send(_Peer())
    Looper.loop()


def start_app_and_service(engine: Engine) -> list[IPeer]:
    from droidsim.control.link import Answer

    def start(pid: int, role: str) -> IPeer:
        started = Answer()
        current().process.spawn(ProcessSpec(pid, role, 10_000, role, f"{__name__}:main", args=encode([started])))
        return started.wait(60_000)

    return engine.call(lambda: [start(1000, "app"), start(500, "service")])
