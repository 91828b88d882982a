"""java.time.temporal."""

from device.java.time.amounts import ChronoUnit
from device.java.time.temporal.fields import ChronoField, TemporalAdjusters

__all__ = ["ChronoField", "ChronoUnit", "TemporalAdjusters"]
