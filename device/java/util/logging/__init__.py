"""java.util.logging. As on Android, records of INFO and above go to logcat."""

from device.java.util.logging.logger import Handler, Level, Logger, LogRecord

__all__ = ["Handler", "Level", "LogRecord", "Logger"]
