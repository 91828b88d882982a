"""DialogFragment and ListFragment."""

from __future__ import annotations

from typing import Any

from device.app.dialog import Dialog
from device.app.fragment import Fragment
from device.app.fragment_transaction import FragmentTransaction
from device.os import Bundle, IllegalStateException, RuntimeException
from device.view.window import Window

_DIALOG_KEY, _FIELDS_KEY = "android:savedDialogState", "android:dialogFields"


class DialogFragment(Fragment):
    """Shows a dialog while it is started, and again after a rotation. In a container it is a plain fragment."""

    STYLE_NORMAL, STYLE_NO_TITLE, STYLE_NO_FRAME, STYLE_NO_INPUT = range(4)

    _dialog: Any = None
    _dialog_style = STYLE_NORMAL
    _dialog_theme: Any = 0
    _is_cancelable = _shows_dialog = True
    _is_dismissed = _is_view_destroyed = False
    _entry_id = -1
    _shown_by: Any = None  # its manager, also before it has been added

    def set_style(self, style: int, theme: Any) -> None:
        self._dialog_style, self._dialog_theme = style, theme

    def get_theme(self) -> Any:
        return self._dialog_theme

    def get_dialog(self) -> Any:
        return self._dialog

    def set_cancelable(self, cancelable: bool) -> None:
        self._is_cancelable = cancelable
        if self._dialog is not None:
            self._dialog.set_cancelable(cancelable)

    def is_cancelable(self) -> bool:
        return self._is_cancelable

    def set_shows_dialog(self, shows: bool) -> None:
        self._shows_dialog = shows

    def get_shows_dialog(self) -> bool:
        return self._shows_dialog

    def show(self, manager: Any, tag: str | None) -> int:
        """`manager` may be a transaction, which this commits."""
        transaction = manager if isinstance(manager, FragmentTransaction) else manager.begin_transaction()
        self._is_dismissed = self._is_view_destroyed = False
        self._shown_by = transaction._manager
        self._entry_id = transaction.add(self, tag).commit()
        return self._entry_id

    def dismiss(self) -> None:
        self._leave(False)

    def dismiss_allowing_state_loss(self) -> None:
        self._leave(True)

    def _leave(self, allows_loss: bool) -> None:
        if self._is_dismissed:
            return
        self._is_dismissed = True
        self._drop_dialog()
        manager = self.get_fragment_manager() or self._shown_by
        if self._entry_id >= 0:
            manager.pop_back_stack(self._entry_id, manager.POP_BACK_STACK_INCLUSIVE)
            self._entry_id = -1
        elif manager is not None:
            removal = manager.begin_transaction().remove(self)
            removal.commit_allowing_state_loss() if allows_loss else removal.commit()

    def _drop_dialog(self) -> None:
        dialog, self._dialog, self._is_view_destroyed = self._dialog, None, True
        if dialog is not None:
            dialog.dismiss()

    def on_create_dialog(self, saved_state: Bundle | None) -> Any:
        return Dialog(self.get_activity(), self.get_theme())

    def on_cancel(self, dialog: Any) -> None: ...

    def on_dismiss(self, dialog: Any) -> None:
        if not self._is_view_destroyed:
            self._leave(True)

    def on_create(self, saved_state: Bundle | None) -> None:
        super().on_create(saved_state)
        self._shows_dialog = not self._fragment_state.container
        if saved_state is not None and _FIELDS_KEY in saved_state:
            self._dialog_style, self._dialog_theme, self._is_cancelable, self._entry_id = saved_state[_FIELDS_KEY]

    def on_get_layout_inflater(self, saved_state: Bundle | None) -> Any:
        if not self._shows_dialog:
            return super().on_get_layout_inflater(saved_state)
        self._dialog = self.on_create_dialog(saved_state)
        if self._dialog_style != self.STYLE_NORMAL:
            self._dialog.request_window_feature(Window.FEATURE_NO_TITLE)
        return self._dialog.get_layout_inflater()

    def on_activity_created(self, saved_state: Bundle | None) -> None:
        super().on_activity_created(saved_state)
        if (dialog := self._dialog) is None:
            return
        if self.get_view() is not None:
            dialog.set_content_view(self.get_view())
        dialog.set_owner_activity(self.get_activity())
        dialog.set_cancelable(self._is_cancelable)
        dialog.set_on_cancel_listener(self.on_cancel)
        dialog.set_on_dismiss_listener(self.on_dismiss)
        if saved_state is not None and _DIALOG_KEY in saved_state:
            dialog.on_restore_instance_state(Bundle(saved_state[_DIALOG_KEY]))

    def on_start(self) -> None:
        super().on_start()
        if self._dialog is not None:
            self._is_view_destroyed = False
            self._dialog.show()

    def on_save_instance_state(self, out_state: Bundle) -> None:
        out_state[_FIELDS_KEY] = [self._dialog_style, self._dialog_theme, self._is_cancelable, self._entry_id]
        if self._dialog is not None:
            out_state[_DIALOG_KEY] = self._dialog.on_save_instance_state()

    def on_stop(self) -> None:
        super().on_stop()
        if self._dialog is not None:
            self._dialog.hide()

    def on_destroy_view(self) -> None:
        super().on_destroy_view()
        self._drop_dialog()


class ListFragment(Fragment):
    """Its view has a ListView with the id @android:id/list. Without a view of its own, that is all there is."""

    _list_view: Any = None
    _list_adapter: Any = None

    def on_list_item_click(self, list_view: Any, view: Any, position: int, item_id: int) -> None: ...

    def on_create_view(self, inflater: Any, container: Any, saved_state: Bundle | None) -> Any:
        return inflater.inflate("@android:layout/list_content", container, False)

    def on_view_created(self, view: Any, saved_state: Bundle | None) -> None:
        self.get_list_view()

    def on_destroy_view(self) -> None:
        super().on_destroy_view()
        self._list_view = None

    def get_list_view(self) -> Any:
        if self._list_view is None:
            if (root := self.get_view()) is None:
                raise IllegalStateException("Content view not yet created")
            shown = root if hasattr(root, "set_on_item_click_listener") else root.find_view_by_id("android:id/list")
            if shown is None:
                raise RuntimeException("Your content must have a ListView whose id attribute is 'android.R.id.list'")
            self._list_view = shown
            shown.set_empty_view(root.find_view_by_id("android:id/empty"))
            shown.set_on_item_click_listener(self.on_list_item_click)
            if self._list_adapter is not None:
                shown.set_adapter(self._list_adapter)
        return self._list_view

    def set_list_adapter(self, adapter: Any) -> None:
        self._list_adapter = adapter
        if self._list_view is not None:
            self._list_view.set_adapter(adapter)

    def get_list_adapter(self) -> Any:
        return self._list_adapter

    def set_selection(self, position: int) -> None:
        self.get_list_view().set_selection(position)
