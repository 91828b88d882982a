"""Line and bar plots as inline SVG. Colours come from the page's style sheet."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from xml.etree.ElementTree import Element

from droidsim.report.inputs import Plot
from droidsim.report.page import tag

WIDTH, HEIGHT = 620, 300
_LEFT, _RIGHT, _TOP, _BOTTOM = 68, 596, 14, 252
_COLORS = 6
_MAX_DOTS = 60
_BAR_LEFT, _BAR_RIGHT, _BAR_HEIGHT, _BAR_LABEL_CHARS = 190, 550, 18, 28
Scale = Callable[[float], float]


def number(value: float) -> str:
    """Whole numbers in full, and others to three figures."""
    if not math.isfinite(value):
        return "–"
    if abs(value) >= 100 or value == int(value):
        return f"{round(value):,}"
    return f"{value:.3g}"


def round_ticks(low: float, high: float) -> list[float]:
    """About five round values that span the range."""
    high = high if high > low else low + 1
    power = 10.0 ** math.floor(math.log10((high - low) / 5))
    step = next(power * factor for factor in (1, 2, 5, 10) if (high - low) / (power * factor) <= 5.5)
    return [index * step for index in range(math.floor(low / step), math.ceil(high / step) + 1)]


def _scale(ticks: Sequence[float], start: float, end: float, warp: Scale = float) -> Scale:
    low, high = warp(ticks[0]), warp(ticks[-1])
    return lambda value: round(start + (end - start) * (warp(value) - low) / (high - low), 1)


def _label(text: str, x: float, y: float, anchor: str = "middle") -> Element:
    return tag("text", text, x=x, y=y, text_anchor=anchor)


def _lines(plot: Plot, series: list[list[tuple[float | str, float]]]) -> tuple[list[Element], int]:
    curves = [sorted((float(x), y) for x, y in points) for points in series]
    xs, ys = [x for curve in curves for x, _ in curve], [y for curve in curves for _, y in curve]
    if plot.log_x and min(xs) > 0:
        first = math.floor(math.log10(min(xs)))
        x_ticks = [10.0**power for power in range(first, max(first + 1, math.ceil(math.log10(max(xs)))) + 1)]
        to_x = _scale(x_ticks, _LEFT, _RIGHT, math.log10)
    else:
        x_ticks = round_ticks(min(0, *xs), max(xs))
        to_x = _scale(x_ticks, _LEFT, _RIGHT)
    y_ticks = round_ticks(min(0, *ys), max(ys))
    to_y = _scale(y_ticks, _BOTTOM, _TOP)
    parts = [_label(number(x), to_x(x), _BOTTOM + 18) for x in x_ticks]
    for y in y_ticks:
        parts.append(tag("line.rule", x1=_LEFT, x2=_RIGHT, y1=to_y(y), y2=to_y(y)))
        parts.append(_label(number(y), _LEFT - 8, to_y(y) + 4, "end"))
    parts.append(_label(plot.x_label, (_LEFT + _RIGHT) / 2, HEIGHT - 8))
    parts.append(tag("g", _label(plot.y_label, -(_TOP + _BOTTOM) / 2, 13), transform="rotate(-90)"))
    for index, curve in enumerate(curves):
        group = tag(
            f"g.series{index % _COLORS}", tag("polyline", points=" ".join(f"{to_x(x)},{to_y(y)}" for x, y in curve))
        )
        for x, y in curve if len(curve) <= _MAX_DOTS else ():
            hint = tag("title", f"{plot.series[index].name}: {number(y)} at {number(x)}")
            group.append(tag("circle", hint, cx=to_x(x), cy=to_y(y), r=3.5))
        parts.append(group)
    return parts, HEIGHT


def _bars(plot: Plot, series: list[list[tuple[float | str, float]]]) -> tuple[list[Element], int]:
    """They lie on their side, since labels are long."""
    values = [{x if isinstance(x, str) else number(x): y for x, y in points} for points in series]
    names = list(dict.fromkeys(name for bars in values for name in bars))
    ticks = round_ticks(0, max(y for bars in values for y in bars.values()))
    to_x = _scale(ticks, _BAR_LEFT, _BAR_RIGHT)
    pitch = _BAR_HEIGHT * len(values) + 8
    bottom = _TOP + pitch * len(names)
    parts = [_label(plot.x_label, _BAR_LEFT - 8, bottom + 38, "end")]
    parts.append(_label(plot.y_label, (_BAR_LEFT + _BAR_RIGHT) / 2, bottom + 38))
    for tick in ticks:
        parts.append(tag("line.rule", x1=to_x(tick), x2=to_x(tick), y1=_TOP - 4, y2=bottom))
        parts.append(_label(number(tick), to_x(tick), bottom + 16))
    for row, name in enumerate(names):
        top = _TOP + row * pitch
        short = name if len(name) <= _BAR_LABEL_CHARS else name[: _BAR_LABEL_CHARS - 1] + "…"
        parts.append(_label(short, _BAR_LEFT - 8, top + pitch / 2, "end"))
        for index, bars in enumerate(values):
            if name in bars:
                end, y = to_x(max(0, bars[name])), top + index * _BAR_HEIGHT
                hint = tag("title", f"{name}, {plot.series[index].name}: {number(bars[name])}")
                size = {"width": round(end - _BAR_LEFT, 1), "height": _BAR_HEIGHT - 2}
                parts.append(tag(f"rect.series{index % _COLORS}", hint, x=_BAR_LEFT, y=y, rx=2, **size))
                parts.append(_label(number(bars[name]), end + 6, y + 12, "start"))
    return parts, bottom + 46


def draw(plot: Plot) -> Element:
    series = [[(x, y) for x, y in each.points if math.isfinite(y)] for each in plot.series]
    if not any(series):
        return tag("p.note", "Nothing was measured.")
    parts, height = (_bars if plot.kind == "bar" else _lines)(plot, series)
    keys = [tag("li", tag(f"i.series{index % _COLORS}"), each.name) for index, each in enumerate(plot.series)]
    svg = tag("svg.plot", *parts, viewBox=f"0 0 {WIDTH} {height}", role="img", aria_label=plot.title)
    return tag("div", tag("ul.legend", *keys) if len(keys) > 1 else None, svg)
