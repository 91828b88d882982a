"""The list in an AlertDialog. Its rows are all made at once."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from device.aidl.layout_params import LayoutParams as LP
from device.os.binding import in_apk
from device.view.view import View
from device.widget.compound_button import CheckBox, RadioButton, RadioGroup
from device.widget.linear_layout import LinearLayout
from device.widget.scroll_view import ScrollView

_PADDING = (24, 13, 24, 13)


@dataclass
class Choices:
    """A click on a plain list dismisses the dialog; one on a list with `checked` does not."""

    items: Any  # texts, the resource of an array of them, or a ListAdapter
    listener: Callable[..., object] | None
    checked: int | list[Any] | None = None  # the one choice, or whether each of many is made


def list_of(dialog: Any, choices: Choices) -> list[View]:
    """The parts of the dialog's column that show the list."""
    context, items = dialog.get_context(), choices.items
    if isinstance(items, int | str):
        items = context.get_resources().get_text_array(items)
    adapter = items if hasattr(items, "get_view") else None
    if adapter is not None:
        items = [adapter.get_item(index) for index in range(adapter.get_count())]
    texts = list(map(str, items))
    column = RadioGroup(context) if isinstance(choices.checked, int) else LinearLayout(context)
    column.set_orientation(LinearLayout.VERTICAL)
    if choices.checked is None:
        rows = [
            adapter.get_view(index, None, column) if adapter else dialog._label("android:id/text1", text, 16, _PADDING)
            for index, text in enumerate(texts)
        ]
        for index, row in enumerate(rows):
            row.set_on_click_listener(partial(dialog._clicked, choices.listener, index))
        if not in_apk():
            return rows
        for row in rows:
            column.add_view(row)
    else:
        column.set_padding(*dialog._dp(20, 8, 24, 0))
        for index, text in enumerate(texts):
            _add_choice(dialog, choices, column, index, text)
    if not in_apk():
        return [column]
    scroller = ScrollView(context)
    scroller.add_view(column)
    return [scroller]


def _add_choice(dialog: Any, choices: Choices, column: LinearLayout, index: int, text: str) -> None:
    checked, listener = choices.checked, choices.listener
    row = (CheckBox if isinstance(checked, list) else RadioButton)(dialog.get_context())
    row.set_text(text)
    column.add_view(row, RadioGroup.LayoutParams(LP.MATCH_PARENT, *dialog._dp(48)))
    row.set_checked(any(checked[index : index + 1]) if isinstance(checked, list) else index == checked)

    def clicked(view: View) -> None:
        if isinstance(checked, list) and index < len(checked):
            checked[index] = row.is_checked()  # the app's own array
        if listener is not None:
            listener(dialog, index, *[row.is_checked()] * isinstance(checked, list))

    row.set_on_click_listener(clicked)
