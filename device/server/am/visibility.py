"""Which activities are meant to be visible, and how far the window manager has got with showing or hiding each."""

from __future__ import annotations

from device.server.am.outbox import Outbox
from device.server.am.records import ActivityRecord
from device.server.am.tasks import Tasks


class Visibility:
    def __init__(self, outbox: Outbox, tasks: Tasks) -> None:
        self._outbox = outbox
        self._tasks = tasks
        self.records: dict[ActivityRecord, None] = {}  # those that are meant to be visible
        self.sleeping = False
        self._locked = False

    def set_sleep_state(self, sleeping: bool, locked: bool) -> None:
        self.sleeping, self._locked = sleeping, locked

    def may_show(self, record: ActivityRecord, top: ActivityRecord) -> bool:
        """Whether sleep and the keyguard let it be visible while `top` is the top activity."""
        if not self.sleeping and not self._locked:
            return True
        # A new activity gets to add its window, since only that tells whether it belongs over the keyguard.
        if record is top and record.window_shows_when_locked is None and not record.task.is_home:
            return True
        return not self.sleeping and all(r.show_when_locked or r.window_shows_when_locked for r in (record, top))

    def wanted(self, top: ActivityRecord | None) -> list[ActivityRecord]:
        """The activities that should be visible: from the top down to the first that covers the screen."""
        wanted = []
        for record in self._tasks.running():
            if top is None or not self.may_show(record, top):
                break
            wanted.append(record)
            if record.occludes or record.task.is_home:
                break
        return wanted

    def set_visible(self, record: ActivityRecord, visible: bool) -> None:
        if record.visible == visible:
            return
        record.visible, record.drawn = visible, False
        record.visibility_changes += 1
        self._outbox.touch(record)
        if visible:
            self.records[record] = None
        else:
            del self.records[record]

    def set_drawn(self, record: ActivityRecord, drawn: bool) -> None:
        record.drawn = drawn

    def on_hidden(self, record: ActivityRecord, visibility_changes: int) -> None:
        """The window manager has taken it off the screen. The count tells which request that answers."""
        record.hidden_seen = visibility_changes
