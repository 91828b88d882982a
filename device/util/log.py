"""Log and EventLog. Both write to the one event stream, which logcat is a view of."""

from __future__ import annotations

from typing import Any

from device.os.runtime import current


def _write(priority: str, tag: object, text: object, error: BaseException | None) -> None:
    if error is not None:
        from device.os.stack import format_throwable

        text = f"{text}\n{format_throwable(error)}"
    current().process.emit("log", {"priority": priority, "tag": _clean(tag), "text": _clean(text)})


def _clean(value: object) -> str:
    text = str(value)
    return text if text.isascii() else text.encode("utf-8", "replace").decode()


class Log:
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
        from device.os.stack import format_throwable

        return "" if error is None else format_throwable(error)


def event_log(tag: str, *values: Any) -> None:
    """EventLog.writeEvent: an entry of `logcat -b events`."""
    current().process.emit(tag, {"values": values})
