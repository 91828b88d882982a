"""Which windows get a touch: InputDispatcher.findTouchedWindowTargetsLocked."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from device.aidl import input as wire
from device.aidl.input import InputWindow, Motion, Pointer
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.scene import Box
from device.os.runtime import release
from device.util.log import Log

MAX_OBSCURING_OPACITY = 0.8
TAG = "InputDispatcher"


def _contains(box: Box, x: float, y: float) -> bool:
    return box[0] <= x < box[2] and box[1] <= y < box[3]


def hit_test(windows: list[InputWindow], x: float, y: float) -> InputWindow | None:
    """The front window that takes a touch at that point."""
    for window in windows:
        if window.visible and not window.flags & LP.FLAG_NOT_TOUCHABLE and _contains(window.touchable_region, x, y):
            return window
    return None


def occluders(windows: list[InputWindow], target: InputWindow, x: float, y: float) -> list[InputWindow]:
    """Other apps' windows that cover the point in front of `target`."""
    return [
        window
        for window in windows[: windows.index(target)]
        if window.visible
        and window.uid != target.uid
        and window.occlusion != "trusted"
        and not (window.alpha == 0 and window.flags & LP.FLAG_NOT_TOUCHABLE)
        and not (window.application and window.application == target.application)
        and _contains(window.frame, x, y)
    ]


def is_trusted(covering: list[InputWindow]) -> bool:
    """Android 12's rule for a touch that passes through other apps' windows."""
    opacity: dict[int, float] = {}
    culprit, detail = None, ""
    for window in covering:
        if window.occlusion == "block":
            culprit, detail = window, ""
            break
        combined = opacity[window.uid] = 1 - (1 - opacity.get(window.uid, 0.0)) * (1 - window.alpha)
        if combined > MAX_OBSCURING_OPACITY + 1e-6:  # the margin keeps rounding from pushing 0.8 over the limit
            culprit = window
            detail = f" (obscuring opacity = {combined:.2f}, maximum allowed = {MAX_OBSCURING_OPACITY:.2f})"
    if culprit is not None:
        Log.w(TAG, f"Untrusted touch due to occlusion by {culprit.package}/{culprit.uid}{detail}")
        Log.w(TAG, f"Dropping untrusted touch event due to {culprit.package}/{culprit.uid}")
    return culprit is None


@dataclass
class Target:
    """A window that has a part in the gesture, and the pointers that are its own."""

    window: InputWindow
    flags: int
    foreground: bool = True  # False for a wallpaper, which only gets a copy of the gesture
    pointers: list[int] = field(default_factory=list)


class TouchState:
    """The gesture in progress on one display."""

    def __init__(self, send: Callable[[int, Motion], None], accepts: Callable[[InputWindow], bool]) -> None:
        self.targets: dict[int, Target] = {}
        self._send = send
        self._accepts = accepts
        self._last: Motion | None = None

    def dispatch(self, event: Motion, windows: list[InputWindow]) -> InputWindow | None:
        """Returns the window on which a new gesture starts."""
        action = event.action & wire.ACTION_MASK
        pointer = event.pointers[event.action >> wire.POINTER_INDEX_SHIFT]
        if action == wire.ACTION_DOWN:
            self.cancel_all()
        self._last = event
        if action == wire.ACTION_DOWN:
            return self._begin(event, pointer, windows)
        if action == wire.ACTION_CANCEL:
            self.cancel_all()
        elif action == wire.ACTION_POINTER_DOWN:
            self._add_pointer(event, pointer, windows)
        elif action == wire.ACTION_MOVE:
            if not self._slip(event, windows):
                for target in self.targets.values():
                    self._deliver(target, event, wire.ACTION_MOVE)
        else:
            for target in list(self.targets.values()):
                if pointer[0] in target.pointers or action == wire.ACTION_UP:
                    self._deliver(target, event, wire.ACTION_UP, pointer[0])
                    target.pointers = [p for p in target.pointers if p != pointer[0] and action != wire.ACTION_UP]
                if not target.pointers:
                    del self.targets[target.window.id]
        return None

    def _admit(self, window: InputWindow | None, pointer: Pointer, windows: list[InputWindow]) -> Target | None:
        """Makes the window a target, unless it refuses the touch or the touch is untrusted."""
        if window is None or not self._accepts(window):
            return None
        covering = occluders(windows, window, pointer[1], pointer[2])
        if release().blocks_untrusted_touches and not is_trusted(covering):
            return None
        return self.targets.setdefault(window.id, Target(window, wire.FLAG_WINDOW_IS_OBSCURED if covering else 0))

    def _begin(self, event: Motion, pointer: Pointer, windows: list[InputWindow]) -> InputWindow | None:
        _, x, y = pointer
        target = self._admit(hit_test(windows, x, y), pointer, windows)
        if target is None:
            Log.i(
                TAG,
                f"Dropping event because there is no touchable window at ({x:.0f}, {y:.0f}) in display "
                f"{event.display}.",
            )
            return None
        window = target.window
        for other in windows[: windows.index(window)]:
            if other.visible and other.flags & LP.FLAG_WATCH_OUTSIDE_TOUCH:
                # Another app does not learn where the touch was.
                at = (pointer[0], x, y) if other.uid == window.uid else (pointer[0], 0.0, 0.0)
                origin = other.frame[:2] if other.uid == window.uid else (0, 0)
                self._send(
                    other.id,
                    Motion(
                        wire.ACTION_OUTSIDE, [at], event.down_time_ms, event.event_time_ms, 0, event.display, origin
                    ),
                )
        if window.has_wallpaper:
            for other in windows:
                if other.type == LP.TYPE_WALLPAPER:
                    self.targets[other.id] = Target(other, wire.FLAG_WINDOW_IS_OBSCURED, foreground=False)
        for each in self.targets.values():
            each.pointers.append(pointer[0])
            self._deliver(each, event, wire.ACTION_DOWN, pointer[0])
        return window

    def _add_pointer(self, event: Motion, pointer: Pointer, windows: list[InputWindow]) -> None:
        first = next((target for target in self.targets.values() if target.foreground), None)
        if first is None:
            return
        target: Target | None = first
        if first.window.flags & LP.FLAG_SPLIT_TOUCH:
            hit = hit_test(windows, pointer[1], pointer[2])
            if hit is not None and hit.flags & LP.FLAG_SPLIT_TOUCH:
                target = self._admit(hit, pointer, windows)
        if target is not None:
            target.pointers.append(pointer[0])
            self._deliver(target, event, wire.ACTION_DOWN, pointer[0])

    def _slip(self, event: Motion, windows: list[InputWindow]) -> bool:
        """Hands the gesture on if it has slid off a FLAG_SLIPPERY window. Returns whether it has."""
        foreground = [target for target in self.targets.values() if target.foreground]
        if len(event.pointers) != 1 or len(foreground) != 1 or not foreground[0].window.flags & LP.FLAG_SLIPPERY:
            return False
        pointer = event.pointers[0]
        hit = hit_test(windows, pointer[1], pointer[2])
        if hit is None or hit.id == foreground[0].window.id:
            return False
        self.cancel(foreground[0].window.id)
        if (target := self._admit(hit, pointer, windows)) is not None:
            target.pointers.append(pointer[0])
            self._deliver(target, event, wire.ACTION_DOWN, pointer[0])
        return True

    def _deliver(self, target: Target, event: Motion, action: int, changed: int | None = None) -> None:
        """Each window sees only its own pointers, so its first is a DOWN and its last an UP."""
        pointers = [pointer for pointer in event.pointers if pointer[0] in target.pointers]
        if not pointers:
            return
        ids = [pointer[0] for pointer in pointers]
        if changed in ids and len(ids) > 1:
            action = wire.ACTION_POINTER_DOWN if action == wire.ACTION_DOWN else wire.ACTION_POINTER_UP
            action |= ids.index(changed) << wire.POINTER_INDEX_SHIFT
        times = (event.down_time_ms, event.event_time_ms)
        self._send(
            target.window.id, Motion(action, pointers, *times, target.flags, event.display, target.window.frame[:2])
        )

    def update_windows(self, windows: dict[int, InputWindow]) -> None:
        for window_id, target in list(self.targets.items()):
            if window_id in windows:
                target.window = windows[window_id]
            else:
                self.cancel(window_id)

    def cancel(self, window: int) -> None:
        if (target := self.targets.pop(window, None)) is not None and self._last is not None:
            self._deliver(target, self._last, wire.ACTION_CANCEL)

    def cancel_all(self) -> None:
        for window in list(self.targets):
            self.cancel(window)
