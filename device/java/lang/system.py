"""System and Runtime. They tell of the simulated device, and never of the host."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Any, NoReturn

from device.java import objects
from device.java.arrays import HEAP_BYTES, Array
from device.java.classes import class_of
from device.java.lang.printing import Printing
from device.os.binding import ignored, java, java_class, per_process
from device.os.exceptions import (
    ArrayIndexOutOfBoundsException,
    ArrayStoreException,
    IllegalArgumentException,
    NullPointerException,
)
from device.os.log import Log
from device.os.region import now_ms
from device.os.runtime import current, process_local, release
from device.os.system_clock import SystemClock
from device.os.unsupported import stop_unsupported


@java_class("com.android.internal.os.AndroidPrintStream", "java.io.PrintStream")
class _LogStream(Printing):
    """System.out and System.err, whose lines go to logcat."""

    def __init__(self, log: Callable[[str, str], object], tag: str) -> None:
        self._log, self._tag, self._line = log, tag, ""

    def _print_text(self, text: str) -> None:
        *lines, self._line = (self._line + text).split("\n")
        for line in lines:
            self._log(self._tag, line.encode(errors="replace").decode())

    flush = close = ignored("a line is logged as soon as it ends")


class _Properties(dict[str, str]):
    def __init__(self) -> None:
        self.update({
            "file.encoding": "UTF-8", "file.separator": "/", "line.separator": "\n", "path.separator": ":",
            "java.vendor": "The Android Project", "java.vm.vendor": "The Android Project", "java.version": "0",
            "java.runtime.name": "Android Runtime", "java.specification.name": "Dalvik Core Library",
            "java.specification.version": "0.9", "java.vm.name": "Dalvik", "java.vm.version": "2.1.0",
            "java.io.tmpdir": f"/data/user/0/{current().process.name}/cache", "os.arch": "aarch64", "os.name": "Linux",
            "user.dir": "/", "user.home": "", "user.language": "en", "user.name": "root", "user.region": "US",
            "http.agent": f"Dalvik/2.1.0 (Linux; U; Android {release().version}; droidsim)",
        })  # fmt: skip


def _properties(key: str | None) -> _Properties:
    if not key:
        raise (
            NullPointerException("key can't be null") if key is None else IllegalArgumentException("key can't be empty")
        )
    return process_local(_Properties)


class System:
    """The process's clock, properties and standard streams."""

    out = per_process(lambda: _LogStream(Log.i, "System.out"))
    err = per_process(lambda: _LogStream(Log.w, "System.err"))

    @staticmethod
    def current_time_millis() -> int:
        return now_ms()

    @staticmethod
    def nano_time() -> int:
        return SystemClock.elapsed_realtime_nanos()

    @staticmethod
    def identity_hash_code(value: object) -> int:
        return objects.identity_hash_code(value)

    @staticmethod
    def arraycopy(source: Any, start: int, target: Any, at: int, count: int) -> None:
        for array, short, long in ((source, "src", "source"), (target, "dst", "destination")):
            if array is None:
                raise NullPointerException(f"{short} == null")
            if not isinstance(array, Array):
                raise ArrayStoreException(f"{long} of type {class_of(array).get_type_name()} is not an array")
        if start < 0 or at < 0 or count < 0 or start + count > len(source) or at + count > len(target):
            ranges = f"src.length={len(source)} srcPos={start} dst.length={len(target)} dstPos={at} length={count}"
            raise ArrayIndexOutOfBoundsException(ranges)
        items = source[start : start + count]
        if type(source) is not type(target):
            _check_elements(source, items, target, at)
        target[at : at + count] = items

    @staticmethod
    def line_separator() -> str:
        return "\n"

    @staticmethod
    def get_property(key: str, default: str | None = None) -> str | None:
        return _properties(key).get(key, default)

    @staticmethod
    def set_property(key: str, value: str) -> str | None:
        old, _properties(key)[key] = System.get_property(key), value
        return old

    @staticmethod
    def clear_property(key: str) -> str | None:
        return _properties(key).pop(key, None)

    @staticmethod
    def getenv(name: str) -> str | None:
        return {"ANDROID_ROOT": "/system", "ANDROID_DATA": "/data", "EXTERNAL_STORAGE": "/sdcard"}.get(name)

    @staticmethod
    def get_security_manager() -> None:
        """Android has none."""

    @staticmethod
    def exit(status: int) -> NoReturn:
        sys.exit(status)

    @staticmethod
    @java("loadLibrary", "load")
    def load_library(name: str) -> NoReturn:
        stop_unsupported("java.lang.System.loadLibrary(String)", f"the library {name!r} is native code")

    gc = run_finalization = staticmethod(ignored("nothing is ever collected"))


def _check_elements(source: Array, items: list[Any], target: Array, at: int) -> None:
    wanted = class_of(target).component
    if wanted is None or len(source.element) == 1 or wanted.is_primitive():
        names = class_of(source).get_type_name(), class_of(target).get_type_name()
        raise ArrayStoreException("Incompatible types: src={}, dst={}".format(*names))
    if class_of(target).is_assignable_from(class_of(source)):
        return
    for place, item in enumerate(items):
        if item is not None and not wanted.is_instance(item):
            target[at : at + place] = items[:place]
            names = class_of(item).get_type_name(), class_of(target).get_type_name()
            raise ArrayStoreException("an element of type {} cannot be stored in an array of type {}".format(*names))


class Runtime:
    """A phone with eight cores. The heap's use is not measured, and is given as an eighth of its limit."""

    @staticmethod
    def get_runtime() -> Runtime:
        return process_local(Runtime)

    def available_processors(self) -> int:
        return 8

    def max_memory(self) -> int:
        return HEAP_BYTES

    def total_memory(self) -> int:
        return HEAP_BYTES // 4

    def free_memory(self) -> int:
        return HEAP_BYTES // 8

    exit = halt = staticmethod(System.exit)
    load_library = staticmethod(System.load_library)
    gc = run_finalization = ignored("nothing is ever collected")
    add_shutdown_hook = ignored("Android ends a process without running its hooks")
