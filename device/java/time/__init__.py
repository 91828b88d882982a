"""java.time: the common classes, in the ISO calendar, on the device's clock."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "amounts": "DateTimeException DayOfWeek Duration Month Period",
        "local": "LocalDate LocalDateTime LocalTime YearMonth",
        "zoned": "Instant OffsetDateTime ZoneId ZoneOffset ZonedDateTime",
    },
)
