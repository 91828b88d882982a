"""The list in an AlertDialog. An APK's is a ListView; a Python app's rows are all made at once."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from device import widget
from device.aidl.layout_params import LayoutParams as LP
from device.java.arrays import OBJECT, array_of
from device.os.binding import in_apk
from device.view.view import View
from device.widget.compound_button import CheckBox, RadioButton, RadioGroup

_PADDING = (24, 13, 24, 13)


@dataclass
class Choices:
    """A click on a plain list dismisses the dialog; one on a list with `checked` does not."""

    items: Any  # texts, the resource of an array of them, or a ListAdapter
    listener: Callable[..., object] | None
    checked: int | list[Any] | None = None  # the one choice, or whether each of many is made

    def made(self) -> list[int]:
        if isinstance(self.checked, list):
            return [index for index, is_made in enumerate(self.checked) if is_made]
        return [] if self.checked is None or self.checked < 0 else [self.checked]

    def choose(self, dialog: Any, index: int, is_checked: bool) -> None:
        if isinstance(self.checked, list) and index < len(self.checked):
            self.checked[index] = is_checked  # the app's own array
        if self.listener is not None:
            self.listener(dialog, index, *[is_checked] * isinstance(self.checked, list))


def list_of(dialog: Any, choices: Choices) -> list[View]:
    """The parts of the dialog's column that show the list."""
    context, items = dialog.get_context(), choices.items
    if isinstance(items, int | str):
        items = context.get_resources().get_text_array(items)
    if in_apk() or hasattr(items, "get_view"):
        dialog._alert.list_view = _list_view(dialog, choices, items)
        return [dialog._alert.list_view]
    if choices.checked is None:
        rows: list[View] = [dialog._label("android:id/text1", str(each), 16, _PADDING) for each in items]
        for index, row in enumerate(rows):
            row.set_on_click_listener(partial(dialog._clicked, choices.listener, index))
        return rows
    group, has_many = RadioGroup(context), isinstance(choices.checked, list)
    group.set_padding(*dialog._dp(20, 8, 24, 0))
    for index, text in enumerate(items):
        box = (CheckBox if has_many else RadioButton)(context)
        box.set_text(str(text))
        group.add_view(box, RadioGroup.LayoutParams(LP.MATCH_PARENT, *dialog._dp(48)))
        box.set_checked(index in choices.made())
        box.set_on_click_listener(partial(lambda at, view: choices.choose(dialog, at, view.is_checked()), index))
    return [group]


def _list_view(dialog: Any, choices: Choices, items: Any) -> View:
    mode = 0 if choices.checked is None else 2 if isinstance(choices.checked, list) else 1  # ListView.CHOICE_MODE_*
    if not hasattr(items, "get_view"):
        row = f"@android:layout/select_dialog_{('item', 'singlechoice', 'multichoice')[mode]}"
        items = widget.ArrayAdapter(dialog.get_context(), row, array_of(OBJECT, items))
    shown: Any = widget.ListView(dialog.get_context())
    shown.set_id("android:id/select_dialog_listview")
    shown.set_divider(None)
    shown.set_adapter(items)
    shown.set_choice_mode(mode)
    for index in choices.made():
        shown.set_item_checked(index, True)

    def clicked(parent: Any, view: View, index: int, item_id: int) -> None:
        choices.choose(dialog, index, shown.is_item_checked(index))
        if not mode:
            dialog.dismiss()

    shown.set_on_item_click_listener(clicked)
    return shown  # type: ignore[no-any-return]
