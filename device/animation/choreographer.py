"""Choreographer: runs input, animation and traversal callbacks on SurfaceFlinger's vsync."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.aidl.surface import IDisplayEventReceiver, ISurfaceComposer
from device.os import Binder, Handler, IllegalStateException, Looper, SystemClock, Trace
from device.os.runtime import current, process_local
from device.util.log import Log

SKIPPED_FRAME_WARNING_LIMIT = 30


class _Instances(dict[Looper, "Choreographer"]): ...


class Choreographer(Binder, IDisplayEventReceiver):
    """Runs a Looper thread's callbacks at the next vsync, phase by phase. Each such thread has its own."""

    CALLBACK_INPUT, CALLBACK_ANIMATION, CALLBACK_INSETS_ANIMATION, CALLBACK_TRAVERSAL, CALLBACK_COMMIT = range(5)

    def __init__(self, looper: Looper) -> None:
        self.serving_thread = looper.owner
        self._handler = Handler(looper, asynchronous=True)
        self._queues: list[list[tuple[Callable[..., object], bool]]] = [[], [], [], [], []]
        self._scheduled = False
        self._phase: int | None = None
        self._frame_time_us = 0

    @staticmethod
    def get_instance() -> Choreographer:
        looper = Looper.my_looper()
        if looper is None:
            raise IllegalStateException("The current thread must have a looper!")
        instances = process_local(_Instances)
        if looper not in instances:
            instances[looper] = Choreographer(looper)
        return instances[looper]

    def post_callback(self, kind: int, action: Callable[[], object]) -> None:
        self._add(kind, action, False)

    def post_frame_callback(self, callback: Callable[[int], object]) -> None:
        """callback(frame_time_nanos)"""
        self._add(self.CALLBACK_ANIMATION, callback, True)

    def post_frame_callback_delayed(self, callback: Callable[[int], object], delay_ms: int) -> None:
        self._handler.post_delayed(lambda: self.post_frame_callback(callback), delay_ms, token=callback)

    def remove_callbacks(self, kind: int, action: Callable[..., object]) -> None:
        self._queues[kind] = [entry for entry in self._queues[kind] if entry[0] != action]

    def remove_frame_callback(self, callback: Callable[[int], object]) -> None:
        self.remove_callbacks(self.CALLBACK_ANIMATION, callback)
        self._handler.get_looper().queue.remove(lambda m: m.target is self._handler and m.obj == callback)

    def get_frame_time(self) -> int:
        return self._frame_time_us // 1000

    def _add(self, kind: int, action: Callable[..., Any], wants_time: bool) -> None:
        self._queues[kind].append((action, wants_time))
        # A callback for a later phase of the running frame needs no new vsync.
        if not self._scheduled and (self._phase is None or kind <= self._phase):
            self._scheduled = True
            ISurfaceComposer.get().request_next_vsync(self)

    def on_vsync(self, time_us: int, period_us: int) -> None:
        def do_frame() -> None:
            self._do_frame(time_us, period_us)

        self._handler.post_at_time(do_frame, time_us // 1000)

    def _do_frame(self, time_us: int, period_us: int) -> None:
        skipped = max(0, current().process.now - time_us) // period_us
        if skipped >= SKIPPED_FRAME_WARNING_LIMIT:
            Log.i(
                "Choreographer",
                f"Skipped {skipped} frames!  The application may be doing too much work on its main thread.",
            )
        self._frame_time_us = time_us + skipped * period_us
        self._scheduled = False
        Trace.begin_section("Choreographer#doFrame")
        for phase in range(5):
            if callbacks := self._queues[phase]:
                self._phase, self._queues[phase] = phase, []
                for action, wants_time in callbacks:
                    action(self._frame_time_us * 1000) if wants_time else action()
        self._phase = None
        Trace.end_section()


def animation_time_ms() -> int:
    """The time of the frame that this thread is in, so that all its animations agree; between frames, the clock's."""
    choreographer = process_local(_Instances).get(Looper.my_looper())  # type: ignore[arg-type]
    in_frame = choreographer is not None and choreographer._phase is not None
    return choreographer.get_frame_time() if choreographer and in_frame else SystemClock.uptime_millis()
