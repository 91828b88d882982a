"""report.html: one file that works offline. See docs/reports.md.

write_run_report(path, replay_path, events=None, *, title="", facts=None)
write_race_report(path, entries: Sequence[RaceEntry], *, schedules: int, title="", facts=None)
write_scale_report(path, sections: Sequence[Table | Plot], *, title="", facts=None, findings=())

`facts` maps names to short values for the page's head, such as {"engine": "sim", "seed": 1}.
`events` are the run's own, from a Device(tracing=True); without them the run is repeated to get them.
"""

from droidsim.report.inputs import Mark, Order, Plot, RaceEntry, Series, Table

__all__ = ["Mark", "Order", "Plot", "RaceEntry", "Series", "Table"]
