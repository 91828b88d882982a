"""WindowManagerGlobal: the process's list of windows, and its one Session."""

from __future__ import annotations

import sys

from device.aidl.layout_params import LayoutParams
from device.aidl.window import IWindowManager, IWindowSession, IWindowSessionCallback
from device.animation.value_animator import DURATION_SCALE
from device.os import Binder, IBinder, IllegalArgumentException, IllegalStateException, Lock
from device.os.runtime import current, process_local, report_finding
from device.os.stack import format_stack
from device.util.log import Log
from device.view.view import View
from device.view.view_root_impl import ViewRootImpl


class WindowManagerGlobal(Binder, IWindowSessionCallback):
    """Keeps a ViewRootImpl for each top view that this process has added."""

    def __init__(self) -> None:
        self.roots: dict[View, ViewRootImpl] = {}
        self.animator_scale = 1.0
        self._session: IWindowSession | None = None
        self._lock = Lock()

    @staticmethod
    def get_instance() -> WindowManagerGlobal:
        return process_local(WindowManagerGlobal)

    @staticmethod
    def get_window_manager_service() -> IWindowManager:
        return IWindowManager.get()

    @staticmethod
    def get_window_session() -> IWindowSession:
        self = WindowManagerGlobal.get_instance()
        if self._session is None:
            with self._lock:
                if self._session is None:
                    self._session, self.animator_scale = IWindowManager.get().open_session(self)
        return self._session

    def on_animator_scale_changed(self, scale: float) -> None:
        self.animator_scale = scale

    def add_view(self, view: View, params: LayoutParams, display: int, user: int) -> None:
        session = self.get_window_session()
        if (existing := self.roots.get(view)) is not None:
            if not existing.dying:
                raise IllegalStateException(f"View {view} has already been added to the window manager.")
            existing.do_die()
        root = ViewRootImpl(view, session, display, self._forget)
        if params.type != LayoutParams.TYPE_BASE_APPLICATION and params.token is not None:
            root.added_at = format_stack(sys._getframe(1))
        view.set_layout_params(params)
        # As on Android, a view whose add is refused stays in this list.
        self.roots[view] = root
        parent = next((other for other in self.roots.values() if other.window is params.token), None)
        root.set_view(params, parent, user)

    def _forget(self, root: ViewRootImpl) -> None:
        if self.roots.get(root.view) is root:
            del self.roots[root.view]

    def _find(self, view: View) -> ViewRootImpl:
        if view not in self.roots:
            raise IllegalArgumentException(f"View={view} not attached to window manager")
        return self.roots[view]

    def update_view_layout(self, view: View, params: LayoutParams) -> None:
        view.set_layout_params(params)
        self._find(view).set_layout_params(params)

    def remove_view(self, view: View, immediate: bool) -> None:
        self._find(view).die(immediate)
        view.assign_parent(None)

    def close_all(self, token: IBinder, who: str) -> None:
        """Removes what an activity has left behind, and reports each window as leaked."""
        for view, root in list(self.roots.items()):
            if root.attrs.token is token:
                message = f"Activity {who} has leaked window {view} that was originally added here"
                Log.e("WindowManager", f"android.view.WindowLeaked: {message}\n{root.added_at}")
                report_finding("leak", current().process.name, "WindowLeaked", message, root.added_at)
                self.remove_view(view, immediate=False)

    def set_stopped_state(self, token: IBinder, stopped: bool) -> None:
        for root in list(self.roots.values()):
            if root.attrs.token is token:
                root.stopped = stopped
                self.set_stopped_state(root.window, stopped)


def _animator_scale() -> float:
    WindowManagerGlobal.get_window_session()
    return WindowManagerGlobal.get_instance().animator_scale


DURATION_SCALE.provide(_animator_scale)
