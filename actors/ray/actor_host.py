"""The host inside an actor: it runs processes, and reports to the driver."""

from __future__ import annotations

import os
import pickle
from collections.abc import Callable
from time import monotonic

import psutil
from msgspec import Raw

from actors.kernel import stuck
from actors.kernel.messages import Death, Event, Message, encode_event
from actors.kernel.tape import Tape
from actors.ray.apks import fetch
from actors.ray.link import Line
from actors.ray.preload import preload
from actors.ray.router import Router
from actors.ray.wire import DRIVER, Batch, ExpectApk, Fetch, Flush, Locate, Meet, Note, Report, Settings, encode

# A report costs as much as a message, so it waits for a lull. Settling and the event stream lag by this much.
_LULL_S = 0.004
_LONGEST_SILENCE_S = 0.05
_MOST_UNREPORTED = 4000  # events and steps


class ActorHost(Router):
    def __init__(
        self,
        settings: Settings,
        number: int,
        report: Callable[[bytes], None],
    ) -> None:
        self._steps: list[bytes] = []
        super().__init__(settings, number, Tape(self._steps.append) if settings.recording else None)
        self._report = report
        self._askers: list[tuple[Batch, Callable[[bytes | None], None]]] = []
        self._events: list[Raw] = []
        self._flush: Flush | None = None
        self._reported_idle = True
        self._seen = (0, 0)  # steps and batches, as of the last round
        self._first_news_s = self._last_news_s = 0.0  # 0 when there is nothing to report
        self.link(DRIVER)
        report(encode(Report(os.getpid())))

    def run(self) -> None:
        with stuck.watching(self.kernel, self._report_stuck):
            super().run()

    def _report_stuck(self, pid: int, death: Death) -> None:
        """On the watcher's thread. The driver then kills this actor."""
        self._report(encode(Report(os.getpid(), stuck=(pid, death))))

    def receive_and_answer(self, batch: Batch, answer: Callable[[bytes | None], None]) -> None:
        """At the end of this round, `answer` gets the batch for its source, or None."""
        if (link := self.links.get(batch.source)) is not None and link.has_had(batch):
            answer(link.result_again(batch))
            return
        self._askers.append((batch, answer))
        self.receive(batch)

    def record(self, event: Event) -> None:
        self._events.append(Raw(encode_event(event)))

    def spawn(self, start: Message) -> None:
        self.outgoing(DRIVER).messages.append(start)

    def locate(self, pid: int) -> None:
        self.tell(DRIVER, Locate(pid))

    def take_note(self, source: int, note: Note) -> None:
        if isinstance(note, Meet):
            # Sending an empty batch opens the connection now, and not in the middle of a launch.
            self.outgoing(note.host).line = Line(pickle.loads(note.handle), self.post_batch)
        elif isinstance(note, ExpectApk):
            preload("apk")
        elif isinstance(note, Fetch):
            fetch(note.reference)
        elif isinstance(note, Flush):
            self._flush = Flush(note.token, note.with_stats or bool(self._flush and self._flush.with_stats))
        else:
            super().take_note(source, note)

    def end_round(self) -> float | None:
        while self._askers:
            batch, answer = self._askers.pop()
            host = batch.source
            if host in self.unsent and self.unsent[host].fits_in_a_result():
                self.sent[host] += 1
                answer(self.unsent.pop(host).seal_as_result(self.number, self.clock.read(), batch))
            else:
                answer(None)
        self.transmit()
        now_s = monotonic()
        idle = self.is_idle()
        seen = (self.kernel.steps, self.received.total())
        if seen != self._seen or idle != self._reported_idle or self.sent:
            if seen != self._seen or not self._first_news_s:
                self._last_news_s = now_s
            self._first_news_s = self._first_news_s or now_s
            self._seen = seen
        due_s = min(self._last_news_s + _LULL_S, self._first_news_s + _LONGEST_SILENCE_S)
        urgent = (
            DRIVER in self.unsent
            or self._flush is not None
            or len(self._events) + len(self._steps) > _MOST_UNREPORTED
            # A timer has made this host busy. With no batch in flight, the driver would take it for settled.
            or (self._reported_idle and not idle and not self.received)
        )
        if urgent or (self._first_news_s and now_s >= due_s):
            self._send_report(idle)
        return due_s - now_s if self._first_news_s else None

    def _send_report(self, idle: bool) -> None:
        now_us = self.clock.read()
        flush, self._flush = self._flush, None
        link = self.unsent.pop(DRIVER, None)
        if link is not None:
            self.sent[DRIVER] += 1
        report = Report(os.getpid(), now_us, idle, dict(self.sent), dict(self.received))
        report.batch = link.seal(self.number, now_us) if link else None
        report.events, report.steps, report.step_count = self._events, b"".join(self._steps), len(self._steps)
        report.stats = list(self.kernel.departed)
        if flush is not None:
            report.flushed = flush.token
            report.stats += self.kernel.stats() if flush.with_stats else []
        if report.stats:
            rss_bytes = psutil.Process().memory_info().rss
            for stats in report.stats:
                stats.rss_bytes = rss_bytes
        self._report(encode(report))
        for news in (self._events, self._steps, self.sent, self.received, self.kernel.departed):
            news.clear()
        self._seen = (self.kernel.steps, 0)
        self._reported_idle = idle
        self._first_news_s = 0.0
