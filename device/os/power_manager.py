"""PowerManager."""

from typing import Protocol, cast

from device.os.service_manager import ServiceManager


class _PowerService(Protocol):
    """The part of IPowerManager that is used here."""

    def is_interactive(self) -> bool: ...


class PowerManager:
    """Tells whether the screen is on."""

    SERVICE_NAME = "power"

    def is_interactive(self) -> bool:
        return cast(_PowerService, ServiceManager.wait_for_service("power")).is_interactive()

    is_screen_on = is_interactive
