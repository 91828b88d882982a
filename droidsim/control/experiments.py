"""Hand-made experiments on a Device: hold or delay a message, freeze or kill a process."""

from __future__ import annotations

from typing import Self

from actors.sim.gate import Caught, Rule
from device.aidl.config import DeviceConfig
from device.os import Interface
from droidsim.base.errors import InputError
from droidsim.control.rig import Rig
from droidsim.load.textfile import nearest


def _plain(name: str) -> str:
    return name.replace("_", "").lower()


def _methods_named(wanted: str) -> set[str]:
    """ "finish_drawing" and Android's "finishDrawing" are the same, with or without "IWindowSession."."""
    known = [name for interface in Interface.__subclasses__() for name in interface._methods]
    found = {name for name in known if _plain(wanted) in (_plain(name), _plain(name.partition(".")[2]))}
    if not found:
        hint = nearest(wanted, known if "." in wanted else [name.partition(".")[2] for name in known])
        raise InputError(f"No Binder interface has a method {wanted!r}.{hint}")
    return found


def _then_settle(rig: Rig, settle: bool) -> None:
    if settle:
        rig.do(rig.link.settle)


class Interception:
    """A hold or a delay that is in force. As a context manager, it is released at the end of the block."""

    def __init__(self, rig: Rig, rule: Rule) -> None:
        self._rig = rig
        self._rule = rule

    @property
    def caught(self) -> list[Caught]:
        """The calls that it has stopped so far, each with its method, sender, receiver and time_ms."""
        return list(self._rule.caught)

    def release(self, settle: bool = True) -> None:
        """Lets what it has stopped go on, in order, and stops no more."""
        self._rig.gate.lift(self._rule)
        _then_settle(self._rig, settle)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error: object, *_: object) -> None:
        self.release(settle=error is None)


class Experiments:
    """A part of Device. Unlike a search, these are not bounded: a long hold does cause time-outs and ANRs."""

    config: DeviceConfig
    rig: Rig

    def _pid_of(self, process: str | int) -> int:
        alive = [each for each in self.rig.engine.processes() if each.role in ("service", "app")]
        for each in alive:
            if process in (each.name, each.pid):
                return each.pid
        raise InputError(f"No process {process!r} is running.{nearest(str(process), [each.name for each in alive])}")

    def _intercept(
        self, method: str | None, sender: str | None, to: str | None, count: int | None, delay_us: int | None
    ) -> Interception:
        gate, methods = self.rig.gate, None if method is None else _methods_named(method)
        if count is not None and (not isinstance(count, int) or count < 1):
            raise InputError(f"A count is a whole number from 1, not {count!r}.")
        for name in (sender, to):
            if name not in (None, "shell") and "." not in str(name):  # an app may well start later
                self._pid_of(str(name))

        def matches(call: Caught) -> bool:
            named = methods is None or call.method in methods
            return named and sender in (None, call.sender) and to in (None, call.receiver)

        gate.add(rule := Rule(matches, delay_us, count))
        return Interception(self.rig, rule)

    def hold(
        self, method: str | None = None, *, sender: str | None = None, to: str | None = None, count: int | None = None
    ) -> Interception:
        """Stops the matching Binder calls, or the first `count` of them, until they are released.

        `sender` and `to` are process names. Later messages between the same two processes wait behind a held one.
        """
        return self._intercept(method, sender, to, count, None)

    def delay(
        self,
        method: str | None = None,
        *,
        ms: float,
        sender: str | None = None,
        to: str | None = None,
        count: int | None = None,
    ) -> Interception:
        """As hold(), but each call goes on by itself after `ms`."""
        if not isinstance(ms, int | float) or not 0 <= ms < 2**31:
            raise InputError(f"A delay is a number of milliseconds from 0, not {ms!r}.")
        return self._intercept(method, sender, to, count, int(ms * 1000))

    def freeze(self, process: str | int) -> None:
        """As SIGSTOP does: none of its threads runs, and its messages wait. By name or pid."""
        self.rig.gate.freeze(self._pid_of(process))

    def thaw(self, process: str | int, settle: bool = True) -> None:
        """As SIGCONT does: a frozen process runs again, and gets its messages in order."""
        self.rig.gate.thaw(self._pid_of(process))
        _then_settle(self.rig, settle)

    def kill_process(self, process: str | int, settle: bool = True) -> None:
        """As SIGKILL does, to an app or a service, on either engine. Unlike with kill(), the system is not told."""
        self.rig.engine.kill_host(self._pid_of(process))
        _then_settle(self.rig, settle)
