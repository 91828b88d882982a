"""The client side of the registry of system services."""

from __future__ import annotations

from collections.abc import Mapping
from typing import cast

from device.os.binder import WAIT_FOR_SERVICE, IBinder, Interface, Reference, ServiceCache, reference_to, resolve
from device.os.runtime import INIT_PID, process_local
from device.os.system_clock import SystemClock

CONTEXT_MANAGER_HANDLE = 1  # the first object that init exports


class IServiceManager(Interface):
    """The registry of system services, which init hosts."""

    def add_services(self, services: dict[str, IBinder]) -> None: ...
    def check_service(self, name: str) -> IBinder | None: ...
    def list_services(self) -> dict[str, IBinder]: ...


def _manager() -> IServiceManager:
    return cast(IServiceManager, resolve(reference_to(INIT_PID, CONTEXT_MANAGER_HANDLE, IServiceManager._descriptor)))


class ServiceManager:
    """Finds system services by name, and remembers them for the process."""

    @staticmethod
    def add_service(name: str, service: IBinder) -> None:
        ServiceManager.add_services({name: service})

    @staticmethod
    def add_services(services: dict[str, IBinder]) -> None:
        _manager().add_services(services)
        process_local(ServiceCache).update(services)

    @staticmethod
    def get_service(name: str) -> IBinder | None:
        cache = process_local(ServiceCache)
        service = cache.get(name)
        if isinstance(service, Reference):
            service = cache[name] = resolve(service)
        if service is None or not service.is_binder_alive():
            service = _manager().check_service(name)
            if service is not None:
                cache[name] = service
        return service

    @staticmethod
    def wait_for_service(name: str) -> IBinder:
        while (service := ServiceManager.get_service(name)) is None:
            SystemClock.sleep(10)
        return service

    @staticmethod
    def list_services() -> dict[str, IBinder]:
        return _manager().list_services()

    @staticmethod
    def init_service_cache(services: Mapping[str, IBinder | Reference]) -> None:
        """A new process is handed the well-known services, which saves it a call for each."""
        cache = process_local(ServiceCache)
        cache.clear()
        cache.update(services)

    @staticmethod
    def cached_services() -> dict[str, IBinder]:
        cache = process_local(ServiceCache)
        return {name: resolve(each) if isinstance(each, Reference) else each for name, each in cache.items()}


WAIT_FOR_SERVICE.provide(ServiceManager.wait_for_service)
