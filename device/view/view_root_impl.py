"""ViewRootImpl: joins a view tree to its window, and runs the traversals that measure, lay out and draw it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from device.aidl.layout_params import FORMAT_TRANSLUCENT, GONE, VISIBLE, LayoutParams
from device.aidl.surface import ISurfaceComposer
from device.aidl.window import ADD_FLAG_APP_VISIBLE, IResultReceiver, IWindow, IWindowSession, WindowLayout
from device.animation.choreographer import Choreographer
from device.graphics.canvas import Canvas
from device.os import Binder, Handler, Trace
from device.os.binding import ignored, java_class
from device.os.exceptions import CalledFromWrongThreadException
from device.os.runtime import current, release
from device.view import root_geometry
from device.view.add_errors import raise_for_add_result
from device.view.attach_info import AttachInfo
from device.view.input_stages import WindowInput
from device.view.insets_controller import WindowInsetsController
from device.view.view_tree_observer import ViewTreeObserver

if TYPE_CHECKING:
    from device.view.surface_view import SurfaceView
    from device.view.view import View

_BAR_FLAGS = 0x7  # the system UI flags that dim or hide a bar


class W(Binder, IWindow):
    """The window's identity, and its end of the window manager's calls."""

    def __init__(self, root: ViewRootImpl) -> None:
        self._root = root

    def resized(self, layout: WindowLayout, report_draw: bool, sequence: int) -> None:
        self._root.handler.post(lambda: self._root.handle_resized(layout, report_draw, sequence))

    def dispatch_app_visibility(self, visible: bool) -> None:
        self._root.handler.post(lambda: self._root.handle_app_visibility(visible))

    def dump_views(self, receiver: IResultReceiver) -> None:
        # On the Binder thread, so that a test can still see a window whose main thread is busy.
        receiver.send(self._root.view.dump_node())

    def __repr__(self) -> str:
        return f"android.view.ViewRootImpl$W@{self.hash_code():x}"


@java_class("android.view.ViewRootImpl", "android.view.ViewParent")
class ViewRootImpl:
    """The parent of a window's top view. Only the thread that added the window may ask it for a layout."""

    # With more than 30 attributes outside slots, each instance would get a large table of its own.
    __slots__ = (
        "__dict__", "__weakref__", "_choreographer", "_on_removed", "_session", "_thread", "attrs", "handler", "info",
        "input", "sent_attrs", "view", "window",
    )  # fmt: skip

    CalledFromWrongThreadException = CalledFromWrongThreadException

    added_at = ""
    added = False
    dying = False
    stopped = False
    surface = 0
    layout = WindowLayout()
    surface_views: tuple[SurfaceView, ...] = ()
    _removed = False
    _first = True
    _app_visible = True
    _visibility = GONE
    _traversal_scheduled = False
    _barrier = -1
    _in_traversal = False
    _layout_requested = False
    _insets_requested = True
    _attributes_requested = True
    _force_relayout = False
    _dirty = True
    _report_next_draw = False
    _sequence = 0
    _requested_size = (-1, -1)
    _view_attributes = (False, 0)
    _automatic_adjust = 0

    def __init__(
        self, view: View, session: IWindowSession, display: int, on_removed: Callable[[ViewRootImpl], None]
    ) -> None:
        self.handler = Handler()
        self.view = view
        self.window = W(self)
        self.info = AttachInfo(self, self.handler, self.window, ViewTreeObserver())
        self.info.display_id = display
        self.input = WindowInput(self)
        self.attrs = LayoutParams()  # as the app set them
        self.sent_attrs = self.attrs  # with what the views add, as the window manager last got them
        self._session = session
        self._on_removed = on_removed
        self._thread = current()
        self._choreographer = Choreographer.get_instance()

    def _check_thread(self) -> None:
        if current() is not self._thread:
            raise CalledFromWrongThreadException(
                "Only the original thread that created a view hierarchy can touch its views."
            )

    # Adding and removing

    def set_view(self, params: LayoutParams, parent: ViewRootImpl | None, user: int) -> None:
        self.attrs = self.sent_attrs = root_geometry.parcelled(params)
        if parent is not None:
            self.info.application_window_token = parent.info.application_window_token
        self.added = True
        # Scheduled first, so that the layout comes before any event from the system.
        self.request_layout()
        try:
            visibility = self.view.get_visibility()
            result = self._session.add_to_display_as_user(
                self.window, self.attrs, visibility, self.info.display_id, user, self.input
            )
            raise_for_add_result(result.code, self.attrs, self.window)
        except Exception:
            self.added = False
            self._unschedule_traversals()
            raise
        if result.layout is None:
            self.added = False
            self._unschedule_traversals()
            return
        self._set_layout(result.layout)
        self._app_visible = bool(result.code & ADD_FLAG_APP_VISIBLE)
        self.view.assign_parent(self)

    def set_layout_params(self, params: LayoutParams) -> None:
        old, self.attrs = self.attrs, root_geometry.parcelled(params)
        self.attrs.token, self.attrs.title = old.token, params.title or old.title
        self._layout_requested = self._insets_requested = True
        self._schedule_traversals()

    def die(self, immediate: bool) -> None:
        if immediate and not self._in_traversal:
            self.do_die()
        else:
            self.dying = True
            self.handler.post(self.do_die)

    def do_die(self) -> None:
        self._check_thread()
        if self._removed:
            return
        self._removed = True
        if self.added:
            self.added = False
            self.input.on_window_removed()
            self.info.tree_observer._dispatch_window_attached(False)
            self.view.dispatch_detached_from_window()
            self.view.assign_parent(None)
            self._unschedule_traversals()
            self._session.remove(self.window)
        self.surface = 0
        self.window.release()
        self.input.release()
        self._on_removed(self)

    # What the views ask for

    def request_layout(self) -> None:
        self._check_thread()
        self._layout_requested = True
        self._schedule_traversals()

    def is_layout_requested(self) -> bool:
        return self._layout_requested

    def invalidate_child(self, child: View) -> None:
        if release().invalidate_checks_thread:
            self._check_thread()
        self._dirty = True
        if not self._in_traversal:
            self._schedule_traversals()

    def on_focus_changed(self, focused: View | None) -> None:
        self._check_thread()
        self.request_rectangle_on_screen()

    def request_rectangle_on_screen(self) -> None:
        if self.layout.ime_showing:
            self._schedule_traversals()

    def request_fit_system_windows(self) -> None:
        self._check_thread()
        self._insets_requested = True
        self._schedule_traversals()

    def recompute_view_attributes(self) -> None:
        self._check_thread()
        self._attributes_requested = True
        self._schedule_traversals()

    def get_insets_controller(self) -> WindowInsetsController:
        return WindowInsetsController(self.view)

    def get_parent(self) -> None:
        return None

    def get_layout_direction(self) -> int:
        return 0

    request_disallow_intercept_touch_event = ignored("a window intercepts no touches")
    on_start_nested_scroll = on_nested_fling = on_nested_pre_fling = ignored("a window does not scroll", False)
    request_send_accessibility_event = ignored("no accessibility service is on", False)
    notify_subtree_accessibility_state_changed = ignored("no accessibility service is on")
    request_transparent_region = ignored("a SurfaceView clears its own hole")

    # What the window manager says

    def handle_resized(self, layout: WindowLayout, report_draw: bool, sequence: int) -> None:
        if self.added:
            if sequence > self._sequence:
                self._sequence = sequence
                self._set_layout(layout)
            self._report_next_draw |= report_draw
            self._schedule_traversals()

    def handle_app_visibility(self, visible: bool) -> None:
        if self.added:
            # The surface may have gone in between, even if the visibility ends up as it was.
            self._app_visible, self._force_relayout = visible, True
            self._schedule_traversals()

    def _set_layout(self, layout: WindowLayout) -> None:
        if layout != self.layout:
            old, self.layout = self.layout, layout
            self.info.window_left, self.info.window_top = layout.frame[:2]
            self.info.visible_display_frame = layout.visible_display_frame
            self._layout_requested = True
            self._insets_requested |= root_geometry.insets_of(old) != root_geometry.insets_of(layout)

    # Traversals

    def _schedule_traversals(self) -> None:
        if self._traversal_scheduled or not self.added:
            return
        # Android takes no lock here. Two threads that both get this far post two barriers and keep one token.
        current().switch_point("scheduleTraversals")
        self._traversal_scheduled = True
        self._barrier = self.handler.get_looper().queue.post_sync_barrier(self._holds_barrier)
        self._choreographer.post_callback(Choreographer.CALLBACK_TRAVERSAL, self._do_traversal)

    def _holds_barrier(self, token: int) -> bool:
        return self._traversal_scheduled and token == self._barrier

    def _unschedule_traversals(self) -> None:
        if self._traversal_scheduled:
            self._traversal_scheduled = False
            self.handler.get_looper().queue.remove_sync_barrier(self._barrier)

    def _do_traversal(self) -> None:
        if self._traversal_scheduled:
            self._unschedule_traversals()
            Trace.begin_section("traversal")
            self._in_traversal = True
            try:
                self._perform_traversals()
            finally:
                self._in_traversal = False
            Trace.end_section()
            if self._dirty and self.surface:
                self._schedule_traversals()

    def _perform_traversals(self) -> None:
        view, info, first = self.view, self.info, self._first
        visibility = view.get_visibility() if self._app_visible else GONE
        visibility_changed = visibility != self._visibility
        info.window_visibility = self._visibility = visibility
        if first:
            view.dispatch_attached_to_window(info)
            info.tree_observer._dispatch_window_attached(True)
        elif visibility_changed:
            view.dispatch_window_visibility_changed(visibility)
            if info.aggregates_visibility:
                view._aggregate_visibility(visibility == VISIBLE)
        attrs = self._effective_attrs()
        self._apply_insets(attrs)
        size = self._requested_size
        if self._layout_requested:
            size = root_geometry.measure_window(view, attrs, self.layout)
        if (
            first
            or visibility_changed
            or self._force_relayout
            or size != self._requested_size
            or attrs != self.sent_attrs
        ):
            self._relayout(attrs, size, visibility)
            self._apply_insets(attrs)
        self._first = False

        if self._layout_requested:
            self._layout_requested = False
            root_geometry.lay_out_window(view, self.layout)
            self._dirty = True
            info.tree_observer.dispatch_on_global_layout()
        if first:
            self.input.assign_initial_focus()
        pan = root_geometry.pan_for_focus(view, attrs, self.layout, info.pan_y)
        if pan != info.pan_y:
            info.pan_y, self._dirty = pan, True
        for surface_view in self.surface_views:
            surface_view.update_surface()
        if info.tree_observer.dispatch_on_pre_draw():
            if self.surface:
                self._schedule_traversals()
        elif self.surface and (self._dirty or self._report_next_draw):
            self._draw()

    def _effective_attrs(self) -> LayoutParams:
        attrs, view = self.attrs, self.view
        if self._attributes_requested:
            self._attributes_requested = False
            collected = view.collect_view_attributes() if view.get_visibility() == VISIBLE else self._view_attributes
            self._insets_requested |= collected != self._view_attributes
            old, self._view_attributes = self._view_attributes[1], collected
            if collected[1] != old:
                view.dispatch_window_system_ui_visiblity_changed(collected[1])
                if (collected[1] ^ old) & _BAR_FLAGS:
                    self.handler.post(lambda: view.dispatch_system_ui_visibility_changed(collected[1] & _BAR_FLAGS))
        keep_screen_on, system_ui = self._view_attributes
        changes: dict[str, Any] = {}
        if keep_screen_on:
            changes["flags"] = attrs.flags | LayoutParams.FLAG_KEEP_SCREEN_ON
        if system_ui:
            changes["system_ui_visibility"] = attrs.system_ui_visibility | system_ui
        if self.surface_views:
            changes["format"] = FORMAT_TRANSLUCENT  # a SurfaceView shows through a hole in the window
        if not attrs.soft_input_mode & LayoutParams.SOFT_INPUT_MASK_ADJUST:
            if self._layout_requested:
                scrolls = any(child.is_scroll_container() and child.is_shown() for child in view.walk())
                self._automatic_adjust = (
                    LayoutParams.SOFT_INPUT_ADJUST_RESIZE if scrolls else LayoutParams.SOFT_INPUT_ADJUST_PAN
                )
            changes["soft_input_mode"] = attrs.soft_input_mode | self._automatic_adjust
        return attrs.copy(**changes) if changes else attrs

    def _apply_insets(self, attrs: LayoutParams) -> None:
        if self._insets_requested:
            self._insets_requested = False
            self._layout_requested = True  # so that the padding it sets does not ask for another traversal
            self.view.dispatch_apply_window_insets(root_geometry.window_insets(attrs, self.layout))

    def _relayout(self, attrs: LayoutParams, size: tuple[int, int], visibility: int) -> None:
        changed = attrs != self.sent_attrs
        self.sent_attrs, self._requested_size, self._force_relayout = attrs, size, False
        result = self._session.relayout(self.window, attrs if changed else None, *size, visibility)
        if result is None:
            self.surface = 0
            return
        self._sequence = result.sequence
        self._set_layout(result.layout)
        self._dirty |= result.surface != self.surface
        self.surface = result.surface
        self._report_next_draw |= result.first_time

    def _draw(self) -> None:
        self._dirty = False
        self.info.tree_observer.dispatch_on_draw()
        canvas = Canvas(self.view.get_width(), self.view.get_height())
        canvas.translate(0, -self.info.pan_y)
        self.view.draw(canvas)
        ISurfaceComposer.get().queue_buffer(self.surface, canvas.finish())
        if self._report_next_draw:
            self._report_next_draw = False
            self._session.finish_drawing(self.window)
