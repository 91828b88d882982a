"""One scale run: boots a device, drives the workload, and gathers the figures."""

from __future__ import annotations

import gc
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from time import perf_counter

from actors.kernel.collector import collecting_rarely
from actors.kernel.engine import ProcessStats
from device.aidl.config import DeviceConfig, Latency
from device.aidl.packages import PackageInfo
from device.aidl.services import IPackageManager
from device.aidl.surface import ISurfaceComposer
from droidsim.base.results import Finding
from droidsim.device import Device
from droidsim.scale import apps, memory
from droidsim.scale.mix import Mix
from droidsim.scale.observer import Observer
from droidsim.scale.results import Frames, Latencies, Memory, Phase, ScaleRun, ServiceLoad
from droidsim.scale.workload import Workload

SERVE_US = 100  # as long as a modelled Binder hop
_RAY_TIMEOUT_MULTIPLIER = 10  # hundreds of actors share a few cores, and would trip a phone's time-outs
_SETTLE_ATTEMPTS = 15

Progress = Callable[[str, int, int], object]  # the phase, and how many of how many apps it has dealt with


@dataclass(frozen=True)
class Setup:
    engine: str = "sim"
    apps_per_actor: int = 1
    address: str | None = None
    seed: int = 0
    mix: Mix = field(default_factory=Mix)
    serve_us: int = SERVE_US


@dataclass
class _Reading:
    device_s: float
    wall_s: float
    services: dict[int, ProcessStats]  # by pid, since one that is restarted counts from 0 again


def _read(device: Device) -> _Reading:
    services = {stats.pid: stats for stats in device.rig.engine.stats() if stats.role == "service"}
    return _Reading(device.uptime_ms() / 1000, perf_counter(), services)


def _phase(setup: Setup, before: _Reading, after: _Reading, launches: Latencies) -> Phase:
    device_s = after.device_s - before.device_s
    services, messages = [], 0
    for pid, now in after.services.items():
        then = before.services.get(pid) or ProcessStats(now.name, pid, 0, now.role)
        received, host_us = now.messages_in - then.messages_in, now.busy_us - then.busy_us
        busy_us = received * setup.serve_us if setup.engine == "sim" else host_us
        messages += received + now.messages_out - then.messages_out
        share = min(1.0, busy_us / 1e6 / device_s)  # work begun before the interval counts in full
        services.append(ServiceLoad(now.name, received / device_s, busy_us / 1000, share, host_us / 1000))
    return Phase(device_s, after.wall_s - before.wall_s, messages, messages / device_s, launches, services)


def _install(packages: list[PackageInfo], progress: Progress) -> None:
    for done, package in enumerate(packages, 1):
        IPackageManager.get().install(package)
        progress("install", done, len(packages))


def _settle(device: Device) -> bool:
    return any(device.settle() for _ in range(_SETTLE_ATTEMPTS))


def _judge(device: Device) -> str:
    if not _settle(device):
        return "not judged"
    if device.check_invariants():
        return "violated"
    # check_invariants() returns nothing for a device that has not settled either, so settling is checked again.
    return "hold" if device.settle() else "not judged"


def _own_findings(invariants: str, lost: list[str]) -> list[Finding]:
    found = []
    if invariants == "not judged":
        message = "The device never settled, so its invariants could not be judged."
        found.append(Finding("assertion", "android", "NeverSettled", message))
    if lost:
        message = f"{len(lost):,} of the apps that the mix did not kill are dead, of which this is the first."
        found.append(Finding("assertion", lost[0], "AppsLost", message))
    return found


@collecting_rarely()
def run_once(count: int, setup: Setup, progress: Progress = lambda *_: None, floor_bytes: int = 0) -> ScaleRun:
    """`floor_bytes` is the memory in use without apps, if an earlier run has left this process larger."""
    config = DeviceConfig(
        max_cached_processes=count,
        latency=Latency(serve_us=setup.serve_us),
        timeout_multiplier=_RAY_TIMEOUT_MULTIPLIER if setup.engine == "ray" else 1,
    )
    packages = apps.generate(count)
    names = [package.package for package in packages]
    launched = iter(range(1, count + 1))
    workload = Workload(names, setup.mix, setup.seed, config, lambda: progress("launch", next(launched), count))
    observer = Observer()
    gc.collect()  # frees the previous run's device before memory is measured
    progress("boot", 0, count)
    with Device(setup.engine, setup.seed, config, address=setup.address, apps_per_actor=setup.apps_per_actor) as device:
        engine = device.rig.engine
        engine.events.listeners.append(observer)
        floor_bytes = floor_bytes or memory.used_bytes(engine.stats(), setup.engine, setup.address)[0]
        # Not device.rig.do(), which would start all over if a service died.
        engine.call(partial(_install, packages, progress))
        _settle(device)
        start = _read(device)
        in_ramp = engine.call(workload.ramp)
        middle = _read(device)
        in_peak = engine.call(workload.peak)
        end = _read(device)
        progress("check", count, count)
        engine.call(workload.stop_animations)
        invariants = _judge(device)
        composer = device.rig.do(lambda: ISurfaceComposer.get().snapshot())
        findings, stats = device.findings(), engine.stats()
        total_bytes, method = memory.used_bytes(stats, setup.engine, setup.address)

    hosts = {each.name: each.host_pid for each in stats if each.name.startswith(apps.PREFIX)}
    lost = [name for name in names if name not in hosts and name not in workload.killed]
    workload.actions.taps_handled = observer.taps_handled
    return ScaleRun(
        apps=count,
        alive=len(hosts),
        app_hosts=len(set(hosts.values())),
        actions=workload.actions,
        ramp=_phase(setup, start, middle, observer.latencies(in_ramp)),
        peak=_phase(setup, middle, end, observer.latencies(in_peak)),
        max_queue_depth={each.name: each.max_queue_depth for each in stats if each.role == "service"},
        frames=Frames(composer.frames, observer.frames_drawn, observer.frames_missed, composer.dropped_buffers),
        memory=Memory(total_bytes, floor_bytes, max(0, total_bytes - floor_bytes) // max(1, len(hosts)), method),
        invariants=invariants,
        findings=findings + _own_findings(invariants, lost),
    )


def run_sweep(counts: list[int], setup: Setup, progress: Progress = lambda *_: None) -> list[ScaleRun]:
    """A fresh device for each count, smallest first, so that each fills the memory that the last has freed."""
    runs: list[ScaleRun] = []
    for count in sorted(set(counts)):
        floor_bytes = runs[0].memory.without_apps_bytes if runs and setup.engine == "sim" else 0
        runs.append(run_once(count, setup, progress, floor_bytes))
    return runs
