"""The shell of a report. Pages are built as element trees, so text is escaped in one place: the serialiser."""

from __future__ import annotations

import base64
import hashlib
import json
import os
from collections.abc import Iterable, Mapping, Sequence
from importlib.resources import files
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, tostring

from droidsim.base.atomic import write_whole
from droidsim.base.results import Finding
from droidsim.control.logcat import printable

DATA_VERSION = 1
Child = Element | str | None
Facts = Mapping[str, object]


def tag(spec: str, /, *children: Child, **attributes: object) -> Element:
    """tag("p.note", "text", data_time=3) is <p class="note" data-time="3">text</p>."""
    name, *classes = spec.split(".")
    element = Element(name, {key.replace("_", "-"): str(value) for key, value in attributes.items()})
    if classes:
        element.set("class", " ".join(classes))
    for child in children:
        if isinstance(child, Element):
            element.append(child)
        elif child and len(element):
            element[-1].tail = (element[-1].tail or "") + printable(child)
        elif child:
            element.text = (element.text or "") + printable(child)
    return element


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def seconds(time_us: float) -> str:
    return f"{time_us / 1e6:.6f} s"


def card(title: str, *children: Child, **attributes: object) -> Element:
    return tag("section.card", tag("h2", title), *children, **attributes)


def notices(texts: Iterable[str]) -> list[Element]:
    return [tag("p.notice", text) for text in texts]


def finding_box(finding: Finding, *extras: Child) -> Element:
    return tag(
        "article.finding.unsupported" if finding.kind == "unsupported" else "article.finding",
        tag(
            "h3", tag("span.kind", finding.kind), tag("span", finding.exception), tag("small", finding.package), *extras
        ),
        tag("p.message", finding.message),
        tag("details", tag("summary", "Stack"), tag("pre", finding.stack)) if finding.stack else None,
    )


def _asset(name: str) -> str:
    return (files("droidsim.report") / "assets" / name).read_text(encoding="utf-8")


def _raw(name: str, text: str, **attributes: str) -> Element:
    """The serialiser leaves the text of a script or a style as it is."""
    element = Element(name, attributes)
    element.text = text
    return element


def _allow(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"


def write_page(
    path: str | os.PathLike[str],
    *,
    command: str,
    title: str,
    facts: Facts | None,
    findings: int,
    body: Sequence[Child],
    scripts: Sequence[str] = (),
    data: dict[str, Any] | None = None,
) -> Path:
    style = _asset("report.css")
    script = '"use strict";\n' + "".join(_asset(f"{name}.js") for name in scripts)
    policy = f"default-src 'none'; img-src data:; style-src {_allow(style)}; base-uri 'none'; form-action 'none'"
    if scripts:
        policy += f"; script-src {_allow(script)}"
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", http_equiv="Content-Security-Policy", content=policy),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("title", f"{title} · droidsim {command}" if title else f"droidsim {command}"),
        tag("link", rel="icon", href="data:,"),
        _raw("style", style),
    )
    header = tag(
        "header",
        tag("p.brand", f"droidsim {command}"),
        tag(
            "h1",
            tag("span", title or "Report"),
            tag("span.verdict.bad", counted(findings, "finding")) if findings else tag("span.verdict", "No findings"),
        ),
        tag("dl", *(tag("div", tag("dt", name), tag("dd", str(value))) for name, value in (facts or {}).items())),
    )
    page = tag("body", header, tag("main", *body))
    if scripts:
        # With no "<" in it, nothing in the data can end its element.
        inert = json.dumps({"version": DATA_VERSION, **(data or {})}, separators=(",", ":")).replace("<", "\\u003c")
        page.insert(1, tag("noscript", *notices(["The screens and diagrams need JavaScript."])))
        page.extend([_raw("script", inert, type="application/json", id="data"), _raw("script", script)])
    html = tostring(tag("html", head, page, lang="en"), encoding="unicode", method="html")
    return write_whole(path, f"<!doctype html>\n{html}\n".encode(errors="backslashreplace"))
