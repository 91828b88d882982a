"""The record in a replay file: what the run showed. It is read without running any code, on any later release."""

from __future__ import annotations

from msgspec import Struct


class RecordedFinding(Struct):
    """A text is empty where a file of version 1 or 2 does not hold it."""

    kind: str
    package: str
    exception: str
    message: str
    stack: str = ""
    time_ms: float = 0
    expected: bool = False  # by the flow


class Record(Struct):
    """The events belong to the record too. They are a stream of their own in the file, since there are many."""

    findings: list[RecordedFinding] = []
    searched: bool = False  # `explore` wrote it
    about: int | None = None  # the index of the finding that the search wrote it for
    explanation: str = ""
    screen: bytes = b""  # the last one, as PNG
