"""Python's own modules as an app sees them: whatever would make two runs differ says so when it is used.

Importing is innocent, and so is a generator that has been seeded. A use is logged and emitted as the event
"nondeterminism", which a search turns into a finding, and then goes ahead. Only a real thread is refused, since
nothing on the device could be called from it.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from types import ModuleType
from typing import Any

from device.os.exceptions import UnsupportedOperationException
from device.os.runtime import emit, on_device, process_local
from device.os.stack import app_place, format_stack
from device.util.log import Log

_CLOCK = ("RealTime", "reads the host's clock", "SystemClock.uptime_millis() from device.os")
_SLEEP = ("RealTime", "sleeps in real time", "SystemClock.sleep(ms) or SystemClock.sleep_between(low_ms, high_ms)")
_THREAD = ("RealThread", "starts a real thread", "Thread, Executor or Handler from device.os")
_CHANCE = (
    "RealRandomness",
    "draws on the host's randomness",
    "random.Random(seed), or SystemClock.sleep_between(low_ms, high_ms) for work of varying length",
)
Fault = tuple[str, str, str]  # its name, what it does, and what to use instead

_CLOCKS = ("time", "monotonic", "perf_counter", "process_time", "thread_time", "clock_gettime")
_FUNCTIONS: dict[str, dict[str, Fault]] = {
    "time": {"sleep": _SLEEP} | {clock + unit: _CLOCK for clock in _CLOCKS for unit in ("", "_ns")},
    "os": {"urandom": _CHANCE, "getrandom": _CHANCE, "times": _CLOCK},
    "uuid": {"uuid1": _CLOCK, "uuid4": _CHANCE},
    "secrets": dict.fromkeys(("choice", "randbelow", "randbits", "token_bytes", "token_hex", "token_urlsafe"), _CHANCE),
    "_thread": {"start_new_thread": _THREAD},
}
# These functions read the host's clock only when they get fewer arguments than the number here.
_TIME_BY_DEFAULT = {"localtime": 1, "gmtime": 1, "ctime": 1, "asctime": 1, "strftime": 2}
_METHODS: dict[str, dict[str, tuple[Fault, tuple[str, ...]]]] = {
    "threading": {"Thread": (_THREAD, ("start",)), "Timer": (_THREAD, ("start",))},
    "concurrent.futures": dict.fromkeys(("ThreadPoolExecutor", "ProcessPoolExecutor"), (_THREAD, ("submit",))),
    "multiprocessing": {"Process": (_THREAD, ("start",))},
    "random": {"SystemRandom": (_CHANCE, ("random", "getrandbits", "randbytes"))},
}
_WATCHED = {*_FUNCTIONS, *_METHODS, "datetime", "concurrent"}


class _Seen:
    def __init__(self) -> None:
        self.modules: dict[str, ModuleType] = {}
        self.reported: set[str] = set()


def watched(module: ModuleType) -> ModuleType:
    """This process's view of a module that the app has imported."""
    name = module.__name__
    if name not in _WATCHED:
        return module
    views = process_local(_Seen).modules
    if name not in views:
        view = views[name] = ModuleType(name)
        vars(view).update(vars(module), **_replacements(module))
    if name == "concurrent" and hasattr(module, "futures"):
        vars(views[name])["futures"] = watched(module.futures)
    return views[name]


def _report(what: str, fault: Fault) -> None:
    if not on_device():
        return
    name, does, instead = fault
    frame = sys._getframe(2)
    message = f"{what} at {app_place(frame) or 'an unknown place'} {does}, so no run can be repeated. Use {instead}."
    reported = process_local(_Seen).reported
    if message not in reported:
        reported.add(message)
        Log.w("droidsim", message)
        emit("nondeterminism", exception=name, message=message, stack=format_stack(frame))
    if fault is _THREAD:
        raise UnsupportedOperationException(message)


def _telling(function: Callable[..., Any], what: str, fault: Fault, innocent_from: float = float("inf")) -> Any:
    def call(*args: Any, **keywords: Any) -> Any:
        if sum(arg is not None for arg in args) < innocent_from:
            _report(what, fault)
        return function(*args, **keywords)

    return call


class _Function:
    """Does not bind when an app keeps it in a class, as the built-in that it stands for does not."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function = function

    def __call__(self, *args: Any, **keywords: Any) -> Any:
        return self._function(*args, **keywords)


def _replacements(module: Any) -> dict[str, Any]:
    name, found = module.__name__, dict[str, Any]()
    for attribute, fault in _FUNCTIONS.get(name, {}).items():
        if hasattr(module, attribute):
            found[attribute] = _Function(_telling(getattr(module, attribute), f"{name}.{attribute}()", fault))
    for attribute, (fault, methods) in _METHODS.get(name, {}).items():
        real = getattr(module, attribute)
        body = {method: _telling(getattr(real, method), f"{name}.{attribute}", fault) for method in methods}
        found[attribute] = type(attribute, (real,), body)
    if name == "time":
        for attribute, count in _TIME_BY_DEFAULT.items():
            found[attribute] = _Function(_telling(getattr(module, attribute), f"time.{attribute}()", _CLOCK, count))
    elif name == "datetime":
        found = {"datetime": _calendar(module.datetime), "date": _calendar(module.date)}
    elif name == "random":
        found |= _generators(module)
    return found


def _calendar(real: type) -> type:
    class Alike(type):
        def __instancecheck__(cls, instance: object) -> bool:
            return isinstance(instance, real)

    body = {
        method: staticmethod(_telling(getattr(real, method), f"{real.__name__}.{method}()", _CLOCK))
        for method in ("now", "utcnow", "today")
        if hasattr(real, method)
    }
    return Alike(real.__name__, (real,), body | {"__module__": "datetime"})


def _generators(module: Any) -> dict[str, Any]:
    """The module's functions get a generator of their own in each process, as they would on a device."""

    class Random(module.Random):  # type: ignore[misc]
        _seeded = False

        def seed(self, a: object = None, version: int = 2) -> None:
            self._seeded = a is not None
            super().seed(a, version)

        def setstate(self, state: object) -> None:
            self._seeded = True
            super().setstate(state)

        def random(self) -> Any:
            if not self._seeded:
                _report("random without a seed", _CHANCE)
            return super().random()

        def getrandbits(self, bits: int) -> Any:
            if not self._seeded:
                _report("random without a seed", _CHANCE)
            return super().getrandbits(bits)

    shared = Random()
    return {name: getattr(shared, name) for name in module.__all__ if hasattr(shared, name)} | {"Random": Random}
