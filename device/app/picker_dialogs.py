"""The dialogs that ask for a date or a time."""

from __future__ import annotations

from typing import Any

from device.app.alert_dialog import AlertDialog
from device.content.context import Context
from device.widget.date_pickers import DatePicker, TimePicker


class _PickerDialog(AlertDialog):
    def _show_picker(self, picker: Any, name: str) -> None:
        picker.set_id(f"android:id/{name}")
        self.set_view(picker)
        self.set_button(self.BUTTON_POSITIVE, "OK", self.on_click)
        self.set_button(self.BUTTON_NEGATIVE, "Cancel", self.on_click)

    def _report(self) -> None:
        raise NotImplementedError

    def on_click(self, dialog: Any, which: int) -> None:
        if which == self.BUTTON_POSITIVE:
            self._report()
        elif which == self.BUTTON_NEGATIVE:
            self.cancel()


class DatePickerDialog(_PickerDialog):
    """After the context may come a theme, and then listener(picker, year, month, day) and the date to start at."""

    _theme_attribute = "datePickerDialogTheme"

    def __init__(self, context: Context, *more: Any) -> None:
        AlertDialog.__init__(self, context, *more[: len(more) % 4])
        self._picker = DatePicker(self.get_context())
        self._on_date_set = more[-4] if len(more) > 1 else None
        year, month, day = more[-3:] if len(more) > 1 else self._picker._fields()
        self._picker.init(year, month, day, self.on_date_changed)
        self._show_picker(self._picker, "datePicker")

    def set_on_date_set_listener(self, listener: Any) -> None:
        self._on_date_set = listener

    def get_date_picker(self) -> DatePicker:
        return self._picker

    def update_date(self, year: int, month: int, day: int) -> None:
        self._picker.update_date(year, month, day)

    def on_date_changed(self, picker: DatePicker, year: int, month: int, day: int) -> None: ...

    def _report(self) -> None:
        if self._on_date_set is not None:
            self._on_date_set(self._picker, *self._picker._fields())


class TimePickerDialog(_PickerDialog):
    """After the context may come a theme. Then listener(picker, hour, minute), the time, and is_24_hours."""

    _theme_attribute = "timePickerDialogTheme"

    def __init__(self, context: Context, *more: Any) -> None:
        *theme, self._on_time_set, hour, minute, has_24_hours = more
        AlertDialog.__init__(self, context, *theme)
        self._picker = TimePicker(self.get_context())
        self._picker.set_is_24_hour_view(has_24_hours)
        TimePickerDialog.update_time(self, hour, minute)
        self._picker.set_on_time_changed_listener(self.on_time_changed)
        self._show_picker(self._picker, "timePicker")

    def update_time(self, hour: int, minute: int) -> None:
        self._picker.set_hour(hour)
        self._picker.set_minute(minute)

    def on_time_changed(self, picker: TimePicker, hour: int, minute: int) -> None: ...

    def _report(self) -> None:
        if self._on_time_set is not None:
            self._on_time_set(self._picker, self._picker.get_hour(), self._picker.get_minute())
