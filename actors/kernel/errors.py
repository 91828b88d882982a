"""Failures of the engines."""


class EngineError(RuntimeError):
    """droidsim's own fault or the machine's, never the app's. Exit status 3."""


class ReplayFileError(ValueError):
    """A replay file is missing, damaged, foreign or too new. The message names the file and the cause."""
