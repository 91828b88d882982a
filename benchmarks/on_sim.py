"""The rows of the `sim` engine. Their times are CPU time."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from itertools import cycle, islice
from time import process_time

import msgpack
import psutil
import simpy

from actors.sim.engine import SimEngine
from benchmarks import on_ray, peers
from benchmarks.method import Figure, apart, call_apart, interleave
from droidsim import Device
from droidsim.scale.apps import generate

_LAUNCHES_A_TURN = 50


def simpy_round_trip(count: int = 3000) -> float:
    """Two processes pass the payload through Stores, packed each way, with one timeout each way."""
    env = simpy.Environment()
    requests, replies = simpy.Store(env), simpy.Store(env)

    def server() -> Iterator[simpy.Event]:
        while True:
            payload = msgpack.unpackb((yield requests.get()))
            yield env.timeout(100)
            replies.put(msgpack.packb(payload))

    def client() -> Iterator[simpy.Event]:
        for _ in range(count):
            yield env.timeout(100)
            requests.put(msgpack.packb(peers.PAYLOAD))
            msgpack.unpackb((yield replies.get()))

    env.process(server())
    done = env.process(client())
    began = process_time()
    env.run(done)
    return (process_time() - began) / count


def round_trip() -> Figure:
    engine = SimEngine()
    app, service = peers.start_app_and_service(engine)

    def ours(count: int = 3000) -> float:
        began = process_time()
        engine.call(lambda: app.time_round_trips(service, count))
        return (process_time() - began) / count

    return interleave(ours, simpy_round_trip, 31)


def _fill(device: Device, count: int, spare: int = 0) -> list[str]:
    """Leaves `count` apps alive, and returns `spare` more that are only installed."""
    names = [device.install(package, settle=False) for package in generate(count + spare)]
    for name in names[:count]:
        device.launch(name)
    assert set(names[:count]) <= {process.name for process in device.processes()}
    return names[count:]


def _launch_costs(alive: int) -> Iterator[float]:
    with Device(config={"max_cached_processes": alive + 1}) as device:
        [name] = _fill(device, alive, spare=1)
        while True:
            spent = 0.0
            for _ in range(_LAUNCHES_A_TURN):
                began = process_time()
                device.launch(name)
                spent += process_time() - began
                device.force_stop(name)
            yield spent / _LAUNCHES_A_TURN


def launch_cost() -> Figure:
    with apart(_launch_costs, 10_000) as among_many, apart(_launch_costs, 100) as among_few:
        return interleave(among_many, among_few, 21)


def _resident_bytes() -> int:
    gc.collect()
    return psutil.Process().memory_info().rss


def app_memory(count: int = 2000) -> Figure:
    with Device(config={"max_cached_processes": count}) as device:
        before = _resident_bytes()
        _fill(device, count)
        each = (_resident_bytes() - before) / count
    actor = call_apart(on_ray.empty_actor_bytes)
    return Figure(each, actor, [each / actor])


def cycle_memory() -> Figure:
    """The apps die in turn in front, behind the home screen, and by a force-stop."""
    with Device() as device:
        cycles = zip(cycle(_fill(device, 0, spare=10)), cycle(("in front", "behind", "stopped")))

        def after(count: int) -> int:
            for name, how in islice(cycles, count):
                device.launch(name)
                if how == "behind":
                    device.press("home")
                device.force_stop(name) if how == "stopped" else device.kill(name)
            return _resident_bytes()

        early, late = after(1000), after(9000)
        assert not device.check_invariants() and not device.findings()
    return Figure(late, early, [late / early])
