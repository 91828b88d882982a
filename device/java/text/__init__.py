"""java.text. Names are English, whatever the locale: see docs/java.md."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "collation": "Collator Normalizer",
        "dates": "DateFormat DateFormatSymbols SimpleDateFormat",
        "formats": "FieldPosition Format ParseException ParsePosition",
        "message_format": "MessageFormat",
        "numbers": "DecimalFormat DecimalFormatSymbols NumberFormat",
    },
)
