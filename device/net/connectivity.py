"""ConnectivityManager, for a device in flight mode."""

from __future__ import annotations

from typing import Any

from device.os import Process, SecurityException
from device.os.binding import ignored

_PERMISSION = "android.permission.ACCESS_NETWORK_STATE"


class NetworkInfo:
    """A kind of network, which is never connected."""

    def __init__(self, kind: int) -> None:
        self._kind = kind

    def get_type(self) -> int:
        return self._kind

    def is_connected(self) -> bool:
        return False

    is_available = is_connected_or_connecting = is_roaming = is_connected


class ConnectivityManager:
    """There is no network, so no callback is ever due."""

    SERVICE_NAME = "connectivity"

    class NetworkCallback:
        on_available = on_lost = on_losing = on_unavailable = ignored("the base does nothing")
        on_capabilities_changed = on_link_properties_changed = ignored("the base does nothing")

    def __init__(self, context: Any) -> None:
        self._context = context

    def get_active_network(self, *args: Any) -> None:
        if self._context.check_self_permission(_PERMISSION):
            uid = Process.my_uid()
            raise SecurityException(f"ConnectivityService: Neither user {uid} nor current process has {_PERMISSION}.")

    get_active_network_info = get_network_capabilities = get_active_network
    register_default_network_callback = register_network_callback = get_active_network
    unregister_network_callback = ignored("it would never have been called")

    def get_all_networks(self) -> list[Any]:
        self.get_active_network()
        return []

    def get_network_info(self, kind: Any) -> NetworkInfo | None:
        self.get_active_network()
        return NetworkInfo(kind) if isinstance(kind, int) else None

    def is_active_network_metered(self) -> bool:
        """True, as Android has it when there is no network."""
        self.get_active_network()
        return True
