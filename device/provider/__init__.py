"""android.provider."""

from device.provider.settings import Settings

__all__ = ["Settings"]
