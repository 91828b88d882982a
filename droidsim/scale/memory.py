"""How much memory a scale run needs, has and uses."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from math import ceil
from pathlib import Path

import psutil

from actors.kernel.engine import ProcessStats
from droidsim.base.errors import InputError

_MB = 1 << 20
# Rounded up from docs/benchmarks.md.
_APP_BYTES = 200 << 10
_ACTOR_BYTES = 60 * _MB
_BASE_BYTES = {"sim": 100 * _MB, "ray": 1000 * _MB}  # on Ray: its daemons, the services and the spares
_USABLE = 0.9  # Ray starts to kill actors before the last of a machine's memory is used
# The limit, the usage and the reclaimable part of that, in versions 2 and 1 of cgroups.
_CGROUP_FILES = {
    "": ("memory.max", "memory.current", "inactive_file"),
    "memory": ("memory.limit_in_bytes", "memory.usage_in_bytes", "total_inactive_file"),
}


def format_bytes(count: float) -> str:
    unit, size = next((pair for pair in (("GB", 1 << 30), ("MB", _MB)) if abs(count) >= pair[1]), ("kB", 1 << 10))
    return f"{count / size:,.1f} {unit}"


def cgroup_headroom(root: Path = Path("/")) -> Iterator[int]:
    """What each cgroup above this process still allows it."""
    try:
        memberships = (root / "proc/self/cgroup").read_text().splitlines()
    except OSError:
        return
    for membership in memberships:
        _, controller, path = membership.split(":", 2)
        if controller not in _CGROUP_FILES:
            continue
        limit, usage, reclaimable = _CGROUP_FILES[controller]
        group = Path(path.lstrip("/"))
        for level in (group, *group.parents):
            folder = root / "sys/fs/cgroup" / controller / level
            with suppress(OSError, ValueError):  # a level that is hidden from a container, or whose limit is "max"
                stat = dict(line.split() for line in (folder / "memory.stat").read_text().splitlines())
                used = int((folder / usage).read_text()) - int(stat.get(reclaimable, 0))
                yield int((folder / limit).read_text()) - used


def available_bytes(address: str | None = None) -> int:
    if address is None:
        return min([int(psutil.virtual_memory().available), *cgroup_headroom()])
    from actors.ray import cluster

    cluster.connect(address)
    import ray  # only now, behind the guard

    return int(ray.available_resources().get("memory", 0))


def needed_bytes(engine: str, apps: int, apps_per_actor: int) -> int:
    actors = -(-apps // apps_per_actor) if engine == "ray" else 0
    return _BASE_BYTES[engine] + apps * _APP_BYTES + actors * _ACTOR_BYTES


def check_fits(engine: str, apps: int, apps_per_actor: int, available: int, apps_flag: str = "--apps") -> None:
    usable = int(available * _USABLE)
    needed = needed_bytes(engine, apps, apps_per_actor)
    if needed <= usable:
        return
    room = usable - _BASE_BYTES[engine]
    most_actors = (room - apps * _APP_BYTES) // _ACTOR_BYTES
    if engine == "ray" and most_actors >= 1:
        advice = f"Add --apps-per-actor {ceil(apps / most_actors)}."
    elif engine == "ray" and needed_bytes("sim", apps, 1) <= usable:
        advice = "Use --engine sim."
    elif (most_apps := (usable - _BASE_BYTES["sim"]) // _APP_BYTES) >= 1:
        advice = f"Use {'--engine sim ' * (engine == 'ray')}{apps_flag} {most_apps}."
    else:
        advice = "Free some memory."
    raise InputError(
        f"{apps:,} apps on {engine} need about {format_bytes(min(needed, 1 << 70))} of memory, "
        f"and {format_bytes(max(0, usable))} can be used. {advice}"
    )


def used_bytes(stats: list[ProcessStats], engine: str, address: str | None) -> tuple[int, str]:
    """The memory that the device uses, and a phrase that says how it was measured."""
    me = psutil.Process()
    if engine == "sim":
        return me.memory_info().rss, "resident size of this process"
    if address is None:
        total = 0
        for process in (me, *me.children(recursive=True)):
            with suppress(psutil.Error):
                info = process.memory_full_info()
                total += getattr(info, "pss", info.uss)
        return total, "this process, Ray and the actors, with shared pages counted once"
    return sum({each.host_pid: each.rss_bytes for each in stats}.values()), "resident sizes of the actors, added up"
