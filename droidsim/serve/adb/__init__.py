"""The device's side of the adb protocol. See docs/serve.md."""

from droidsim.serve.adb.daemon import AdbDaemon

__all__ = ["AdbDaemon"]
