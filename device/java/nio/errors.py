"""The exceptions of buffers."""

from device.os.exceptions import IllegalStateException, RuntimeException, UnsupportedOperationException


class BufferOverflowException(RuntimeException, java="java.nio."):
    """A put would pass the limit."""


class BufferUnderflowException(RuntimeException, java="java.nio."):
    """A get would pass the limit."""


class InvalidMarkException(IllegalStateException, java="java.nio."):
    """There is no mark to go back to."""


class ReadOnlyBufferException(UnsupportedOperationException, java="java.nio."):
    """The buffer cannot be changed."""
