"""The part of Activity that starts others and finishes itself, and that asks for permissions."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from device.aidl.activity import IActivityManager
from device.app.activity_core import ActivityCore
from device.app.unheard_callbacks import Moment, would_call
from device.content.context import exec_start_activity
from device.content.intent import ComponentName, Intent
from device.os import IllegalArgumentException, IllegalStateException, Looper
from device.os.binding import ignored, in_apk, java
from device.os.notices import not_modelled
from device.os.transaction_size import ONEWAY_BYTES, parcel_size
from device.os.unsupported import report_unsupported, stop_unsupported
from device.util.log import Log
from device.view.view import View


class ActivityNavigation(ActivityCore):
    """Most of these are calls to the activity manager."""

    def start_activity(self, intent: Intent, options: object = None) -> None:
        (self._start_for_result if in_apk() else self.start_activity_for_result)(intent, -1)

    @java("startActivityForResult(Intent,int)")
    def _start_for_result(self, intent: Intent, request_code: int) -> None:
        self.start_activity_for_result(intent, request_code, None)

    def start_activity_for_result(self, intent: Intent, request_code: int, options: object = None) -> None:
        if request_code >= 0 and not self._activity_state.window_added:
            not_modelled("Staying hidden after a start for a result in on_create", "the activity shows its window")
        exec_start_activity(intent, self._activity_state.token, request_code)

    def start_activities(self, intents: list[Intent], options: object = None) -> None:
        """One after another, so unlike on Android each is created at once, and not when it is returned to."""
        for intent in intents:
            exec_start_activity(intent, self._activity_state.token, -1)

    def set_result(self, result_code: int, data: Intent | None = None) -> None:
        self._activity_state.result = (result_code, data)

    def finish(self) -> None:
        state = self._activity_state
        code, data = state.result
        if data and parcel_size(data.to_wire().extras) > ONEWAY_BYTES:
            report_unsupported("android.os.TransactionTooLargeException", "a result that is too large is delivered")
        IActivityManager.get().finish_activity(state.token, code, data.to_wire() if data else None)
        state.finished = True

    def finish_after_transition(self) -> None:
        self.finish()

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

    def on_back_pressed(self) -> None:
        fragments = self._activity_state.fragments
        if not fragments.is_state_saved() and fragments.pop_back_stack_immediate():
            return
        if not IActivityManager.get().on_back_pressed(self._activity_state.token):
            self.finish()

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

    # Up

    def get_parent_activity_intent(self) -> Intent | None:
        name = self._activity_state.info.parent_activity
        parent = next((each for each in self._loaded_apk.info.activities if each.name == name), None)
        if parent is None:
            return None
        component = ComponentName(self.get_package_name(), name)
        return Intent().set_component(component) if parent.parent_activity else Intent.make_main_activity(component)

    def should_up_recreate_task(self, target: Intent) -> bool:
        """False, unless this is the root of its task: the app's activities are taken to share one."""
        return self.is_task_root()

    def navigate_up_to(self, target: Intent) -> bool:
        """Clears the task down to the parent, which is started if it is not there."""
        self.start_activity(Intent(target).add_flags(Intent.FLAG_ACTIVITY_CLEAR_TOP))
        self.finish()
        return True

    def on_navigate_up(self) -> bool:
        target = self.get_parent_activity_intent()
        return target is not None and (self.navigate_up_to(target) or True)

    # Permissions

    def request_permissions(self, permissions: list[str], request_code: int) -> None:
        """The answer needs no dialog: what the app has declared is granted at install, and all else is denied."""
        if request_code < 0:
            raise IllegalArgumentException("requestCode should be >= 0")
        self._ask_for(permissions, partial(self.on_request_permissions_result, request_code))

    def _ask_for(self, permissions: list[str], answer: Callable[[list[str], list[int]], object]) -> None:
        state, names = self._activity_state, list(permissions or ())
        if not names:
            raise IllegalArgumentException("permission cannot be null or empty")
        if state.asks_for_permissions:
            Log.w("Activity", "Can request only one set of permissions at a time")
            answer([], [])
            return
        results = [self.check_self_permission(name) for name in names]
        for name, result in zip(names, results, strict=True):
            if result and name in self._loaded_apk.info.permissions:
                stop_unsupported("android.app.Activity.request_permissions", f"Android would ask the user for {name}")
        state.asks_for_permissions = True

        def deliver() -> None:
            state.asks_for_permissions = False
            answer(names, results)

        state.deliver(deliver)

    def on_request_permissions_result(self, request_code: int, permissions: Any, results: Any) -> None: ...

    def should_show_request_permission_rationale(self, permission: str) -> bool:
        """False, since the user has never refused one."""
        return False

    set_enter_shared_element_callback = set_exit_shared_element_callback = ignored("no transition shares a view")
    postpone_enter_transition = start_postponed_enter_transition = ignored("no transition shares a view")
