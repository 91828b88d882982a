"""DatePicker and TimePicker. Both are wheels, also where Android would show a calendar or a clock."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.java.text.dates import DateFormatSymbols
from device.java.util import calendar_fields as f
from device.java.util.calendar import Calendar, GregorianCalendar
from device.os.binding import ignored, java
from device.view.gravity import Gravity
from device.view.measure_spec import WRAP_CONTENT
from device.view.stored import stored
from device.widget.frame_layout import FrameLayout
from device.widget.linear_layout import LinearLayout
from device.widget.number_picker import NumberPicker


class _Wheels(FrameLayout):
    def _add_wheels(self, on_turn: Callable[[Any, int, int], None], *names: str) -> list[NumberPicker]:
        row, wheels = LinearLayout(self._context), [NumberPicker(self._context) for _ in names]
        for name, wheel in zip(names, wheels, strict=True):
            wheel.set_id(f"android:id/{name}")
            wheel.set_on_value_changed_listener(on_turn)
            params = LinearLayout.LayoutParams(WRAP_CONTENT, WRAP_CONTENT)
            params.set_margins(self._dp(8), self._dp(8), self._dp(8), self._dp(8))
            row.add_view(wheel, params)
        self.add_view(row, FrameLayout.LayoutParams(WRAP_CONTENT, WRAP_CONTENT, Gravity.CENTER))
        return wheels

    def dispatch_save_instance_state(self, container: Any) -> None:
        self._save_own_state(container)

    def dispatch_restore_instance_state(self, container: Any) -> None:
        self._restore_own_state(container)


def _set_wheel(wheel: NumberPicker, least: int, most: int, value: int) -> None:
    wheel.set_min_value(least)
    wheel.set_max_value(most)
    wheel.set_value(value)


class DatePicker(_Wheels):
    """Months count from 0. It starts at today, and allows the years 1900 to 2100."""

    _android_class = "android.widget.DatePicker"

    def __init__(self, context: Any, attrs: Any = None, *default_style: Any) -> None:
        FrameLayout.__init__(self, context, attrs, *default_style)
        self._date, self._earliest, self._latest = (
            Calendar.get_instance(),
            GregorianCalendar(1900, 0, 1),
            GregorianCalendar(2100, 11, 31),
        )
        self._month, self._day, self._year = self._add_wheels(self._turned, "month", "day", "year")
        self._month.set_displayed_values(DateFormatSymbols().get_short_months())
        self._year.set_wrap_selector_wheel(False)
        self._show_date()

    _date_listener, set_on_date_changed_listener = stored("on_date_changed")
    set_calendar_view_shown = set_spinners_shown = set_first_day_of_week = ignored("only the wheels are shown")

    def init(self, year: int, month: int, day: int, listener: Any) -> None:
        """listener(picker, year, month, day) hears of later changes."""
        self._date.set(year, month, day)
        self._show_date()
        self.set_on_date_changed_listener(listener)

    def update_date(self, year: int, month: int, day: int) -> None:
        before = self._fields()
        self._date.set(year, month, day)
        self._show_date()
        if self._fields() != before and self._date_listener() is not None:
            self._date_listener()(self, *self._fields())

    def _fields(self) -> tuple[int, int, int]:
        return self._date.get(f.YEAR), self._date.get(f.MONTH), self._date.get(f.DAY_OF_MONTH)

    def get_year(self) -> int:
        return self._fields()[0]

    def get_month(self) -> int:
        return self._fields()[1]

    def get_day_of_month(self) -> int:
        return self._fields()[2]

    def get_min_date(self) -> int:
        return self._earliest.get_time_in_millis()

    def set_min_date(self, time_ms: int) -> None:
        self._earliest.set_time_in_millis(time_ms)
        self._show_date()

    def get_max_date(self) -> int:
        return self._latest.get_time_in_millis()

    def set_max_date(self, time_ms: int) -> None:
        self._latest.set_time_in_millis(time_ms)
        self._show_date()

    def _show_date(self) -> None:
        earliest, latest = self._earliest.get_time_in_millis(), self._latest.get_time_in_millis()
        self._date.set_time_in_millis(min(max(self._date.get_time_in_millis(), earliest), latest))
        year, month, day = self._fields()
        _set_wheel(self._year, self._earliest.get(f.YEAR), self._latest.get(f.YEAR), year)
        _set_wheel(self._month, 0, 11, month)
        _set_wheel(self._day, 1, self._date.get_actual_maximum(f.DAY_OF_MONTH), day)

    def _turned(self, wheel: Any, old: int, new: int) -> None:
        """A wheel that goes round carries into the next."""
        field = f.YEAR if wheel is self._year else f.MONTH if wheel is self._month else f.DAY_OF_MONTH
        date = self._date.clone()
        date.add(field, new - old if abs(new - old) == 1 else 1 if new < old else -1)
        self.update_date(date.get(f.YEAR), date.get(f.MONTH), date.get(f.DAY_OF_MONTH))

    def on_save_instance_state(self) -> Any:
        return self._saved_fields(date=list(self._fields()))

    def on_restore_instance_state(self, saved: Any) -> None:
        if isinstance(saved, dict) and "date" in saved:
            self._date.set(*saved["date"])
            self._show_date()


class TimePicker(_Wheels):
    """Its hour is from 0 to 23, however it is shown. It starts at the present time."""

    _android_class = "android.widget.TimePicker"
    _has_24_hours = False

    def __init__(self, context: Any, attrs: Any = None, *default_style: Any) -> None:
        FrameLayout.__init__(self, context, attrs, *default_style)
        now = Calendar.get_instance()
        self._time = (now.get(f.HOUR_OF_DAY), now.get(f.MINUTE))
        self._hours, self._minutes, self._half = self._add_wheels(self._turned, "hour", "minute", "amPm")
        self._minutes.set_formatter("{:02}".format)
        self._half.set_displayed_values(DateFormatSymbols().get_am_pm_strings())
        self._show_time()

    _time_listener, set_on_time_changed_listener = stored("on_time_changed")

    def get_hour(self) -> int:
        return self._time[0]

    def get_minute(self) -> int:
        return self._time[1]

    def set_hour(self, hour: int) -> None:
        self._set_time(min(max(hour, 0), 23), self._time[1])

    def set_minute(self, minute: int) -> None:
        self._set_time(self._time[0], min(max(minute, 0), 59))

    get_current_hour, set_current_hour = get_hour, set_hour
    get_current_minute, set_current_minute = get_minute, set_minute

    @java("is24HourView()")
    def is_24_hour_view(self) -> bool:
        return self._has_24_hours

    @java("setIs24HourView(Boolean)")
    def set_is_24_hour_view(self, has_24_hours: bool) -> None:
        self._has_24_hours = bool(has_24_hours)
        self._show_time()

    def _set_time(self, hour: int, minute: int) -> None:
        before, self._time = self._time, (hour, minute)
        self._show_time()
        if self._time != before and self._time_listener() is not None:
            self._time_listener()(self, hour, minute)

    def _show_time(self) -> None:
        hour, minute = self._time
        _set_wheel(self._hours, *((0, 23, hour) if self._has_24_hours else (1, 12, hour % 12 or 12)))
        _set_wheel(self._minutes, 0, 59, minute)
        _set_wheel(self._half, 0, 1, hour // 12)
        self._half.set_visibility(self.GONE if self._has_24_hours else self.VISIBLE)

    def _turned(self, wheel: Any, old: int, new: int) -> None:
        by = new - old if abs(new - old) == 1 else 1 if new < old else -1
        minutes = by * (1 if wheel is self._minutes else 60 if wheel is self._hours else 720)
        self._set_time(*divmod((self._time[0] * 60 + self._time[1] + minutes) % 1440, 60))

    def on_save_instance_state(self) -> Any:
        return self._saved_fields(time=list(self._time))

    def on_restore_instance_state(self, saved: Any) -> None:
        if isinstance(saved, dict) and "time" in saved:
            self._set_time(*saved["time"])
