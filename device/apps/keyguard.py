"""The lock screen's view. A swipe up, Menu or Enter unlocks."""

from __future__ import annotations

from typing import Any

from device.aidl.window import IWindowManager
from device.view import Gravity, KeyEvent, MotionEvent
from device.widget import FrameLayout, TextView

_SWIPE_DP = 100


class KeyguardView(FrameLayout):
    """The lock screen's content."""

    _down_y = 0.0

    def __init__(self, context: Any) -> None:
        super().__init__(context)
        self.set_background_color(0x33000000)
        for text, size, gravity in (("12:00", 88, Gravity.TOP), ("Swipe up to unlock", 16, Gravity.BOTTOM)):
            label = TextView(context)
            label.set_text(text)
            label.set_text_size(size)
            label.set_text_color(0xFFFFFFFF)
            label.set_padding(0, self._dp(96), 0, self._dp(72))
            self.add_view(label, FrameLayout.LayoutParams(-2, -2, gravity | Gravity.CENTER_HORIZONTAL))

    def on_touch_event(self, event: MotionEvent) -> bool:
        if event.get_action_masked() == MotionEvent.ACTION_DOWN:
            self._down_y = event.get_y()
        elif event.get_action_masked() == MotionEvent.ACTION_UP and self._down_y - event.get_y() > self._dp(_SWIPE_DP):
            IWindowManager.get().dismiss_keyguard()
        return True

    def dispatch_key_event(self, event: KeyEvent) -> bool:
        if event.get_action() == KeyEvent.ACTION_UP and event.get_key_code() in (
            KeyEvent.KEYCODE_MENU,
            KeyEvent.KEYCODE_ENTER,
        ):
            IWindowManager.get().dismiss_keyguard()
        return True
