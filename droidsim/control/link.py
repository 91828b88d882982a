"""The shell process's connection to the device's services. All of it runs on a thread of the shell."""

from __future__ import annotations

from typing import Any

from actors.kernel.engine import Engine
from device.aidl.config import DeviceConfig
from device.aidl.window import IResultReceiver
from device.os import Binder, ServiceManager
from device.os.runtime import current
from device.os.thread import WaitSet
from device.server.init import init_spec
from droidsim.base.errors import EngineError

SETTLE_LIMIT_MS = 2000
_BOOT_LIMIT_MS = 120_000


class Answer(Binder, IResultReceiver):
    """One reply that comes by a one-way call."""

    value: Any = None
    arrived = False

    def __init__(self) -> None:
        self._waiters = WaitSet()

    def send(self, result: Any) -> None:
        self.value, self.arrived = result, True
        self._waiters.wake_all("answer")

    def wait(self, timeout_ms: float) -> Any:
        """The reply, or None if it does not come in time."""
        self._waiters.wait_until(lambda: self.arrived, timeout_ms)
        self.release()
        return self.value


class Link(Binder, IResultReceiver):
    """The shell's view of whether the system's services are up. init calls send() each time that changes."""

    def __init__(self, engine: Engine, config: DeviceConfig) -> None:
        self.engine = engine
        self.config = config
        self._up = False
        self._waiters = WaitSet()

    def boot(self) -> None:
        current().process.spawn(init_spec(self.config, self))
        self.await_runtime()
        self.settle()

    def send(self, result: Any) -> None:
        self._up = result is not None
        if self._up:
            ServiceManager.init_service_cache(result)
        self._waiters.wake_all("boot")

    def await_runtime(self) -> None:
        if not self._waiters.wait_until(lambda: self._up, self.patience_ms(_BOOT_LIMIT_MS)):
            self.engine.sync()
            faults = [event for event in self.engine.events.findings if event.fields["kind"] != "unsupported"]
            causes = "".join(f"\n{event.fields['message']}\n{event.fields['stack']}" for event in faults[:1])
            raise EngineError(f"The device did not finish booting.{causes}")

    def await_restart(self) -> None:
        """Waits for new services after a call to a dead one. First waits for init to notice the death."""
        self._waiters.wait_until(lambda: not self._up, self.patience_ms(SETTLE_LIMIT_MS))
        self.await_runtime()

    def patience_ms(self, base_ms: float) -> float:
        return base_ms * max(1.0, self.config.timeout_multiplier)

    def settle(self) -> bool:
        return self.engine.settle(int(self.patience_ms(SETTLE_LIMIT_MS) * 1000))
