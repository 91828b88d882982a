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
from device.aidl.window import ActivityChanges, IWindowManagerInternal, StartingWindow
from device.os.runtime import release
from device.server.am.activity_state import PAUSING, RESUMED
from device.server.am.records import ActivityRecord
from device.util.log import event_log


def log_event(tag: str, *values: object) -> None:
    """Writes to the event log. Tags about activities start with wm_ from Android 11, and with am_ before."""
    event_log(release().event_prefix + tag, *values)


def _differences(old: Configuration, new: Configuration) -> list[str]:
    """What has changed, in the words of the manifest's configChanges."""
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
        self._changes = ActivityChanges()
        self._touched: dict[ActivityRecord, None] = {}
        self._must_sync = False  # there is a configuration to fetch or to confirm, even if no record has changed
        self._items: dict[ActivityRecord, list[AnyItem]] = {}
        self._last_sent: tuple[ActivityRecord | None, bool] = (None, False)  # sync_windows' arguments

    # For the window manager

    def touch(self, record: ActivityRecord) -> None:
        """Something in its window_state() has changed."""
        self._touched[record] = None

    def remove(self, record: ActivityRecord) -> None:
        self._touched[record] = None
        self._changes.removed.append(record)

    def prepare_transition(self, kind: str, replace: bool = True) -> None:
        if replace or not self._changes.transition:
            self._changes.transition = kind

    def request_starting_window(self, record: ActivityRecord, request: StartingWindow) -> None:
        """The request is held until the activity is visible."""
        record.starting_window = request

    def fetch_configuration(self) -> None:
        self._must_sync = True

    def needs_another_sync(self) -> bool:
        """Whether a new configuration or a relaunch has come up since sync_windows()."""
        return self._must_sync or bool(self._changes.relaunching)

    def sync_windows(self, focused: ActivityRecord | None, execute: bool) -> None:
        """Sends the window manager all changes in one call, if there are any, and takes its configuration."""
        changes = self._changes
        changed = self._touched or self._must_sync or changes.transition or changes.relaunching
        if not changed and (focused, execute) == self._last_sent:
            return
        self._last_sent = (focused, execute)
        for record in self._touched:
            changes.states.append(record.window_state())
            if record.visible and record.starting_window is not None:
                changes.starting_windows.append(record.starting_window)
                record.starting_window = None
        changes.focused, changes.execute, changes.configuration_seen = focused, execute, self.configuration
        self._changes, self._touched = ActivityChanges(), {}
        configuration = self.windows.apply_activity_changes(changes)
        self._must_sync = configuration != self.configuration
        self.configuration = configuration
        for token in changes.removed:
            if isinstance(token, ActivityRecord):
                token.release()

    # For the apps

    def send(self, record: ActivityRecord, *items: AnyItem) -> None:
        self._items.setdefault(record, []).extend(items)

    def send_launch(self, record: ActivityRecord, launch: Launch) -> None:
        """Its configuration is filled in as it is sent, since showing the activity may yet turn the display."""
        record.configuration, record.must_relaunch = None, False
        self.send(record, launch)

    def forget(self, record: ActivityRecord) -> None:
        """Drops what was to be sent to an instance that is gone."""
        self._items.pop(record, None)

    def request_relaunch(self, record: ActivityRecord) -> None:
        record.must_relaunch = True

    def ensure_configuration(self, record: ActivityRecord) -> bool:
        """Brings a visible activity up to date: by a callback if it handles the change, or else by a relaunch.

        Returns whether it is relaunched.
        """
        old, new = record.configuration, self.configuration
        if record.app is None or record.state == PAUSING or (old == new and not record.must_relaunch):
            return False
        record.configuration = new
        items = self._items.setdefault(record, [])
        if old is None:  # its launch has not been sent yet
            return False
        if not record.must_relaunch and all(name in record.info.config_changes for name in _differences(old, new)):
            items.insert(0, ConfigurationChange(new))
            return False
        record.must_relaunch = False
        resumed = record.state == RESUMED
        tag = "relaunch_resume_activity" if resumed else "relaunch_activity"
        log_event(tag, 0, record.hash_code(), record.task.id, record.component)
        pending = [item for item in items if isinstance(item, NewIntent | Result)]
        items[:] = [item for item in items if not isinstance(item, NewIntent | Result | Resume | Start)]
        items += [Relaunch(new, pending), Resume() if resumed else Pause(report=False)]
        self._changes.relaunching.append(record)
        return True

    def flush_clients(self) -> None:
        """Sends each activity its items, as one transaction."""
        batches, self._items = self._items, {}
        for record, items in batches.items():
            if items and record.app is not None and record.app.thread is not None:
                if isinstance(items[0], Launch):
                    items[0].configuration = record.configuration = self.configuration
                record.app.thread.schedule_transaction(record, items)
