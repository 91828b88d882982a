"""When a finding of today's run is one that was recorded, though the model or the app has changed since."""

from __future__ import annotations

import re

from actors.replay.record import Record, RecordedFinding
from droidsim.base.results import Finding

_PLACE = re.compile(r"[^\s:][^:]*:\d+")


def is_same(recorded: RecordedFinding, finding: Finding) -> bool:
    """Messages and stacks are not compared, since they hold tokens and line numbers. A failed step keeps its place."""
    return (
        recorded.kind == finding.kind
        and recorded.package in ("", finding.package)
        and recorded.exception in ("", finding.exception)
        and (finding.kind != "assertion" or _PLACE.findall(recorded.message)[:1] == _PLACE.findall(finding.message)[:1])
    )


def was_expected(record: Record, finding: Finding) -> bool:
    """Whether the recorded flow expected it. A flow can expect by message, so the same message decides first."""
    alike = [recorded for recorded in record.findings if is_same(recorded, finding)]
    alike = [recorded for recorded in alike if recorded.message == finding.message] or alike
    return bool(alike) and all(recorded.expected for recorded in alike)


def wanted(record: Record) -> list[RecordedFinding]:
    """The findings that the file is about."""
    if record.about is not None:
        return record.findings[record.about : record.about + 1]
    unexpected = [finding for finding in record.findings if not finding.expected]
    return unexpected if unexpected or record.searched else record.findings


def is_reproduced(record: Record, findings: list[Finding]) -> bool:
    """A run without a finding is reproduced by another without one."""
    if sought := wanted(record):
        return all(any(is_same(recorded, finding) for finding in findings) for recorded in sought)
    return all(was_expected(record, finding) for finding in findings)
