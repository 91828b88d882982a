"""Buttons that are on or off."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.content.res.table import Attr
from device.content.res.typed_array import TypedArray
from device.graphics import state
from device.graphics.canvas import Canvas
from device.graphics.color import Color, fade
from device.graphics.drawable.drawable import Drawable
from device.graphics.paint import Paint, Typeface
from device.graphics.path import Path
from device.util.attribute_set import AttributeSet
from device.view.gravity import Gravity, align
from device.view.stored import stored
from device.view.view import View
from device.view.view_core import NO_ID, ViewId, plain_id
from device.widget.button import Button
from device.widget.linear_layout import LinearLayout
from device.widget.tinted import Tinted, drawable_from


def _pen(color: int, width: float) -> Paint:
    paint = Paint()
    paint.set_color(color)
    paint.set_style(Paint.Style.STROKE)
    paint.set_stroke_width(width)
    return paint


class CompoundButton(Button):
    """A button that is checked or not, and changes with each click."""

    _android_class = "android.widget.CompoundButton"
    _default_style: Attr = 0
    _gravity = Gravity.CENTER_VERTICAL | Gravity.START
    _typeface = Typeface.DEFAULT
    _mark_dp = (0, 0)  # the room for the mark, before and after the text
    _checked_listener: Callable[[Any, bool], Any] | None = None
    _broadcasting = False
    _asks_padding = True
    _button_slot = Tinted()

    def _clear_style(self) -> None:
        super()._clear_style()
        self._mark_dp = (0, self._mark_dp[1])

    def _apply_default_style(self) -> None:
        self._text_size = self._dp(14)
        self._text_colors = self._palette().primary_text

    def is_checked(self) -> bool:
        return bool(self._state & state.CHECKED)

    def set_checked(self, checked: bool) -> None:
        if not self._set_state(state.CHECKED, checked):
            return
        self.invalidate()
        if not self._broadcasting:  # a listener that sets it again is not called again
            self._broadcasting = True
            try:
                self._announce_checked()
            finally:
                self._broadcasting = False

    def _announce_checked(self) -> None:
        if self._checked_listener is not None:
            self._checked_listener(self, self.is_checked())

    def toggle(self) -> None:
        self.set_checked(not self.is_checked())

    def set_on_checked_change_listener(self, listener: Callable[[Any, bool], Any] | None) -> None:
        """listener(button, is_checked)"""
        self._checked_listener = listener

    def perform_click(self) -> bool:
        self.toggle()
        return super().perform_click()

    def on_save_instance_state(self) -> Any:
        return self._saved_fields(**super().on_save_instance_state() or {}, checked=self.is_checked())

    def on_restore_instance_state(self, saved: Any) -> None:
        super().on_restore_instance_state(saved)
        if isinstance(saved, dict) and "checked" in saved:
            self.set_checked(saved["checked"])

    def _dump_fields(self) -> dict[str, Any]:
        return super()._dump_fields() | {"checkable": True}

    def set_button_drawable(self, source: Drawable | int | str | None) -> None:
        """It takes the place of a box or a ring."""
        if isinstance(source, int | str):
            self.set_button_drawable(drawable_from(self, source))
            return
        self._button_slot, self._mark_dp = self._button_slot.holding(self, source), (0, self._mark_dp[1])
        if source is not None:
            self.set_min_height(source.get_intrinsic_height())
        self.request_layout()

    def get_button_drawable(self) -> Drawable | None:
        return self._button_slot.drawable

    def set_button_tint_list(self, tint: Any) -> None:
        self._button_slot = self._button_slot.with_tint(self, tint)

    def get_button_tint_list(self) -> Any:
        return self._button_slot.tint

    def set_button_tint_mode(self, mode: Any) -> None:
        self._button_slot = self._button_slot.with_mode(self, mode)

    def get_button_tint_mode(self) -> Any:
        return self._button_slot.mode

    def _own_drawables(self) -> list[Drawable]:
        return super()._own_drawables() + self._button_slot.drawables()

    def get_compound_padding_left(self) -> int:
        button = self._button_slot.drawable
        mark = self._dp(self._mark_dp[0]) if button is None else button.get_intrinsic_width()
        return super().get_compound_padding_left() + mark

    def get_compound_padding_right(self) -> int:
        return super().get_compound_padding_right() + self._dp(self._mark_dp[1])

    def get_suggested_minimum_height(self) -> int:
        return max(super().get_suggested_minimum_height(), self._dp(32) if any(self._mark_dp) else 0)

    def on_draw(self, canvas: Canvas) -> None:
        super().on_draw(canvas)
        if (button := self._button_slot.drawable) is not None:
            width, height = button.get_intrinsic_width(), button.get_intrinsic_height()
            top = align(self._gravity >> 4, height, 0, self.get_height())
            button.set_bounds(0, top, width, top + height)
            button.draw(canvas)
        if self._mark_dp == (0, 0) and type(self)._mark_dp[0]:
            return  # the box or the ring has been replaced
        palette = self._palette()
        color = palette.accent if self.is_checked() else palette.control
        if self._button_slot.tint is not None:
            color = self._color_of(self._button_slot.tint)
        canvas.save()
        canvas.translate(self.get_width() - self._padding[2] if self._mark_dp[1] else 0, self.get_height() // 2)
        canvas.scale(self._density, self._density)
        self._draw_mark(canvas, color if self.is_enabled() else fade(palette.control, 0.5))
        canvas.restore()

    def _draw_mark(self, canvas: Canvas, color: int) -> None:
        """Units are dp, from the middle of the edge that the mark is on."""


class CheckBox(CompoundButton):
    """A CompoundButton that is drawn as a box with a tick."""

    _android_class = "android.widget.CheckBox"
    _default_style = "checkboxStyle"
    _mark_dp = (32, 0)

    def _draw_mark(self, canvas: Canvas, color: int) -> None:
        if not self.is_checked():
            canvas.draw_round_rect(8, -8, 24, 8, 1, 1, _pen(color, 2))
            return
        tick = Path()
        tick.move_to(10, 0)
        tick.line_to(14, 4)
        tick.line_to(22, -4)
        canvas.fill_rect(7, -9, 25, 9, color, 2)
        canvas.draw_path(tick, _pen(Color.WHITE, 2))


class RadioButton(CompoundButton):
    """A CompoundButton that a click can check, but not uncheck."""

    _android_class = "android.widget.RadioButton"
    _default_style = "radioButtonStyle"
    _mark_dp = (32, 0)

    def toggle(self) -> None:
        self.set_checked(True)

    def _announce_checked(self) -> None:
        super()._announce_checked()
        if isinstance(self._group, RadioGroup) and self.is_checked():
            self._group._choose(self)

    def _draw_mark(self, canvas: Canvas, color: int) -> None:
        canvas.draw_circle(16, 0, 9, _pen(color, 2))
        if self.is_checked():
            canvas.fill_rect(11, -5, 21, 5, color, 5)


class Switch(CompoundButton):
    """It toggles on a tap; the thumb cannot be dragged."""

    _android_class = "android.widget.Switch"
    _default_style = "switchStyle"
    _mark_dp = (0, 47)
    _thumb_tint: Any = None
    _track_tint: Any = None

    # The thumb bears no text, as in Material's style.
    get_text_on, set_text_on = stored("text_on", "ON")
    get_text_off, set_text_off = stored("text_off", "OFF")

    def set_thumb_tint_list(self, tint: Any) -> None:
        self._restyle("_thumb_tint", tint)

    def set_track_tint_list(self, tint: Any) -> None:
        self._restyle("_track_tint", tint)

    def _draw_mark(self, canvas: Canvas, color: int) -> None:
        canvas.fill_rect(-40, -7, -7, 7, fade(self._color_of(self._track_tint) if self._track_tint else color, 0.45), 7)
        thumb = color | 0xFF000000 if self.is_checked() else 0xFFF1F1F1
        left = -24 if self.is_checked() else -43
        canvas.draw_shadow(left, -10, left + 20, 10, 10, 2)
        canvas.fill_rect(left, -10, left + 20, 10, self._color_of(self._thumb_tint) if self._thumb_tint else thumb, 10)


class ToggleButton(CompoundButton):
    """A CompoundButton that shows one text when it is on and another when it is off."""

    _android_class = "android.widget.ToggleButton"
    _default_style = "buttonStyleToggle"
    _gravity = Gravity.CENTER
    _typeface = Button._typeface
    _text = "OFF"
    _labels = ("OFF", "ON")

    def _apply_default_style(self) -> None:
        Button._apply_default_style(self)

    def set_text_off(self, text: str) -> None:
        self._labels = (text, self._labels[1])
        self._show_label()

    def set_text_on(self, text: str) -> None:
        self._labels = (self._labels[0], text)
        self._show_label()

    def get_text_off(self) -> str:
        return self._labels[0]

    def get_text_on(self) -> str:
        return self._labels[1]

    def _show_label(self) -> None:
        self.set_text(self._labels[self.is_checked()])

    def set_checked(self, checked: bool) -> None:
        super().set_checked(checked)
        self._show_label()

    def _draw_mark(self, canvas: Canvas, color: int) -> None:
        width, bottom = self.get_width() / self._density, self.get_height() / self._density / 2
        canvas.fill_rect(4, bottom - 8, width - 4, bottom - 6, color, 1)


class RadioGroup(LinearLayout):
    """Keeps at most one of its RadioButtons checked."""

    class LayoutParams(LinearLayout.LayoutParams):
        def set_base_attributes(self, attributes: TypedArray, width_index: int, height_index: int) -> None:
            """A button need not give its size."""
            self.width = attributes.get_layout_dimension(width_index, self.WRAP_CONTENT)
            self.height = attributes.get_layout_dimension(height_index, self.WRAP_CONTENT)

    _android_class = "android.widget.RadioGroup"
    _vertical = True
    _chosen: RadioButton | None = None
    _initial_id: ViewId = NO_ID
    _group_listener: Callable[[Any, ViewId], Any] | None = None

    def generate_default_layout_params(self) -> Any:
        return self.LayoutParams()

    def generate_layout_params(self, params: Any) -> Any:
        is_element = isinstance(params, AttributeSet)
        return self.LayoutParams(self._context, params) if is_element else super().generate_layout_params(params)

    def set_on_checked_change_listener(self, listener: Callable[[Any, ViewId], Any] | None) -> None:
        """listener(group, checked_id)"""
        self._group_listener = listener

    def get_checked_radio_button_id(self) -> ViewId:
        return NO_ID if self._chosen is None else self._chosen.get_id()

    def check(self, view_id: ViewId) -> None:
        button = self.find_view_by_id(view_id)
        if isinstance(button, RadioButton):
            button.set_checked(True)
        else:
            self._initial_id = plain_id(view_id)  # android:checkedButton is read before the children are added
            self._choose(None)

    def clear_check(self) -> None:
        self.check(NO_ID)

    def on_view_added(self, child: View) -> None:
        if isinstance(child, RadioButton):
            if child.get_id() == NO_ID:
                child.set_id(View.generate_view_id())
            if child._id == self._initial_id:
                child.set_checked(True)
            if child.is_checked():
                self._choose(child)

    def _choose(self, button: RadioButton | None) -> None:
        old, self._chosen = self._chosen, button
        if old is not button:
            if old is not None:
                old.set_checked(False)
            if self._group_listener is not None:
                self._group_listener(self, self.get_checked_radio_button_id())
