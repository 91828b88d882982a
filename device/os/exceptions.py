"""Java's and Android's exceptions, under their own names."""

from __future__ import annotations

from typing import Any

from device.os.binding import java
from device.os.log import Log
from device.os.stack import JavaNamed, StackTraceElement, format_throwable, stack_trace_of
from device.os.stack import describe as describe
from device.os.stack import java_name as java_name
from device.os.stack import message_of as message_of

_BY_JAVA_NAME: dict[str, type[Throwable]] = {}


class Throwable(JavaNamed):
    """The base of every exception that Android itself would throw. These keep their class across Binder."""

    java_name = "java.lang.Throwable"

    def __init_subclass__(cls, java: str = "") -> None:
        """`java` is the prefix of the class's Java name, such as "android.os."."""
        cls.java_name = (java or cls.__module__ + ".") + cls.__name__
        if java:
            _BY_JAVA_NAME[cls.java_name] = cls

    def __init__(self, *message_and_cause: object) -> None:
        """(), (message), (message, cause) or (cause)."""
        if message_and_cause and isinstance(cause := message_and_cause[-1], BaseException):
            self.__cause__ = cause
            message_and_cause = message_and_cause[:-1] or (describe(cause),)
        super().__init__(*(part for part in message_and_cause if part is not None))

    def get_message(self) -> str | None:
        return str(self) if self.args else None

    def get_localized_message(self) -> str | None:
        return self.get_message()

    def get_cause(self) -> BaseException | None:
        return self.__cause__

    def init_cause(self, cause: BaseException | None) -> Throwable:
        if self.__cause__ is not None:
            raise IllegalStateException(f"Can't overwrite cause with {describe(cause) if cause else 'a null'}", self)
        if cause is self:
            raise IllegalArgumentException("Self-causation not permitted", self)
        self.__cause__ = cause
        return self

    def add_suppressed(self, other: BaseException) -> None:
        if other is self:
            raise IllegalArgumentException("Self-suppression not permitted", other)
        self._suppressed = (*self._suppressed, other)

    def get_suppressed(self) -> list[BaseException]:
        return list(self._suppressed)

    def fill_in_stack_trace(self) -> Throwable:
        self._keep_stack()
        return self

    def get_stack_trace(self) -> list[StackTraceElement]:
        return stack_trace_of(self)

    def set_stack_trace(self, elements: list[StackTraceElement]) -> None:
        self._elements = list(elements)

    def print_stack_trace(self, out: Any = None) -> None:
        if out is None:
            Log.w("System.err", format_throwable(self))
        else:
            out.println(format_throwable(self))

    def to_string(self) -> str:
        message = self.get_localized_message()
        return self.java_name if message is None else f"{self.java_name}: {message}"

    @staticmethod
    def _named(name: str) -> type[Throwable] | None:
        return _BY_JAVA_NAME.get(name)

    @java("<init>(String,Throwable,boolean,boolean)")
    def _init_with_options(self, message: str | None, cause: BaseException | None, *options: bool) -> None:
        Throwable.__init__(self, message, cause)


def causes(error: BaseException) -> list[BaseException]:
    """`error`, its cause, and so on. A chain may be a circle, so it is cut."""
    chain = [error]
    while len(chain) <= 32 and (cause := chain[-1].__cause__) is not None:
        chain.append(cause)
    return chain


def root_cause(error: BaseException) -> BaseException:
    return causes(error)[-1]


def rebuild(name: str, message: str) -> Throwable:
    """The exception that another process threw."""
    known = _BY_JAVA_NAME.get(name)
    return known(message) if known else RuntimeException(f"{name}: {message}")


class JavaException(Throwable):
    """java.lang.Exception, the base of the checked exceptions."""


JavaException.java_name = "java.lang.Exception"


class Error(Throwable, java="java.lang."):
    """The base of the failures that an app is not expected to catch."""


class ExceptionInInitializerError(Error, java="java.lang."):
    """A class's static initialiser has thrown the cause."""

    @java("<init>(Throwable)")
    def _init_with_cause(self, cause: BaseException | None) -> None:
        Throwable.__init__(self, None, cause)

    def get_exception(self) -> BaseException | None:
        return self.__cause__


class OutOfMemoryError(Error, java="java.lang."):
    """An allocation is larger than an app's heap."""


class RuntimeException(JavaException, RuntimeError, java="java.lang."):
    """The base of Java's unchecked exceptions. It is also Python's RuntimeError."""


class InterruptedException(JavaException, java="java.lang."):
    """The thread was interrupted while it waited."""


class ReflectiveOperationException(JavaException, java="java.lang."):
    """The base of reflection's failures."""


class NoSuchMethodException(ReflectiveOperationException, java="java.lang."):
    """A class has no such method, or Android hides it."""


class NoSuchFieldException(ReflectiveOperationException, java="java.lang."):
    """A class has no such field, or Android hides it."""


class InstantiationException(ReflectiveOperationException, java="java.lang."):
    """A class is abstract, or lacks the constructor."""


class InvocationTargetException(ReflectiveOperationException, java="java.lang.reflect."):
    """A method that was called by reflection has thrown the cause."""

    def __init__(self, cause: BaseException | None = None, message: str | None = None) -> None:
        super().__init__(message, cause)

    def get_target_exception(self) -> BaseException | None:
        return self.__cause__


class CloneNotSupportedException(JavaException, java="java.lang."):
    """The object's class does not implement Cloneable."""


class ClassNotFoundException(ReflectiveOperationException, java="java.lang."):
    """The app has no class of the name that its manifest gives."""


class IllegalStateException(RuntimeException, java="java.lang."):
    """The object is in no state for this call."""


class IllegalArgumentException(RuntimeException, ValueError, java="java.lang."):
    """An argument is not allowed. It is also Python's ValueError."""


class IllegalThreadStateException(IllegalArgumentException, java="java.lang."):
    """A thread was started twice."""


class IllegalMonitorStateException(RuntimeException, java="java.lang."):
    """A thread released a lock that it does not hold."""


class NumberFormatException(IllegalArgumentException, java="java.lang."):
    """A text is not a number."""


class ArithmeticException(RuntimeException, java="java.lang."):
    """A division by zero, or an overflow where the result must be exact."""


class ClassCastException(RuntimeException, java="java.lang."):
    """An object is not of the class that was needed."""


class IndexOutOfBoundsException(RuntimeException, IndexError, java="java.lang."):
    """An index is out of range. It is also Python's IndexError."""


class ArrayIndexOutOfBoundsException(IndexOutOfBoundsException, java="java.lang."):
    """An index is outside an array."""


class StringIndexOutOfBoundsException(IndexOutOfBoundsException, java="java.lang."):
    """An index is outside a string."""


class ArrayStoreException(RuntimeException, java="java.lang."):
    """A value is not of an array's element type."""


class NegativeArraySizeException(RuntimeException, java="java.lang."):
    """An array was to have a negative length."""


class NullPointerException(RuntimeException, java="java.lang."):
    """None was given where Android needs an object."""


class SecurityException(RuntimeException, java="java.lang."):
    """The caller lacks a permission."""


class UnsupportedOperationException(RuntimeException, java="java.lang."):
    """The object does not offer this operation."""


class RejectedExecutionException(RuntimeException, java="java.util.concurrent."):
    """The executor takes no more tasks."""


class ExecutionException(JavaException, java="java.util.concurrent."):
    """A future's task has failed. Its exception is the cause."""


class CancellationException(IllegalStateException, java="java.util.concurrent."):
    """A future's task was cancelled."""


class AndroidRuntimeException(RuntimeException, java="android.util."):
    """The base of many of the framework's own unchecked exceptions."""


class SuperNotCalledException(AndroidRuntimeException, java="android.util."):
    """An override of a lifecycle method did not call the base class's."""


class ActivityNotFoundException(RuntimeException, java="android.content."):
    """No activity matches the intent."""


class BadParcelableException(AndroidRuntimeException, java="android.os."):
    """A parcel does not hold what its interface declares."""


class AndroidException(JavaException, java="android.util."):
    """The base of Android's checked exceptions."""


class RemoteException(AndroidException, java="android.os."):
    """A Binder call has failed."""


class TransactionTooLargeException(RemoteException, java="android.os."): ...


class RemoteServiceException(AndroidRuntimeException, java="android.app."): ...


class ForegroundServiceDidNotStartInTimeException(RemoteServiceException, java="android.app."): ...


class DeadObjectException(RemoteException, java="android.os."):
    """The process or the object that was called is gone."""


class BadTokenException(RuntimeException, java="android.view.WindowManager$"):
    """The window manager refused a window, usually for its token or its type."""


class InvalidDisplayException(RuntimeException, java="android.view.WindowManager$"):
    """The display does not exist, or does not take this window."""


class CalledFromWrongThreadException(AndroidRuntimeException, java="android.view.ViewRootImpl$"):
    """A view was touched by a thread other than the one that added its window."""
