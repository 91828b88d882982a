"""java.util.stream. A stream is lazy, and runs in order on the calling thread even if it is called parallel."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {"collectors": "Collector Collectors", "pipeline": "DoubleStream IntStream LongStream Stream StreamSupport"},
)
