"""android.util.Log. It is this low because exceptions and the message queue write to it."""

from __future__ import annotations

from device.os.binding import java
from device.os.runtime import current
from device.os.stack import format_throwable


def _write(priority: str, tag: object, text: object, error: BaseException | None) -> int:
    if error is not None:
        text = f"{text}\n{format_throwable(error)}"
    line = _clean(text)
    current().process.emit("log", {"priority": priority, "tag": _clean(tag), "text": line})
    return len(line)


def _clean(value: object) -> str:
    text = str(value)
    return text if text.isascii() else text.encode("utf-8", "replace").decode()


class Log:
    """Writes a line of logcat. An `error` is printed below the text, with its stack."""

    VERBOSE, DEBUG, INFO, WARN, ERROR, ASSERT = range(2, 8)

    @staticmethod
    def v(tag: str, text: object, error: BaseException | None = None) -> int:
        return _write("V", tag, text, error)

    @staticmethod
    def d(tag: str, text: object, error: BaseException | None = None) -> int:
        return _write("D", tag, text, error)

    @staticmethod
    def i(tag: str, text: object, error: BaseException | None = None) -> int:
        return _write("I", tag, text, error)

    @staticmethod
    def w(tag: str, text: object, error: BaseException | None = None) -> int:
        return _write("W", tag, text, error)

    @staticmethod
    def e(tag: str, text: object, error: BaseException | None = None) -> int:
        return _write("E", tag, text, error)

    wtf = e

    @staticmethod
    @java("w(String,Throwable)")
    def _warn_of(tag: str, error: BaseException | None) -> int:
        return _write("W", tag, Log.get_stack_trace_string(error), None)

    @staticmethod
    def println(priority: int, tag: str, text: object) -> int:
        return _write("VDIWEF"[min(max(priority, Log.VERBOSE), Log.ASSERT) - Log.VERBOSE], tag, text, None)

    @staticmethod
    def is_loggable(tag: str, level: int) -> bool:
        """No log.tag property is set, so the default level holds."""
        return level >= Log.INFO

    @staticmethod
    def get_stack_trace_string(error: BaseException | None) -> str:
        return "" if error is None else format_throwable(error)
