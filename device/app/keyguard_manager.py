"""KeyguardManager."""

from device.aidl.window import IWindowManager


class KeyguardManager:
    """Tells whether the screen is locked."""

    SERVICE_NAME = "keyguard"

    def is_keyguard_locked(self) -> bool:
        return IWindowManager.get().is_keyguard_locked()
