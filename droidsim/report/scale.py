"""The report of a scale run: tables and plots. It has no script."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path
from xml.etree.ElementTree import Element

from droidsim.base.results import Finding
from droidsim.report.inputs import Cell, Plot, Table
from droidsim.report.page import Facts, card, finding_box, tag, write_page
from droidsim.report.plots import draw, number
from droidsim.report.run import MAX_FINDINGS

_FIGURE = re.compile(r"[-–]?|-?\d[\d,.e-]*%?")


def _text(cell: Cell) -> str:
    return "–" if cell is None else cell if isinstance(cell, str) else number(cell)


def _table(table: Table) -> Element:
    wordy = {index for row in table.rows for index, cell in enumerate(row) if not _FIGURE.fullmatch(_text(cell))}

    def line(name: str, cells: Sequence[Cell]) -> Element:
        return tag("tr", *(tag(name if i in wordy else f"{name}.number", _text(c)) for i, c in enumerate(cells)))

    body = tag("tbody", *(line("td", row) for row in table.rows))
    return tag("div.scroll", tag("table", tag("thead", line("th", table.columns)), body))


def write_scale_report(
    path: str | os.PathLike[str],
    sections: Sequence[Table | Plot],
    *,
    title: str = "",
    facts: Facts | None = None,
    findings: Sequence[Finding] = (),
) -> Path:
    cards = []
    for section in sections:
        content = _table(section) if isinstance(section, Table) else draw(section)
        cards.append(card(section.title, content, tag("p.note", section.note) if section.note else None))
        if isinstance(section, Table) and len(section.columns) > 6:
            cards[-1].set("class", "card wide")
    body = [*map(finding_box, findings[:MAX_FINDINGS]), tag("div.grid", *cards)]
    return write_page(path, command="scale", title=title, facts=facts, findings=len(findings), body=body)
