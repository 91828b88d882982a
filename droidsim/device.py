"""Device: a simulated phone, driven from Python."""

from __future__ import annotations

from typing import Self

from actors.kernel.tape import Recorder
from actors.sim.scheduler import Scheduler
from droidsim.control.controls import Controls
from droidsim.control.rig import Rig
from droidsim.load.config import ConfigSource, load_config


class Device(Controls):
    """Boots when it is made. Each action takes the real path, then waits until the device has settled.

    `settle=False` returns as soon as the action has been sent. `rig` and names with an underscore may change.
    """

    def __init__(
        self,
        engine: str = "sim",
        seed: int = 0,
        config: ConfigSource = None,
        *,
        address: str | None = None,
        apps_per_actor: int = 1,
        jitter_ms: float = 0,
        tracing: bool = False,
        _scheduler: Scheduler | None = None,
        _recorder: Recorder | None = None,
    ) -> None:
        self.config = load_config(config)
        self.rig = Rig.start(
            self.config,
            engine,
            seed,
            address=address,
            apps_per_actor=apps_per_actor,
            jitter_ms=jitter_ms,
            tracing=tracing,
            scheduler=_scheduler,
            recorder=_recorder,
        )

    @classmethod
    def on(cls, rig: Rig) -> Self:
        """For droidsim's own commands, which boot with a scheduler or a recorder."""
        device = cls.__new__(cls)
        device.config, device.rig = rig.config, rig
        return device

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        """Ends every process. The logs and the findings can still be read afterwards."""
        self.rig.close()

    def shell(self, command: str) -> str:
        """Runs a command line in the device's shell, and returns its output and its error output."""
        from droidsim.shell import Shell  # its commands take a while to load, and most runs need none

        return Shell(self).run(command).output.decode("utf-8", "replace")
