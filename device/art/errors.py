"""What goes wrong in an APK's code, in Android's words; and the line between its failures and droidsim's own."""

from __future__ import annotations

import traceback
from typing import Any

from device.art.dex.file import DexError, FieldRef, MethodRef
from device.java.classes import class_of
from device.java.lang.text_forms import needed
from device.java.python_types import source_name
from device.os.exceptions import (
    ArrayIndexOutOfBoundsException,
    ArrayStoreException,
    ClassCastException,
    NullPointerException,
    OutOfMemoryError,
    Throwable,
    causes,
)
from device.os.runtime import APP_CODE_ROOT
from device.os.stack import describe, frames_of
from device.os.unsupported import stop_unsupported

_NULL_USES = (
    "Null reference used for synchronization (monitor-enter)",
    "Attempt to get length of null array",
    "Attempt to read from null array",
    "Attempt to write to null array",
)


def java_error(name: str, *message_and_cause: object) -> Throwable:
    """One of java.lang's."""
    error: Throwable = needed(f"java.lang.{name}")(*message_and_cause)
    return error


def pretty_method(ref: MethodRef) -> str:
    parameters = ", ".join(map(source_name, ref.parameters))
    return f"{source_name(ref.result)} {source_name(ref.owner)}.{ref.name}({parameters})"


def null_call(ref: MethodRef, kind: str) -> Throwable:
    return NullPointerException(f"Attempt to invoke {kind} method '{pretty_method(ref)}' on a null object reference")


def null_field(ref: FieldRef, is_put: int) -> Throwable:
    field = f"{source_name(ref.descriptor)} {source_name(ref.owner)}.{ref.name}"
    verb = "write to" if is_put else "read from"
    return NullPointerException(f"Attempt to {verb} field '{field}' on a null object reference")


def null_use(use: int) -> Throwable:
    return NullPointerException(_NULL_USES[use])


def bad_index(array: list[Any], index: int) -> Throwable:
    return ArrayIndexOutOfBoundsException(f"length={len(array)}; index={index}")


def bad_store(array: object, value: object) -> Throwable:
    _stop_if_nameless(value, class_of(array).descriptor[1:])
    names = class_of(value).get_type_name(), class_of(array).get_type_name()
    return ArrayStoreException("{} cannot be stored in an array of type {}".format(*names))


def bad_cast(value: object, descriptor: str) -> Throwable:
    _stop_if_nameless(value, descriptor)
    return ClassCastException(f"{class_of(value).get_type_name()} cannot be cast to {source_name(descriptor)}")


def _stop_if_nameless(value: object, descriptor: str) -> None:
    """The app is not to blame for an object that the model has given no Java class."""
    if class_of(value).is_nameless():
        stop_unsupported(source_name(descriptor), f"the model has given the app a {type(value).__name__} in its place")


def thrown(value: object) -> BaseException:
    """The operand of `throw`."""
    if value is None:
        return NullPointerException("throw with null exception")
    return value if isinstance(value, Throwable) else java_error("VerifyError", "what is thrown is no Throwable")


def as_java(error: Exception) -> Throwable:
    """What the app sees of an exception. One of Python's is a fault of the model's, and stops the app."""
    if isinstance(error, Throwable):
        if error._frames is None:
            judge(error)
            error._frames = frames_of(error)
        return error
    if isinstance(error, RecursionError):
        found = java_error("StackOverflowError", "stack size 8192KB")
    elif isinstance(error, MemoryError):
        found = OutOfMemoryError("Failed to allocate")
    elif _follows_from_null(error):
        found = NullPointerException("Attempt to use a null object reference")
    elif isinstance(error, DexError):
        stop_unsupported("The APK's code", f"it is malformed, or not what D8 and R8 write: {error}", error=error)
    else:
        stop_unsupported("This use of the framework", f"the model failed with {describe(error)}", error=error)
    found._frames = frames_of(error)
    return found


def _follows_from_null(error: Exception) -> bool:
    """Whether the app passed null to java.*, which used it. Much of android.* takes null, so there we cannot tell."""
    if not isinstance(error, AttributeError | TypeError) or "None" not in str(error):
        return False
    called = None
    for frame, _ in traceback.walk_tb(error.__traceback__):
        module = frame.f_globals.get("__name__", "")
        if frame.f_code.co_filename.startswith(APP_CODE_ROOT):
            called = None
        elif called is None and not module.startswith("device.art."):
            called = frame
    if called is None or not called.f_globals["__name__"].startswith(("device.java.", "device.org.")):
        return False
    code = called.f_code
    return any(called.f_locals.get(name, 0) is None for name in code.co_varnames[: code.co_argcount])


def judge(error: BaseException) -> None:
    """Stops the app if an exception began as a fault of the model's, even if the framework has wrapped it since."""
    first = next((link for link in causes(error) if not isinstance(link, Throwable)), None)
    # A library's errors, and the refusal of a value, are what the model turns into Java's on purpose.
    is_refusal = type(first).__module__ != "builtins" or isinstance(first, ValueError | ArithmeticError)
    if isinstance(first, Exception) and (first is error or isinstance(first, DexError) or not is_refusal):
        as_java(first)
