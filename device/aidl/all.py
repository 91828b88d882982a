"""Importing this declares every system interface."""

from device.aidl import activity, input, services, surface, window

__all__ = ["activity", "input", "services", "surface", "window"]
