"""android.hardware.display: the display manager, where Android has it."""

from device.view.display import DisplayManager, VirtualDisplay

__all__ = ["DisplayManager", "VirtualDisplay"]
