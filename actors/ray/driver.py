"""The host in the caller's Python process. It runs the shell and init, and knows where every process is."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from concurrent.futures import Future
from itertools import count

from actors.kernel.core import MAX_DEPARTED, decode_spec
from actors.kernel.engine import EventStream, ProcessStats
from actors.kernel.errors import EngineError
from actors.kernel.messages import Event, Message, host_kill
from actors.kernel.tape import Recorder, Tape
from actors.kernel.thread import SimThread
from actors.ray import health
from actors.ray.apks import share
from actors.ray.cluster import Cluster
from actors.ray.ledger import Ledger
from actors.ray.remote import Remote
from actors.ray.router import Router
from actors.ray.wire import (
    DRIVER,
    Died,
    ExpectApk,
    Fetch,
    Flush,
    HostDown,
    Locate,
    Meet,
    Note,
    Report,
    Route,
    Settings,
    decode_event,
    decode_report,
)
from actors.ray.zygote import Zygote
from device.os.runtime import ProcessSpec

_POLL_AGAIN_US = 100_000


class Driver(Router):
    def __init__(
        self,
        cluster: Cluster,
        settings: Settings,
        events: EventStream,
        recorder: Recorder | None,
        tape: Tape | None,
        apps_per_actor: int,
        spares: int,
    ) -> None:
        super().__init__(settings, DRIVER, tape)
        self.zygote = Zygote(self._start_actor, self.call_later, apps_per_actor, spares)
        self.remotes: dict[int, Remote] = {}
        self.placed: dict[int, ProcessStats] = {}  # the live processes in actors, with the figures last heard
        self.departed: deque[ProcessStats] = deque(maxlen=MAX_DEPARTED)
        self.waiters: dict[SimThread, Callable[[], bool]] = {}  # shell threads, and what each waits for
        self._cluster = cluster
        self._events = events
        self._recorder = recorder
        self._ledger = Ledger()
        self._numbers = count(DRIVER + 1)
        self._tokens = count(1)
        self._services: dict[int, Remote] = {}  # by pid
        self._unplaced: dict[int, tuple[Message, ProcessSpec, list[int]]] = {}  # by pid; with who asked for a route
        self._restarted_above = 0  # the highest pid of a service whose runtime has gone down
        self._doomed: set[int] = set()  # actors that the user has killed, until they are gone
        self._has_apk = False
        self._to_poll: list[Remote] = []
        self._out_of_reach: set[int] = set()  # actors whose last poll failed, though they may be alive
        self._silences = health.Silences(self._ask_for_report)
        self._check_silences()

    # The router's

    def record(self, event: Event) -> None:
        self._events.append(event)

    def spawn(self, start: Message) -> None:
        spec = decode_spec(start.data)
        if spec.role not in ("service", "app"):
            super().accept_start(start)
            return
        self._unplaced[spec.pid] = (start, spec, [])
        self._place_waiting()

    def accept_start(self, start: Message) -> None:
        self.spawn(start)

    def locate(self, pid: int) -> None:
        if pid not in self._unplaced:
            self.mourn(pid)

    def take_note(self, source: int, note: Note) -> None:
        if isinstance(note, Locate):
            self._answer(source, note.pid)
        elif isinstance(note, Died):
            remote = self.remotes[source]
            self._bury(remote, note.pid)
            if not remote.pids:
                remote.drain(lambda _: self.post(self._lose, remote, None))

    def end_round(self) -> float | None:
        self._require_ray()
        self.transmit()
        # Polls go out after the messages, which are more urgent.
        while self._to_poll:
            self._poll(self._to_poll.pop())
        self._ledger.enter(DRIVER, True, self.sent, self.received)
        self.sent.clear()
        self.received.clear()
        for thread in [thread for thread, is_over in self.waiters.items() if is_over()]:
            del self.waiters[thread]
            thread.unpark("settled")
        return None

    # What the engine asks for

    def is_settled(self) -> bool:
        return self.is_idle() and not (self._unplaced or self._doomed or self.unsent) and self._ledger.is_settled()

    def flush(self, with_stats: bool) -> Callable[[], bool]:
        """Asks every actor in use to report. Returns a test of whether all have, or have died."""
        token = next(self._tokens)
        asked = [remote for remote in self.remotes.values() if remote.pids]
        for remote in asked:
            self.tell(remote.number, Flush(token, with_stats))

        def is_over() -> bool:
            while asked and (asked[-1].flushed >= token or asked[-1].number not in self.remotes):
                asked.pop()
            return not asked

        return is_over

    def sigkill(self, pid: int) -> Callable[[], bool]:
        if pid not in self.placed:
            return lambda: True
        remote = self.remotes[self.routes[pid]]
        self._doomed.add(remote.number)
        remote.sigkill()
        return lambda: remote.number not in self.remotes

    def expect_apk(self) -> None:
        self._has_apk = True
        self._warm_spares()

    # Placement and routes

    def _require_ray(self) -> None:
        if not self._cluster.is_connected():
            raise EngineError("Ray was shut down while the device was running.")

    def _start_actor(self, role: str) -> Remote:
        self._require_ray()
        remote = Remote(self._cluster, self.settings, next(self._numbers), role)
        self.remotes[remote.number] = remote
        self.link(remote.number).line = remote.line(self.post_batch)
        self._poll(remote)
        return remote

    def _warm_spares(self) -> None:
        for remote in self.zygote.spares():
            if self._has_apk and not remote.expects_apk:
                remote.expects_apk = True
                self.tell(remote.number, ExpectApk())

    def _place_waiting(self) -> None:
        exhausted: set[str] = set()
        for start, spec, askers in list(self._unplaced.values()):
            if spec.role in exhausted or (remote := self.zygote.take(spec.role)) is None:
                exhausted.add(spec.role)
                continue
            del self._unplaced[spec.pid]
            self._place(start, spec, remote)
            for asker in askers:
                self._answer(asker, spec.pid)
        self.zygote.provide([spec.role for _, spec, _ in self._unplaced.values()])

    def _place(self, start: Message, spec: ProcessSpec, remote: Remote) -> None:
        remote.pids.add(spec.pid)
        self.zygote.update(remote)
        self.placed[spec.pid] = ProcessStats(spec.name, spec.pid, remote.host_pid, spec.role)
        self.outgoing(remote.number).messages.append(start)
        if spec.apk and spec.apk not in remote.apks:
            remote.apks.add(spec.apk)
            self.tell(remote.number, Fetch(share(spec.apk)))
        self.set_route(spec.pid, remote.number)
        # Nearly all traffic has a service at one end, so those routes are pushed, and the rest are asked for.
        if spec.role == "service":
            for other in self.remotes.values():
                if other.host_pid:
                    self._give_route(other, spec.pid)
            self._services[spec.pid] = remote
        else:
            for service in self._services.values():
                self._give_route(service, spec.pid)

    def _answer(self, asker: int, pid: int) -> None:
        if asker not in self.remotes:
            return
        if pid in self._unplaced:
            self._unplaced[pid][2].append(asker)
        elif pid in self.routes:
            self._give_route(self.remotes[asker], pid)
        else:
            self.tell(asker, Died(pid))

    def _give_route(self, remote: Remote, pid: int) -> None:
        host = self.routes[pid]
        if host not in (DRIVER, remote.number) and host not in remote.acquaintances:
            for one, other in ((remote, self.remotes[host]), (self.remotes[host], remote)):
                one.acquaintances.add(other.number)
                self.tell(one.number, Meet(other.number, other.handle))
        self.tell(remote.number, Route(pid, host))

    # What actors report

    def _poll(self, remote: Remote) -> None:
        if remote.number in self.remotes:
            remote.poll(lambda reports: self.post(self._polled, remote, reports))

    def _polled(self, remote: Remote, reports: Future[list[bytes]]) -> None:
        if remote.number not in self.remotes:
            return
        if (error := reports.exception()) is None:
            self._out_of_reach.discard(remote.number)
            self._to_poll.append(remote)
            for data in reports.result():
                remote.reports_read += 1
                if remote.number in self.remotes:
                    self._read_report(remote, decode_report(data))
        elif (loss := health.loss_shown_by(error, was_ready=bool(remote.host_pid))) is not None:
            self._lose(remote, loss)
        else:
            self._out_of_reach.add(remote.number)
            self.call_later(_POLL_AGAIN_US, lambda: self._to_poll.append(remote))

    def _ask_for_report(self, remote: Remote) -> None:
        self.tell(remote.number, Flush(next(self._tokens), with_stats=False))

    def _check_silences(self) -> None:
        awaited = (self.remotes.get(number) for number in sorted(self._ledger.awaited() | self._out_of_reach))
        for remote, loss in self._silences.check(remote for remote in awaited if remote and remote.host_pid):
            self._lose(remote, loss)
        self.call_later(int(health.CHECK_S * 1e6), self._check_silences)

    def _read_report(self, remote: Remote, report: Report) -> None:
        if report.failure:
            raise EngineError(f"The kernel of an actor failed:\n{report.failure}")
        if report.stuck is not None:
            pid, offence = report.stuck
            name = self.placed[pid].name if pid in self.placed else f"pid {pid}"
            self._lose(remote, health.loss_to_stuck_app(pid, name, offence))
            return
        if not remote.host_pid:
            remote.set_host_pid(report.host_pid)
            self.zygote.ready(remote)
            for pid in self._services:
                self._give_route(remote, pid)
            self._place_waiting()
            self._warm_spares()
            return
        self.clock.hear(report.time_us)
        if self._recorder is not None and report.step_count:
            self._recorder.add(report.steps, report.step_count, remote.number)
        for event in report.events:
            self._events.append(decode_event(event))
        for stats in report.stats:
            self.placed[stats.pid] = stats
        remote.flushed = max(remote.flushed, report.flushed)
        self._ledger.enter(remote.number, report.idle, report.sent, report.received)
        if report.batch is not None:
            self.receive(report.batch)

    # Deaths

    def _bury(self, remote: Remote, pid: int) -> None:
        remote.pids.remove(pid)
        self.zygote.update(remote)
        if self._services.pop(pid, None) is not None and pid > self._restarted_above:
            # init now restarts the runtime, and the other services die for that reason.
            self._restarted_above = max([pid, *self._services])
            self.zygote.start_boot_actors()
        stats = self.placed.pop(pid)
        stats.alive = False
        self.departed.append(stats)
        self.mourn(pid)

    def _lose(self, remote: Remote, loss: health.Loss | None) -> None:
        """`loss` is None for an actor that has no process left."""
        if self.remotes.pop(remote.number, None) is None:
            return
        remote.stop()  # it may only be out of reach, and must not come back
        for pid in sorted(remote.pids):
            self._record_death(self.placed[pid], None if remote.number in self._doomed else loss)
            self._bury(remote, pid)
        for number in remote.acquaintances:
            self.remotes[number].acquaintances.remove(remote.number)
            self.tell(number, HostDown(remote.number))
        if self._recorder is not None:
            self._recorder.flush(remote.number)
        self.lose_host(remote.number)
        self._doomed.discard(remote.number)
        self._out_of_reach.discard(remote.number)
        self._ledger.forget(remote.number)
        self.zygote.lost(remote, loss and loss.cause)
        self._place_waiting()

    def _record_death(self, process: ProcessStats, loss: health.Loss | None) -> None:
        """As the process's last step. With a `loss`, that step reports a finding."""
        pid, now_us = process.pid, self.clock.tick()
        death = loss.death_of(pid, process.name) if loss else None
        if death is not None:
            self.kernel.record(death.finding(pid, process.name, process.role, now_us))
        if self.kernel.tape is not None:
            self.kernel.tape.end_step(pid, now_us, host_kill(pid, now_us, death), stopped=death is not None)
