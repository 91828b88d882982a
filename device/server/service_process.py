"""What the services' processes have in common."""

from __future__ import annotations

from typing import cast

import msgspec

from device.aidl.config import DeviceConfig
from device.aidl.window import IResultReceiver
from device.os import Binder, IBinder, Looper, Process, SecurityException, ServiceManager
from device.os.binder import Reference, encode_exception
from device.os.runtime import current

_decode_config = msgspec.msgpack.Decoder(DeviceConfig).decode


def prepare(config: bytes, services: dict[str, Reference]) -> DeviceConfig:
    """One thread serves all calls and timers in turn, which stands in for Android's global lock."""
    Looper.prepare_main_looper()
    current().process.serve_on(current())
    ServiceManager.init_service_cache(services)
    return _decode_config(config)


def publish(services: dict[str, IBinder]) -> None:
    """Registers a process's services, and tells the system server, which waits for them."""
    ServiceManager.add_services(services)
    cast(IResultReceiver, ServiceManager.wait_for_service("started")).send(services)


class SystemOnly(Binder):
    """A stub that refuses calls from apps, but for those in `public`."""

    public: tuple[str, ...] = ()

    def on_transact(self, name: str, data: bytes) -> tuple[bool, bytes]:
        if Binder.get_calling_uid() >= Process.FIRST_APPLICATION_UID and name.partition(".")[2] not in self.public:
            return False, encode_exception(SecurityException(f"Permission Denial: {name} is for the system only"))
        return super().on_transact(name, data)
