"""What the package manager knows of the system's apps."""

from device.aidl.activity import ACTION_MAIN, CATEGORY_DEFAULT, CATEGORY_HOME
from device.aidl.packages import ActivityInfo, IntentFilter, PackageInfo, ServiceInfo
from device.aidl.services import KEYBOARD, KEYBOARD_UID, LAUNCHER, LAUNCHER_UID, SYSTEM_UI, SYSTEM_UI_UID

SYSTEM_UI_SERVICES = (f"{SYSTEM_UI}.SystemUIService", f"{SYSTEM_UI}.ImageWallpaper")
_SYSTEM_UI_PERMISSIONS = ("STATUS_BAR_SERVICE", "INTERNAL_SYSTEM_WINDOW", "MANAGE_APP_TOKENS", "CONTROL_KEYGUARD")

_HOME = ActivityInfo(
    f"{LAUNCHER}.Launcher",
    theme="@android:style/Theme.Material.Wallpaper.NoTitleBar",
    launch_mode="singleTask",
    window_soft_input_mode="adjustNothing",
    config_changes=["orientation", "screenSize", "smallestScreenSize"],
    state_not_needed=True,
    filters=[IntentFilter([ACTION_MAIN], [CATEGORY_HOME, CATEGORY_DEFAULT])],
    show_wallpaper=True,
)

SYSTEM_PACKAGES = [
    PackageInfo(
        SYSTEM_UI,
        label="System UI",
        permissions=[f"android.permission.{name}" for name in _SYSTEM_UI_PERMISSIONS],
        services=[ServiceInfo(name, exported=False) for name in SYSTEM_UI_SERVICES],
        module="device.apps.system_ui",
        uid=SYSTEM_UI_UID,
    ),
    PackageInfo(LAUNCHER, label="Home", activities=[_HOME], module="device.apps.launcher", uid=LAUNCHER_UID),
    PackageInfo(
        KEYBOARD,
        label="Keyboard",
        services=[ServiceInfo(f"{KEYBOARD}.LatinIME", exported=False)],
        module="device.apps.keyboard",
        uid=KEYBOARD_UID,
    ),
]
