"""The on-screen keyboard."""

from __future__ import annotations

from functools import partial

from device.aidl import layout_params as insets
from device.aidl.input import ACTION_DOWN, ACTION_UP, Key
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.services import IInputMethod, IInputMethodClient, IInputMethodManager
from device.app import Service
from device.content.res.configuration import Configuration
from device.graphics.drawable import GradientDrawable
from device.os import Binder, DeadObjectException, Handler, IBinder
from device.view import Gravity, KeyEvent, View
from device.view.key_event import key_for_character
from device.widget import LinearLayout, TextView

_LETTERS = ("q w e r t y u i o p", "a s d f g h j k l", "Shift z x c v b n m Del", "?123 , Space . Enter")
_SYMBOLS = ("1 2 3 4 5 6 7 8 9 0", "@ # $ _ & - + ( ) /", "* \" ' : ; ! ? Del", "ABC , Space . Enter")
_CODES = {"Del": KeyEvent.KEYCODE_DEL, "Enter": KeyEvent.KEYCODE_ENTER, "Space": KeyEvent.KEYCODE_SPACE}


class _Connection(Binder, IInputMethod):
    def __init__(self, service: LatinIME) -> None:
        self._service = service
        self._handler = Handler()

    def update(self, token: IBinder, client: IInputMethodClient | None, showing: bool) -> None:
        self._handler.post(partial(self._service.update, token, client, showing))


class LatinIME(Service):
    """The keyboard's service. It adds the keyboard's window when the input method manager asks."""

    _client: IInputMethodClient | None = None
    _panel: LinearLayout | None = None
    _rows: tuple[str, ...] = _LETTERS
    _shifted = False

    def on_create(self) -> None:
        IInputMethodManager.get().attach_input_method(_Connection(self))

    def on_configuration_changed(self, configuration: Configuration) -> None:
        self._build_keys()

    def update(self, token: IBinder, client: IInputMethodClient | None, showing: bool) -> None:
        self._client = client
        if self._panel is not None:
            self._panel.set_visibility(View.VISIBLE if showing else View.GONE)
        elif showing:
            self._panel = LinearLayout(self)
            self._panel.set_orientation(LinearLayout.VERTICAL)
            self._panel.set_background_color(0xFFE8EAED)
            self._build_keys()
            flags = LP.FLAG_NOT_FOCUSABLE | LP.FLAG_LAYOUT_IN_SCREEN | LP.FLAG_SPLIT_TOUCH
            params = LP(
                LP.MATCH_PARENT,
                LP.WRAP_CONTENT,
                LP.TYPE_INPUT_METHOD,
                flags,
                gravity=Gravity.BOTTOM,
                token=token,
                title="InputMethod",
            )
            params.fit_insets_types = insets.STATUS_BARS | insets.NAVIGATION_BARS
            params.fit_insets_sides = insets.ALL_SIDES & ~insets.SIDE_BOTTOM
            self.get_system_service("window").add_view(self._panel, params)

    def _build_keys(self) -> None:
        panel = self._panel
        if panel is None:
            return
        display = self.get_system_service("window").get_default_display().get_info()
        dp = display.density / 160
        panel.remove_all_views()
        for labels in self._rows:
            row = LinearLayout(self)
            row.set_baseline_aligned(False)
            row.set_padding(int(3 * dp), int(4 * dp), int(3 * dp), int(4 * dp))
            for label in labels.split():
                params = LinearLayout.LayoutParams(
                    0, LP.MATCH_PARENT, 5 if label == "Space" else 1.5 if label[1:] else 1
                )
                params.set_margins(int(3 * dp), 0, int(3 * dp), 0)
                row.add_view(self._key(label.upper() if self._shifted and not label[1:] else label, dp), params)
            panel.add_view(row, LP.MATCH_PARENT, int((56 if display.height > display.width else 40) * dp))
        _, thickness, edge = display.bars[display.rotation]
        if edge == Gravity.BOTTOM:
            behind_navigation = View(self)
            behind_navigation.set_background_color(0xFF000000)
            panel.add_view(behind_navigation, LP.MATCH_PARENT, thickness)

    def _key(self, label: str, dp: float) -> View:
        cap = GradientDrawable()
        cap.set_color(0xFFCFD3D8 if label[1:] and label != "Space" else 0xFFFFFFFF)
        cap.set_corner_radius(6 * dp)
        key = TextView(self)
        key.set_text(label)
        key.set_text_size(13 if label[1:] else 22)
        key.set_text_color(0xFF202124)
        key.set_gravity(Gravity.CENTER)
        key.set_background(cap)
        key.set_on_click_listener(lambda view: self._press(label))
        return key

    def _press(self, label: str) -> None:
        layout = (self._rows, self._shifted)
        if label in ("?123", "ABC"):
            self._rows, self._shifted = _SYMBOLS if label == "?123" else _LETTERS, False
        elif label == "Shift":
            self._shifted = not self._shifted
        else:
            self._shifted = False
            self._send(*((_CODES[label], 0) if label in _CODES else key_for_character(label) or (0, 0)))
        if layout != (self._rows, self._shifted):
            self._build_keys()

    def _send(self, code: int, meta_state: int) -> None:
        flags = KeyEvent.FLAG_SOFT_KEYBOARD | KeyEvent.FLAG_KEEP_TOUCH_MODE
        try:
            for action in (ACTION_DOWN, ACTION_UP):
                if self._client is not None:
                    self._client.send_key(Key(action, code, meta_state, flags=flags))
        except DeadObjectException:
            self._client = None
