"""Failures of the engines."""


class EngineError(RuntimeError):
    """droidsim's own fault or the machine's, never the app's. Exit status 3."""
