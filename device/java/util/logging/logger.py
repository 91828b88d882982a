"""Logger, and what it works with."""

from __future__ import annotations

import re
from typing import Any, ClassVar

from device.java import objects
from device.java.numbers import INT_MAX, INT_MIN
from device.java.util.elements import Value
from device.java.util.errors import non_null
from device.os.binding import java_class
from device.os.exceptions import IllegalArgumentException
from device.os.log import Log
from device.os.region import now_ms
from device.os.runtime import process_local
from device.os.stack import format_throwable

_VALUES = {
    "OFF": INT_MAX, "SEVERE": 1000, "WARNING": 900, "INFO": 800, "CONFIG": 700, "FINE": 500, "FINER": 400,
    "FINEST": 300, "ALL": INT_MIN,
}  # fmt: skip


class Level(Value):
    """How grave a record is: SEVERE, WARNING, INFO, CONFIG, FINE, FINER or FINEST; with OFF and ALL as bounds."""

    ALL: ClassVar[Level]
    INFO: ClassVar[Level]

    def __init__(self, name: str, value: int) -> None:
        self._name, self._value = non_null(name), value

    @staticmethod
    def parse(name: str) -> Level:
        if name in _VALUES:
            return getattr(Level, name)  # type: ignore[no-any-return]
        if not re.fullmatch(r"-?[0-9]{1,10}", name):
            raise IllegalArgumentException(f'Bad level "{name}"')
        return next((Level.parse(each) for each in _VALUES if _VALUES[each] == int(name)), Level(name, int(name)))

    def get_name(self) -> str:
        return self._name

    def int_value(self) -> int:
        return self._value

    get_localized_name = to_string = get_name
    hash_code = int_value

    def equals(self, other: Any) -> bool:
        return isinstance(other, Level) and other._value == self._value


for _name, _value in _VALUES.items():
    setattr(Level, _name, Level(_name, _value))


def _accessors(name: str) -> tuple[Any, Any]:
    return lambda self: getattr(self, name, None), lambda self, value: setattr(self, name, value)


class LogRecord:
    """One message."""

    def __init__(self, level: Level, message: str | None) -> None:
        self._level, self._message, self._millis = non_null(level), message, now_ms()

    get_level, set_level = _accessors("_level")
    get_message, set_message = _accessors("_message")
    get_millis, set_millis = _accessors("_millis")
    get_thrown, set_thrown = _accessors("_thrown")
    get_parameters, set_parameters = _accessors("_parameters")
    get_logger_name, set_logger_name = _accessors("_logger_name")
    get_source_class_name, set_source_class_name = _accessors("_source_class")
    get_source_method_name, set_source_method_name = _accessors("_source_method")


class Handler:
    """Define publish(record), flush and close."""

    _level = Level.ALL
    get_level, set_level = _accessors("_level")

    def is_loggable(self, record: LogRecord | None) -> bool:
        return record is not None and record._level._value >= self._level._value != INT_MAX


@java_class("com.android.internal.logging.AndroidHandler")
class _Logcat(Handler):
    def publish(self, record: LogRecord) -> None:
        value, name, thrown = record._level._value, record.get_logger_name() or "null", record.get_thrown()
        if value >= _VALUES["INFO"]:
            tag = name if len(name) <= 23 else name.rpartition(".")[2][-23:]
            text = objects.to_string(record._message) + ("" if thrown is None else f"\n{format_throwable(thrown)}")
            (Log.e if value >= _VALUES["SEVERE"] else Log.w if value >= _VALUES["WARNING"] else Log.i)(tag, text)


class _Loggers(dict[str, "Logger"]):
    def __init__(self) -> None:
        root = self[""] = Logger("")
        root._level, root._handlers = Level.INFO, [_Logcat()]


def _at(level: str) -> Any:
    return lambda self, message: self.log(Level.parse(level), message)


class Logger:
    """It passes each record to its own handlers, and to those of the loggers whose names its own begins with."""

    GLOBAL_LOGGER_NAME = "global"

    def __init__(self, name: str | None, bundle: str | None = None) -> None:
        self._name, self._uses_parent = name, True
        self._level: Level | None = None
        self._handlers: list[Any] = []

    severe, warning, info, config = _at("SEVERE"), _at("WARNING"), _at("INFO"), _at("CONFIG")
    fine, finer, finest = _at("FINE"), _at("FINER"), _at("FINEST")
    get_level, set_level = _accessors("_level")
    get_use_parent_handlers, set_use_parent_handlers = _accessors("_uses_parent")

    @staticmethod
    def get_logger(name: str) -> Logger:
        return process_local(_Loggers).setdefault(non_null(name), Logger(name))

    @staticmethod
    def get_global() -> Logger:
        return Logger.get_logger("global")

    @staticmethod
    def get_anonymous_logger() -> Logger:
        return Logger(None)

    def get_name(self) -> str | None:
        return self._name

    def get_parent(self) -> Logger | None:
        loggers, name = process_local(_Loggers), self._name or ""
        while (name := name.rpartition(".")[0]) not in loggers:
            pass
        return None if self._name == "" else loggers[name]

    def add_handler(self, handler: Handler) -> None:
        self._handlers.append(non_null(handler))

    def remove_handler(self, handler: Handler) -> None:
        self._handlers = [each for each in self._handlers if each is not handler]

    def get_handlers(self) -> list[Any]:
        return self._handlers[:]

    def is_loggable(self, level: Level) -> bool:
        if self._level is None and (parent := self.get_parent()) is not None:
            return parent.is_loggable(level)
        return level._value >= (self._level or Level.INFO)._value != INT_MAX

    def log(self, first: Any, *details: Any) -> None:
        """log(record); or a level and a message or its supplier, with or without an exception or parameters."""
        if isinstance(first, Level):
            if not self.is_loggable(first):
                return
            message, *extra = details[::-1] if isinstance(details[0], BaseException) else details
            first = LogRecord(first, message() if callable(message) else message)
            first.set_logger_name(self._name)
            if extra and isinstance(extra[0], BaseException):
                first.set_thrown(extra[0])
            elif extra:
                first.set_parameters(extra[0] if isinstance(extra[0], list) else extra)
        logger = self if self.is_loggable(first._level) else None
        while logger is not None:
            for handler in logger.get_handlers():
                handler.publish(first)
            logger = logger.get_parent() if logger._uses_parent else None

    def logp(self, level: Level, source_class: str, source_method: str, *details: Any) -> None:
        self.log(level, *details)

    def entering(self, source_class: str, source_method: str, parameters: Any = ()) -> None:
        self.log(Level.parse("FINER"), "ENTRY", parameters)

    def exiting(self, source_class: str, source_method: str, *result: Any) -> None:
        self.log(Level.parse("FINER"), "RETURN", *result)

    def throwing(self, source_class: str, source_method: str, error: BaseException) -> None:
        self.log(Level.parse("FINER"), "THROW", error)
