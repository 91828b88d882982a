"""What the package manager knows of an app, and the device configuration that selects its resources."""

from msgspec import Struct, field

MetaData = dict[str, tuple[bool | int | float | str | None, int]]  # by name: android:value, and android:resource or 0


class IntentFilter(Struct, array_like=True, omit_defaults=True):
    """An <intent-filter> entry."""

    actions: list[str] = []
    categories: list[str] = []
    data: list[dict[str, str]] = []  # the attributes of each <data>, such as "scheme" and "mimeType"
    priority: int = 0


class ActivityInfo(Struct, array_like=True, omit_defaults=True):
    """An <activity> entry. Enumerated values keep their manifest spelling."""

    name: str  # the full class name
    label: str = ""
    theme: str = ""  # "@style/Name", "@android:style/Name" or "@0x7f…"; already falls back to the application's
    launch_mode: str = "standard"
    screen_orientation: str = "unspecified"
    window_soft_input_mode: str = ""  # such as "stateVisible|adjustResize"
    config_changes: list[str] = []
    task_affinity: str | None = None  # None is the package name, "" is no affinity
    no_history: bool = False
    state_not_needed: bool = False
    exported: bool = True
    target_activity: str = ""  # set on an <activity-alias>
    filters: list[IntentFilter] = []
    # Read from the theme at install, since the system needs them before the app runs.
    translucent: bool = False
    floating: bool = False
    show_wallpaper: bool = False
    disable_preview: bool = False
    background_color: int = 0xFFFAFAFA
    # Read only from an APK.
    meta_data: MetaData = {}
    icon: int = 0
    label_resource: int = 0
    parent_activity: str = ""


class ServiceInfo(Struct, array_like=True, omit_defaults=True):
    """A <service> or a <receiver> entry."""

    name: str
    exported: bool = True
    filters: list[IntentFilter] = []
    meta_data: MetaData = {}


class ProviderInfo(Struct, array_like=True):
    """A <provider> entry."""

    name: str
    authorities: list[str]
    exported: bool = False
    init_order: int = 0  # the highest starts first
    grant_uri_permissions: bool = False
    meta_data: MetaData = {}
    has_own_process: bool = False  # so it does not start with the app, but when it is first called


class Declaration(Struct, array_like=True):
    """An entry of the manifest that the system does not follow. The app's process says so if a run depends on it."""

    component: str
    name: str  # such as "android:process" or "<provider>"
    place: str


class PackageInfo(Struct, array_like=True, omit_defaults=True):
    """An installed app. Its code and resources travel inside it, so no process reads a file."""

    package: str
    label: str = ""
    theme: str = ""
    target_sdk: int = 31
    application_class: str = ""
    permissions: list[str] = []
    activities: list[ActivityInfo] = []
    services: list[ServiceInfo] = []
    sources: dict[str, str] = field(default_factory=dict)  # relative path -> Python source
    resources: bytes = b""  # the compiled res/ folder; see device.content.res
    module: str = ""  # for an app that is part of the system: the module that holds its classes
    uid: int = 0
    # Only an APK has these.
    apk: str = ""  # the hash of its bytes; see device.content.res.apk.store
    version_code: int = 0
    version_name: str | None = None
    min_sdk: int = 1
    icon: int = 0
    label_resource: int = 0
    debuggable: bool = False
    supports_rtl: bool = False
    component_factory: str = ""
    meta_data: MetaData = {}
    providers: list[ProviderInfo] = []
    receivers: list[ServiceInfo] = []
    # Any app may have these.
    declarations: list[Declaration] = []
    # If its top-level code stopped as unsupported when it was read: the finding's exception, message and stack.
    unsupported: tuple[str, str, str] | None = None


class Configuration(Struct, array_like=True, frozen=True, omit_defaults=True):
    """What the system sets of android.content.res.Configuration, with the size of the app area in pixels."""

    ORIENTATION_PORTRAIT = 1
    ORIENTATION_LANDSCAPE = 2

    orientation: int = 1
    density_dpi: int = 440
    screen_width_dp: int = 392
    screen_height_dp: int = 778
    smallest_screen_width_dp: int = 392
    width_pixels: int = 1080
    height_pixels: int = 2208
    rotation: int = 0
    locale: str = "en-US"
    night: bool = False
    status_bar_px: int = 66
    navigation_bar_px: int = 132


def apk_path(package: str) -> str:
    """Where the device says that a package's code is."""
    return f"/data/app/{package}/base.apk"
