"""ActivityThread: an app process's main, and its end of the activity manager's calls."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

from device.aidl import activity as wire
from device.aidl.activity import AnyItem, CrashInfo, IActivityManager, IApplicationThread, IntentData
from device.aidl.packages import Configuration, PackageInfo
from device.aidl.packages import ProviderInfo as ProviderEntry
from device.aidl.window import IResultReceiver
from device.app import declarations
from device.app.activity_client import STOPPED, ActivityClient
from device.app.component_factory import AppComponentFactory
from device.app.gaps import gap_behind_crash, is_missing_value
from device.app.loaded_apk import LoadedApk
from device.app.service import Application, Service
from device.content import ContentProvider, ContentResolver, Context
from device.content.intent import Intent
from device.content.pm.infos import GET_META_DATA, ProviderInfo
from device.graphics.bitmap import DefaultDensity
from device.os import Binder, DeadObjectException, Handler, IBinder, Looper, Process, RuntimeException, ServiceManager
from device.os.binder import Reference
from device.os.exceptions import describe, java_name, message_of, rebuild, root_cause
from device.os.exits import system_exit
from device.os.locks import dump_threads, holders_of
from device.os.notices import warn_once
from device.os.parcelable import OwnClasses
from device.os.region import Region
from device.os.runtime import current, process_local
from device.os.stack import first_app_frame, first_app_place, format_throwable, frames_of
from device.os.unsupported import STOPPED_APP, Reporter, stop_app, stop_if_unsupported, stop_unsupported
from device.util.log import Log

_WITH_CONFIGURATION = (wire.Launch, wire.Relaunch, wire.ConfigurationChange)
_TRIM_MEMORY_UI_HIDDEN = 20


@contextmanager
def _failing_as(what: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        raise RuntimeException(f"Unable to {what}: {describe(error)}") from error


class ActivityThread:
    """Runs on the main thread."""

    apk: LoadedApk
    _is_hidden = False
    _activities_when_hidden: Sequence[str] = ()
    _has_launched = False

    def __init__(self, loader: type[LoadedApk] = LoadedApk) -> None:
        self._loader = loader
        self.activities: dict[IBinder, ActivityClient] = {}
        self._services: dict[IBinder, Service] = {}
        self._providers: dict[str, ContentProvider] = {}

    def bind_application(self, package: PackageInfo, configuration: Configuration) -> None:
        current().spend("bind_application")
        if package.unsupported:  # reported at install
            stop_app()
        apk = self.apk = self._loader(package, configuration)
        declarations.check_application(apk)
        process_local(Region).language_tag = configuration.locale
        process_local(DefaultDensity).dpi = configuration.density_dpi
        process_local(OwnClasses).find = apk.find_class
        name = package.application_class
        with _failing_as(f"{'instantiate' if package.apk else 'create'} application {name}"):
            application = AppComponentFactory._make(apk, Application, name) if name else Application()
            application.attach_base_context(Context._base_of(application, apk, package.theme))
        apk.application = application
        if package.providers:
            self._install_providers(package)
        with _failing_as(f"create application {name}"):
            application.on_create()

    def _install_providers(self, package: PackageInfo) -> None:
        resolver = process_local(ContentResolver)

        def install(entry: ProviderEntry) -> ContentProvider:
            with _failing_as(f"get provider {entry.name}"):
                provider: ContentProvider = AppComponentFactory._make(self.apk, ContentProvider, entry.name)
                resolver._providers |= dict.fromkeys(entry.authorities, provider)
                self._providers[entry.name] = provider
                provider.attach_info(self.apk.application, ProviderInfo._of(package, entry, GET_META_DATA))
            return provider

        for entry in package.providers:  # one may call another that has not had its turn
            resolver._providers |= dict.fromkeys(entry.authorities, partial(install, entry))
        for entry in sorted(package.providers, key=lambda entry: -entry.init_order):
            if entry.name not in self._providers and not entry.has_own_process:
                install(entry)

    def _components(self) -> tuple[Any, ...]:
        """But for the activities, which hear of a configuration each for itself."""
        return self.apk.application, *self._services.values(), *self._providers.values()

    def configuration_changed(self, configuration: Configuration) -> None:
        if configuration != self.apk.resources._device:
            self.apk.resources._follow_device(configuration)
            process_local(Region).language_tag = configuration.locale
            for component in self._components():
                component.on_configuration_changed(self.apk.resources.get_configuration())

    def execute_transaction(self, token: IBinder, items: list[AnyItem]) -> None:
        for item in items:
            if isinstance(item, _WITH_CONFIGURATION):
                self.configuration_changed(item.configuration)
            if isinstance(item, wire.Launch):
                self.activities[token], self._has_launched = ActivityClient(self.apk, token, item), True
            if (client := self.activities.get(token)) is not None:
                client.execute(item)
            if isinstance(item, wire.Destroy):
                self.activities.pop(token, None)
        if isinstance(items[-1], wire.Stop | wire.Destroy) or self._is_hidden:
            self._note_visibility()

    def _note_visibility(self) -> None:
        """Android trims an app's memory as it leaves the screen, and may rearrange its task as it comes back."""
        clients = self.activities.values()
        was_hidden, self._is_hidden = self._is_hidden, all(client.state == STOPPED for client in clients)
        if self._is_hidden and not was_hidden:
            for component in (*(each.activity for each in clients), *reversed(self._components())):
                component.on_trim_memory(_TRIM_MEMORY_UI_HIDDEN)
        elif was_hidden and not self._is_hidden and self._activities_when_hidden:
            declarations.check_return(self.apk.info, self._activities_when_hidden)
        if self._is_hidden:
            self._activities_when_hidden = [client.activity._activity_state.info.name for client in clients]

    def create_service(self, token: IBinder, name: str) -> None:
        declarations.check_component(self.apk.info, name)
        with _failing_as(f"create service {name}"):
            service = self._services[token] = AppComponentFactory._make(self.apk, Service, name, None)
            service._service_token = token
            service.attach_base_context(Context._base_of(service, self.apk, self.apk.info.theme))
            service.on_create()
        IActivityManager.get().service_done_executing(token, None)

    def service_args(self, token: IBinder, data: IntentData | None, flags: int, start_id: int) -> None:
        service, intent = self._services[token], Intent(data) if data else None
        try:
            result = service.on_start_command(intent, flags, start_id)
        except Exception as error:
            raise RuntimeException(
                f"Unable to start service {type(service).__name__} with {intent or 'null'}: {describe(error)}"
            ) from error
        IActivityManager.get().service_done_executing(
            token, result if isinstance(result, int) else Service.START_STICKY
        )

    def stop_service(self, token: IBinder) -> None:
        self._services.pop(token).on_destroy()

    def uncaught(self, error: BaseException) -> None:
        """On any thread. The process ends when this returns."""
        if not isinstance(error, SystemExit):
            _crash(error)
            return
        in_use = any(
            client.state != STOPPED and not (hasattr(client, "activity") and client.activity.is_finishing())
            for client in self.activities.values()
        )
        system_exit(error, is_noticed=in_use or bool(self._services) or not self._has_launched)


class ApplicationThread(Binder, IApplicationThread):
    """Runs on a Binder thread, and posts each request to the main thread."""

    def __init__(self, thread: ActivityThread) -> None:
        self._thread = thread
        self._handler = Handler()

    def bind_application(self, package: PackageInfo, configuration: Configuration) -> None:
        self._handler.post(partial(self._thread.bind_application, package, configuration))

    def schedule_transaction(self, token: IBinder, items: list[AnyItem]) -> None:
        self._handler.post(partial(self._thread.execute_transaction, token, items))

    def schedule_configuration_changed(self, configuration: Configuration) -> None:
        self._handler.post(partial(self._thread.configuration_changed, configuration))

    def schedule_create_service(self, token: IBinder, name: str) -> None:
        self._handler.post(partial(self._thread.create_service, token, name))

    def schedule_service_args(self, token: IBinder, intent: IntentData | None, flags: int, start_id: int) -> None:
        self._handler.post(partial(self._thread.service_args, token, intent, flags, start_id))

    def schedule_stop_service(self, token: IBinder) -> None:
        self._handler.post(partial(self._thread.stop_service, token))

    def schedule_crash(self, exception: str, message: str) -> None:
        def crash() -> None:
            raise rebuild(exception, message)

        self._handler.post(crash)

    def dump_main_thread(self, receiver: IResultReceiver) -> None:
        receiver.send(dump_threads(holders_of(self._handler.get_looper().owner)))

    def dump_activity(self, token: IBinder, receiver: IResultReceiver) -> None:
        client = self._thread.activities.get(token)
        if client is None or not hasattr(client, "activity"):
            receiver.send("")
            return
        activity = client.activity
        state = {
            "mResumed": client.state == "resumed",
            "mStopped": client.state == "stopped",
            "mFinished": activity.is_finishing(),
        }
        lines = [
            f"    Local Activity {token.hash_code():x} State:",
            "      " + " ".join(f"{name}={str(value).lower()}" for name, value in state.items()),
            "    View Hierarchy:",
        ]
        decor = activity.get_window().peek_decor_view()
        for view in decor.walk() if decor else ():
            depth, parent = 3, view._group
            while parent is not None:
                depth, parent = depth + 1, parent._group
            lines.append("  " * depth + repr(view))
        receiver.send("\n".join(lines))


def _throw_site(error: BaseException) -> tuple[str, int]:
    """The innermost line of the app's code. The framework's lines move between releases, which would break replays."""
    found = first_app_frame(frames_of(error))
    return (found[0].f_code.co_filename.rpartition("/")[2], found[1]) if found else ("unknown", 0)


def _stop_unless_to_blame(error: BaseException) -> None:
    """Returns only if the uncaught `error` is the app's own."""
    stop_if_unsupported(error)
    cause, reported = root_cause(error), process_local(Reporter).reported
    if gap := gap_behind_crash(cause):
        stop_unsupported(*gap, error=cause)
    # What the model left out, such as a callback, may well be what would have set the value.
    if reported and is_missing_value(cause, current().process.locals[LoadedApk].info.sources.values()):
        place = first_app_place(frames_of(cause))
        warn_once("AndroidRuntime", f"{place}: {describe(cause)}. This may follow from {reported[0][0]}.{STOPPED_APP}")
        stop_app()


def _crash(error: BaseException) -> None:
    _stop_unless_to_blame(error)
    thread, cause, stack = current(), root_cause(error), format_throwable(error)
    process = thread.process
    if isinstance(cause, DeadObjectException) and not all(
        s.is_binder_alive() for s in ServiceManager.cached_services().values()
    ):
        Log.e("AndroidRuntime", "DeadSystemException: The system died; earlier logs will point to the root cause")
        return
    Log.e("AndroidRuntime", f"FATAL EXCEPTION: {thread.name}\nProcess: {process.name}, PID: {process.pid}\n{stack}")
    try:
        IActivityManager.get().handle_application_crash(
            CrashInfo(java_name(cause), message_of(cause), *_throw_site(cause), stack)
        )
    except DeadObjectException:
        return
    Log.i("Process", f"Sending signal. PID: {process.pid} SIG: 9")


def main(services: dict[str, Reference]) -> None:
    run(services, LoadedApk)


def run(services: dict[str, Reference], loader: type[LoadedApk]) -> None:
    """`loader` gives the app's classes."""
    Looper.prepare_main_looper()
    ServiceManager.init_service_cache(services)
    thread = ActivityThread(loader)
    current().process.on_uncaught = thread.uncaught
    manager = IActivityManager.get()
    process_local(Reporter).before_stop = partial(manager.stop_for_unsupported, current().process.name)
    manager.link_to_death(lambda: Process.kill_process(Process.my_pid()))
    manager.attach_application(ApplicationThread(thread))
    Looper.loop()
