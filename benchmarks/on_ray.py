"""The rows of the `ray` engine. The baselines' Ray is started as droidsim's is, behind its guard."""

from __future__ import annotations

import os
import time
from statistics import median
from time import perf_counter
from typing import Any

import psutil

from actors.ray import cluster
from benchmarks.method import Figure, call_apart, interleave

_QUIET_S = 1.5  # for a spare to be replaced, and for what was killed to go


def _bare_ray() -> tuple[Any, Any]:
    """Ray, and the class of an empty actor with the options that droidsim's have."""
    cluster.connect(None)
    import ray

    @ray.remote(num_cpus=0, enable_task_events=False)
    class Empty:
        def echo(self, payload: Any = None) -> Any:
            return payload

        def pid(self) -> int:
            return os.getpid()

    return ray, Empty


def empty_actor_bytes() -> float:
    """What one more costs: the pages that it shares with no other process."""
    ray, empty = _bare_ray()
    actors = [empty.remote() for _ in range(3)]
    return median(psutil.Process(pid).memory_full_info().uss for pid in ray.get([a.pid.remote() for a in actors]))


def round_trip(count: int = 300) -> Figure:
    from actors.ray import RayEngine
    from benchmarks import peers

    ray, empty = _bare_ray()
    actor, engine = empty.remote(), RayEngine(spares=0)
    app, service = peers.start_app_and_service(engine)

    def bare() -> float:
        began = perf_counter()
        for _ in range(count):
            ray.get(actor.echo.remote(peers.PAYLOAD))
        return (perf_counter() - began) / count

    return interleave(lambda: engine.call(lambda: app.time_round_trips(service, count)), bare, 15)


def one_way(count: int = 1500) -> Figure:
    from actors.ray import RayEngine
    from benchmarks import peers

    ray, empty = _bare_ray()
    actor, engine = empty.remote(), RayEngine(spares=0)
    app, service = peers.start_app_and_service(engine)

    def bare() -> float:
        began = perf_counter()
        ray.get([actor.echo.remote(peers.PAYLOAD) for _ in range(count)])
        return count / (perf_counter() - began)

    return interleave(lambda: engine.call(lambda: app.time_one_way(service, 30 * count)), bare, 11)


def _boot_device() -> tuple[float, int, int]:
    began = perf_counter()
    from droidsim import Device

    with Device("ray") as device:
        spent = perf_counter() - began
        assert any(window.focused and "Launcher" in window.title for window in device.windows())
        return spent, len(device.rig.engine._driver.remotes), len(device.processes())


def _boot_bare(started: int, awaited: int) -> float:
    began = perf_counter()
    ray, empty = _bare_ray()
    actors = [empty.remote() for _ in range(started)]
    ray.wait([actor.echo.remote() for actor in actors], num_returns=awaited)
    return perf_counter() - began


def boot() -> Figure:
    """A boot starts spares too, and does not wait for them; nor does the baseline."""
    _, started, awaited = call_apart(_boot_device)
    return interleave(
        lambda: call_apart(_boot_device)[0], lambda: call_apart(_boot_bare, started, awaited), 5, warm_up=False
    )


def cold_launch(turns: int = 9) -> Figure:
    from droidsim import Device
    from droidsim.scale.apps import generate
    from droidsim.scale.observer import Observer

    ray, empty = _bare_ray()
    with Device("ray", config={"animation_scale": 0}) as device:
        names = [device.install(package) for package in generate(turns + 1)]
        device.rig.engine.events.listeners.append(observer := Observer())

        def launch() -> float:
            time.sleep(_QUIET_S)
            device.launch(name := names.pop())
            assert not device.findings()
            return observer.latencies([name]).stages["total"].p50_ms / 1000

        def bare() -> float:
            time.sleep(_QUIET_S)
            began = perf_counter()
            actor = empty.remote()
            ray.get(actor.echo.remote())
            return perf_counter() - began

        return interleave(launch, bare, turns)


def apps_alive(count: int, apps_per_actor: int) -> Figure:
    """A scale run with the default mix but no kills. It counts only if the invariants hold and nothing is found."""
    from droidsim.scale import memory
    from droidsim.scale.mix import Mix
    from droidsim.scale.runner import Setup, run_once

    memory.check_fits("ray", count, apps_per_actor, memory.available_bytes())
    run = run_once(count, Setup("ray", apps_per_actor, mix=Mix(kill=0)))
    assert run.invariants == "hold" and not run.findings, run.findings[:3]
    return Figure(run.alive, None, [run.alive])
