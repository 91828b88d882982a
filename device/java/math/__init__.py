"""java.math."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "big_decimal": "BigDecimal MathContext RoundingMode",
        "big_integer": "BigInteger",
    },
)
