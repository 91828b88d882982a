"""The report of a search: every finding with its rate, and its failing and passing orders side by side."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

from actors.replay import Recording
from droidsim.report import rows
from droidsim.report.film import Film
from droidsim.report.history import read_history
from droidsim.report.inputs import Order, RaceEntry
from droidsim.report.page import Facts, card, counted, finding_box, notices, seconds, tag, write_page
from droidsim.report.pool import Pool
from droidsim.report.run import boot_end_us, repeat


class _Orders:
    """Collects the data of each run on the page."""

    def __init__(self) -> None:
        self._film = Film()
        self._strings: Pool[str] = Pool()
        self._runs: list[dict[str, Any]] = []

    def column(self, order: Order, fails: bool) -> Element:
        recording = Recording(order.replay)
        stream, warnings = repeat(recording)
        events = list(stream)
        frames = read_history(recording).frames.kept
        self._runs.append(
            {
                "booted": boot_end_us(events),
                "last": self._film.frame(*frames[-1]) if frames else None,
                "sequence": rows.sequence(events, order.marks, self._strings),
            }
        )
        outcome = [f"{event.fields['kind']}: {event.fields['exception']}" for event in stream.findings]
        heading, style = ("Other order", "differs") if outcome else ("Passing order", "passes")
        if fails:
            heading, style = "Failing order", "fails"
        summary = tag(
            "div",
            tag("h3", heading),
            _marks(order),
            tag("p.outcome", ", ".join(dict.fromkeys(outcome)) or "No findings"),
            tag("p.note", order.replay.name),
        )
        screen = tag(
            "figure", tag("canvas.screen", role="img", aria_label="The final screen"), tag("figcaption", "Final screen")
        )
        return tag(
            f"div.order.{style}",
            tag("div.summary", screen, summary),
            *notices(warnings),
            tag("div.diagram"),
            data_run=len(self._runs) - 1,
        )

    def data(self) -> dict[str, Any]:
        return {"runs": self._runs, "strings": list(self._strings), **self._film.shared()}


def _marks(order: Order) -> Element:
    """In the order in which they happened, each with the letter that it has in both runs."""
    lettered = sorted(
        zip(rows.MARK_LETTERS, order.marks, strict=False),
        key=lambda pair: (pair[1].time_us is None, pair[1].time_us or 0),
    )
    items, previous_us = [], None
    for letter, mark in lettered:
        if mark.time_us is None:
            when = "never happens"
        elif previous_us is None:
            when = f"first, at {seconds(mark.time_us)}"
        else:
            when = f"{(mark.time_us - previous_us) / 1000:,.3f} ms later"
        previous_us = mark.time_us
        text = tag("span", tag("b", mark.label), tag("small", f"{when} · {mark.process}" if mark.process else when))
        badge = tag(f"span.badge.mark{letter}", letter)
        items.append(
            tag("li", badge, text)
            if mark.time_us is None
            else tag("li", tag("button", badge, text, data_time=mark.time_us))
        )
    return tag("ol.marks", *items)


def _rate(entry: RaceEntry, schedules: int) -> str:
    share = entry.hits / max(1, schedules)
    return f"{entry.hits:,} of {schedules:,} ({f'{share:.1%}' if share >= 0.001 else 'under 0.1%'})"


def _overview(entries: Sequence[RaceEntry], schedules: int) -> Element:
    if not entries:
        text = f"Nothing went wrong in {counted(schedules, 'schedule')}. A search samples timings; it does not try all."
        return card("Findings", tag("p", text))
    head = tag(
        "tr", *(tag("th", name) for name in ("Finding", "Package", "Schedules that met it", "First in schedule"))
    )
    lines = [
        tag(
            "tr",
            tag(
                "td", tag("span.kind", entry.finding.kind), tag("a", entry.finding.exception, href=f"#finding-{number}")
            ),
            tag("td", entry.finding.package),
            tag("td", tag("meter", value=entry.hits, max=max(1, schedules)), _rate(entry, schedules)),
            tag("td", str(entry.first_schedule)),
        )
        for number, entry in enumerate(entries, 1)
    ]
    return card("Findings", tag("div.scroll", tag("table", tag("thead", head), tag("tbody", *lines))), id="overview")


def write_race_report(
    path: str | os.PathLike[str],
    entries: Sequence[RaceEntry],
    *,
    schedules: int,
    title: str = "",
    facts: Facts | None = None,
) -> Path:
    """Repeats each order's run, apps' code included."""
    orders = _Orders()
    sections = [
        tag(
            "section.card.race",
            finding_box(entry.finding),
            tag("p.explanation", entry.explanation) if entry.explanation else None,
            tag(
                "div.orders",
                orders.column(entry.failing, fails=True),
                orders.column(entry.passing, fails=False) if entry.passing else None,
            ),
            id=f"finding-{number}",
        )
        for number, entry in enumerate(entries, 1)
    ]
    return write_page(
        path,
        command="explore",
        title=title,
        facts={"schedules": f"{schedules:,}", **(facts or {})},
        findings=len(entries),
        body=[_overview(entries, schedules), *sections],
        scripts=("common", "screen", "sequence", "race"),
        data=orders.data(),
    )
