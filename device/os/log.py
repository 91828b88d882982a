"""android.util.Log. It is this low because exceptions and the message queue write to it."""

from __future__ import annotations

from device.os.runtime import current
from device.os.stack import format_throwable


def _write(priority: str, tag: object, text: object, error: BaseException | None) -> None:
    if error is not None:
        text = f"{text}\n{format_throwable(error)}"
    current().process.emit("log", {"priority": priority, "tag": _clean(tag), "text": _clean(text)})


def _clean(value: object) -> str:
    text = str(value)
    return text if text.isascii() else text.encode("utf-8", "replace").decode()


class Log:
    """Writes a line of logcat. An `error` is printed below the text, with its stack."""

    @staticmethod
    def v(tag: str, text: object, error: BaseException | None = None) -> None:
        _write("V", tag, text, error)

    @staticmethod
    def d(tag: str, text: object, error: BaseException | None = None) -> None:
        _write("D", tag, text, error)

    @staticmethod
    def i(tag: str, text: object, error: BaseException | None = None) -> None:
        _write("I", tag, text, error)

    @staticmethod
    def w(tag: str, text: object, error: BaseException | None = None) -> None:
        _write("W", tag, text, error)

    @staticmethod
    def e(tag: str, text: object, error: BaseException | None = None) -> None:
        _write("E", tag, text, error)

    wtf = e

    @staticmethod
    def get_stack_trace_string(error: BaseException | None) -> str:
        return "" if error is None else format_throwable(error)
