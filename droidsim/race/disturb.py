"""What a user or the system may do to an app at any moment. The moment is one more range for the schedule to choose."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import cast

from actors.kernel.messages import Event
from actors.sim.engine import SimEngine
from device.aidl.services import IPackageManager
from device.aidl.window import IWindowManager
from device.apps.manifests import SYSTEM_PACKAGES
from device.os.runtime import current, emit
from device.os.thread import WaitSet
from droidsim.base.errors import InputError
from droidsim.device import Device
from droidsim.load.textfile import nearest

DISTURBANCES = {
    "rotate": "the device was rotated",
    "back": "Back was pressed",
    "home": "the user went Home, to come back later",
    "kill": "the user went Home, to come back after the process was killed",
}
LABEL = "disturbance "
SYSTEM_APPS = frozenset(package.package for package in SYSTEM_PACKAGES)
_LONGEST_ABSENCE_US = 1_500_000
_AFTERMATH_MS = 2000


class Background:
    """Everything but the user's apps. Package names have a dot, and the names of services have none."""

    def __contains__(self, process: object) -> bool:
        return process in SYSTEM_APPS or "." not in str(process)


def parse_disturbances(given: str | Iterable[str]) -> tuple[str, ...]:
    names = [name.strip().lower() for name in (given.split(",") if isinstance(given, str) else given) if name.strip()]
    for name in names:
        if name not in DISTURBANCES and name != "all":
            known = ", ".join(DISTURBANCES)
            raise InputError(f"Unknown disturbance {name!r}; there are {known} and all.{nearest(name, DISTURBANCES)}")
    return tuple(name for name in DISTURBANCES if name in names or "all" in names)


class Disturber:
    """Each disturbance comes within `span_us` of the moment when an app under test first shows a window."""

    def __init__(self, device: Device, names: tuple[str, ...], span_us: int) -> None:
        self.has_struck = False
        self.first_window_us: int | None = None
        self._device = device
        self._names = names
        self._span_us = span_us
        self._package = ""
        self._pending = 0
        self._errors: list[Exception] = []
        self._ended = WaitSet()
        self._shell = cast(SimEngine, device.rig.engine).shell
        device.rig.engine.events.on("addWindow", self._on_window)

    def _on_window(self, event: Event) -> None:
        if event.fields["package"] in SYSTEM_APPS:
            return
        self._package = event.fields["package"]
        if self.first_window_us is None:
            self.first_window_us = event.time_us
            self._pending = len(self._names)
            for name in self._names:
                self._shell.start_thread(LABEL + name, partial(self._run, name))

    def _run(self, name: str) -> None:
        try:
            current().sleep_between(0, self._span_us, LABEL + name)
            self.has_struck = True
            emit("disturb", what=name)
            self._strike(name, self._package)
        except Exception as error:
            self._errors.append(error)
        self._pending -= 1
        self._ended.wake_all("disturbed")

    def _strike(self, name: str, package: str) -> None:
        device = self._device
        if name == "rotate":
            upright = device.rig.do(lambda: IWindowManager.get().get_displays())[0].rotation % 2 == 0
            device.rotate(90 if upright else 0, settle=False)
        elif name == "back":
            device.press("back", settle=False)
        else:
            # Android only kills for memory what is not in front, and the bugs are in the coming back.
            device.press("home", settle=False)
            current().sleep_between(0, _LONGEST_ABSENCE_US, f"the time away for {name}")
            if name == "kill":
                device.kill(package, settle=False)
            if device.rig.do(lambda: IPackageManager.get().get_launch_intent(package)) is not None:
                device.launch(package, settle=False)

    def finish(self) -> None:
        """Waits for those that are still to come, and for what they bring about."""
        if not self._names:
            return
        while not self._device.rig.engine.call(lambda: self._ended.wait_until(lambda: not self._pending, 60_000)):
            pass
        if self._errors:
            raise self._errors[0]
        self._device.wait(_AFTERMATH_MS)
        self._device.check_invariants()
