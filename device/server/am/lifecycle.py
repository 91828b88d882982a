"""Drives activities to the states that the back stack calls for: pause the old, resume the new, stop the hidden."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.aidl import activity as wire
from device.aidl.activity import Destroy, IntentData, Launch, NewIntent, Pause, Result, Resume, Start, Stop, TopResumed
from device.os import Message
from device.os.runtime import current, release
from device.server.am.activity_state import (
    ACTIVITY_MOVES,
    DESTROYING,
    DORMANT,
    PAUSED,
    PAUSING,
    RESUMED,
    STARTED,
    STOPPED,
    STOPPING,
)
from device.server.am.metrics import LaunchMetrics
from device.server.am.outbox import Outbox, log_event
from device.server.am.processes import Processes
from device.server.am.records import ActivityRecord, ProcessRecord
from device.server.am.tasks import Tasks
from device.server.am.timers import Timers
from device.server.am.visibility import Visibility
from device.util.log import Log

PAUSE_TIMEOUT_MS = 500
TOP_LOSS_TIMEOUT_MS = 500
IDLE_TIMEOUT_MS = 10_000
DESTROY_TIMEOUT_MS = 10_000
MAX_STOPPING_TO_FORCE = 3
RESULT_CANCELED = 0


class Lifecycle:
    """The one owner of each ActivityRecord's state."""

    def __init__(self, timers: Timers, outbox: Outbox, tasks: Tasks, processes: Processes) -> None:
        self._timers = timers
        self._outbox = outbox
        self._tasks = tasks
        self._processes = processes
        self.visibility = Visibility(outbox, tasks)
        self.metrics = LaunchMetrics()
        self.resumed: ActivityRecord | None = None
        self.focused: ActivityRecord | None = None
        self._pausing: ActivityRecord | None = None
        self._stopping: dict[ActivityRecord, None] = {}  # hidden, and to be stopped or destroyed when there is time
        self._user_leaving = False
        self.at_rest = True  # the top activity is resumed, or cannot be
        self._idle_timeout: Message | None = None

    def set_user_leaving(self, leaving: bool) -> None:
        """Whether the pause that the next update() causes is preceded by onUserLeaveHint."""
        self._user_leaving = leaving

    def update(self) -> None:
        """Takes every step that can be taken now. The apps' reports and the timeouts allow the next ones."""
        top = self._tasks.top()
        runnable = top if top is not None and self.visibility.may_show(top, top) else None
        if self.resumed is not None and self.resumed is not runnable:
            self._pause(self.resumed, top)
        self._user_leaving = False
        if self._pausing is not None:
            if runnable is not None and runnable.app is None:  # the process starts while the other pauses
                self._processes.obtain(runnable.package, "pre-top-activity", runnable.info.name)
        else:
            if runnable is not None and runnable.app is not None and runnable.state != RESUMED:
                self._resume(runnable)
            else:
                self._ensure_visible(top)
            if self.resumed is not None or (self.focused is not None and not self.focused.visible):
                self.focused = self.resumed
            for record in list(self.metrics.launches):
                if not record.visible:
                    self.metrics.end(record)
        self.at_rest = self._pausing is None and self.resumed is runnable
        self._process_stopping()

    def _warn_later(self, record: ActivityRecord, what: str, base_ms: int, then: Callable[[], None]) -> None:
        """If the app has not reported in time, logs that and goes on as if it had."""

        def expire() -> None:
            Log.w(release().activity_log_tag, f"Activity {what} timeout for {record}")
            then()

        self._timers.cancel(record.timeout)
        record.timeout = self._timers.timeout(expire, base_ms)

    def _move(self, record: ActivityRecord, move: str) -> None:
        state = ACTIVITY_MOVES.after(move, record.state)
        self._timers.cancel(record.timeout)
        record.timeout = None
        if (state in DORMANT) != (record.state in DORMANT):
            self._outbox.touch(record)
        record.state = state
        if record.app is not None and state not in DORMANT:
            self._processes.activate(record.app)

    # Launch and resume

    def _ensure_visible(self, top: ActivityRecord | None) -> None:
        visibility = self.visibility
        wanted = visibility.wanted(top)
        for record in list(visibility.records):
            if record not in wanted:
                visibility.set_visible(record, False)
                if record.app is not None and record.state in (PAUSED, STARTED):
                    self._add_to_stopping(record, "makeInvisible")
        for record in wanted:
            visibility.set_visible(record, True)
            self._stopping.pop(record, None)
            if record.app is None:
                reason = "top-activity" if record is top else "activity"
                process = self._processes.obtain(record.package, reason, record.info.name)
                if process.thread is not None:
                    self._launch(record, process, resume=record is top)
            elif record.state in (STOPPING, STOPPED):
                self._move(record, "makeActive")
                self._outbox.send(record, Start())

    def _launch(self, record: ActivityRecord, process: ProcessRecord, resume: bool) -> None:
        record.app = process
        process.activities[record] = None
        record.launch_count += 1
        record.last_launch_us = process.last_launch_or_finish_us = current().process.now
        log_event("restart_activity", 0, record.hash_code(), record.task.id, record.component)
        pending, record.pending = record.pending, []
        launch = Launch(
            record.hash_code(), record.info, record.intent, record.saved_state, self._outbox.configuration, pending
        )
        self._outbox.send_launch(record, launch)
        if resume:
            self._outbox.send(record, Resume(), *self._top_resumed(True))
            self._become_resumed(record, "launchResumed", "minimalResumeActivityLocked")
        else:
            self._outbox.send(record, Pause(report=False))
            self._move(record, "launchPaused")

    def _top_resumed(self, on_top: bool) -> list[TopResumed]:
        return [TopResumed(on_top)] if release().top_resumed else []

    def _resume(self, record: ActivityRecord) -> None:
        self._become_resumed(record, "resume", "resumeTopActivity")
        self._ensure_visible(record)
        log_event("resume_activity", 0, record.hash_code(), record.task.id, record.component)
        pending, record.pending = record.pending, []
        self._outbox.send(record, *self._top_resumed(True), *pending, Resume())

    def _become_resumed(self, record: ActivityRecord, move: str, reason: str) -> None:
        def give_up() -> None:
            Log.w(release().activity_log_tag, f"Activity idle timeout for {record}")
            self.metrics.end(record, "timeout")
            self.on_idle(record)

        self._move(record, move)
        self.resumed = record
        record.idle = record.has_state = False
        record.saved_state = None
        log_event("set_resumed_activity", 0, record.component, reason)
        self._timers.cancel(self._idle_timeout)
        self._idle_timeout = self._timers.timeout(give_up, IDLE_TIMEOUT_MS)

    def on_relaunched(self, record: ActivityRecord) -> None:
        """The new instance ends up resumed if the old one was, and otherwise paused."""
        self.visibility.set_drawn(record, False)
        if record.state != RESUMED:
            self._move(record, "relaunchPaused")

    def on_idle(self, record: ActivityRecord) -> None:
        record.idle = True
        # The idle timeout also ends a launch that never draws, so it runs on until the launch is over.
        if record is self.resumed and record not in self.metrics.launches:
            self._timers.cancel(self._idle_timeout)

    def on_drawn(self, record: ActivityRecord) -> None:
        if record.visible:
            self.visibility.set_drawn(record, True)
            self.metrics.drawn(record)
            if record.idle:
                self.on_idle(record)

    def deliver(self, record: ActivityRecord, item: NewIntent | Result) -> None:
        """Sends it now if the activity can take it, and otherwise at its next launch or resume."""
        if record.state == RESUMED or (record.state == PAUSED and record.visible and isinstance(item, NewIntent)):
            self._outbox.send(record, item)
        elif not record.finishing:
            record.pending.append(item)

    # Pause, stop and destroy

    def _pause(self, record: ActivityRecord, top: ActivityRecord | None) -> None:
        leaving = self._user_leaving and not record.finishing
        if record.finishing:
            reason = "finish"
        elif top is record:
            reason = "sleep"
        else:
            reason = "resumeTopActivity" if top and top.task is record.task else "pauseBackTasks"
        self.resumed, self._pausing = None, record
        self._timers.cancel(self._idle_timeout)
        self._move(record, "startPausing")
        log_event(
            "pause_activity", 0, record.hash_code(), record.component, f"userLeaving={str(leaving).lower()}", reason
        )
        self._outbox.send(record, *self._top_resumed(False), Pause(leaving, record.finishing))
        self._set_keys_paused(record, True)
        if release().top_resumed:
            late = f"Activity top resumed state loss timeout for {record}"
            record.top_loss_timeout = self._timers.timeout(
                lambda: Log.w(release().activity_log_tag, late), TOP_LOSS_TIMEOUT_MS
            )
        self._warn_later(record, "pause", PAUSE_TIMEOUT_MS, lambda: self.on_paused(record))

    def on_top_resumed_lost(self, record: ActivityRecord) -> None:
        """Only ends the timeout: the next activity waits for the pause, which the app reports later than this."""
        self._timers.cancel(record.top_loss_timeout)

    def _set_keys_paused(self, record: ActivityRecord, paused: bool) -> None:
        record.keys_paused = paused
        self._outbox.touch(record)

    def on_paused(self, record: ActivityRecord) -> None:
        if record is not self._pausing:
            return
        self._pausing = None
        self._move(record, "completePause")
        self._set_keys_paused(record, False)
        if record.finishing:
            self._add_to_stopping(record, "completeFinishing")

    def _add_to_stopping(self, record: ActivityRecord, reason: str) -> None:
        if record not in self._stopping:
            log_event("add_to_stopping", 0, record.hash_code(), record.component, reason)
            self._stopping[record] = None

    def _process_stopping(self) -> None:
        """Hidden activities wait until the new one is idle, so that their onStop does not slow its start."""
        if not self._stopping:
            return
        resumed = self.resumed
        idle = (self.at_rest and (resumed is None or resumed.idle)) or len(self._stopping) > MAX_STOPPING_TO_FORCE
        transition_over = release().stops_at_transition_end and resumed is not None and resumed.drawn
        for record in [record for record in self._stopping if record.is_off_screen()]:
            if idle or (transition_over and not record.finishing):
                del self._stopping[record]
                if record.finishing:
                    self._destroy(record, "finish-imm:idle")
                elif (record.info.no_history or record.intent.flags & wire.NO_HISTORY) and not self.visibility.sleeping:
                    self._mark_finishing(record, RESULT_CANCELED, None, "stop-no-history")
                    self._destroy(record, "finish-imm:stop-no-history")
                else:
                    self._stop(record)

    def _stop(self, record: ActivityRecord) -> None:
        self._move(record, "stop")
        log_event("stop_activity", 0, record.hash_code(), record.component)
        self._outbox.send(record, Stop())
        self._warn_later(record, "stop", release().stop_timeout_ms, lambda: self.on_stopped(record, None))

    def on_stopped(self, record: ActivityRecord, state: dict[str, Any] | None) -> None:
        if record.state == STOPPING:
            if state is not None:
                record.saved_state, record.has_state, record.launch_count = state, True, 0
            self._move(record, "activityStopped")

    def _mark_finishing(self, record: ActivityRecord, result_code: int, data: IntentData | None, reason: str) -> None:
        record.finishing = True
        if record.app is not None:
            record.app.last_launch_or_finish_us = current().process.now
        log_event("finish_activity", 0, record.hash_code(), record.task.id, record.component, reason)
        if (target := record.take_result_target()) is not None:
            self.deliver(target, Result(record.request_code, result_code, data))
        if record.visible:
            self._outbox.prepare_transition("close", replace=False)
        self.visibility.set_visible(record, False)

    def finish(
        self, record: ActivityRecord, reason: str, result_code: int = RESULT_CANCELED, data: IntentData | None = None
    ) -> None:
        """A resumed activity is first paused, by update(), and one on screen is destroyed once it has left it."""
        if record.finishing:
            return
        self._mark_finishing(record, result_code, data, reason)
        if record.app is None:
            self._remove(record)
        elif record.state in (PAUSED, STARTED) and not record.is_off_screen():
            self._add_to_stopping(record, "completeFinishing")
        elif record.state not in (RESUMED, PAUSING):
            self._stopping.pop(record, None)
            self._destroy(record, "finish-imm:finishIfPossible")

    def _destroy(self, record: ActivityRecord, reason: str) -> None:
        self._move(record, "destroy")
        log_event("destroy_activity", 0, record.hash_code(), record.task.id, record.component, reason)
        self._outbox.send(record, Destroy(True))
        self._warn_later(record, "destroy", DESTROY_TIMEOUT_MS, lambda: self.on_destroyed(record))

    def on_destroyed(self, record: ActivityRecord) -> None:
        if record.state == DESTROYING:
            self._remove(record)

    def _detach(self, record: ActivityRecord) -> None:
        """Its instance is gone. The record stays in its task."""
        if record.app is not None:
            del record.app.activities[record]
        record.app = None
        self._move(record, "cleanUp" if record.launch_count or record.saved_state is not None else "reset")
        self._outbox.forget(record)
        self.on_top_resumed_lost(record)
        self._stopping.pop(record, None)
        if record is self.resumed:
            self.resumed = None
            self._timers.cancel(self._idle_timeout)
        if record is self._pausing:
            self._pausing = None
        self.visibility.set_drawn(record, False)
        self._set_keys_paused(record, False)

    def _remove(self, record: ActivityRecord) -> None:
        self._detach(record)
        self._tasks.remove(record)
        self.metrics.end(record)
        if record is self.focused:
            self.focused = None

    def on_process_died(self, process: ProcessRecord) -> None:
        """An activity survives its process if there is saved state to bring it back with."""
        now = current().process.now
        # A process that dies before it attaches takes with it the activities that it was started for.
        visible = self.visibility.records if process.thread is None else ()
        waiting = [record for record in visible if record.package is process.package and record.app is None]
        for record in [*process.activities, *waiting]:
            keeps_dying = not record.visible and record.launch_count > 2 and now - record.last_launch_us < 60_000_000
            stateless = not record.has_state and not record.info.state_not_needed
            self._detach(record)
            if record.finishing:
                self._remove(record)
            elif stateless or keeps_dying or record in waiting:
                self.finish(record, "proc died without state saved")
