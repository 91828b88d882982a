"""trace.perfetto: the event stream as Perfetto's track events. See docs/reports.md."""

from droidsim.report.trace.perfetto_file import write_perfetto

__all__ = ["write_perfetto"]
