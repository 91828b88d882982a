"""java.lang."""

from device.java.lang.boxes import Byte, Character, Float, Long, Short

__all__ = ["Byte", "Character", "Float", "Long", "Short"]
