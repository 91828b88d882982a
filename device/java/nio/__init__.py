"""java.nio: buffers. Channels and java.nio.file are not modelled."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "buffers": "Buffer ByteBuffer ByteOrder CharBuffer DoubleBuffer FloatBuffer IntBuffer LongBuffer ShortBuffer",
        "errors": "BufferOverflowException BufferUnderflowException InvalidMarkException ReadOnlyBufferException",
    },
)
