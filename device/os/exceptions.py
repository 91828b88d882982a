"""Java's and Android's exceptions, under their own names."""

from __future__ import annotations

from device.os.log import Log
from device.os.stack import JavaNamed, format_throwable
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

    def get_message(self) -> str:
        return str(self)

    def get_cause(self) -> BaseException | None:
        return self.__cause__

    def print_stack_trace(self) -> None:
        Log.w("System.err", format_throwable(self))


def root_cause(error: BaseException) -> BaseException:
    for _ in range(32):
        if error.__cause__ is None:
            break
        error = error.__cause__
    return error


def rebuild(name: str, message: str) -> Throwable:
    """The exception that another process threw."""
    known = _BY_JAVA_NAME.get(name)
    return known(message) if known else RuntimeException(f"{name}: {message}")


class RuntimeException(Throwable, RuntimeError, java="java.lang."): ...


class InterruptedException(Throwable, java="java.lang."): ...


class ClassNotFoundException(Throwable, java="java.lang."): ...


class IllegalStateException(RuntimeException, java="java.lang."): ...


class IllegalArgumentException(RuntimeException, ValueError, java="java.lang."): ...


class IllegalThreadStateException(IllegalArgumentException, java="java.lang."): ...


class IllegalMonitorStateException(RuntimeException, java="java.lang."): ...


class NullPointerException(RuntimeException, java="java.lang."): ...


class SecurityException(RuntimeException, java="java.lang."): ...


class UnsupportedOperationException(RuntimeException, java="java.lang."): ...


class RejectedExecutionException(RuntimeException, java="java.util.concurrent."): ...


class ExecutionException(Throwable, java="java.util.concurrent."): ...


class CancellationException(IllegalStateException, java="java.util.concurrent."): ...


class AndroidRuntimeException(RuntimeException, java="android.util."): ...


class SuperNotCalledException(AndroidRuntimeException, java="android.util."): ...


class ActivityNotFoundException(RuntimeException, java="android.content."): ...


class BadParcelableException(AndroidRuntimeException, java="android.os."): ...


class RemoteException(Throwable, java="android.os."): ...


class DeadObjectException(RemoteException, java="android.os."): ...


class BadTokenException(RuntimeException, java="android.view.WindowManager$"): ...


class InvalidDisplayException(RuntimeException, java="android.view.WindowManager$"): ...


class CalledFromWrongThreadException(AndroidRuntimeException, java="android.view.ViewRootImpl$"): ...
