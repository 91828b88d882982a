"""What is shown where a layout file asks for something that is missing or not modelled."""

from __future__ import annotations

from typing import Any

from device.graphics.canvas import Canvas
from device.graphics.drawable.marks import FLAW_COLOR, PlaceholderDrawable
from device.graphics.drawable.marks import CornerFlag as CornerFlag
from device.graphics.paint import Paint
from device.os.unsupported import report_unsupported
from device.view.measure_spec import MATCH_PARENT, WRAP_CONTENT
from device.view.motion_event import MotionEvent
from device.view.view import View
from device.widget.linear_layout import LinearLayout


class Placeholder(LinearLayout):
    """Stands for a view of an unknown class. It puts its children in a column, so that they can still be used."""

    _is_placeholder = True
    _vertical = True
    _will_not_draw = False

    def __init__(self, context: Any, name: str, real_name: str = "", place: str = "") -> None:
        """`real_name` is the class that Android would make, unless the layout is at fault."""
        super().__init__(context)
        self._android_class = name
        self._real_name = real_name
        self._place = place
        self._label = Paint()
        self._label.set_color(FLAW_COLOR)
        self._label.set_text_size(self._dp(11))
        self._minimum_width = int(self._label.measure_text(name.rpartition(".")[2])) + self._dp(8)
        self._minimum_height = self._dp(32)

    def on_view_added(self, child: View) -> None:
        # In ConstraintLayout a size of 0 means that constraints decide it.
        params = child.get_layout_params()
        params.width = params.width or MATCH_PARENT
        if not params.height and not params.weight:
            params.height = WRAP_CONTENT

    def on_touch_event(self, event: MotionEvent) -> bool:
        handled = super().on_touch_event(event)
        if self._real_name and not handled and not self.get_child_count():
            report_unsupported(self._real_name, "its placeholder was touched, and does nothing", place=self._place)
        return handled

    def on_draw(self, canvas: Canvas) -> None:
        box = PlaceholderDrawable(0)
        box.set_bounds(0, 0, self.get_width(), self.get_height())
        box.draw(canvas)
        canvas.draw_text(
            self._android_class.rpartition(".")[2], self._dp(4), self.get_height() - self._dp(4), self._label
        )
