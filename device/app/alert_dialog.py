"""AlertDialog with its Builder, and ProgressDialog."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Self

from device.aidl.layout_params import LayoutParams as LP
from device.app.alert_lists import Choices, list_of
from device.app.dialog import Dialog, Listener, dialog_context
from device.content.context import Context
from device.content.res.table import ResId
from device.graphics.paint import Typeface
from device.os import Bundle, Message
from device.os.binding import ignored, in_apk, java
from device.os.notices import not_modelled
from device.view.gravity import Gravity
from device.view.view import View
from device.view.window import Window
from device.widget.button import Button
from device.widget.linear_layout import LinearLayout
from device.widget.progress_bar import ProgressBar
from device.widget.text_view import TextView

OnClick = Callable[[Any, int], object] | None  # listener(dialog, which)
_MIN_WIDTH_SHARE = 0.95
_MORE_TO_SHOW = ("", ",boolean", ",boolean,boolean", ",boolean,boolean,OnCancelListener")


@dataclass
class _Alert:
    title: Any = ""
    message: Any = ""
    view: View | ResId | None = None
    choices: Choices | None = None
    list_view: Any = None
    custom_title: View | None = None
    buttons: dict[int, tuple[Any, OnClick]] = field(default_factory=dict)


class AlertDialog(Dialog):
    """A dialog with a title, a message or a list, and up to three buttons. AlertDialog.Builder makes one."""

    _theme_attribute = "alertDialogTheme"

    def __init__(self, context: Context, theme: ResId = "") -> None:
        super().__init__(context, theme)
        self._alert = _Alert()

    def set_title(self, title: Any) -> None:
        super().set_title(title)
        self._alert.title = self._text_of(title)
        self._update_text("android:id/alertTitle", self._alert.title)

    def set_message(self, message: Any) -> None:
        self._alert.message = self._text_of(message)
        self._update_text("android:id/message", self._alert.message)

    def _update_text(self, view_id: str, text: Any) -> None:
        if self._phone_window.peek_decor_view() is not None and (view := self.find_view_by_id(view_id)) is not None:
            view.set_text(text)

    def set_view(self, view: View | ResId | None, *spacing: int) -> None:
        self._alert.view = view

    def set_custom_title(self, view: View) -> None:
        self._alert.custom_title = view

    def set_icon(self, icon: object) -> None:
        not_modelled("An alert's icon", "the title is drawn without it")

    set_icon_attribute = set_icon

    def set_button(self, which: int, text: Any, listener: OnClick | Message = None) -> None:
        if isinstance(message := listener, Message):
            listener = lambda *_: Message.obtain(message).send_to_target()  # noqa: E731
        self._alert.buttons[which] = (self._text_of(text), listener)  # type: ignore[assignment]

    @java("setButton(CharSequence,OnClickListener)")
    def _set_first_button(self, text: Any, listener: OnClick) -> None:
        self.set_button(self.BUTTON_POSITIVE, text, listener)

    def set_button2(self, text: Any, listener: OnClick) -> None:
        self.set_button(self.BUTTON_NEGATIVE, text, listener)

    def set_button3(self, text: Any, listener: OnClick) -> None:
        self.set_button(self.BUTTON_NEUTRAL, text, listener)

    def get_list_view(self) -> Any:
        return self._alert.list_view

    def get_button(self, which: int) -> Any:
        return self.find_view_by_id(f"android:id/button{-which}") if self._dialog_state.created else None

    def _dp(self, *sizes: int) -> list[int]:
        density = self.get_context().get_resources().get_display_metrics().density
        return [round(size * density) for size in sizes]

    def _label(self, view_id: str, text: Any, size: int, padding: tuple[int, int, int, int]) -> TextView:
        label = TextView(self.get_context())
        label.set_id(view_id)
        label.set_text(text)
        label.set_text_size(size)
        label.set_text_color(self.get_context().get_theme().get_color("textColorPrimary"))
        label.set_padding(*self._dp(*padding))
        return label

    def _body(self) -> list[View]:
        alert = self._alert
        parts: list[View] = (
            [self._label("android:id/message", alert.message, 16, (24, 8, 24, 8))] if alert.message else []
        )
        if alert.choices is not None:
            parts += list_of(self, alert.choices)
        if alert.view is not None:
            parts.append(alert.view if isinstance(alert.view, View) else self.get_layout_inflater().inflate(alert.view))
        return parts

    def _button_bar(self) -> View:
        bar = LinearLayout(self.get_context())
        bar.set_gravity(Gravity.END)
        bar.set_padding(*self._dp(12, 4, 12, 0))
        for which, (text, listener) in sorted(self._alert.buttons.items()):
            if in_apk():  # so that the app's factory makes it: a Material style suits only a MaterialButton
                button = self.get_layout_inflater().inflate("@android:layout/alert_button", bar, False)
            else:
                button = Button(self.get_context(), None, None)
            button.set_id(f"android:id/button{-which}")
            button.set_text(text)
            if not in_apk():
                button.set_background(self.get_context().get_drawable("@android:drawable/btn_borderless"))
                button.set_text_color(self.get_context().get_theme().get_color("colorAccent"))
            button.set_on_click_listener(partial(self._clicked, listener, which))
            bar.add_view(button)
        return bar

    def on_create(self, saved_state: Bundle | None) -> None:
        window, alert = self._phone_window, self._alert
        window.request_feature(Window.FEATURE_NO_TITLE)
        column = LinearLayout(self.get_context())
        column.set_orientation(LinearLayout.VERTICAL)
        column.set_padding(*self._dp(0, 14, 0, 6))
        if alert.custom_title is not None:
            column.add_view(alert.custom_title)
        elif alert.title:
            title = self._label("android:id/alertTitle", alert.title, 20, (24, 4, 24, 4))
            title.set_typeface(Typeface.create("sans-serif-medium"))
            column.add_view(title)
        for part in [*self._body(), *([self._button_bar()] if alert.buttons else [])]:
            params = LinearLayout.LayoutParams(LP.MATCH_PARENT, LP.WRAP_CONTENT)
            if in_apk() and part in (alert.view, alert.list_view):
                params.weight = 1  # so that it gives way to the buttons
            column.add_view(part, params)
        if not any(view.on_check_is_text_editor() for view in column.walk()):
            window.add_flags(LP.FLAG_ALT_FOCUSABLE_IM)
        window.set_content_view(column)
        window.get_decor_view().min_width_share = _MIN_WIDTH_SHARE

    def _clicked(self, listener: OnClick, which: int, view: View) -> None:
        handler = self._dialog_state.handler
        if listener is not None:
            handler.post(partial(listener, self, which))
        handler.post(self.dismiss)

    class Builder:
        def __init__(self, context: Context, theme: ResId = "") -> None:
            self._context, self._theme = context, theme
            self._steps: list[Callable[[AlertDialog], object]] = []

        def _then(self, step: Callable[[AlertDialog], object]) -> Self:
            self._steps.append(step)
            return self

        def get_context(self) -> Context:
            return dialog_context(self._context, self._theme, "alertDialogTheme") if in_apk() else self._context

        def set_title(self, title: Any) -> Self:
            return self._then(lambda dialog: dialog.set_title(title))

        def set_message(self, message: Any) -> Self:
            return self._then(lambda dialog: dialog.set_message(message))

        def set_view(self, view: View | ResId | None) -> Self:
            return self._then(lambda dialog: dialog.set_view(view))

        def _with_list(self, choices: Choices) -> Self:
            return self._then(lambda dialog: setattr(dialog._alert, "choices", choices))

        def set_items(self, items: Any, listener: OnClick = None) -> Self:
            """Texts, or the resource of an array of them."""
            return self._with_list(Choices(items, listener))

        set_adapter = set_items

        def set_single_choice_items(self, items: Any, checked_item: int, listener: OnClick = None) -> Self:
            return self._with_list(Choices(items, listener, checked_item))

        def set_multi_choice_items(self, items: Any, checked: list[Any] | None, listener: Any = None) -> Self:
            """listener(dialog, which, is_checked)."""
            return self._with_list(Choices(items, listener, [] if checked is None else checked))

        def set_custom_title(self, view: View) -> Self:
            return self._then(lambda dialog: dialog.set_custom_title(view))

        def set_icon(self, icon: object) -> Self:
            return self._then(lambda dialog: dialog.set_icon(icon))

        set_icon_attribute = set_icon

        def set_inverse_background_forced(self, is_forced: bool) -> Self:
            """It has no effect from Material on."""
            return self

        def set_on_key_listener(self, listener: Callable[[Any, int, Any], object] | None) -> Self:
            return self._then(lambda dialog: dialog.set_on_key_listener(listener))

        def set_positive_button(self, text: Any, listener: OnClick = None) -> Self:
            return self._then(lambda dialog: dialog.set_button(Dialog.BUTTON_POSITIVE, text, listener))

        def set_negative_button(self, text: Any, listener: OnClick = None) -> Self:
            return self._then(lambda dialog: dialog.set_button(Dialog.BUTTON_NEGATIVE, text, listener))

        def set_neutral_button(self, text: Any, listener: OnClick = None) -> Self:
            return self._then(lambda dialog: dialog.set_button(Dialog.BUTTON_NEUTRAL, text, listener))

        def set_cancelable(self, cancelable: bool) -> Self:
            return self._then(lambda dialog: dialog.set_cancelable(cancelable))

        def set_on_cancel_listener(self, listener: Listener | None) -> Self:
            return self._then(lambda dialog: dialog.set_on_cancel_listener(listener))

        def set_on_dismiss_listener(self, listener: Listener | None) -> Self:
            return self._then(lambda dialog: dialog.set_on_dismiss_listener(listener))

        def create(self) -> AlertDialog:
            dialog = AlertDialog(self._context, self._theme)
            for step in self._steps:
                step(dialog)
            return dialog

        def show(self) -> AlertDialog:
            dialog = self.create()
            dialog.show()
            return dialog


class _ShowOrMake:
    """`dialog.show()` and the static `ProgressDialog.show(context, title, message, ...)` share a name in Java."""

    def __get__(self, dialog: ProgressDialog | None, owner: type[ProgressDialog]) -> Callable[..., Any]:
        return partial(Dialog.show, dialog) if dialog is not None else partial(self._make, owner)

    @staticmethod
    def _make(
        owner: type[ProgressDialog],
        context: Context,
        title: str | None = "",
        message: str = "",
        indeterminate: bool = False,
        cancelable: bool = False,
        on_cancel: Listener | None = None,
    ) -> ProgressDialog:
        dialog = owner(context)
        dialog.set_title(title or "")
        dialog.set_message(message)
        dialog.set_indeterminate(indeterminate)
        dialog.set_cancelable(cancelable)
        dialog.set_on_cancel_listener(on_cancel)
        Dialog.show(dialog)
        return dialog


class ProgressDialog(AlertDialog):
    """An alert dialog with a spinner or a progress bar."""

    STYLE_SPINNER = 0
    STYLE_HORIZONTAL = 1

    show = _ShowOrMake()

    @java("show()")
    def _show(self) -> None:
        Dialog.show(self)

    @staticmethod
    @java(*(f"show(Context,CharSequence,CharSequence{more})" for more in _MORE_TO_SHOW))
    def _make_and_show(context: Context, *args: Any) -> ProgressDialog:
        return _ShowOrMake._make(ProgressDialog, context, *args)

    def set_secondary_progress(self, progress: int) -> None:
        not_modelled("A progress dialog's secondary progress", "it is not drawn")

    set_progress_number_format = set_progress_percent_format = ignored("the numbers are not drawn")

    def __init__(self, context: Context, theme: ResId = "") -> None:
        super().__init__(context, theme)
        self._progress_bar = ProgressBar(self.get_context())
        self._progress_style = self.STYLE_SPINNER

    def set_progress_style(self, style: int) -> None:
        self._progress_style = style
        self._progress_bar._set_indeterminate_only(style == self.STYLE_SPINNER)
        self._progress_bar.set_indeterminate(style == self.STYLE_SPINNER)

    def set_indeterminate(self, indeterminate: bool) -> None:
        self._progress_bar.set_indeterminate(indeterminate)

    def set_max(self, maximum: int) -> None:
        self._progress_bar.set_max(maximum)

    def is_indeterminate(self) -> bool:
        return self._progress_bar.is_indeterminate()

    def get_max(self) -> int:
        return self._progress_bar.get_max()

    def increment_progress_by(self, amount: int) -> None:
        self._progress_bar.increment_progress_by(amount)

    def set_progress(self, progress: int) -> None:
        self._progress_bar.set_progress(progress)

    def get_progress(self) -> int:
        return self._progress_bar.get_progress()

    def _body(self) -> list[View]:
        row = LinearLayout(self.get_context())
        row.set_padding(*self._dp(24, 8, 24, 16))
        row.set_gravity(Gravity.CENTER_VERTICAL)
        spinner = self._progress_style == self.STYLE_SPINNER
        message = self._label(
            "android:id/message", self._alert.message, 16, (20, 0, 0, 0) if spinner else (0, 0, 0, 12)
        )
        row.set_orientation(LinearLayout.HORIZONTAL if spinner else LinearLayout.VERTICAL)
        for view in (self._progress_bar, message) if spinner else (message, self._progress_bar):
            row.add_view(view)
        return [row]
