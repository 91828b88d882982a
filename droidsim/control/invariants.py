"""Checks that the services agree with each other. They judge from outside, by each service's own account."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from device.aidl.activity import ActivitySnapshot, IActivityManager
from device.aidl.input import IInputManager, InputSnapshot
from device.aidl.surface import ComposerSnapshot, ISurfaceComposer
from device.aidl.window import IWindowManager, WindowSnapshot

_SYSTEM_LAYERS = ("Dim Layer for - ", "StrictModeFlash")


@dataclass
class Snapshots:
    activities: ActivitySnapshot
    windows: WindowSnapshot
    input: InputSnapshot
    composer: ComposerSnapshot

    @staticmethod
    def take() -> Snapshots:
        """Asks each service for its state. It must run on a thread of the shell."""
        services = (IActivityManager, IWindowManager, IInputManager, ISurfaceComposer)
        return Snapshots(*(service.get().snapshot() for service in services))  # type: ignore[arg-type]


def _differ(what: str, left_name: str, left: object, right_name: str, right: object) -> Iterator[str]:
    if left != right:
        if isinstance(left, set) and isinstance(right, set):
            only_left, only_right = sorted(left - right), sorted(right - left)
            left, right = only_left, only_right
        yield f"{what}: {left_name} has {left}, but {right_name} has {right}"


def _activities(state: Snapshots) -> Iterator[str]:
    records, windows = state.activities.activities, state.windows
    yield from _differ("activities", "AMS", {record.name for record in records}, "WMS", set(windows.activities))
    if len(resumed := [record.name for record in records if record.state == "RESUMED"]) > 1:
        yield f"more than one activity is resumed: {resumed}"
    hidden = {record.name for record in records if not record.visible}
    for window in windows.windows:
        if window.visible and window.token in hidden:
            yield f"{window.name} is on screen, but AMS has its activity hidden"


def _leaks(state: Snapshots) -> Iterator[str]:
    windows, alive = state.windows, state.activities.processes
    owners = {window.pid for window in windows.windows if window.client is not None}
    for pid in sorted((owners | set(windows.session_pids)) - set(alive)):
        yield f"WMS still has a window or a session of dead process {pid}"
    yield from _differ("surface sessions", "the windows", owners, "WMS", set(windows.surface_session_pids))
    if windows.empty_implicit_tokens:
        yield f"{windows.empty_implicit_tokens} implicit window tokens have no window"
    yield from _differ("task snapshots", "WMS", windows.snapshots, "SurfaceFlinger", state.composer.snapshots)


def _input(state: Snapshots) -> Iterator[str]:
    windows, seen = state.windows.windows, state.input
    yield from _differ(
        "input channels", "WMS", {w.id for w in windows if w.client is not None}, "IMS", set(seen.channels)
    )
    expected = [(w.id, w.frame, w.visible) for w in windows if w.surface]
    yield from _differ("input windows", "WMS", expected, "IMS", [(w.id, w.frame, w.visible) for w in seen.windows])
    yield from _differ("focus", "WMS", next((w.id for w in windows if w.focused and w.visible), 0), "IMS", seen.focused)


def _layers(state: Snapshots) -> Iterator[str]:
    windows, layers = state.windows, state.composer.layers
    of_system = {layer.state.id for layer in layers if not layer.parent or layer.name.startswith(_SYSTEM_LAYERS)}
    yield from _differ("layers", "WMS", set(windows.layers), "SurfaceFlinger", of_system)
    for display in Counter(window.display for window in windows.windows):
        expected = [(w.surface, w.frame) for w in reversed(windows.windows) if w.visible and w.display == display]
        composed = [
            (layer.state.id, layer.state.frame)
            for layer in layers
            if layer.visible
            and not layer.parent
            and layer.state.display == display
            and not layer.name.startswith(_SYSTEM_LAYERS)
        ]
        yield from _differ(f"what display {display} shows", "WMS", expected, "SurfaceFlinger", composed)


def violations(state: Snapshots) -> list[str]:
    """Where the services disagree. They may rightly do so until the device has settled."""
    return [problem for check in (_activities, _leaks, _input, _layers) for problem in check(state)]
