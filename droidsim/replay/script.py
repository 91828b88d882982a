"""Gives a device the inputs of a recipe again, each timed from what came before it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from typing import Any, cast

from msgspec import structs

from actors.kernel.messages import Death, Event
from actors.replay import recipe
from actors.replay.derive import MILESTONES
from actors.replay.recipe import ACTIONS, Input, from_named
from actors.replay.record import Record
from actors.sim.engine import SimEngine
from device.aidl.config import DeviceConfig
from device.aidl.input import ACTION_DOWN, Key, Motion
from device.aidl.packages import PackageInfo
from device.os import SystemClock
from device.os.exceptions import Throwable
from device.os.runtime import current, report_finding
from device.os.thread import WaitSet
from droidsim.base.errors import InputError
from droidsim.base.results import Finding
from droidsim.device import Device
from droidsim.replay.checks import fails_again
from droidsim.replay.sameness import is_same

_OVERDUE_US = 1_000_000  # a milestone that is this much later than it was will not come
_CALL_MS = 1000  # the next input does not wait longer than this for a service that hangs
_SHORTEST_RANGE_US = 1000
_WIDEST_SHIFT_US = 500_000


class Script:
    """A Subject for a search. Each wait between two gestures is a range, with the recorded wait in its middle.

    If `patient`, an input that followed a look at the screen also waits for the device to settle, as a flow's tap does.
    """

    source = None
    apks = ()  # it runs in the process that opened the replay file

    def __init__(
        self,
        name: str,
        config: DeviceConfig,
        inputs: list[Input],
        record: Record,
        packages: Mapping[str, PackageInfo],
        patient: bool,
    ) -> None:
        self.name = name
        self.config = config
        self.unjudged = False  # whether it met a failed step that it could not judge again
        self._inputs = [(each, from_named(each.arguments)) for each in inputs]
        self._record = record
        self._packages = packages
        self._patient = patient
        self._drift_us = 0

    def recorded_us(self, now_us: int) -> int:
        """The moment of the recorded run that this one of the present run stands for."""
        return now_us - self._drift_us

    def perform(self, device: Device, is_excused: Callable[[], bool]) -> list[Finding]:
        """Which findings the flow expected is in the record, so this reports none as expected."""
        device.rig.engine.call(partial(self._give_all, _Hands(device, self._record, self._packages)))
        device.check_invariants()
        return []

    def _give_all(self, hands: _Hands) -> None:
        process = current().process
        self._drift_us = process.now - self._inputs[0][0].time_us
        for number, (each, arguments) in enumerate(self._inputs):
            if (after := each.after) is not None and number:
                overdue_us = after.time_us + self._drift_us + _OVERDUE_US
                if (time_us := hands.await_milestone(after.process, after.event, after.number, overdue_us)) is not None:
                    self._drift_us = time_us - after.time_us
            wait_us = each.time_us + self._drift_us - process.now
            if wait_us >= _SHORTEST_RANGE_US and _may_shift(each, arguments):
                shift_us = min(wait_us, _WIDEST_SHIFT_US)
                current().sleep_between(wait_us - shift_us, wait_us + shift_us, f"the wait for input {number + 1}")
            elif wait_us > 0:
                SystemClock.sleep(wait_us / 1000)
            if self._patient and each.looked:
                hands.device.settle()
            self._drift_us = process.now - each.time_us
            if each.action == recipe.CHECK:
                self.unjudged |= not hands.check(*arguments)
            elif each.action != recipe.END:
                hands.give(each.action, arguments)


def _may_shift(each: Input, arguments: list[Any]) -> bool:
    """Not within a gesture, where it could turn a tap into a long press."""
    if arguments and isinstance(arguments[0], Motion | Key):
        return arguments[0].action == ACTION_DOWN
    return each.action not in ("install", recipe.CHECK, recipe.END)


class _Hands:
    """What a script does to one device. All of it runs on a thread of the shell."""

    def __init__(self, device: Device, record: Record, packages: Mapping[str, PackageInfo]) -> None:
        self.device = device
        self._record = record
        self._packages = packages
        self._down_time_ms = 0
        self._milestones: dict[tuple[str, str], list[int]] = defaultdict(list)
        self._waiters = WaitSet()
        for event in device.rig.engine.events:  # those of the boot count too
            self._note(event)
        device.rig.engine.events.listeners.append(self._note)

    def _note(self, event: Event) -> None:
        if MILESTONES.fullmatch(event.name):
            self._milestones[event.process, event.name].append(event.time_us)
            self._waiters.wake_all("milestone")

    def await_milestone(self, process: str, event: str, number: int, until_us: int) -> int | None:
        """Returns when it came, or None if it has not by then."""
        times_us = self._milestones[process, event]
        self._waiters.wait_until(lambda: len(times_us) >= number, max(0, until_us - current().process.now) / 1000)
        return times_us[number - 1] if len(times_us) >= number else None

    def give(self, action: str, arguments: list[Any]) -> None:
        """On a thread of its own, since the recorded call may have been one that never returned."""
        done: list[bool] = []

        def body() -> None:
            # The recorded shell was given the same refusal, and went on.
            with suppress(Throwable, InputError):
                self.device.rig.do(partial(self._call, action, arguments))
            done.append(True)
            self._waiters.wake_all("input")

        current().process.start_thread("input", body)
        self._waiters.wait_until(lambda: done, _CALL_MS)

    def _call(self, action: str, arguments: list[Any]) -> None:
        first = arguments[0] if arguments else None
        if action == recipe.KILL:
            engine, death = cast(SimEngine, self.device.rig.engine), Death(**arguments[1]) if arguments[1:] else None
            for process in engine.processes():
                if process.name == first:
                    engine.kill_host(process.pid, death)
            return
        if isinstance(first, PackageInfo):
            arguments = [self._packages.get(first.package, first)]
        elif isinstance(first, Motion):
            if first.action == ACTION_DOWN:
                self._down_time_ms = SystemClock.uptime_millis()
            arguments = [structs.replace(first, down_time_ms=self._down_time_ms)]
        interface, method = ACTIONS[action]
        getattr(interface.get(), method)(*arguments)

    def check(self, fields: dict[str, Any], screen: str | None) -> bool:
        """Reports the finding of a step that fails again. Returns whether that could be judged."""
        for finding in self.device.findings():
            if finding.kind != "leak" and not any(is_same(recorded, finding) for recorded in self._record.findings):
                return True  # the step would fail for that new reason
        if fails := fails_again(self.device, fields["message"], screen):
            report_finding(*(fields[name] for name in ("kind", "package", "exception", "message", "stack")))
        return fails is not None
