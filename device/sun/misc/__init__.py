"""sun.misc."""

from device.sun.misc.unsafe import Unsafe as Unsafe

__all__: list[str] = []
