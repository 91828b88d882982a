"""java.util.concurrent.atomic. The schedule may switch threads before each operation."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "cells": "AtomicBoolean AtomicInteger AtomicIntegerArray AtomicIntegerFieldUpdater AtomicLong AtomicLongArray "
        "AtomicLongFieldUpdater AtomicReference AtomicReferenceArray AtomicReferenceFieldUpdater",
        "compound": "AtomicMarkableReference AtomicStampedReference DoubleAdder LongAccumulator LongAdder",
    },
)
