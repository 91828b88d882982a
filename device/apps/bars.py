"""The views of the status bar and the navigation bar."""

from __future__ import annotations

from device.aidl.input import ACTION_DOWN, ACTION_UP, KEYCODE_APP_SWITCH, KEYCODE_BACK, KEYCODE_HOME, IInputManager, Key
from device.graphics import Canvas, Paint, Path, Typeface
from device.os.unsupported import report_unsupported
from device.view import MotionEvent, View

_WHITE = 0xFFFFFFFF
_BUTTONS = (KEYCODE_BACK, KEYCODE_HOME, KEYCODE_APP_SWITCH)


def white_paint() -> Paint:
    paint = Paint()
    paint.set_color(_WHITE)
    return paint


def _polygon(canvas: Canvas, paint: Paint, *points: tuple[float, float]) -> None:
    path = Path()
    path.move_to(*points[0])
    for point in points[1:]:
        path.line_to(*point)
    path.close()
    canvas.draw_path(path, paint)


class StatusBarView(View):
    """Draws the status bar."""

    covered_ends: tuple[tuple[int, int], ...] = ((0, 0),) * 4  # by a navigation bar at the side, in each rotation

    def on_draw(self, canvas: Canvas) -> None:
        dp, paint, y = self._density, white_paint(), self.get_height() / 2
        paint.set_text_size(14 * dp)
        paint.set_typeface(Typeface.create("sans-serif-medium"))
        left, right = self.covered_ends[self.get_resources()._device.rotation]
        canvas.draw_text("12:00", left + 16 * dp, y + 5 * dp, paint)
        x, top, bottom = self.get_width() - right - 16 * dp, y - 6.5 * dp, y + 6.5 * dp
        canvas.fill_rect(x - 8 * dp, top + dp, x, bottom, _WHITE, dp)
        canvas.fill_rect(x - 5.5 * dp, top - dp / 2, x - 2.5 * dp, top + 2 * dp, _WHITE)
        _polygon(canvas, paint, (x - 27 * dp, bottom), (x - 14 * dp, bottom), (x - 14 * dp, top))
        canvas.draw_arc(x - 48 * dp, top, x - 22 * dp, top + 26 * dp, 232, 76, True, paint)

    def on_touch_event(self, event: MotionEvent) -> bool:
        if event.get_y() > 3 * self.get_height():
            report_unsupported("The notification shade", "it does not open")
        return True


class NavigationBarView(View):
    """Draws the navigation bar, and turns touches on it into keys."""

    gestures = False
    _pressed_key = 0

    def _along(self, share: float) -> tuple[float, float]:
        width, height = self.get_width(), self.get_height()
        return (width * share, height / 2) if width >= height else (width / 2, height * (1 - share))

    def on_draw(self, canvas: Canvas) -> None:
        dp, paint = self._density, white_paint()
        x, y = self._along(0.5)
        if self.gestures:
            canvas.fill_rect(x - 54 * dp, y - 2 * dp, x + 54 * dp, y + 2 * dp, _WHITE, 2 * dp)
            return
        canvas.draw_circle(x, y, 8 * dp, paint)
        x, y = self._along(0.25)
        _polygon(canvas, paint, (x - 7 * dp, y), (x + 7 * dp, y - 8 * dp), (x + 7 * dp, y + 8 * dp))
        x, y = self._along(0.75)
        canvas.fill_rect(x - 7 * dp, y - 7 * dp, x + 7 * dp, y + 7 * dp, _WHITE, 2 * dp)

    def on_touch_event(self, event: MotionEvent) -> bool:
        action, width, height = event.get_action_masked(), self.get_width(), self.get_height()
        if action == MotionEvent.ACTION_DOWN:
            share = event.get_x() / width if width >= height else 1 - event.get_y() / height
            self._pressed_key = KEYCODE_HOME if self.gestures else _BUTTONS[(share > 0.375) + (share > 0.625)]
        elif action == MotionEvent.ACTION_UP and (event.get_y() < 0) == self.gestures:
            for key_action in (ACTION_DOWN, ACTION_UP):
                IInputManager.get().inject(Key(key_action, self._pressed_key))
        return True
