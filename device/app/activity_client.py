"""ActivityClientRecord: carries out the activity manager's requests for one activity, across its instances."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from operator import attrgetter
from typing import Any

from device.aidl import activity as wire
from device.aidl.activity import IActivityManager
from device.aidl.packages import Configuration
from device.app import declarations, fragments
from device.app.activity import Activity, Retained
from device.app.component_factory import AppComponentFactory
from device.app.loaded_apk import LoadedApk
from device.content.intent import Intent
from device.os import Bundle, Handler, IBinder, IllegalStateException, Looper, RuntimeException
from device.os.binder import decode, encode
from device.os.bundle import flatten, unflatten
from device.os.exceptions import SuperNotCalledException, describe
from device.os.runtime import current, release
from device.os.transaction_size import check_system_call
from device.util.log import Log, event_log
from device.view.view import View
from device.view.window_manager_global import WindowManagerGlobal

CREATED, STARTED, RESUMED, PAUSED, STOPPED = "created", "started", "resumed", "paused", "stopped"
_ANSWER_DELAY_MS = 50  # the system's activity that answers a request for permissions comes and goes

_as_seen = attrgetter("screen_width_dp", "screen_height_dp", "density_dpi", "locale", "night")
_Delivery = wire.NewIntent | wire.Result | Callable[[], object]


class ActivityClient:
    """Takes one activity through its lifecycle, as the activity manager's transactions ask."""

    activity: Activity
    state = CREATED
    _is_top = False
    _reported_top = False

    def __init__(self, apk: LoadedApk, token: IBinder, launch: wire.Launch) -> None:
        self._apk = apk
        self._token = token
        self._ident = launch.ident
        self._info = launch.info
        self._intent = Intent(launch.intent)
        self._saved = None if launch.state is None else Bundle(unflatten(launch.state))
        self._pending: list[_Delivery] = [*launch.pending]
        self._configuration = launch.configuration
        self._component = f"{apk.info.package}/{launch.info.name}"
        self._target_sdk = min(apk.info.target_sdk, release().api_level)

    def execute(self, item: wire.AnyItem) -> None:
        manager = IActivityManager.get()
        match item:
            case wire.Launch():
                self._create(Retained(None, {}))
            case wire.Relaunch():
                self._relaunch(item)
            case wire.Start():
                self._start()
                self._set_window_visible(True)
            case wire.Resume():
                self._resume()
                Looper.my_queue().add_idle_handler(lambda: manager.activity_idle(self._token))
            case wire.TopResumed():
                self._is_top = item.on_top
                if self.state == RESUMED:
                    self._report_top(item.on_top, "topStateChangedWhenResumed")
                if not item.on_top:
                    manager.activity_top_resumed_state_lost(self._token)
            case wire.Pause():
                self._handle_pause(item)
                if item.report:
                    manager.activity_paused(self._token)
            case wire.Stop():
                self._stop("STOP_ACTIVITY_ITEM", save=True)
                self._set_window_visible(False)
                manager.activity_stopped(self._token, self._state_to_send())
            case wire.Destroy():
                self.activity._activity_state.finished |= item.finishing
                self._destroy(save=False)
                manager.activity_destroyed(self._token)
            case wire.ConfigurationChange():
                self._change_configuration(item.configuration)
            case _:
                self._deliver(item)

    def _call(self, verb: str, name: str, *args: Any, check_super: bool = True) -> None:
        """Runs one of the app's callbacks. `verb` is how Android words a failure in it."""
        state = self.activity._activity_state
        state.called_super = False
        self._guarded(verb, lambda: getattr(self.activity, name)(*args))
        if check_super and not state.called_super:
            java_name = "on" + name[2:].title().replace("_", "")
            raise SuperNotCalledException(f"Activity {{{self._component}}} did not call through to super.{java_name}()")

    def _perform(self, verb: str, name: str, event: str, level: int, *args: Any) -> None:
        """A step of the lifecycle. Fragments follow the activity on the way up, and go before it on the way down."""
        activity = self.activity
        manager = activity._activity_state.fragments
        is_rising = level > manager._level
        # Most Python apps have neither callbacks nor fragments, and a search runs this thousands of times.
        if (
            manager._added
            or manager._pending
            or activity._lifecycle_callbacks
            or self._apk.application._lifecycle_callbacks
        ):
            self._guarded(verb, lambda: self._before(event, level, args))
        elif is_rising:
            manager._is_state_saved = False
        else:
            manager._dispatch(level)
        self._call(verb, name, *args)
        if is_rising:
            self._guarded(verb, partial(manager._dispatch, level))
        if event == "resumed":
            self._after_resume()
        if activity._lifecycle_callbacks or self._apk.application._lifecycle_callbacks:
            self._guarded(verb, lambda: activity._tell_callbacks("post_", event, *args))

    def _before(self, event: str, level: int, args: tuple[Any, ...]) -> None:
        manager = self.activity._activity_state.fragments
        self.activity._tell_callbacks("pre_", event, *args)
        manager._note_state_not_saved() if level > manager._level else manager._dispatch(level)

    def _guarded(self, verb: str, action: Callable[[], Any]) -> Any:
        try:
            return action()
        except Exception as error:
            prefix = "ComponentInfo" if verb in ("start", "instantiate") else ""
            raise RuntimeException(
                f"Unable to {verb} activity {prefix}{{{self._component}}}: {describe(error)}"
            ) from error

    def _log(self, what: str, reason: str) -> None:
        event_log(f"{release().event_prefix}on_{what}_called", self._ident, self._info.name, reason)

    def _create(self, retained: Retained) -> None:
        current().spend("create_activity")
        name = self._info.target_activity or self._info.name
        declarations.check_component(self._apk.info, name)
        apk = self._apk
        activity = self.activity = self._guarded(
            "instantiate", lambda: AppComponentFactory._make(apk, Activity, name, self._intent)
        )
        self._guarded(
            "start",
            lambda: activity._attach_activity(
                apk, self._token, self._info, self._intent, retained, self._deliver_later
            ),
        )
        declarations.apply_to(activity)
        self.state, self._reported_top = CREATED, False
        self._perform("start", "on_create", "created", fragments.ACTIVITY_CREATED, self._saved)
        self._log("create", "performCreate")

    def _start(self) -> None:
        if self.state not in (CREATED, STOPPED) or self.activity.is_finishing():
            return
        first = self.state == CREATED
        if not first:
            WindowManagerGlobal.get_instance().set_stopped_state(self._token, False)
            self.activity._activity_state.fragments._is_state_saved = False
            self._call("resume", "on_restart")
            self._log("restart", "performRestartActivity")
        self._perform("start", "on_start", "started", fragments.STARTED)
        self._log("start", "handleStartActivity")
        self.state = STARTED
        if first:
            if self._saved is not None:
                self._call("start", "on_restore_instance_state", self._saved, check_super=False)
                self._call("start", "_restore_dialogs", self._saved, check_super=False)
            self._call("start", "on_post_create", self._saved)

    def _resume(self) -> None:
        self._start()
        if self.state == RESUMED or self.activity.is_finishing():
            return
        pending, self._pending = self._pending, []
        for item in pending:
            self._deliver(item)
        if self._apk.info.apk:  # a Python app has always kept it
            self.activity._on_state_not_saved()
            self.activity._activity_state.retained = None
        self._perform("resume", "on_resume", "resumed", fragments.RESUMED)
        self._report_top(self._is_top, "topWhenResuming")
        if not self.activity.is_finishing() and not self._has_no_display():
            self.activity._make_visible()

    def _has_no_display(self) -> bool:
        # A windowNoDisplay theme is always translucent, so opaque activities can skip the look-up.
        return self._info.translucent and self.activity.get_theme().get_boolean("windowNoDisplay")

    def _after_resume(self) -> None:
        self._log("resume", "RESUME_ACTIVITY")
        self.state, self._saved = RESUMED, None
        if self._has_no_display() and not self.activity.is_finishing():
            self._guarded("resume", self._refuse_to_stay_without_display)
        self._call("resume", "on_post_resume")

    def _refuse_to_stay_without_display(self) -> None:
        if release().no_display_must_finish:
            Log.w("Activity", "An activity without a UI must call finish() before onResume() completes")
            if self._target_sdk >= 23:
                raise IllegalStateException(
                    f"Activity {{{self._component}}} did not call finish() prior to onResume() completing"
                )

    def _report_top(self, on_top: bool, reason: str) -> None:
        if on_top != self._reported_top:
            self._reported_top = on_top
            self.activity.on_top_resumed_activity_changed(on_top)
            self._log("top_resumed_gained" if on_top else "top_resumed_lost", reason)

    def _handle_pause(self, item: wire.Pause) -> None:
        if not item.report:  # it is to be shown paused, and Android gets there by way of onResume
            self._resume()
        self.activity._activity_state.finished |= item.finishing
        if item.user_leaving and self.state == RESUMED:
            self.activity.on_user_interaction()
            self.activity.on_user_leave_hint()
        self._pause()

    def _pause(self) -> None:
        if self.state != RESUMED:
            return
        if self._target_sdk < 11:
            self._save()
        self._report_top(False, "pausing")
        self._perform("pause", "on_pause", "paused", fragments.STARTED)
        self._log("paused", "performPause")
        self.state = PAUSED

    def _save(self) -> None:
        if not self.activity.is_finishing():
            state = Bundle()
            self.activity._tell_callbacks("pre_", "save_instance_state", state)
            self._call("stop", "on_save_instance_state", state, check_super=False)
            self.activity._save_dialogs(state)
            self.activity._tell_callbacks("post_", "save_instance_state", state)
            # A relaunch hands an APK the very Bundle, as on Android. A Python app's goes through a parcel, so a value
            # that cannot be parcelled fails in a rotation too.
            self._saved = state if self._apk.info.apk else Bundle(unflatten(decode(encode(flatten(state)))))

    def _state_to_send(self) -> dict[str, Any] | None:
        state: dict[str, Any] | None = flatten(self._saved)
        try:
            check_system_call(state)
        except RuntimeException:
            if self._target_sdk >= 24:
                raise
            Log.e("ActivityThread", "App sent too much data in instance state, so it was ignored")
            return None
        return state

    def _stop(self, reason: str, save: bool) -> None:
        self._pause()
        if self.state in (CREATED, STOPPED):
            return
        if save and 11 <= self._target_sdk < 28:
            self._save()
        WindowManagerGlobal.get_instance().set_stopped_state(self._token, True)
        self._perform("stop", "on_stop", "stopped", fragments.ACTIVITY_CREATED)
        self._log("stop", reason)
        self.state = STOPPED
        if save and self._target_sdk >= 28:
            self._save()

    def _set_window_visible(self, visible: bool) -> None:
        if self.activity._activity_state.window_added:
            self.activity.get_window().get_decor_view().set_visibility(View.VISIBLE if visible else View.INVISIBLE)

    def _destroy(self, save: bool) -> Retained:
        activity, state = self.activity, self.activity._activity_state
        self._stop("handleRelaunchActivity" if save else "LIFECYCLER_STOP_ACTIVITY", save)
        retained = Retained(None, {})
        if save:
            retained = Retained(activity.on_retain_non_configuration_instance(), state.fragments._retain())
        state.destroyed = activity.get_window().destroyed = True
        self._perform("destroy", "on_destroy", "destroyed", fragments.DETACHED)
        self._log("destroy", "performDestroy")
        windows = WindowManagerGlobal.get_instance()
        if state.window_added:
            decor = activity.get_window().get_decor_view()
            window_token = decor.get_window_token()
            state.windows.remove_view_immediate(decor)
            if window_token is not None:
                windows.close_all(window_token, self._info.name)
        windows.close_all(self._token, self._info.name)
        return retained

    def _relaunch(self, item: wire.Relaunch) -> None:
        if not self.activity.is_finishing():
            self.activity._activity_state.changing_configurations = True
            self._intent, self._configuration = self.activity.get_intent(), item.configuration
            self._pending += item.pending
            self._create(self._destroy(save=True))

    def _change_configuration(self, configuration: Configuration) -> None:
        old, self._configuration = self._configuration, configuration
        # Turning the screen upside down changes nothing that an app is told of.
        if _as_seen(old) != _as_seen(configuration):
            seen = self.activity.get_resources().get_configuration()
            self.activity.get_theme().rebase()
            self._call("configure", "on_configuration_changed", seen)
            if (decor := self.activity.get_window().peek_decor_view()) is not None:
                decor.dispatch_configuration_changed(seen)

    def _deliver_later(self, callback: Callable[[], object]) -> None:
        activity = self.activity

        def deliver() -> None:
            if activity is self.activity and not (activity.is_finishing() or activity.is_destroyed()):
                self._deliver(callback) if self.state == RESUMED else self._pending.append(callback)

        Handler(Looper.get_main_looper()).post_delayed(deliver, _ANSWER_DELAY_MS)

    def _deliver(self, item: _Delivery) -> None:
        was_resumed = self.state == RESUMED
        self._pause()
        self.activity._activity_state.fragments._is_state_saved = False
        if callable(item):
            item()
        elif isinstance(item, wire.NewIntent):
            self._start()
            self.activity.on_new_intent(Intent(item.intent))
        else:
            data = Intent(item.data) if item.data else None
            try:
                result = item.request_code, item.result_code, data
                if not self.activity._activity_state.fragments._take_result(*result):
                    self.activity.on_activity_result(*result)
            except Exception as error:
                raise RuntimeException(
                    f"Failure delivering result ResultInfo{{who=null, request={item.request_code}, "
                    f"result={item.result_code}, data={data or 'null'}}} to activity {{{self._component}}}: "
                    f"{describe(error)}"
                ) from error
            self._log("activity_result", "handleSendResult")
        if was_resumed:
            self._resume()
