"""android.util."""

from device.util.log import Log

__all__ = ["Log"]
