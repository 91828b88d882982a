"""How the model runs: the kernel, the two engines, schedulers, record and replay."""

from actors.shadows import claim

claim("device")

from device.moved import keep_paths  # noqa: E402

_IN_KERNEL = "carrier collector engine errors inbox messages process pushback stuck thread"
keep_paths({f"actors.{name}": f"actors.kernel.{name}" for name in _IN_KERNEL.split()})
keep_paths({f"actors.{name}": f"actors.sim.{name}" for name in ("agenda", "gate", "scheduler")})
keep_paths(
    {
        "actors.replay.remains": "actors.replay.playback",
        "actors.replay.tape": "actors.kernel.tape",
        "actors.steering": "actors.search.steering",
        "actors.strategies": "actors.search",
    }
)
