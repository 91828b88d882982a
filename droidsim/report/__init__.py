"""report.html: one file that works offline. See docs/reports.md.

`facts` maps names to short values for a page's head, such as {"seed": 1}.
"""

from droidsim.report.inputs import Mark, Order, Plot, RaceEntry, Series, Table
from droidsim.report.race import write_race_report
from droidsim.report.run import write_run_report
from droidsim.report.scale import write_scale_report

__all__ = [
    "Mark",
    "Order",
    "Plot",
    "RaceEntry",
    "Series",
    "Table",
    "write_race_report",
    "write_run_report",
    "write_scale_report",
]
