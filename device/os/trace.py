"""android.os.Trace: named slices in the trace."""

from device.os.runtime import current


class Trace:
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
