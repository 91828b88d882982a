"""java.lang.reflect."""

from device.java.lang.reflect.statics import Array, Modifier, Proxy
from device.java.reflection import AccessibleObject, Constructor, Executable, Field, Method
from device.os.exceptions import InvocationTargetException

__all__ = [
    "AccessibleObject", "Array", "Constructor", "Executable", "Field", "InvocationTargetException", "Method",
    "Modifier", "Proxy",
]  # fmt: skip
