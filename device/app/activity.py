"""Activity."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from device.aidl.activity import SCREEN_ORIENTATIONS, IActivityManager
from device.aidl.layout_params import LayoutParams, parse_soft_input_mode
from device.aidl.packages import ActivityInfo
from device.app.activity_core import ActivityState as ActivityState
from device.app.activity_lifecycle import ActivityLifecycle
from device.app.activity_navigation import ActivityNavigation
from device.app.fragments import FragmentManager
from device.app.unheard_callbacks import Moment, would_call
from device.app.window_callback import text_of
from device.content.context import Context, service_name
from device.content.intent import ComponentName, Intent
from device.os import Handler, IBinder, IllegalStateException, Looper
from device.os.binding import ignored, in_apk, java
from device.os.notices import not_modelled
from device.os.runtime import emit
from device.view.key_event import KeyEvent
from device.view.motion_event import MotionEvent
from device.view.view import View
from device.view.window import Window
from device.view.window_manager import WindowManager

_HOME_ITEM = (0x0102002C, "android:id/home")


class Retained(NamedTuple):
    """What an activity hands to the one that replaces it in a relaunch."""

    instance: Any
    fragments: dict[int, Any]


class _ViewFactory:
    def __init__(self, activity: Activity) -> None:
        self.on_create_view = activity._on_create_view


class Activity(ActivityLifecycle, ActivityNavigation):
    """A screen of an app. The system creates it, and calls its lifecycle methods on the main thread."""

    RESULT_CANCELED = 0
    RESULT_OK = -1
    RESULT_FIRST_USER = 1

    def _attach_activity(
        self, apk: Any, token: IBinder, info: ActivityInfo, intent: Intent, retained: Retained, deliver: Any
    ) -> None:
        package = apk.info
        emit("attach", package=package.package, activity=info.name)
        self.attach_base_context(Context._base_of(self, apk, info.theme))
        window = self._phone_window = Window(self, self, token, f"{package.package}/{info.name}")
        window.title = info.label or package.label or package.package
        self._activity_state = ActivityState(
            token, info, intent, WindowManager(package.package, window, 0),
            SCREEN_ORIENTATIONS.get(info.screen_orientation, -1), retained.instance, window.title,
            FragmentManager(self, retained.fragments), deliver,
        )  # fmt: skip
        window.get_attributes().soft_input_mode = parse_soft_input_mode(info.window_soft_input_mode)
        if package.apk:
            window.get_layout_inflater()._set_private_factory(_ViewFactory(self))
            if info.theme:
                self.set_theme(apk.resources.new_theme()._resource_of(info.theme))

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
            if in_apk():
                decor.post(self._on_enter_animation_complete)
        decor.set_visibility(View.VISIBLE)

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

    def get_preferences(self, mode: int = 0) -> Any:
        context: Any = self
        return context.get_shared_preferences(self.get_local_class_name(), mode)

    def get_parent(self) -> None:
        """None, as no activity is embedded in another."""

    def is_in_multi_window_mode(self) -> bool:
        return False

    is_child = is_launched_from_bubble = is_voice_interaction = is_in_picture_in_picture_mode = is_in_multi_window_mode

    def run_on_ui_thread(self, action: Callable[[], object]) -> None:
        main = Looper.get_main_looper()
        action() if main.is_current_thread() else Handler(main).post(action)

    # The window

    def get_window_manager(self) -> WindowManager:
        return self._activity_state.windows

    @java("getSystemService(String)")
    def get_system_service(self, name: str | type) -> Any:
        if service_name(name) == self.WINDOW_SERVICE and hasattr(self, "_activity_state"):
            return self._activity_state.windows
        if self._base_context is None and in_apk():
            raise IllegalStateException("System services not available to Activities before onCreate()")
        return super().get_system_service(name)

    @java("onCreateView(View,String,Context,AttributeSet)")
    def _on_create_view(self, parent: Any, name: str, context: Any, attrs: Any) -> Any:
        if name == "fragment":
            return self._activity_state.fragments._inflate(parent, context, attrs)
        return self._on_create_view_alone(name, context, attrs)

    @java("onCreateView(String,Context,AttributeSet)")
    def _on_create_view_alone(self, name: str, context: Any, attrs: Any) -> Any:
        return None

    def set_content_view(self, content: View | str | int, params: Any = None) -> None:
        emit("setContentView", package=self.get_package_name(), activity=self._activity_state.info.name)
        super().set_content_view(content, params)

    def on_create_panel_menu(self, feature: int, menu: Any) -> bool:
        shows, helpers = super().on_create_panel_menu(feature, menu), self._fragments_of_panel(feature)
        for fragment in helpers:
            fragment.on_create_options_menu(menu, self.get_menu_inflater())
        return shows or bool(helpers)

    def on_prepare_panel(self, feature: int, view: View | None, menu: Any) -> bool:
        shows, helpers = super().on_prepare_panel(feature, view, menu), self._fragments_of_panel(feature)
        for fragment in helpers:
            fragment.on_prepare_options_menu(menu)
        return shows or bool(helpers)

    def _fragments_of_panel(self, feature: int) -> list[Any]:
        return self._activity_state.fragments._with_menus() if feature == Window.FEATURE_OPTIONS_PANEL else []

    def set_title(self, title: Any) -> None:
        is_number = isinstance(title, int) and not in_apk()  # a Python app's resources have names, not ids
        self._activity_state.title = title = str(title) if is_number else text_of(self, title)
        self._on_title_changed(title, 0)

    def get_title(self) -> Any:
        return self._activity_state.title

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

    def set_volume_control_stream(self, stream: int) -> None:
        self._activity_state.volume_stream = stream

    def get_volume_control_stream(self) -> int:
        return self._activity_state.volume_stream

    set_task_description = set_recents_screenshot_enabled = ignored("there is no recents screen")
    report_fully_drawn = set_locus_context = ignored("it only informs the system's statistics and suggestions")
    set_progress_bar_visibility = set_progress_bar_indeterminate_visibility = ignored(
        "a Material bar shows no progress"
    )

    def on_menu_item_selected(self, feature: int, item: Any) -> bool:
        if super().on_menu_item_selected(feature, item):
            return True
        if feature != Window.FEATURE_OPTIONS_PANEL:
            return any(each.on_context_item_selected(item) for each in self._activity_state.fragments._added)
        if any(each.on_options_item_selected(item) for each in self._fragments_of_panel(feature)):
            return True
        return item.get_item_id() in _HOME_ITEM and self.on_navigate_up()

    # Input

    def dispatch_key_event(self, event: KeyEvent) -> bool:
        self.on_user_interaction()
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

    def __repr__(self) -> str:
        state = getattr(self, "_activity_state", None)
        return f"{state.info.name}@{state.token.hash_code():x}" if state else type(self).__name__
