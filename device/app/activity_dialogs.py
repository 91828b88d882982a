"""The part of Activity that keeps dialogs by number, as apps did before fragments."""

from __future__ import annotations

from typing import Any

from device.app.activity_core import ActivityCore
from device.os import Bundle, IllegalArgumentException
from device.os.binding import java

_SAVED_KEY = "android:savedDialogs"


class ActivityDialogs(ActivityCore):
    """The activity dismisses these as it is destroyed, and its successor shows them again.

    They are for APKs alone, since a Python app may well have a show_dialog of its own.
    """

    _managed_dialogs: dict[int, tuple[Any, Bundle | None]] = {}

    @java("onCreateDialog(int)")
    def _on_create_dialog_alone(self, number: int) -> Any:
        return None

    @java("onCreateDialog(int,Bundle)")
    def _on_create_dialog(self, number: int, arguments: Bundle | None) -> Any:
        return self._on_create_dialog_alone(number)

    @java("onPrepareDialog(int,Dialog)")
    def _on_prepare_dialog_alone(self, number: int, dialog: Any) -> None:
        dialog.set_owner_activity(self)

    @java("onPrepareDialog(int,Dialog,Bundle)")
    def _on_prepare_dialog(self, number: int, dialog: Any, arguments: Bundle | None) -> None:
        self._on_prepare_dialog_alone(number, dialog)

    def _prepared_dialog(self, number: int, arguments: Bundle | None) -> Any:
        known = self._managed_dialogs.get(number)
        dialog = known[0] if known else self._on_create_dialog(number, arguments)
        if dialog is not None:
            dialog.create()
            self._managed_dialogs = self._managed_dialogs | {number: (dialog, arguments)}
            self._on_prepare_dialog(number, dialog, arguments)
        return dialog

    @java("showDialog")
    def _show_managed_dialog(self, number: int, arguments: Bundle | None = None) -> bool:
        dialog = self._prepared_dialog(number, arguments)
        if dialog is not None:
            dialog.show()
        return dialog is not None

    @java("dismissDialog")
    def _dismiss_managed_dialog(self, number: int) -> None:
        if number not in self._managed_dialogs:
            raise IllegalArgumentException(f"no dialog with id {number} was ever shown via Activity#showDialog")
        self._managed_dialogs[number][0].dismiss()

    @java("removeDialog")
    def _remove_managed_dialog(self, number: int) -> None:
        if number in self._managed_dialogs:
            self._dismiss_managed_dialog(number)
            self._managed_dialogs = {key: each for key, each in self._managed_dialogs.items() if key != number}

    def _save_dialogs(self, out_state: Bundle) -> None:
        if kept := self._managed_dialogs.items():
            out_state[_SAVED_KEY] = [[key, dialog.on_save_instance_state(), more] for key, (dialog, more) in kept]

    def _restore_dialogs(self, saved_state: Bundle) -> None:
        for number, state, arguments in saved_state.get(_SAVED_KEY) or ():
            if (dialog := self._prepared_dialog(number, arguments)) is not None:
                dialog.on_restore_instance_state(state)

    def _dismiss_dialogs(self) -> None:
        for dialog, _ in self._managed_dialogs.values():
            dialog.dismiss()
