"""java.lang."""

from device.java.classes import Class, ClassLoader, Package, class_of
from device.java.lang.boxes import Boolean, Byte, Double, Float, Integer, Long, Number, Short, Void
from device.java.lang.character import Character
from device.java.lang.enums import Enum
from device.java.lang.interfaces import CharSequence, Iterable
from device.java.lang.math import Math, StrictMath
from device.java.lang.monitors import Object, synchronized
from device.java.lang.string import String
from device.java.lang.string_builder import StringBuffer, StringBuilder
from device.java.lang.system import Runtime, System
from device.java.lang.thread_local import InheritableThreadLocal, ThreadLocal
from device.os.exceptions import (
    ArithmeticException,
    ArrayIndexOutOfBoundsException,
    ArrayStoreException,
    ClassCastException,
    ClassNotFoundException,
    CloneNotSupportedException,
    Error,
    ExceptionInInitializerError,
    IllegalArgumentException,
    IllegalMonitorStateException,
    IllegalStateException,
    IllegalThreadStateException,
    IndexOutOfBoundsException,
    InstantiationException,
    InterruptedException,
    NegativeArraySizeException,
    NoSuchFieldException,
    NoSuchMethodException,
    NullPointerException,
    NumberFormatException,
    OutOfMemoryError,
    ReflectiveOperationException,
    RuntimeException,
    SecurityException,
    StringIndexOutOfBoundsException,
    Throwable,
    UnsupportedOperationException,
)
from device.os.exceptions import JavaException as Exception
from device.os.stack import StackTraceElement
from device.os.thread import Thread, ThreadGroup

__all__ = [
    "ArithmeticException", "ArrayIndexOutOfBoundsException", "ArrayStoreException", "Boolean", "Byte", "CharSequence",
    "Character", "Class", "ClassCastException", "ClassLoader", "ClassNotFoundException", "CloneNotSupportedException",
    "Double", "Enum", "Error", "Exception", "ExceptionInInitializerError", "Float", "IllegalArgumentException",
    "IllegalMonitorStateException", "IllegalStateException", "IllegalThreadStateException", "IndexOutOfBoundsException",
    "InheritableThreadLocal", "InstantiationException", "Integer", "InterruptedException", "Iterable", "Long", "Math",
    "NegativeArraySizeException", "NoSuchFieldException", "NoSuchMethodException", "NullPointerException", "Number",
    "NumberFormatException", "Object", "OutOfMemoryError", "Package", "ReflectiveOperationException", "Runtime",
    "RuntimeException", "SecurityException", "Short", "StackTraceElement", "StrictMath", "String", "StringBuffer",
    "StringBuilder", "StringIndexOutOfBoundsException", "System", "Thread", "ThreadGroup", "ThreadLocal", "Throwable",
    "UnsupportedOperationException", "Void", "class_of", "synchronized",
]  # fmt: skip
