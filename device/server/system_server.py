"""SystemServer: starts the services in Android's order and wires them together."""

from __future__ import annotations

from typing import Any

from device.aidl.services import SYSTEM_UI
from device.aidl.window import IResultReceiver, IWindowManagerInternal
from device.apps.manifests import SYSTEM_PACKAGES, SYSTEM_UI_SERVICES
from device.os import Binder, Looper, ServiceManager
from device.os.binder import Reference, ServiceCache
from device.os.runtime import current, emit, process_local
from device.server.am.core import Core
from device.server.am.service import ActivityManagerService, WindowCallbacks
from device.server.init import start_service_process
from device.server.input_method import InputMethodManagerService
from device.server.package import PackageManagerService
from device.server.power import PowerManagerService
from device.server.service_process import prepare, publish
from device.server.settings import SettingsProvider
from device.server.toast import ToastService
from device.server.watchdog import start_watchdog
from device.server.wm.displays import Displays
from device.server.wm.internal import WindowManagerInternal
from device.server.wm.placement import Placer
from device.server.wm.service import KeyguardRegistry, WindowManagerService
from device.server.wm.state import Root
from device.util.log import Log, event_log


def _phase(name: str) -> None:
    Log.i("SystemServerTiming", name)
    emit("boot", phase=name)


def activity_main(config_data: bytes, first_pid: int, services: dict[str, Reference]) -> None:
    config = prepare(config_data, services)
    _phase("StartActivityManager")
    core = Core(config, first_pid)
    packages, settings = PackageManagerService(SYSTEM_PACKAGES), SettingsProvider(config)
    ServiceManager.add_services(
        {
            "activity": ActivityManagerService(core),
            "package": packages,
            "settings": settings,
            "notification": ToastService(),
        }
    )
    _phase("StartWatchdog")
    start_watchdog(config.timeout_multiplier)
    for phase, process in (
        ("StartInputManagerService", "InputManagerService"),
        ("StartWindowManagerService", "WindowManagerService"),
    ):
        _phase(phase)
        started = _Started()
        start_service_process(process, config, first_pid, {**process_local(ServiceCache), "started": started})
        started.wait()

    _phase("SetWindowManagerService")
    windows = core.outbox.windows = IWindowManagerInternal.get()
    windows.set_activity_callbacks(WindowCallbacks(core))
    _phase("MakeDisplayReady")
    core.outbox.configuration = windows.display_ready()
    _phase("MakeWindowManagerServiceReady")
    windows.system_ready()
    packages.system_ready()
    settings.system_ready()
    event_log("boot_progress_ams_ready", current().process.now // 1000)
    _phase("StartSystemUI")
    system_ui = packages.get_package(SYSTEM_UI)
    assert system_ui is not None
    for name in SYSTEM_UI_SERVICES:
        core.services.start(system_ui, name, None, persistent=True)
    _phase("StartHome")
    core.ready = True
    core.commit()
    Looper.loop()


class _Started(Binder, IResultReceiver):
    """Hears from a new service process which services it has registered."""

    _done = False

    def send(self, result: Any) -> None:
        process_local(ServiceCache).update(result)
        self._done = True

    def wait(self) -> None:
        while not self._done:
            current().poll(None)
        self.release()


def window_main(config_data: bytes, first_pid: int, services: dict[str, Reference]) -> None:
    config = prepare(config_data, services)
    start_watchdog(config.timeout_multiplier)
    root = Root(config)
    placer, displays = Placer(root), Displays(root)
    publish(
        {
            "window": WindowManagerService(placer, displays),
            "window_internal": WindowManagerInternal(placer, displays),
            "keyguard": KeyguardRegistry(placer),
            "power": PowerManagerService(config.screen_off_timeout_ms),
            "input_method": InputMethodManagerService(),
        }
    )
    Looper.loop()
