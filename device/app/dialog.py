"""Dialog and Presentation."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from device.aidl.layout_params import LayoutParams
from device.app.window_callback import WindowCallback, text_of
from device.content.context import Context
from device.content.context_wrapper import ContextThemeWrapper
from device.content.dialog_interface import DialogInterface
from device.content.res.table import ResId
from device.os import Bundle, Handler, Message
from device.os.binding import ignored, in_apk, java
from device.os.runtime import release
from device.util.typed_value import TypedValue
from device.view.display import Display
from device.view.gravity import Gravity
from device.view.key_event import KeyEvent
from device.view.motion_event import MotionEvent
from device.view.view import View
from device.view.window import Window

Listener = Callable[[Any], object]
_SHOWING_KEY, _HIERARCHY_KEY = "android:dialogShowing", "android:dialogHierarchy"
_FIRST_RESOURCE = 0x01000000
# AlertDialog's THEME_* constants
_BY_NUMBER: dict[ResId, str] = {1: "", 2: "Holo.", 3: "Holo.Light.", 4: "DeviceDefault.", 5: "DeviceDefault.Light."}


def dialog_context(context: Context, theme: ResId, attribute: str = "dialogTheme") -> ContextThemeWrapper:
    """By default, the theme that the context's own names for dialogs. For a Python app, one in the same shade."""
    if in_apk():
        if isinstance(theme, int) and theme >= _FIRST_RESOURCE:
            return ContextThemeWrapper(context, theme)
        if theme in _BY_NUMBER:
            return ContextThemeWrapper(context, f"@android:style/Theme.{_BY_NUMBER[theme]}Dialog.Alert")
        context.get_theme().resolve_attribute(attribute, named := TypedValue())
        return ContextThemeWrapper(context, named.resource_id)
    light = context.get_theme().get_boolean("isLightTheme", True)
    return ContextThemeWrapper(context, theme or f"@android:style/Theme.Material{'.Light' * light}.Dialog")


@dataclass
class _DialogState:
    handler: Handler
    windows: Any
    created: bool = False
    showing: bool = False
    cancelable: bool = True
    canceled: bool = False
    owner: Any = None
    listeners: dict[str, Callable[..., object] | None] = field(default_factory=dict)


class Dialog(WindowCallback, DialogInterface):
    """A floating window. It takes its token from its context, so that is usually an activity."""

    _theme_attribute = "dialogTheme"

    def __init__(self, context: Context, theme: ResId = "") -> None:
        themed = dialog_context(context, theme, self._theme_attribute)
        # The context's own window manager: an activity's brings its token, any other brings none.
        self._dialog_state = _DialogState(Handler(), context.get_system_service("window"))
        self._phone_window = Window(themed, self)
        self._phone_window.get_attributes().gravity = Gravity.CENTER

    @java("<init>(Context,boolean,OnCancelListener)")
    def _init_with_listener(self, context: Context, cancelable: bool, on_cancel: Listener | None) -> None:
        self._framework_class().__init__(self, context)
        self._dialog_state.cancelable, self._dialog_state.listeners["cancel"] = cancelable, on_cancel

    @classmethod
    def _framework_class(cls) -> Any:
        return next(each for each in cls.__mro__ if each.__module__.startswith("device.app."))

    def get_context(self) -> Any:
        return self._phone_window.get_context()

    def set_owner_activity(self, activity: Any) -> None:
        self._dialog_state.owner = activity

    def get_owner_activity(self) -> Any:
        return self._dialog_state.owner

    def on_save_instance_state(self) -> Bundle:
        saved = Bundle({_SHOWING_KEY: self._dialog_state.showing})
        if self._dialog_state.created:
            saved[_HIERARCHY_KEY] = self._phone_window.save_hierarchy_state()
        return saved

    def on_restore_instance_state(self, saved_state: Bundle) -> None:
        if _HIERARCHY_KEY in saved_state:
            self._create_from(saved_state)
            self._phone_window.restore_hierarchy_state(saved_state[_HIERARCHY_KEY])
            if saved_state.get(_SHOWING_KEY):
                self.show()

    def is_showing(self) -> bool:
        decor = self._phone_window.peek_decor_view()
        return self._dialog_state.showing and decor is not None and decor.get_visibility() == View.VISIBLE

    def on_create(self, saved_state: Bundle | None) -> None: ...
    def on_start(self) -> None: ...
    def on_stop(self) -> None: ...

    def create(self) -> None:
        self._create_from(None)

    def _create_from(self, saved_state: Bundle | None) -> None:
        if not self._dialog_state.created:
            self._dialog_state.created = True
            self.on_create(saved_state)

    def show(self) -> None:
        state, window = self._dialog_state, self._phone_window
        if state.showing:
            window.get_decor_view().set_visibility(View.VISIBLE)
            return
        state.canceled = False
        self.create()
        self.on_start()
        decor, params = window.get_decor_view(), window.get_attributes()
        params.soft_input_mode |= LayoutParams.SOFT_INPUT_IS_FORWARD_NAVIGATION
        state.windows.add_view(decor, params)
        state.showing = True
        self._post_to_listener("show")

    def hide(self) -> None:
        if self._dialog_state.showing:
            self._phone_window.get_decor_view().set_visibility(View.GONE)

    def dismiss(self) -> None:
        """Safe from any thread."""
        handler = self._dialog_state.handler
        self._dismiss_dialog() if handler.get_looper().is_current_thread() else handler.post(self._dismiss_dialog)

    def _dismiss_dialog(self) -> None:
        state = self._dialog_state
        if not state.showing:
            return
        try:
            state.windows.remove_view_immediate(self._phone_window.get_decor_view())
        finally:
            state.showing = False
            self.on_stop()
            self._post_to_listener("dismiss")

    def cancel(self) -> None:
        if not self._dialog_state.canceled:
            self._dialog_state.canceled = True
            self._post_to_listener("cancel")
        self.dismiss()

    def _post_to_listener(self, event: str) -> None:
        if (listener := self._dialog_state.listeners.get(event)) is not None:
            self._dialog_state.handler.post(lambda: listener(self))

    def set_on_show_listener(self, listener: Listener | None) -> None:
        self._dialog_state.listeners["show"] = listener

    def set_on_dismiss_listener(self, listener: Listener | None) -> None:
        self._dialog_state.listeners["dismiss"] = listener

    def set_on_cancel_listener(self, listener: Listener | None) -> None:
        self._dialog_state.listeners["cancel"] = listener

    def set_on_key_listener(self, listener: Callable[[Any, int, KeyEvent], object] | None) -> None:
        self._dialog_state.listeners["key"] = listener

    def set_cancel_message(self, message: Any) -> None:
        self.set_on_cancel_listener(message and (lambda _: Message.obtain(message).send_to_target()))

    def set_dismiss_message(self, message: Any) -> None:
        self.set_on_dismiss_listener(message and (lambda _: Message.obtain(message).send_to_target()))

    set_volume_control_stream = ignored("the device makes no sound")

    def set_title(self, title: Any) -> None:
        title = self._text_of(title)
        self._phone_window.set_title(title)
        self._phone_window.get_attributes().title = str(title)

    def _text_of(self, text: Any) -> Any:
        if in_apk():
            return "" if text is None else text_of(self.get_context(), text)
        return "" if text is None else str(text_of(self.get_context(), text) if isinstance(text, str) else text)

    def set_cancelable(self, cancelable: bool) -> None:
        self._dialog_state.cancelable = cancelable

    def set_canceled_on_touch_outside(self, cancel: bool) -> None:
        self._dialog_state.cancelable |= cancel
        self._phone_window.close_on_touch_outside = cancel

    def dispatch_key_event(self, event: KeyEvent) -> bool:
        listener = self._dialog_state.listeners.get("key")
        return bool(listener and listener(self, event.get_key_code(), event)) or super().dispatch_key_event(event)

    def on_back_pressed(self) -> None:
        if self._dialog_state.cancelable:
            self.cancel()

    def on_touch_event(self, event: MotionEvent) -> bool:
        state = self._dialog_state
        closes = state.cancelable and state.showing and self._phone_window.should_close_on_touch(event)
        if closes:
            self.cancel()
        return closes

    def on_window_attributes_changed(self, params: LayoutParams) -> None:
        if self._dialog_state.showing:
            self._dialog_state.windows.update_view_layout(self._phone_window.get_decor_view(), params)


class Presentation(Dialog):
    """A window that fills a secondary display, and is cancelled when the display goes."""

    def __init__(self, context: Context, display: Display, theme: ResId = "") -> None:
        super().__init__(
            context.create_display_context(display), theme or "@android:style/Theme.Material.Light.NoActionBar"
        )
        self._presentation_display = display
        attrs = self._phone_window.get_attributes()
        public = LayoutParams.TYPE_PRESENTATION in release().layers and not display.get_flags() & Display.FLAG_PRIVATE
        attrs.type = LayoutParams.TYPE_PRESENTATION if public else LayoutParams.TYPE_PRIVATE_PRESENTATION
        attrs.gravity = Gravity.FILL

    def get_display(self) -> Display:
        return self._presentation_display

    def on_display_removed(self) -> None: ...

    def _on_display_event(self, display_id: int, event: str) -> None:
        if (display_id, event) == (self._presentation_display.get_display_id(), "removed"):
            self.on_display_removed()
            self.cancel()

    def on_start(self) -> None:
        self.get_context().get_system_service("display").register_display_listener(self._on_display_event)

    def on_stop(self) -> None:
        self.get_context().get_system_service("display").unregister_display_listener(self._on_display_event)
