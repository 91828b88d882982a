"""report.html: one file that works offline. See docs/reports.md.

write_run_report(path, replay_path, *, title="", facts=None, trace_path=None)
write_race_report(path, entries: Sequence[RaceEntry], *, schedules: int, title="", facts=None)
write_scale_report(path, sections: Sequence[Table | Plot], *, title="", facts=None, findings=())

`facts` maps names to short values for the page's head, such as {"engine": "sim", "seed": 1}.
With `trace_path`, the same replay also gives the Perfetto trace, so the run itself need not be traced.
"""

from droidsim.report.inputs import Mark, Order, Plot, RaceEntry, Series, Table

__all__ = ["Mark", "Order", "Plot", "RaceEntry", "Series", "Table"]
