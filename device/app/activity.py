"""Activity."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from device.aidl.activity import FIXED_ORIENTATIONS, SCREEN_ORIENTATIONS, IActivityManager
from device.aidl.layout_params import LayoutParams, parse_soft_input_mode
from device.aidl.packages import ActivityInfo
from device.app.unheard_callbacks import Moment, would_call
from device.app.window_callback import WindowCallback
from device.content.context import ContextThemeWrapper, exec_start_activity
from device.content.intent import ComponentName, Intent
from device.content.res.configuration import Configuration
from device.os import Bundle, Handler, IBinder, IllegalStateException, Looper
from device.os.notices import not_modelled
from device.os.runtime import emit, release
from device.os.transaction_size import ONEWAY_BYTES, parcel_size
from device.os.unsupported import report_unsupported
from device.view.key_event import KeyEvent
from device.view.motion_event import MotionEvent
from device.view.view import View
from device.view.window import Window
from device.view.window_manager import WindowManager

_HIERARCHY_KEY = "android:viewHierarchyState"


@dataclass
class ActivityState:
    """The framework's fields, kept apart so that an app's own attributes cannot collide with them."""

    token: IBinder
    info: ActivityInfo
    intent: Intent
    windows: WindowManager
    orientation: int
    retained: Any
    called_super: bool = False
    finished: bool = False
    destroyed: bool = False
    changing_configurations: bool = False
    window_added: bool = False
    result: tuple[int, Intent | None] = (0, None)
    show_when_locked: bool = False
    turn_screen_on: bool = False


class Activity(WindowCallback, ContextThemeWrapper):
    """A screen of an app. The system creates it, and calls its lifecycle methods on the main thread."""

    RESULT_CANCELED = 0
    RESULT_OK = -1
    RESULT_FIRST_USER = 1

    _activity_state: ActivityState

    def _attach_activity(self, token: IBinder, info: ActivityInfo, intent: Intent, retained: Any) -> None:
        package = self._loaded_apk.info
        emit("attach", package=package.package, activity=info.name)
        self._context_theme_name = info.theme
        window = self._phone_window = Window(self, self, token, f"{package.package}/{info.name}")
        windows = WindowManager(package.package, window, 0)
        orientation = SCREEN_ORIENTATIONS.get(info.screen_orientation, -1)
        self._activity_state = ActivityState(token, info, intent, windows, orientation, retained)
        window.title = info.label or package.label or package.package
        window.get_attributes().soft_input_mode = parse_soft_input_mode(info.window_soft_input_mode)

    def _make_visible(self) -> None:
        state, decor = self._activity_state, self._phone_window.get_decor_view()
        if not state.window_added:
            emit("makeVisible", package=self.get_package_name(), activity=state.info.name)
            params = self._phone_window.get_attributes()
            params.type = LayoutParams.TYPE_BASE_APPLICATION
            params.soft_input_mode |= LayoutParams.SOFT_INPUT_IS_FORWARD_NAVIGATION
            decor.set_visibility(View.INVISIBLE)
            state.windows.add_view(decor, params)
            state.window_added = True
            would_call(Moment.SHOWN, self)
            if not (state.info.floating or self._phone_window.has_feature(Window.FEATURE_NO_TITLE)):
                would_call(Moment.MENU, self)
        decor.set_visibility(View.VISIBLE)

    # Lifecycle. An override must call through to these.

    def on_create(self, saved_state: Bundle | None) -> None:
        state = self._activity_state
        see_through = state.info.translucent or state.info.floating
        restricted = release().translucent_cannot_fix_orientation and self._loaded_apk.info.target_sdk > 26
        if restricted and see_through and state.orientation in FIXED_ORIENTATIONS:
            raise IllegalStateException("Only fullscreen opaque activities can request orientation")
        self._called_through("created", saved_state)

    def _called_through(self, event: str, *args: Any) -> None:
        self._activity_state.called_super = True
        for callbacks in self._loaded_apk.application._lifecycle_callbacks:
            if (method := getattr(callbacks, f"on_activity_{event}", None)) is not None:
                method(self, *args)

    def on_post_create(self, saved_state: Bundle | None) -> None:
        self._activity_state.called_super = True

    def on_restart(self) -> None:
        self._activity_state.called_super = True

    on_post_resume = on_restart

    def on_start(self) -> None:
        self._called_through("started")

    def on_resume(self) -> None:
        self._called_through("resumed")

    def on_pause(self) -> None:
        self._called_through("paused")

    def on_stop(self) -> None:
        self._called_through("stopped")

    def on_destroy(self) -> None:
        self._called_through("destroyed")

    def on_configuration_changed(self, configuration: Configuration) -> None:
        self._activity_state.called_super = True

    def on_save_instance_state(self, out_state: Bundle) -> None:
        out_state[_HIERARCHY_KEY] = self._phone_window.save_hierarchy_state()
        self._called_through("save_instance_state", out_state)

    def on_restore_instance_state(self, saved_state: Bundle) -> None:
        if _HIERARCHY_KEY in saved_state:
            self._phone_window.restore_hierarchy_state(saved_state[_HIERARCHY_KEY])

    def on_retain_non_configuration_instance(self) -> Any:
        return None

    def on_new_intent(self, intent: Intent) -> None: ...
    def on_activity_result(self, request_code: int, result_code: int, data: Intent | None) -> None: ...
    def on_top_resumed_activity_changed(self, is_top: bool) -> None: ...
    def on_user_leave_hint(self) -> None: ...
    def on_user_interaction(self) -> None: ...

    # State

    def get_intent(self) -> Intent:
        return self._activity_state.intent

    def set_intent(self, intent: Intent) -> None:
        self._activity_state.intent = intent

    def get_application(self) -> Any:
        return self._loaded_apk.application

    def get_activity_token(self) -> IBinder:
        return self._activity_state.token

    def get_component_name(self) -> ComponentName:
        return ComponentName(self.get_package_name(), self._activity_state.info.name)

    def get_local_class_name(self) -> str:
        return self._activity_state.info.name.removeprefix(self.get_package_name() + ".")

    def get_last_non_configuration_instance(self) -> Any:
        return self._activity_state.retained

    def is_finishing(self) -> bool:
        return self._activity_state.finished

    def is_destroyed(self) -> bool:
        return self._activity_state.destroyed

    def is_changing_configurations(self) -> bool:
        return self._activity_state.changing_configurations

    def get_task_id(self) -> int:
        return IActivityManager.get().describe_activity(self._activity_state.token)[0]

    def is_task_root(self) -> bool:
        return IActivityManager.get().describe_activity(self._activity_state.token)[1]

    def get_calling_activity(self) -> ComponentName | None:
        """The activity that waits for this one's result."""
        caller = IActivityManager.get().get_calling_activity(self._activity_state.token)
        return ComponentName(*caller) if caller else None

    def get_calling_package(self) -> str | None:
        caller = self.get_calling_activity()
        return caller.package if caller else None

    def is_in_multi_window_mode(self) -> bool:
        return False

    is_in_picture_in_picture_mode = is_in_multi_window_mode

    def run_on_ui_thread(self, action: Callable[[], object]) -> None:
        main = Looper.get_main_looper()
        action() if main.is_current_thread() else Handler(main).post(action)

    # The window

    def get_window_manager(self) -> WindowManager:
        return self._activity_state.windows

    def _window_manager_service(self) -> WindowManager:
        return self._activity_state.windows

    def set_content_view(self, content: View | str, params: Any = None) -> None:
        emit("setContentView", package=self.get_package_name(), activity=self._activity_state.info.name)
        super().set_content_view(content, params)

    def set_title(self, title: str) -> None:
        self._phone_window.set_title(self.get_string(title) if str(title).startswith("@string/") else title)

    def get_title(self) -> str:
        return self._phone_window.title

    def has_window_focus(self) -> bool:
        decor = self._phone_window.peek_decor_view()
        return decor is not None and decor.has_window_focus()

    def on_window_attributes_changed(self, params: LayoutParams) -> None:
        decor = self._phone_window.peek_decor_view()
        if decor is not None and decor.get_parent() is not None:
            self._activity_state.windows.update_view_layout(decor, params)

    def set_requested_orientation(self, orientation: int | str) -> None:
        value = SCREEN_ORIENTATIONS[orientation] if isinstance(orientation, str) else orientation
        IActivityManager.get().set_requested_orientation(self._activity_state.token, value)
        self._activity_state.orientation = value

    def get_requested_orientation(self) -> int:
        return self._activity_state.orientation

    def set_show_when_locked(self, show: bool) -> None:
        state = self._activity_state
        state.show_when_locked = show
        IActivityManager.get().set_lock_screen_behaviour(state.token, show, state.turn_screen_on)

    def set_turn_screen_on(self, turn_on: bool) -> None:
        state = self._activity_state
        state.turn_screen_on = turn_on
        IActivityManager.get().set_lock_screen_behaviour(state.token, state.show_when_locked, turn_on)

    def set_finish_on_touch_outside(self, finish: bool) -> None:
        self._phone_window.close_on_touch_outside = finish

    def override_pending_transition(self, enter: object, leave: object) -> None:
        not_modelled("override_pending_transition", "the standard transition plays; FLAG_ACTIVITY_NO_ANIMATION works")

    # Input

    def dispatch_key_event(self, event: KeyEvent) -> bool:
        self.on_user_interaction()
        if event.get_key_code() == KeyEvent.KEYCODE_MENU:
            would_call(Moment.MENU, self)
        return super().dispatch_key_event(event)

    def dispatch_touch_event(self, event: MotionEvent) -> bool:
        if event.get_action() == MotionEvent.ACTION_DOWN:
            self.on_user_interaction()
        return super().dispatch_touch_event(event)

    def on_touch_event(self, event: MotionEvent) -> bool:
        closes = self._phone_window.should_close_on_touch(event)
        if closes:
            self.finish()
        return closes

    def on_back_pressed(self) -> None:
        if not IActivityManager.get().on_back_pressed(self._activity_state.token):
            self.finish()

    # Starting and finishing

    def start_activity(self, intent: Intent, options: object = None) -> None:
        self.start_activity_for_result(intent, -1)

    def start_activity_for_result(self, intent: Intent, request_code: int, options: object = None) -> None:
        if request_code >= 0 and not self._activity_state.window_added:
            not_modelled("Staying hidden after a start for a result in on_create", "the activity shows its window")
        exec_start_activity(intent, self._activity_state.token, request_code)

    def set_result(self, result_code: int, data: Intent | None = None) -> None:
        self._activity_state.result = (result_code, data)

    def finish(self) -> None:
        state = self._activity_state
        code, data = state.result
        if data and parcel_size(data.to_wire().extras) > ONEWAY_BYTES:
            report_unsupported("android.os.TransactionTooLargeException", "a result that is too large is delivered")
        IActivityManager.get().finish_activity(state.token, code, data.to_wire() if data else None)
        state.finished = True

    finish_after_transition = finish

    def finish_affinity(self) -> None:
        IActivityManager.get().finish_affinity(self._activity_state.token)
        self._activity_state.finished = True

    def finish_and_remove_task(self) -> None:
        would_call(Moment.TASK_REMOVED)
        IActivityManager.get().finish_task_of_root(self._activity_state.token)
        self.finish()

    def finish_activity(self, request_code: int) -> None:
        IActivityManager.get().finish_sub_activity(self._activity_state.token, request_code)

    def move_task_to_back(self, non_root: bool) -> bool:
        return IActivityManager.get().move_task_to_back(self._activity_state.token, non_root)

    def recreate(self) -> None:
        if not Looper.get_main_looper().is_current_thread():
            raise IllegalStateException("Must be called from main thread")
        decor = self._phone_window.peek_decor_view()
        if decor is not None and self._activity_state.window_added and decor.get_visibility() != View.VISIBLE:
            not_modelled("recreate() on a stopped activity", "it is recreated when it is next shown")
        IActivityManager.get().request_relaunch(self._activity_state.token)

    def __repr__(self) -> str:
        state = getattr(self, "_activity_state", None)
        return f"{state.info.name}@{state.token.hash_code():x}" if state else type(self).__name__
