# mypy: disable-error-code="misc"
"""How a view makes room for the system's bars and the keyboard."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from device.graphics.geometry import Rect
from device.os.binding import in_apk
from device.view.view_core import ViewCore
from device.view.window_insets import WindowInsets

if TYPE_CHECKING:
    from device.view.attach_info import InsetsController
    from device.view.view import View


class ViewInsets(ViewCore):
    """The part of View that takes the window's insets, and passes on what it leaves."""

    _fits_system_windows = False
    _fits_optionally = False  # only while the app has not asked to be laid out under a bar
    _insets_listener: Callable[[Any, WindowInsets], Any] | None = None
    _root_insets: WindowInsets | None = None
    # fit_system_windows is the older form of on_apply_window_insets. Each calls the other, but only once.
    _bridging_insets = False

    def set_fits_system_windows(self, fits: bool) -> None:
        self._fits_system_windows = fits

    def get_fits_system_windows(self) -> bool:
        return self._fits_system_windows

    def set_on_apply_window_insets_listener(self, listener: Callable[[Any, WindowInsets], Any] | None) -> None:
        """listener(view, insets) replaces on_apply_window_insets, and returns the insets for the children."""
        self._insets_listener = listener

    def request_apply_insets(self) -> None:
        if self._attach_info is not None:
            self._attach_info.root.request_fit_system_windows()

    request_fit_system_windows = request_apply_insets

    def get_window_insets_controller(self) -> InsetsController | None:
        return None if self._attach_info is None else self._attach_info.root.get_insets_controller()

    def get_root_window_insets(self: View) -> WindowInsets | None:
        return None if self._attach_info is None else self.get_root_view()._root_insets or WindowInsets()

    def dispatch_apply_window_insets(self: View, insets: WindowInsets) -> WindowInsets:
        """As from API 30, what one child consumes is still offered to its siblings, unless an APK targets less."""
        if self._group is None:
            self._root_insets = insets
        listener = self._insets_listener
        rest = (self.on_apply_window_insets(insets) if listener is None else listener(self, insets)) or insets
        if rest.is_consumed() or not self._children:
            return rest
        shares = in_apk() and self._context._loaded_apk.info.target_sdk < 30
        for child in self._children:
            left = child.dispatch_apply_window_insets(rest)
            if shares and (rest := left).is_consumed():
                break
        return rest

    def on_apply_window_insets(self: View, insets: WindowInsets) -> WindowInsets:
        if not (self._fits_system_windows or self._is_apps):
            return insets
        rect = Rect(*insets.get_system_window_insets())
        fitted = self._fit(rect) if self._bridging_insets else self._bridge(lambda: self.fit_system_windows(rect))
        return insets.consume_system_window_insets() if fitted else insets

    def fit_system_windows(self: View, insets: Rect) -> bool:
        if self._bridging_insets:
            return self._fit(insets)
        whole = WindowInsets(system_window=(insets.left, insets.top, insets.right, insets.bottom))
        return self._bridge(lambda: self.dispatch_apply_window_insets(whole).is_consumed())

    def _bridge(self, call: Callable[[], bool]) -> bool:
        self._bridging_insets = True
        try:
            return call()
        finally:
            self._bridging_insets = False

    def _fit(self: View, insets: Rect) -> bool:
        if not self._fits_system_windows:
            return False
        takes = self._takes_insets()
        self._set_padding(*(insets if takes else Rect()))
        return takes

    def _takes_insets(self) -> bool:
        # Insets get below the decor only when the app has asked for them, so an optional view never takes them.
        return not self._fits_optionally or self._attach_info is None

    def make_optional_fits_system_windows(self: View) -> None:
        """Hidden in Android, where AppCompat calls it by reflection on the views that it puts around an app's."""
        for view in self.walk():
            view._fits_optionally = True

    def compute_fit_system_windows(self, insets: Rect, local: Rect) -> bool:
        """Hidden too, and called by older AppCompat. It moves to `local` what this view should take."""
        local.set(insets if self._takes_insets() else Rect())
        if self._takes_insets():
            insets.set_empty()
        return self._takes_insets()

    def compute_system_window_insets(self, insets: WindowInsets, local: Rect) -> WindowInsets:
        """Sets `local` to what this view should take, and returns the rest."""
        takes = self._takes_insets()
        local.set(*(insets.get_system_window_insets() if takes else Rect()))
        return insets.consume_system_window_insets().inset(*local) if takes else insets
