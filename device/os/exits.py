"""What is logged and reported when an app ends its own process."""

from __future__ import annotations

from device.os.log import Log
from device.os.runtime import current, report_finding
from device.os.stack import format_throwable, message_of


def report_exit(how: str, stack: str) -> None:
    """`how` completes "ended its own process", as in "with os.abort()"."""
    name = current().process.name
    report_finding("crash", name, "ProcessExited", f"{name} ended its own process {how}.", stack)


def system_exit(error: SystemExit, is_noticed: bool) -> None:
    """sys.exit() is Java's System.exit(). With status 0, and where no user would notice, it is a way to quit."""
    status = error.code if isinstance(error.code, int) else int(error.code is not None)
    Log.i("art", f"System.exit called, status: {status:d}")
    Log.i("AndroidRuntime", f"VM exiting with result code {status:d}, cleanup skipped.")
    if status or is_noticed:
        report_exit(f"with sys.exit({message_of(error)})", format_throwable(error))
