"""What a view knows of the window it is in."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Protocol

from device.os.binding import in_apk

if TYPE_CHECKING:
    from device.os import Handler, IBinder
    from device.view.view import View
    from device.view.view_tree_observer import ViewTreeObserver


class InsetsController(Protocol):
    """Hides and shows a window's bars and keyboard. WindowInsetsController implements it."""

    def hide(self, types: int) -> None: ...
    def show(self, types: int) -> None: ...
    def set_system_bars_behavior(self, behavior: int) -> None: ...


class ViewRoot(Protocol):
    """The parent of a window's top view, as the views see it. ViewRootImpl implements it."""

    def request_layout(self) -> None: ...
    def is_layout_requested(self) -> bool: ...

    def invalidate_child(self, child: View) -> None:
        """`child`, at any depth, must be drawn again."""

    def on_focus_changed(self, focused: View | None) -> None:
        """The focused view of this window is now `focused`."""

    def request_fit_system_windows(self) -> None: ...
    def get_insets_controller(self) -> InsetsController: ...

    def recompute_view_attributes(self) -> None:
        """A view's keep-screen-on or system UI visibility changed."""

    def request_rectangle_on_screen(self) -> None:
        """The focused view's cursor moved, so a panned window may need to scroll."""


class AttachInfo:
    """The state of a window that all of its attached views share. Its ViewRoot keeps it up to date."""

    def __init__(
        self, root: ViewRoot, handler: Handler, window_token: IBinder, tree_observer: ViewTreeObserver
    ) -> None:
        self.root = root
        self.handler = handler
        self.window_token = window_token
        # The top-level window's token, which differs from window_token inside a sub-window.
        self.application_window_token = window_token
        self.tree_observer = tree_observer
        self.window_left = 0
        self.window_top = 0
        self.pan_y = 0  # how far adjustPan has scrolled the content up
        self.window_visibility = 8  # View.GONE until the first traversal
        self.has_window_focus = False
        self.in_touch_mode = True
        self.visible_display_frame = (0, 0, 0, 0)
        self.display_id = 0
        # It takes a walk of the whole tree, so for a Python app it starts when a view that listens is attached.
        self.aggregates_visibility = in_apk()
        self.key_state: Any = None  # a KeyEvent.DispatcherState, once a view asks for it

    def set_touch_mode(self, in_touch_mode: bool) -> None:
        if in_touch_mode != self.in_touch_mode:
            self.in_touch_mode = in_touch_mode
            self.tree_observer._dispatch("touch_mode", in_touch_mode)
