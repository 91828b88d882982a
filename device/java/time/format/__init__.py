"""java.time.format."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "formatter": "DateTimeFormatter DateTimeParseException FormatStyle TextStyle",
    },
)
