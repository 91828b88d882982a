"""KeyguardManager."""

from device.aidl.window import IWindowManager


class KeyguardManager:
    SERVICE_NAME = "keyguard"

    def is_keyguard_locked(self) -> bool:
        return IWindowManager.get().is_keyguard_locked()
