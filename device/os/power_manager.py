"""PowerManager."""

from typing import Any

from device.os.service_manager import ServiceManager


class PowerManager:
    SERVICE_NAME = "power"

    def is_interactive(self) -> bool:
        service: Any = ServiceManager.wait_for_service("power")
        return bool(service.is_interactive())

    is_screen_on = is_interactive
