"""trace.perfetto: the event stream as Perfetto's track events. See docs/reports.md."""

from droidsim.trace.perfetto_file import write_perfetto

__all__ = ["write_perfetto"]
