"""The inner side of a Device: its engine, and the shell's connection to its services.

Flows, the shell, searches and reports reach a device through this. It is not part of the stable surface.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Self, TypeVar

from actors.kernel.engine import Engine
from actors.kernel.messages import Event
from actors.kernel.tape import Recorder
from actors.sim.engine import SimEngine
from actors.sim.gate import Gate
from actors.sim.scheduler import Scheduler
from device.aidl.config import DeviceConfig
from device.aidl.packages import PackageInfo
from device.aidl.scene import Scene
from device.aidl.services import IPackageManager
from device.aidl.surface import ISurfaceComposer
from device.os import DeadObjectException, IllegalArgumentException
from droidsim.base.errors import InputError
from droidsim.control.gestures import Fingers
from droidsim.control.link import Link
from droidsim.load.textfile import nearest

T = TypeVar("T")


class Rig:
    """Boots a device on `engine`, which it then owns."""

    def __init__(self, engine: Engine, config: DeviceConfig) -> None:
        self.engine = engine
        self.config = config
        self.link = Link(engine, config)
        self.fingers = Fingers()
        self.warnings: list[Event] = []
        engine.events.on("warning", self.warnings.append)
        self._closed = False
        try:
            engine.call(self.link.boot)
        except BaseException:
            self.close()
            raise

    @classmethod
    def start(
        cls,
        config: DeviceConfig,
        engine: str = "sim",
        seed: int = 0,
        *,
        address: str | None = None,
        apps_per_actor: int = 1,
        jitter_ms: float = 0,
        tracing: bool = False,
        scheduler: Scheduler | None = None,
        recorder: Recorder | None = None,
    ) -> Self:
        """Makes the engine of that name, and boots on it. A `scheduler` takes the place of the seed, on `sim`."""
        if engine == "sim":
            if address is not None or jitter_ms:
                raise InputError("An address and jitter need the engine 'ray'.")
            scheduler = scheduler or Scheduler(seed)
            return cls(SimEngine(scheduler, config.latency, config.api_level, tracing, recorder=recorder), config)
        if engine != "ray":
            raise InputError(f"Unknown engine {engine!r}; there are 'sim' and 'ray'.")
        from actors.ray.engine import RayEngine  # a run on `sim` need not load it

        live = RayEngine(
            config.api_level,
            seed,
            tracing,
            address=address,
            apps_per_actor=apps_per_actor,
            jitter_ms=jitter_ms,
            recorder=recorder,
        )
        return cls(live, config)

    def close(self) -> None:
        """Ends every process. The events can still be read afterwards."""
        if not self._closed:
            self._closed = True
            self.engine.close()

    def do(self, action: Callable[[], T], settle: bool = False) -> T:
        """Runs `action` on a thread of the device's shell, and once more if the runtime restarts under it."""

        def body() -> T:
            self.link.await_runtime()
            try:
                result = action()
            except DeadObjectException:
                self.link.await_restart()
                result = action()
            except IllegalArgumentException as error:
                raise InputError(f"{error}.") from None
            if settle:
                self.link.settle()
            return result

        return self.engine.call(body)

    def sync(self) -> None:
        """Waits until the engine's events hold everything that has happened so far."""
        if not self._closed:
            self.engine.call(self.engine.sync)

    def scene(self, viewer: str = "system", display: int = 0) -> Scene:
        """The layers on screen, as that viewer may see them."""
        return self.do(lambda: ISurfaceComposer.get().capture(display, viewer))

    def install(self, package: PackageInfo) -> None:
        """On a thread of the shell."""
        if package.apk:
            self.engine.expect_apk()
        IPackageManager.get().install(package)

    def require(self, package: str) -> str:
        """On a thread of the shell: returns `package`, or raises InputError if it is not installed."""
        if not isinstance(package, str):
            raise InputError(f"A package's name is a string, as install() returns it, not {package!r}.")
        try:
            IPackageManager.get().get_app_ops(package)
        except IllegalArgumentException:
            installed = IPackageManager.get().list_packages()
            raise InputError(f"Package {package!r} is not installed.{nearest(package, installed)}") from None
        return package

    @cached_property
    def gate(self) -> Gate:
        """Where messages are held and processes frozen."""
        if not isinstance(self.engine, SimEngine):
            raise InputError(
                f"Holding, delaying and freezing need the engine 'sim'; this device is on {self.engine.name!r}, "
                "where jitter_ms delays messages."
            )
        gate = self.engine.scheduler = Gate(self.engine)
        return gate
