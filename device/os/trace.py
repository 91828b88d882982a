"""android.os.Trace: named slices in the trace."""

from device.os.binding import ignored
from device.os.runtime import current


class Trace:
    """Marks sections of a thread's work. It does nothing unless the run is traced."""

    @staticmethod
    def begin_section(name: str) -> None:
        process = current().process
        if process.tracing:
            process.emit("begin", {"slice": str(name), "category": "section"})

    @staticmethod
    def end_section() -> None:
        process = current().process
        if process.tracing:
            process.emit("end", {"category": "section"})

    @staticmethod
    def is_enabled() -> bool:
        """Always false, so that an app does the same whether or not the run is traced."""
        return False

    begin_async_section = end_async_section = set_counter = staticmethod(ignored("only sections are traced"))
