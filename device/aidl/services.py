"""The interfaces of init and of the small services."""

from __future__ import annotations

from msgspec import Struct

from device.aidl.activity import IntentData
from device.aidl.input import Key
from device.aidl.packages import ActivityInfo, PackageInfo, ServiceInfo
from device.aidl.window import IWindow
from device.os.binder import IBinder, Interface, oneway

SYSTEM_UI = "com.android.systemui"
LAUNCHER = "com.android.launcher3"
KEYBOARD = "com.android.inputmethod.latin"
SYSTEM_UI_UID, LAUNCHER_UID, KEYBOARD_UID = 10010, 10011, 10012


PID_BLOCK = 2000


class IInit(Interface, service="init"):
    """Outlives a restart of the runtime, so it also stands in for /data."""

    def get_disk(self) -> IBinder:
        """The IDisk with the apps' files."""

    @oneway
    def boot_completed(self) -> None: ...

    @oneway
    def store(self, folder: str, key: str, data: bytes | None) -> None: ...

    def load(self, folder: str) -> dict[str, bytes]: ...

    def reserve_pids(self) -> int:
        """The first of PID_BLOCK pids that nothing has used."""


class LauncherEntry(Struct, array_like=True):
    """One icon of the home screen."""

    package: str
    name: str
    label: str


class IPackageListener(Interface):
    """Hears of changes to the installed packages."""

    @oneway
    def on_package_changed(self, package: str, entries: list[LauncherEntry]) -> None: ...


class IPackageManager(Interface, service="package"):
    """Installed packages, their permissions and app ops, and the resolving of intents."""

    def install(self, package: PackageInfo) -> None: ...
    def get_package(self, name: str) -> PackageInfo | None: ...
    def uninstall(self, name: str) -> None: ...
    def clear_data(self, name: str) -> None: ...

    def get_manifests(self, name: str) -> list[PackageInfo]:
        """That package or, for "", all of them, without their code and resources."""

    def list_packages(self) -> list[str]: ...
    def resolve_activity(self, intent: IntentData) -> tuple[str, ActivityInfo] | None: ...
    def resolve_service(self, intent: IntentData) -> tuple[str, ServiceInfo] | None: ...
    def get_launch_intent(self, package: str) -> IntentData | None: ...
    def watch_launcher_entries(self, listener: IPackageListener) -> list[LauncherEntry]: ...
    def check_permission(self, permission: str, package: str) -> bool: ...
    def set_permission(self, package: str, permission: str, granted: bool) -> None: ...
    def get_app_ops(self, package: str) -> dict[str, str]: ...
    def set_app_op(self, package: str, op: str, mode: str) -> None: ...


class ISettings(Interface, service="settings"):
    """The system, secure and global settings."""

    def get_setting(self, namespace: str, name: str) -> str | None: ...
    def put_setting(self, namespace: str, name: str, value: str | None) -> None: ...
    def list_settings(self, namespace: str) -> dict[str, str]: ...


class ITransientNotification(Interface):
    """A toast's end of the notification manager's calls."""

    @oneway
    def show(self, window_token: IBinder | None, text: str | None, duration: int) -> None: ...

    @oneway
    def hide(self) -> None: ...


class INotificationManager(Interface, service="notification"):
    """The queue of toasts."""

    def enqueue_toast(self, package: str, callback: ITransientNotification, text: str | None, duration: int) -> None:
        """With `text`, system UI draws the toast; without, `callback` does."""

    def cancel_toast(self, callback: ITransientNotification) -> None: ...

    @oneway
    def set_text_toast_presenter(self, presenter: ITransientNotification) -> None: ...


class IKeyguardService(Interface):
    """The window manager's calls to the lock screen."""

    @oneway
    def set_showing(self, showing: bool) -> None: ...


class IKeyguardRegistry(Interface, service="keyguard"):
    """Where system UI hands its lock screen to the window manager."""

    @oneway
    def register(self, keyguard: IKeyguardService) -> None: ...


class IPowerManager(Interface, service="power"):
    """Whether the screen is on, and what turns it on and off."""

    def is_interactive(self) -> bool: ...

    def press_power(self, key_code: int) -> None:
        """POWER, SLEEP or WAKEUP."""

    def user_activity(self) -> None: ...
    def set_window_holds(self, keep_screen_on: str, allow_lock: bool) -> None: ...
    def set_screen_off_timeout(self, timeout_ms: int) -> None: ...
    def dump(self, args: list[str]) -> str: ...


class IInputMethodClient(Interface):
    """An app's end of the keyboard, which gets the keys that are typed."""

    @oneway
    def send_key(self, key: Key) -> None: ...


class IInputMethod(Interface):
    """The input method manager's calls to the keyboard."""

    @oneway
    def update(self, token: IBinder, client: IInputMethodClient | None, showing: bool) -> None: ...


class IInputMethodManager(Interface, service="input_method"):
    """Decides when the keyboard shows, and for which window."""

    @oneway
    def window_gained_focus(
        self, client: IInputMethodClient, window: IWindow, soft_input_mode: int, is_editor: bool, target_sdk: int
    ) -> None: ...

    def show_soft_input(self, client: IInputMethodClient, window: IWindow) -> bool: ...
    def hide_soft_input(self, window: IWindow) -> bool: ...

    @oneway
    def attach_input_method(self, method: IInputMethod) -> None: ...

    def dump(self, args: list[str]) -> str: ...
