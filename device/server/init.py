"""init: hosts the ServiceManager, starts the runtime, and restarts it when one of its services dies."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import msgspec

from device.aidl.config import DeviceConfig
from device.aidl.services import PID_BLOCK, IInit
from device.aidl.window import IResultReceiver
from device.os import Binder, Handler, IBinder, Looper, Process
from device.os.binder import BinderProxy, Reference, encode
from device.os.process import enforce_system_caller
from device.os.release import NEWEST_MODELLED
from device.os.runtime import INIT_PID, ProcessSpec, current, emit, release
from device.os.service_manager import IServiceManager
from device.os.unsupported import report_unsupported
from device.server.disk import Disk
from device.util.log import Log

PIDS_PER_RUNTIME = PID_BLOCK  # to begin with; the activity manager reserves more as it needs them
# Each has its place in the runtime's first block of pids, and its entry point.
_PROCESSES = {
    "SurfaceFlinger": (400, "device.server.surfaceflinger.service:main"),
    "ActivityManagerService": (500, "device.server.system_server:activity_main"),
    "InputManagerService": (600, "device.server.input.service:main"),
    "WindowManagerService": (700, "device.server.system_server:window_main"),
}
_RESTART_DELAY_MS = 100


def init_spec(config: DeviceConfig, booted: IResultReceiver) -> ProcessSpec:
    """`booted` gets the services each time the runtime has come up, and None each time it goes down."""
    args = encode([msgspec.msgpack.encode(config), booted])
    return ProcessSpec(INIT_PID, "init", Process.ROOT_UID, "init", f"{__name__}:main", config.api_level, args)


def start_service_process(
    name: str, config: DeviceConfig, first_pid: int, services: Mapping[str, IBinder | Reference]
) -> None:
    offset, entry = _PROCESSES[name]
    args = encode([msgspec.msgpack.encode(config), first_pid, services])
    spec = ProcessSpec(first_pid + offset, name, Process.SYSTEM_UID, "service", entry, config.api_level, args)
    current().process.spawn(spec)


class _Registry(Binder, IServiceManager):
    def __init__(self, on_added: Callable[[str, IBinder], None]) -> None:
        self.services: dict[str, IBinder] = {}
        self._on_added = on_added

    def add_services(self, services: dict[str, IBinder]) -> None:
        enforce_system_caller("addService")
        for name, service in services.items():
            self.services[name] = service
            emit("addService", service=name)
            self._on_added(name, service)

    def check_service(self, name: str) -> IBinder | None:
        return self.services.get(name)

    def list_services(self) -> dict[str, IBinder]:
        return self.services


class _Init(Binder, IInit):
    def __init__(self, config: DeviceConfig, booted: IResultReceiver) -> None:
        self._config = config
        self._booted = booted
        self._first_pid = 0  # of the present runtime
        self._unused_pid = PID_BLOCK  # no pid is used twice, so a late message never reaches a stranger
        self._watched: list[int] = []
        self._data: dict[str, dict[str, bytes]] = {}
        self._disk = Disk()
        self.registry = _Registry(self._on_service_added)

    def start_runtime(self) -> None:
        self.registry.services = {"init": self}
        self._watched = []
        emit("boot", phase="SurfaceFlinger")
        start_service_process("SurfaceFlinger", self._config, self._first_pid, {})

    def _on_service_added(self, name: str, service: IBinder) -> None:
        if isinstance(service, BinderProxy) and service.pid not in self._watched:
            self._watched.append(service.pid)
            runtime = self._first_pid
            service.link_to_death(lambda: self._restart(runtime, name))
        if name == "SurfaceFlinger":
            start_service_process("ActivityManagerService", self._config, self._first_pid, self.registry.services)

    def _restart(self, runtime: int, lost: str) -> None:
        if runtime != self._first_pid:
            return
        Log.e("init", f"Service '{lost}' died; restarting the runtime")
        emit("runtimeRestart", lost=lost)
        # Apps watch the activity manager, and exit with it.
        for offset, _ in _PROCESSES.values():
            Process.kill_process(runtime + offset)
        self._first_pid = self._take_pids()
        self._booted.send(None)
        current().process.busy = True
        Handler().post_delayed(self.start_runtime, _RESTART_DELAY_MS)

    def _take_pids(self) -> int:
        first, self._unused_pid = self._unused_pid, self._unused_pid + PID_BLOCK
        return first

    def reserve_pids(self) -> int:
        enforce_system_caller("reservePids")
        return self._take_pids()

    def get_disk(self) -> IBinder:
        return self._disk

    def boot_completed(self) -> None:
        enforce_system_caller("bootCompleted")
        if Binder.get_calling_pid() > self._first_pid:
            current().process.busy = False
            self._booted.send(self.registry.services)

    def store(self, folder: str, key: str, data: bytes | None) -> None:
        enforce_system_caller("store")
        if data is None:
            self._data.get(folder, {}).pop(key, None)
        else:
            self._data.setdefault(folder, {})[key] = data

    def load(self, folder: str) -> dict[str, bytes]:
        enforce_system_caller("load")
        return self._data.get(folder, {})


def main(config: bytes, booted: IResultReceiver) -> None:
    Looper.prepare_main_looper()
    current().process.serve_on(current())
    init = _Init(msgspec.msgpack.decode(config, type=DeviceConfig), booted)
    encode(init.registry)  # exported first, so that it has the handle that every process knows
    if (level := release().api_level) > NEWEST_MODELLED:
        report_unsupported(f"api_level {level}", f"the device follows the rules of level {NEWEST_MODELLED}")
    init.start_runtime()
    Looper.loop()
