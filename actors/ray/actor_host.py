"""The host inside an actor: it runs processes, and reports to the driver."""

from __future__ import annotations

import os
from collections.abc import Callable
from time import monotonic

import psutil
from msgspec import Raw

from actors.messages import Event, Message, encode_event
from actors.ray.router import Router
from actors.ray.wire import DRIVER, Flush, Locate, Meet, Note, Report, Settings, decode_batch, encode
from actors.replay.tape import Tape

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
        connect: Callable[[int, bytes], Callable[[bytes], object]],
    ) -> None:
        """`connect` turns another host's number and handle into a way to send it a batch."""
        self._steps: list[bytes] = []
        super().__init__(settings, number, Tape(self._steps.append) if settings.recording else None)
        self._report = report
        self._connect = connect
        self._events: list[Raw] = []
        self._flush: Flush | None = None
        self._reported_idle = True
        self._seen = (0, 0)  # steps and batches, as of the last round
        self._first_news_s = self._last_news_s = 0.0  # 0 when there is nothing to report
        self.link(DRIVER)
        report(encode(Report(os.getpid())))

    def receive_bytes(self, data: bytes) -> None:
        self.receive(decode_batch(data))

    def record(self, event: Event) -> None:
        self._events.append(Raw(encode_event(event)))

    def spawn(self, start: Message) -> None:
        self.outgoing(DRIVER).messages.append(start)

    def locate(self, pid: int) -> None:
        self.tell(DRIVER, Locate(pid))

    def take_note(self, source: int, note: Note) -> None:
        if isinstance(note, Meet):
            # Sending an empty batch opens the connection now, and not in the middle of a launch.
            self.outgoing(note.host).transmit = self._connect(note.host, note.handle)
        elif isinstance(note, Flush):
            self._flush = Flush(note.token, note.with_stats or bool(self._flush and self._flush.with_stats))
        else:
            super().take_note(source, note)

    def end_round(self) -> float | None:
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
            # A timer has started something that the driver cannot infer from the count of messages.
            or (self._reported_idle and not idle and not self.received)
        )
        if urgent or (self._first_news_s and now_s >= due_s):
            self._send_report(idle)
        return due_s - now_s if self._first_news_s else None

    def _send_report(self, idle: bool) -> None:
        now_us = self.clock.read()
        flush, self._flush = self._flush, None
        link = self.unsent.pop(DRIVER, None)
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
