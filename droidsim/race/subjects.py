"""What a search runs again and again: a flow, or a test written against Device."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from actors.replay.recipe import SCREEN_EVENT, FlowSource
from device.aidl.config import DeviceConfig
from device.os.runtime import emit, report_finding
from droidsim.base.errors import EngineError, InputError
from droidsim.base.results import Finding
from droidsim.control.hierarchy import describe_screen
from droidsim.device import Device
from droidsim.flow import Flow, run_flow


class Subject(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def config(self) -> DeviceConfig: ...

    @property
    def source(self) -> FlowSource | None:
        """What a replay file can keep of it."""

    @property
    def apks(self) -> Sequence[str]:
        """The hashes of the APKs that it needs to have at hand."""

    def perform(self, device: Device, is_excused: Callable[[], bool]) -> list[Finding]:
        """Returns the findings that were expected. A step that fails while `is_excused` is no finding."""


@dataclass(frozen=True)
class FlowSubject:
    flow: Flow

    @property
    def name(self) -> str:
        return self.flow.name

    @property
    def config(self) -> DeviceConfig:
        return self.flow.config

    @property
    def source(self) -> FlowSource | None:
        return self.flow.source

    @property
    def apks(self) -> list[str]:
        return [package.apk for package in self.flow.packages if package.apk]

    def perform(self, device: Device, is_excused: Callable[[], bool]) -> list[Finding]:
        # On one thread of the shell, where each step would otherwise start its own.
        result = device.rig.engine.call(lambda: run_flow(self.flow, device, _is_excused=is_excused))
        return [finding for finding in result.findings if finding not in result.unexpected]


@dataclass(frozen=True)
class FunctionSubject:
    function: Callable[[Device], object]
    name: str
    config: DeviceConfig
    source: None = None

    @property
    def apks(self) -> list[str]:
        """None: the function installs them itself, wherever it runs."""
        return []

    def perform(self, device: Device, is_excused: Callable[[], bool]) -> list[Finding]:
        try:
            self.function(device)
        except (InputError, EngineError):
            raise
        except Exception as error:
            # What goes wrong after a crash is the crash's doing.
            if not is_excused() and all(finding.kind == "leak" for finding in device.findings()):
                fields = ("assertion", self.name, type(error).__name__, _describe(error))
                # A replay file cannot hold the test, so it judges by whether the screen is the same.
                screen = describe_screen(device.views())
                device.rig.engine.call(lambda: emit(SCREEN_EVENT, screen=screen))
                device.rig.engine.call(lambda: report_finding(*fields))
        device.check_invariants()
        return []


def _describe(error: Exception) -> str:
    """With the innermost line that is the test's own."""
    ours = ("droidsim.", "actors.", "device.", "_pytest.", "pluggy.")
    frames = list(traceback.walk_tb(error.__traceback__))
    own = [(frame, line) for frame, line in frames if not frame.f_globals.get("__name__", "").startswith(ours)]
    frame, line = (own or frames)[-1]
    return f"{Path(frame.f_code.co_filename).name}:{line}: {str(error) or 'the assertion failed'}"
