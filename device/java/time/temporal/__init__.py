"""java.time.temporal."""

from device.java.time.amounts import ChronoUnit

__all__ = ["ChronoUnit"]
