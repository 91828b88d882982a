"""What the activity manager has decided while handling one message, sent when it is done.

The window manager hears first and has answered before any app hears, so no app can name a token that the
window manager does not know yet.
"""

from __future__ import annotations

from device.aidl.activity import (
    AnyItem,
    ConfigurationChange,
    Launch,
    NewIntent,
    Pause,
    Relaunch,
    Result,
    Resume,
    Start,
)
from device.aidl.packages import Configuration
from device.aidl.window import ActivityChanges, IWindowManagerInternal
from device.os.runtime import release
from device.server.am.records import PAUSED, PAUSING, RESUMED, ActivityRecord
from device.util.log import event_log


def log_event(tag: str, *values: object) -> None:
    """The tags of activities moved from am_ to wm_ with the code that writes them."""
    event_log(release().event_prefix + tag, *values)


def _differences(old: Configuration, new: Configuration) -> list[str]:
    """In the spelling of the manifest's configChanges."""
    changed = {
        "orientation": old.orientation != new.orientation,
        "screenSize": (old.screen_width_dp, old.screen_height_dp) != (new.screen_width_dp, new.screen_height_dp),
        "smallestScreenSize": old.smallest_screen_width_dp != new.smallest_screen_width_dp,
        "density": old.density_dpi != new.density_dpi,
    }
    return [name for name, differs in changed.items() if differs]


class Outbox:
    windows: IWindowManagerInternal
    configuration: Configuration

    def __init__(self) -> None:
        self.changes = ActivityChanges()
        self.touched: dict[ActivityRecord, None] = {}
        self.forced = False  # there is something to ask the window manager, though no record changed
        self._items: dict[ActivityRecord, list[AnyItem]] = {}
        self._last: tuple[ActivityRecord | None, bool] = (None, False)

    def send(self, record: ActivityRecord, *items: AnyItem) -> None:
        self._items.setdefault(record, []).extend(items)

    def forget(self, record: ActivityRecord) -> None:
        """Its instance is gone."""
        self._items.pop(record, None)

    def remove(self, record: ActivityRecord) -> None:
        self.touched[record] = None
        self.changes.removed.append(record)

    def sync_windows(self, focused: ActivityRecord | None, execute: bool) -> None:
        changes = self.changes
        if not (
            self.touched or self.forced or changes.transition or changes.relaunching or (focused, execute) != self._last
        ):
            return
        self._last = (focused, execute)
        for record in self.touched:
            changes.states.append(record.window_state())
            if record.visible and record.starting_window is not None:
                changes.starting_windows.append(record.starting_window)
                record.starting_window = None
        changes.focused, changes.execute, changes.configuration_seen = focused, execute, self.configuration
        self.changes, self.touched = ActivityChanges(), {}
        configuration = self.windows.apply_activity_changes(changes)
        self.forced = configuration != self.configuration
        self.configuration = configuration
        for token in changes.removed:
            if isinstance(token, ActivityRecord):
                token.release()

    def ensure_configuration(self, record: ActivityRecord) -> None:
        """Brings a visible activity up to date, by a callback if it handles the change and otherwise by a relaunch."""
        old, new = record.configuration, self.configuration
        if record.app is None or record.state == PAUSING or (old == new and not record.must_relaunch):
            return
        record.configuration = new
        items = self._items.setdefault(record, [])
        if old is None:  # its launch has not been sent yet
            return
        if not record.must_relaunch and all(name in record.info.config_changes for name in _differences(old, new)):
            items.insert(0, ConfigurationChange(new))
            return
        record.must_relaunch = record.drawn = False
        resumed = record.state == RESUMED
        tag = "relaunch_resume_activity" if resumed else "relaunch_activity"
        log_event(tag, 0, record.hash_code(), record.task.id, record.component)
        pending = [item for item in items if isinstance(item, NewIntent | Result)]
        items[:] = [item for item in items if not isinstance(item, NewIntent | Result | Resume | Start)]
        items += [Relaunch(new, pending), Resume() if resumed else Pause(report=False)]
        if not resumed:
            record.state = PAUSED
        self.changes.relaunching.append(record)

    def flush_clients(self) -> None:
        batches, self._items = self._items, {}
        for record, items in batches.items():
            if items and record.app is not None and record.app.thread is not None:
                if isinstance(items[0], Launch):
                    items[0].configuration = record.configuration = self.configuration
                record.app.thread.schedule_transaction(record, items)
