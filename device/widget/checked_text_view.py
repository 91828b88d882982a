"""android.widget.CheckedTextView."""

from __future__ import annotations

from typing import Any

from device.content.res.drawable_xml import tint_mode
from device.graphics import state
from device.graphics.canvas import Canvas
from device.graphics.drawable.drawable import Drawable
from device.view import xml_rules
from device.view.gravity import align
from device.widget.text_view import TextView
from device.widget.tinted import Tinted, drawable_from
from device.widget.xml_readers import COLORS, DRAWABLE, FLAG


class CheckedTextView(TextView):
    """Text with a mark at its end, for the rows of a list. A click does not change it."""

    _android_class = "android.widget.CheckedTextView"
    _default_style = "checkedTextViewStyle"
    _asks_padding = True
    _mark = Tinted()

    def is_checked(self) -> bool:
        return bool(self._state & state.CHECKED)

    def set_checked(self, checked: bool) -> None:
        self._set_state(state.CHECKED, checked)

    def toggle(self) -> None:
        self.set_checked(not self.is_checked())

    def set_check_mark_drawable(self, source: Drawable | int | str | None) -> None:
        self._mark = self._mark.holding(self, drawable_from(self, source))
        if self._mark.drawable is not None:
            self.set_min_height(self._mark.drawable.get_intrinsic_height())
        self.request_layout()

    def get_check_mark_drawable(self) -> Drawable | None:
        return self._mark.drawable

    def set_check_mark_tint_list(self, tint: Any) -> None:
        self._mark = self._mark.with_tint(self, tint)

    def get_check_mark_tint_list(self) -> Any:
        return self._mark.tint

    def set_check_mark_tint_mode(self, mode: Any) -> None:
        self._mark = self._mark.with_mode(self, mode)

    def get_check_mark_tint_mode(self) -> Any:
        return self._mark.mode

    def _own_drawables(self) -> list[Drawable]:
        return super()._own_drawables() + self._mark.drawables()

    def get_compound_padding_right(self) -> int:
        return super().get_compound_padding_right() + sum(each.get_intrinsic_width() for each in self._mark.drawables())

    def on_draw(self, canvas: Canvas) -> None:
        super().on_draw(canvas)
        for mark in self._mark.drawables():
            height, right = mark.get_intrinsic_height(), self._scroll_x + self.get_width() - self._padding[2]
            top = align(self._gravity >> 4, height, 0, self.get_height())
            mark.set_bounds(right - mark.get_intrinsic_width(), top, right, top + height)
            mark.draw(canvas)

    def on_save_instance_state(self) -> Any:
        return self._saved_fields(**super().on_save_instance_state() or {}, checked=self.is_checked())

    def on_restore_instance_state(self, saved: Any) -> None:
        super().on_restore_instance_state(saved)
        if isinstance(saved, dict) and "checked" in saved:
            self.set_checked(saved["checked"])

    def _dump_fields(self) -> dict[str, Any]:
        return super()._dump_fields() | {"checkable": True}


xml_rules.register(
    {
        CheckedTextView: {
            "checkMark": (DRAWABLE, xml_rules.overridable(CheckedTextView, "set_check_mark_drawable")),
            "checkMarkTint": (COLORS, CheckedTextView.set_check_mark_tint_list),
            "checkMarkTintMode": (tint_mode, CheckedTextView.set_check_mark_tint_mode),
            "checked": (FLAG, xml_rules.overridable(CheckedTextView, "set_checked")),
        }
    }
)
