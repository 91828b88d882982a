"""The report of one run."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from xml.etree.ElementTree import Element

from actors.kernel.engine import BOOT_TIME_US, EventStream
from actors.kernel.messages import Event
from actors.replay import Recording, replay
from droidsim.base.results import Finding
from droidsim.control.logcat import describe_warnings
from droidsim.report import rows
from droidsim.report.film import Film, limit_buffers
from droidsim.report.history import read_history
from droidsim.report.page import Facts, card, finding_box, notices, seconds, tag, write_page
from droidsim.report.pool import Pool

MAX_FINDINGS = 200  # shown on top; the sequence diagram has them all
_OPEN_FINDINGS = 3
_PINNED_FINDINGS = 20  # the screen and the windows at these are never thinned out


def repeat(recording: Recording) -> tuple[EventStream, list[str]]:
    """The traced events of a recorded run, and what the reader should know about them. This runs the apps' code."""
    with replay(recording, tracing=True) as engine:
        return engine.events, [f"The events stop early. {engine.divergence}."] if engine.divergence else []


def boot_end_us(events: Sequence[Event]) -> int:
    """When the first boot was over, or 0."""
    return next((event.time_us for event in events if event.name == "boot" and event.fields["phase"] == "completed"), 0)


def _findings(found: Sequence[Event]) -> list[Element]:
    boxes = [
        finding_box(Finding(**event.fields), tag("button.seek", seconds(event.time_us), data_time=event.time_us))
        for event in found[:MAX_FINDINGS]
    ]
    if len(boxes) <= _OPEN_FINDINGS:
        return boxes
    more = f"{len(boxes) - _OPEN_FINDINGS} more" + (f" of {len(found):,}" if len(found) > len(boxes) else "")
    return [*boxes[:_OPEN_FINDINGS], tag("details.more", tag("summary", more), *boxes[_OPEN_FINDINGS:])]


def _layout() -> list[Element]:
    controls = tag(
        "div.controls",
        tag("button", "Previous", id="previous", title="The previous change (left arrow)"),
        tag("button", "Play", id="play"),
        tag("button", "Next", id="next", title="The next change (right arrow)"),
        tag("div.track", tag("canvas", id="ticks"), tag("input", type="range", id="slider", aria_label="Time")),
        tag("output", id="time"),
    )
    stack = tag("div.stack", tag("div", id="exploded"), tag("div", id="windows"))
    return [
        tag("div", id="filmstrip"),
        controls,
        tag(
            "div.columns",
            tag(
                "aside", tag("canvas.screen", id="screen", role="img", aria_label="The screen"), tag("div", id="focus")
            ),
            tag("div.panels", card("Windows", stack), card("Sequence", id="sequence"), card("Logcat", id="logcat")),
        ),
    ]


def write_run_report(
    path: str | os.PathLike[str],
    replay_path: str | os.PathLike[str],
    events: Iterable[Event] | None = None,
    *,
    title: str = "",
    facts: Facts | None = None,
) -> Path:
    """`events` are the run's own, from a traced device. Without them the run is repeated, apps' code included."""
    recording = Recording(replay_path)
    warnings: list[str] = []
    if events is None:
        events, warnings = repeat(recording)
    ordered = list(events)
    found = [event for event in ordered if event.name == "finding"]
    if isinstance(events, EventStream) and events.dropped:
        found = sorted(events.findings, key=lambda event: event.time_us)
        warnings.append(f"The oldest {events.dropped:,} events are left out of the sequence diagram and logcat.")
    warnings += describe_warnings(ordered)
    pins_us = [event.time_us for event in found[:_PINNED_FINDINGS]]
    history = read_history(recording, pins_us)
    limit_buffers(history.frames)
    for what, changes in (("frames", history.frames), ("window stacks", history.stacks)):
        if len(changes.kept) < changes.total:
            warnings.append(f"{len(changes.kept):,} of {changes.total:,} {what} are shown: those that lasted longest.")
    film = Film()
    strings: Pool[str] = Pool()
    data = {
        "start": BOOT_TIME_US,
        "booted": boot_end_us(ordered),
        "end": max(history.end_us, ordered[-1].time_us if ordered else 0, BOOT_TIME_US + 1),
        "findings": [event.time_us for event in found],
        "frames": [film.frame(*change) for change in history.frames.kept],
        "stacks": [film.stack(*change) for change in history.stacks.kept],
        "sequence": rows.sequence(ordered, (), strings),
        "log": rows.log_lines(ordered, strings),
    }
    return write_page(
        path,
        command="run",
        title=title,
        facts={"engine": recording.engine, "API level": recording.api_level, **(facts or {})},
        findings=len(found),
        body=[*_findings(found), *notices(warnings), *_layout()],
        scripts=("common", "screen", "stack", "sequence", "logcat", "run"),
        data=data | film.shared() | {"strings": list(strings)},
    )
