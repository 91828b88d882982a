# mypy: disable-error-code="misc"
"""A view and its window: attaching, posting, and the news that a window passes down the tree."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from device.animation.choreographer import Choreographer
from device.graphics.geometry import Rect
from device.graphics.state import FOCUSED
from device.os.looper import Looper
from device.view.display import Display
from device.view.view_core import GONE, VISIBLE, ViewCore
from device.view.view_drawables import ViewDrawables
from device.view.view_tree_observer import ViewTreeObserver, without

if TYPE_CHECKING:
    from device.content.res.configuration import Configuration
    from device.view.attach_info import AttachInfo
    from device.view.view import View


class WindowId:
    """Equal for the views of one window."""

    def __init__(self, token: Any) -> None:
        self._token = token

    def equals(self, other: object) -> bool:
        return isinstance(other, WindowId) and other._token is self._token

    def hash_code(self) -> int:
        return int(self._token.hash_code())


class ViewWindow(ViewCore):
    """The part of View that deals with the window that it is attached to."""

    SYSTEM_UI_FLAG_VISIBLE = 0
    SYSTEM_UI_FLAG_LOW_PROFILE = 0x1
    SYSTEM_UI_FLAG_HIDE_NAVIGATION = 0x2
    SYSTEM_UI_FLAG_FULLSCREEN = 0x4
    SYSTEM_UI_FLAG_LIGHT_NAVIGATION_BAR = 0x10
    SYSTEM_UI_FLAG_LAYOUT_STABLE = 0x100
    SYSTEM_UI_FLAG_LAYOUT_HIDE_NAVIGATION = 0x200
    SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN = 0x400
    SYSTEM_UI_FLAG_IMMERSIVE = 0x800
    SYSTEM_UI_FLAG_IMMERSIVE_STICKY = 0x1000
    SYSTEM_UI_FLAG_LIGHT_STATUS_BAR = 0x2000

    _run_queue: tuple[tuple[Callable[[], Any], int], ...] = ()  # posted before attach, each with its delay
    _frame_posts: tuple[tuple[Callable[[], Any], Callable[[], None]], ...] = ()  # each action, and what will run it
    _floating_observer: ViewTreeObserver | None = None
    _attach_listeners: tuple[Any, ...] = ()
    _keep_screen_on = False
    _system_ui_visibility = 0
    _system_ui_listener: Callable[[int], Any] | None = None
    _scroll_container = False
    _temporarily_detached = False

    def is_attached_to_window(self) -> bool:
        return self._attach_info is not None

    def get_window_token(self) -> Any:
        return None if self._attach_info is None else self._attach_info.window_token

    def get_application_window_token(self) -> Any:
        return None if self._attach_info is None else self._attach_info.application_window_token

    def get_window_id(self) -> WindowId | None:
        return None if self._attach_info is None else WindowId(self._attach_info.window_token)

    def get_display(self) -> Any:
        return None if self._attach_info is None else Display(self._attach_info.display_id)

    def get_handler(self) -> Any:
        return None if self._attach_info is None else self._attach_info.handler

    def get_window_visibility(self) -> int:
        return GONE if self._attach_info is None else self._attach_info.window_visibility

    def has_window_focus(self) -> bool:
        return self._attach_info is not None and self._attach_info.has_window_focus

    def is_hardware_accelerated(self) -> bool:
        return self._attach_info is not None

    def get_window_visible_display_frame(self: View, rect: Rect | None = None) -> Rect:
        """Fills `rect`, as on Android, and also returns it."""
        rect = Rect() if rect is None else rect
        if self._attach_info is not None:
            rect.set(self._attach_info.visible_display_frame)
        else:
            metrics = self.get_resources().get_display_metrics()
            rect.set(0, 0, metrics.width_pixels, metrics.height_pixels)
        return rect

    def get_view_tree_observer(self) -> ViewTreeObserver:
        if self._attach_info is not None:
            return self._attach_info.tree_observer
        if self._floating_observer is None:
            self._floating_observer = ViewTreeObserver()
        return self._floating_observer

    def post(self, action: Callable[[], Any]) -> bool:
        """Before the view is attached, the action waits for that, and so runs after the first layout."""
        return self.post_delayed(action, 0)

    def post_delayed(self, action: Callable[[], Any], delay_ms: int) -> bool:
        if self._attach_info is not None:
            return self._attach_info.handler.post_delayed(action, delay_ms)
        self._run_queue += ((action, delay_ms),)
        return True

    def post_on_animation(self, action: Callable[[], Any]) -> None:
        self.post_on_animation_delayed(action, 0)

    def post_on_animation_delayed(self, action: Callable[[], Any], delay_ms: int) -> None:
        """Runs the action in a frame's animation phase. Any thread may call it."""

        def run() -> None:
            if (action, run) in self._frame_posts:
                self._frame_posts = without(self._frame_posts, (action, run))
                action()

        def ask_for_frame() -> None:
            Choreographer.get_instance().post_callback(Choreographer.CALLBACK_ANIMATION, run)

        self._frame_posts += ((action, run),)
        if (
            not delay_ms
            and self._attach_info is not None
            and self._attach_info.handler.get_looper() is Looper.my_looper()
        ):
            ask_for_frame()
        else:
            self.post_delayed(ask_for_frame, delay_ms)

    def remove_callbacks(self, action: Callable[[], Any]) -> bool:
        if self._attach_info is not None and action is not None:
            self._attach_info.handler.remove_callbacks(action)
        if self._frame_posts:
            self._frame_posts = tuple(entry for entry in self._frame_posts if entry[0] != action)
        if self._run_queue:
            self._run_queue = tuple(entry for entry in self._run_queue if entry[0] != action)
        return True

    def add_on_attach_state_change_listener(self, listener: Any) -> None:
        """listener(view, attached), or an object with on_view_attached_to_window and on_view_detached_from_window."""
        self._attach_listeners += (listener,)

    def remove_on_attach_state_change_listener(self, listener: Any) -> None:
        self._attach_listeners = without(self._attach_listeners, listener)

    def _tell_attach_listeners(self, attached: bool) -> None:
        method = "on_view_attached_to_window" if attached else "on_view_detached_from_window"
        for listener in self._attach_listeners:
            if hasattr(listener, method):
                getattr(listener, method)(self)
            elif callable(listener):
                listener(self, attached)

    def dispatch_attached_to_window(self: View, info: AttachInfo, visibility: int = VISIBLE) -> None:
        """`visibility` is the least visible of the ancestors' own."""
        self._attach_info = info
        if self._floating_observer is not None:
            info.tree_observer.merge(self._floating_observer)
            self._floating_observer = None
        if self._run_queue:
            for action, delay_ms in self._run_queue:
                info.handler.post_delayed(action, delay_ms)
            self._run_queue = ()
        if self._keep_screen_on or self._system_ui_visibility:
            info.root.recompute_view_attributes()
        children = self._children  # a child that a callback adds below is attached by add_view
        self.on_attached_to_window()
        if self._attach_listeners:
            self._tell_attach_listeners(True)
        if info.window_visibility != GONE:
            self.on_window_visibility_changed(info.window_visibility)
        visibility = max(visibility, self._visibility)
        self.on_visibility_changed(self, visibility)
        if type(self).on_visibility_aggregated is not ViewDrawables.on_visibility_aggregated:
            info.aggregates_visibility = True
        if info.aggregates_visibility:
            if info.window_visibility == visibility == VISIBLE:
                self.on_visibility_aggregated(True)
            self.refresh_drawable_state()
            if not children:
                self.jump_drawables_to_current_state()
            elif self._state_animator is not None:
                self._state_animator.jump_to_current_state()
        if self._state & FOCUSED:
            info.root.on_focus_changed(self)
        for child in children:
            if child._group is self and child._attach_info is None:
                child.dispatch_attached_to_window(info, visibility)

    def dispatch_detached_from_window(self: View) -> None:
        info = self._attach_info
        if info is None:
            return
        for child in self._children:
            child.dispatch_detached_from_window()
        if info.window_visibility != GONE:
            self.on_window_visibility_changed(GONE)
            if info.aggregates_visibility and self.is_shown():
                self.on_visibility_aggregated(False)
        self.on_detached_from_window()
        self._abandon_press()
        self._stop_timers("click")
        if self._attach_listeners:
            self._tell_attach_listeners(False)
        if self._nested_parent is not None:
            self.stop_nested_scroll()
        self._attach_info = self._animation = None
        self._laid_out = self._invalidate_sent = False
        self._stale = True
        if self._keep_screen_on or self._system_ui_visibility:
            info.root.recompute_view_attributes()

    def dispatch_window_visibility_changed(self, visibility: int) -> None:
        self.on_window_visibility_changed(visibility)
        for child in self._children:
            child.dispatch_window_visibility_changed(visibility)

    def dispatch_visibility_changed(self, changed_view: View, visibility: int) -> None:
        self.on_visibility_changed(changed_view, visibility)
        for child in self._children:
            child.dispatch_visibility_changed(changed_view, visibility)

    def dispatch_window_focus_changed(self: View, has_focus: bool) -> None:
        if not has_focus:
            self._abandon_press()
        self.on_window_focus_changed(has_focus)
        if self._state_set is not None:  # something has read a state that names the window's focus
            self.refresh_drawable_state()
        for child in self._children:
            child.dispatch_window_focus_changed(has_focus)

    def dispatch_configuration_changed(self, configuration: Configuration) -> None:
        self.on_configuration_changed(configuration)
        for child in self._children:
            child.dispatch_configuration_changed(configuration)

    def dispatch_start_temporary_detach(self: View) -> None:
        for view in self.walk():
            view._temporarily_detached = True
            view.on_start_temporary_detach()

    def dispatch_finish_temporary_detach(self: View) -> None:
        for view in self.walk():
            view._temporarily_detached = False
            view.on_finish_temporary_detach()

    def is_temporarily_detached(self) -> bool:
        return self._temporarily_detached

    def on_start_temporary_detach(self: View) -> None:
        self._stop_timers("tap", "long_press", "unpress")

    def on_finish_temporary_detach(self) -> None:
        """A hook for subclasses."""

    def on_attached_to_window(self) -> None:
        """A hook for subclasses."""

    def on_detached_from_window(self) -> None:
        """A hook for subclasses."""

    def on_window_visibility_changed(self, visibility: int) -> None:
        """A hook for subclasses."""

    def on_visibility_changed(self, changed_view: View, visibility: int) -> None:
        """A hook for subclasses: `changed_view` is this view or an ancestor."""

    def on_window_focus_changed(self, has_focus: bool) -> None:
        """A hook for subclasses."""

    def on_configuration_changed(self, configuration: Configuration) -> None:
        """A hook for subclasses."""

    def set_keep_screen_on(self, keep: bool) -> None:
        self._keep_screen_on = keep
        if self._attach_info is not None:
            self._attach_info.root.recompute_view_attributes()

    def get_keep_screen_on(self) -> bool:
        return self._keep_screen_on

    def set_system_ui_visibility(self, flags: int) -> None:
        changed, self._system_ui_visibility = flags != self._system_ui_visibility, flags
        if changed and self._attach_info is not None:
            self._attach_info.root.recompute_view_attributes()

    def set_on_system_ui_visibility_change_listener(self, listener: Callable[[int], Any] | None) -> None:
        """listener(flags) hears when the window hides or shows a bar."""
        self._system_ui_listener = listener

    def dispatch_system_ui_visibility_changed(self, flags: int) -> None:
        if self._system_ui_listener is not None:
            self._system_ui_listener(flags)
        for child in self._children:
            child.dispatch_system_ui_visibility_changed(flags)

    def dispatch_window_system_ui_visiblity_changed(self, flags: int) -> None:
        """Android's name has this spelling."""
        self.on_window_system_ui_visibility_changed(flags)
        for child in self._children:
            child.dispatch_window_system_ui_visiblity_changed(flags)

    def on_window_system_ui_visibility_changed(self, flags: int) -> None:
        """A hook for subclasses."""

    def get_system_ui_visibility(self) -> int:
        return self._system_ui_visibility

    def get_window_system_ui_visibility(self: View) -> int:
        return self.get_root_view().collect_view_attributes()[1]

    def collect_view_attributes(self) -> tuple[bool, int]:
        """Whether a visible view, here or below, keeps the screen on, and all their system UI flags."""
        if self._visibility != VISIBLE:
            return False, 0
        keep, flags = self._keep_screen_on, self._system_ui_visibility
        for child in self._children:
            child_keeps, child_flags = child.collect_view_attributes()
            keep, flags = keep or child_keeps, flags | child_flags
        return keep, flags

    def is_scroll_container(self) -> bool:
        return self._scroll_container

    def set_scroll_container(self, scroll_container: bool) -> None:
        self._scroll_container = scroll_container
