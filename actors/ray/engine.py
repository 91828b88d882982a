"""RayEngine: the Engine that callers hold. It hands their work to the driver's kernel thread."""

from __future__ import annotations

import atexit
import threading
from collections.abc import Callable
from concurrent import futures
from concurrent.futures import Future
from contextlib import ExitStack, suppress
from typing import Any, TypeVar

import psutil
from greenlet import GreenletExit

from actors.kernel.engine import (
    BOOT_TIME_US,
    MAX_EVENTS,
    MAX_PLAIN_EVENTS,
    EventStream,
    ProcessInfo,
    ProcessStats,
    check_killable,
    shell_spec,
)
from actors.kernel.errors import EngineError
from actors.kernel.tape import Recorder
from actors.kernel.thread import current_thread
from actors.ray import cluster
from actors.ray.wire import Settings
from device.os.runtime import on_device

T = TypeVar("T")
_START_LIMIT_S = 180
_ANSWER_LIMIT_US = 120_000_000  # well past the time after which a silent actor is killed
_STOP_LIMIT_S = 5
_SIGNAL_CHECK_S = 0.2


class RayEngine:
    name = "ray"

    def __init__(
        self,
        api_level: int = 31,
        seed: int = 0,
        tracing: bool = False,
        events: EventStream | None = None,
        address: str | None = None,
        apps_per_actor: int = 1,
        spares: int = 2,
        jitter_ms: float = 0,
        recorder: Recorder | None = None,
    ) -> None:
        """Returns once the actors that a boot needs are ready."""
        if apps_per_actor < 1 or spares < 0 or not 0 <= jitter_ms < float("inf"):
            raise ValueError("apps_per_actor must be at least 1, and spares and jitter_ms at least 0.")
        self.events = events or EventStream(MAX_EVENTS if tracing or recorder else MAX_PLAIN_EVENTS)
        with ExitStack() as use_of_ray:
            self._cluster = use_of_ray.enter_context(cluster.using(address))
            from actors.ray.driver import Driver  # imports Ray, so not before the guard

            settings = Settings(seed, tracing, recorder is not None, int(jitter_ms * 1000))
            tape = recorder.begin(self.name, api_level, self.events) if recorder else None
            self._driver = Driver(self._cluster, settings, self.events, recorder, tape, apps_per_actor, spares)
            self._shell = self._driver.kernel.add(shell_spec(api_level))
            self._use_of_ray = use_of_ray.pop_all()
        self._lock = threading.Lock()
        self._pending: set[Future[Any]] = set()
        self._ended: EngineError | None = None
        self._last_stats: list[ProcessStats] = []
        self._thread = threading.Thread(target=self._run, name="droidsim-kernel", daemon=True)
        self._thread.start()
        atexit.register(self.close)
        try:
            self.call(self._start_actors)
        except BaseException:
            self.close()
            raise

    def _start_actors(self) -> None:
        driver = self._driver
        late = threading.Timer(_START_LIMIT_S, self._end, [EngineError("Ray did not start the actors in time.")])
        late.daemon = True
        late.start()  # a real timer, since the device's clock has not started
        try:
            driver.zygote.start_boot_actors()
            self._wait(driver.zygote.can_boot, None)
        finally:
            late.cancel()
        driver.clock.hear(BOOT_TIME_US)

    # The kernel's thread

    def _run(self) -> None:
        driver = self._driver
        try:
            driver.run()
        except EngineError as error:
            self._end(error)
        except BaseException as error:
            failure = EngineError(f"The Ray engine failed: {error!r}")
            failure.__cause__ = error
            self._end(failure)
        self._last_stats = self._known_stats(include_dead=True)
        driver.kernel.close()

    def _end(self, reason: EngineError) -> None:
        with self._lock:
            if self._ended is not None:
                return
            self._ended = reason
            for outcome in self._pending:
                outcome.set_exception(reason)
            self._pending.clear()
        self._driver.running = False
        self._driver.post(lambda: None)

    def _wait(self, is_over: Callable[[], bool], timeout_us: int | None) -> bool:
        thread = current_thread()
        waiters = self._driver.waiters
        waiters[thread] = is_over
        deadline_us = None if timeout_us is None else self._shell.now + timeout_us
        while thread in waiters:
            thread.park(deadline_us)
            if deadline_us is not None and self._shell.now >= deadline_us:
                break
        return waiters.pop(thread, None) is None

    def _wait_for_answer(self, is_over: Callable[[], bool]) -> None:
        if not self._wait(is_over, _ANSWER_LIMIT_US):
            raise EngineError("An actor has stopped answering.")

    # Engine

    def call(self, function: Callable[[], T]) -> T:
        """From any OS thread. Ctrl-C while it waits closes the engine."""
        if on_device() and current_thread().process is self._shell:
            return function()
        if threading.current_thread() is self._thread:
            raise EngineError("An event listener cannot call the device, which waits for the listener to return.")
        outcome: Future[T] = Future()

        def finish(set_outcome: Callable[[Any], None], value: object) -> None:
            with self._lock:
                if outcome in self._pending:
                    self._pending.remove(outcome)
                    set_outcome(value)

        def body() -> None:
            try:
                finish(outcome.set_result, function())
            except GreenletExit:
                raise
            except BaseException as error:
                finish(outcome.set_exception, error)

        with self._lock:
            if self._ended is not None:
                raise EngineError(*self._ended.args) from self._ended.__cause__
            self._pending.add(outcome)
        try:
            self._driver.post(self._shell.start_thread, "shell", body)
            while not outcome.done():
                # In short waits, since Python misses a signal that comes just before one begins.
                with suppress(TimeoutError):
                    outcome.exception(_SIGNAL_CHECK_S)
            return outcome.result()
        except KeyboardInterrupt:
            self.close()
            raise

    def settle(self, timeout_us: int) -> bool:
        return self._wait(self._driver.is_settled, timeout_us)

    def sync(self) -> None:
        self._wait_for_answer(self._driver.flush(with_stats=False))

    def expect_apk(self) -> None:
        self._driver.expect_apk()

    def kill_host(self, pid: int) -> None:
        check_killable(pid)
        self.call(lambda: self._wait_for_answer(self._driver.sigkill(pid)))

    def processes(self, include_dead: bool = False) -> list[ProcessInfo]:
        return [stats.info() for stats in self._stats(include_dead, fresh=False)]

    def stats(self, include_dead: bool = False) -> list[ProcessStats]:
        return self._stats(include_dead, fresh=True)

    def _stats(self, include_dead: bool, fresh: bool) -> list[ProcessStats]:
        """Once the engine has ended, the last that were known: a report can still be written."""

        def gather() -> list[ProcessStats]:
            if fresh:
                self._wait_for_answer(self._driver.flush(with_stats=True))
            return self._known_stats(include_dead)

        if self._ended is None:
            return self.call(gather)
        self._join()
        return [stats for stats in self._last_stats if stats.alive or include_dead]

    def _known_stats(self, include_dead: bool) -> list[ProcessStats]:
        driver = self._driver
        local = driver.kernel.stats()
        for stats in local:
            stats.rss_bytes = psutil.Process().memory_info().rss
        return [*(driver.departed if include_dead else ()), *local, *driver.placed.values()]

    def _join(self) -> None:
        if threading.current_thread() is not self._thread:
            self._thread.join(_STOP_LIMIT_S)

    def close(self) -> None:
        """Ends the actors, and gives the caller's process its settings back. Ray stays, for the next engine."""
        self._end(EngineError("The device is closed."))
        self._join()
        remotes = list(self._driver.remotes.values())
        self._driver.remotes.clear()
        for remote in remotes:
            with suppress(Exception):  # the cluster may be what has failed
                remote.stop()
        if self._cluster.is_connected():
            futures.wait([remote.polling for remote in remotes if remote.polling and remote.host_pid], _STOP_LIMIT_S)
        self._use_of_ray.close()
        atexit.unregister(self.close)
