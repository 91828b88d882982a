"""PowerManager and KeyguardManager."""

from device.aidl.services import IPowerManager
from device.aidl.window import IWindowManager


class PowerManager:
    SERVICE_NAME = "power"

    def is_interactive(self) -> bool:
        return IPowerManager.get().is_interactive()

    is_screen_on = is_interactive


class KeyguardManager:
    SERVICE_NAME = "keyguard"

    def is_keyguard_locked(self) -> bool:
        return IWindowManager.get().is_keyguard_locked()
