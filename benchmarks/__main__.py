"""python -m benchmarks [ROW ...]"""

from __future__ import annotations

import argparse
import os
import platform
import sys

from rich import box
from rich.console import Console
from rich.table import Table

from benchmarks.method import Figure, call_apart
from benchmarks.rows import ROWS, Row

_SCALES = {"s": ((1, "s"), (1e-3, "ms"), (1e-6, "µs")), "B": ((1 << 20, "MB"), (1 << 10, "kB"))}
_COLUMNS = ("row", "droidsim", "baseline", "which is", "ratio", "range", "must", "goal", "verdict")


def _amount(value: float | None, unit: str) -> str:
    if value is None:
        return ""
    if unit not in _SCALES:
        return f"{value:,.0f} {unit}"
    size, name = next((scale for scale in _SCALES[unit] if value >= scale[0]), _SCALES[unit][-1])
    return f"{value / size:.3g} {name}"


def _ratio(value: float) -> str:
    return f"1/{1 / value:.0f}" if 0 < value < 0.02 else f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def verdict(row: Row, figure: Figure | None) -> str:
    if figure is None:
        return "FAILED"
    return "goal" if row.reaches(figure.ratio, row.goal) else "met" if row.reaches(figure.ratio, row.must) else "MISSED"


def _cells(row: Row, figure: Figure | None) -> list[str]:
    measured = ["", "", row.baseline, "", ""]
    if figure is not None:
        measured[:2] = _amount(figure.ours, row.unit), _amount(figure.baseline, row.unit)
        if figure.baseline is not None:
            measured[3] = _ratio(figure.ratio)
        if len(figure.ratios) > 1:
            measured[4] = f"{_ratio(min(figure.ratios))} to {_ratio(max(figure.ratios))}"
    must = f"{'≥' if row.more_is_better else '≤'} {_ratio(row.must)}"
    return [row.name, *measured, must, _ratio(row.goal), verdict(row, figure)]


def main() -> int:
    names = [row.name for row in ROWS]
    parser = argparse.ArgumentParser("python -m benchmarks", description="Exits with 1 if a row is missed.")
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"{', '.join(names)} (default: all but the -goal rows)")
    wanted = parser.parse_args().rows
    if unknown := [name for name in wanted if name not in names]:
        parser.error(f"no row {unknown[0]!r}; there are {', '.join(names)}")
    table = Table(*_COLUMNS, box=box.MARKDOWN)
    print(f"Python {platform.python_version()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f} at the start")
    all_met = True
    for row in ROWS:
        is_wanted = row.name in wanted or (row.by_default and not wanted)
        if is_wanted and row.needs and row.needs not in os.environ:
            print(f"{row.name} is left out: set {row.needs} to the path of an APK", file=sys.stderr)
            all_met &= row.name not in wanted
        elif is_wanted:
            print(f"{row.name} ...", end=" ", file=sys.stderr, flush=True)
            try:
                figure = call_apart(row.measure)
            except EOFError:  # its process has printed why
                figure = None
            print(verdict(row, figure), file=sys.stderr)
            all_met &= verdict(row, figure) in ("met", "goal")
            table.add_row(*_cells(row, figure))
    Console(width=None if sys.stdout.isatty() else 160, highlight=False).print(table)
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
