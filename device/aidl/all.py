"""Importing this declares every system interface."""

import device.os.disk  # noqa: F401
from device.aidl import activity, input, services, surface, window

__all__ = ["activity", "input", "services", "surface", "window"]
