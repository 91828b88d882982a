"""The agenda of `sim`: a heap of everything that is waiting for its step."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

DELIVER, WAKE, TIMER, SLEEP_OVER, NOTHING = range(5)

Channel = tuple[int, int]  # the pids of a sender and a receiver
# When it is due, the order in which it was made, its kind, the message or thread, and a channel, a deadline or a label.
Entry = tuple[int, int, int, Any, Any]
Pop = Callable[[list[Entry]], Entry]


def is_stale(entry: Entry) -> bool:
    """Entries are never withdrawn, so some no longer stand for a step."""
    _, order, kind, thread, deadline_us = entry
    if kind == DELIVER:
        return False
    if kind == NOTHING or thread.process.dead:
        return True
    if kind == WAKE:
        return bool(not thread.woken or thread.wake_order != order)
    return kind == TIMER and thread.deadline_us != deadline_us
