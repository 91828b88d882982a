"""Which findings are the same bug."""

from __future__ import annotations

import re

from device.os.stack import closeness
from droidsim.base.results import Finding

Group = tuple[str, str, str, str]
_VARYING = re.compile(r"(?<=[@{x])[0-9a-f]{4,}|\b[0-9a-f]{6,8}\b|\d+")
_JAVA_FRAME = re.compile(r"^\tat (\S+\((?![^()]*\.py:|<)[^()]*\))$", re.MULTILINE)
_PLACE = re.compile(r"[^\s:][^:]*:\d+")


def own_frames(finding: Finding) -> list[str]:
    """The app's frames on the finding's stack, as "Main.save(save.py:12)": the root cause's first, innermost first.

    An APK's have whole names. Of those, it gives the ones that are closest to the app's package, and puts
    last what a compiler has added, which has the line 0.
    """
    stack = "\n".join(reversed(finding.stack.split("\nCaused by: ")))
    if frames := _JAVA_FRAME.findall(stack):
        best = max(closeness(frame, finding.package) for frame in frames)
        closest = [frame for frame in frames if closeness(frame, finding.package) == best]
        return sorted(closest, key=lambda frame: frame.endswith(":0)"))
    return re.findall(rf"^\tat {re.escape(finding.package)}\.(.+)$", stack, re.MULTILINE)


def group_of(finding: Finding) -> Group:
    """By the user's line if there is one, and otherwise by the message without its numbers."""
    if finding.kind == "assertion" and (place := _PLACE.match(finding.message)):
        where = place[0]
    elif finding.exception == "Deadlock":
        where = " ".join(sorted(own_frames(finding)))  # whichever thread closed the cycle
    elif finding.kind != "nondeterminism" and (frames := own_frames(finding)):
        where = frames[0]
    else:
        where = _VARYING.sub("", finding.message.partition("\n")[0])
    return finding.kind, finding.package, finding.exception, where
