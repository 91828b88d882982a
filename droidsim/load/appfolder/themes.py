"""What the system must know of an activity's theme before the app runs."""

from device.aidl.packages import ActivityInfo, Configuration
from device.content.res.resources import Resources
from device.content.res.theme import default_theme
from device.content.res.values import BadValue


def apply_theme(info: ActivityInfo, resources: bytes) -> None:
    """Fills in the fields of `info` that come from its theme. `resources` is the compiled table, or empty."""
    read_theme(info, Resources(resources, Configuration(), ""))


def read_theme(info: ActivityInfo, resources: Resources, target_sdk: int = 0) -> None:
    """As apply_theme. An APK's default theme depends on its target."""
    theme = resources.new_theme(default_theme(target_sdk) if resources._is_numbered else "")
    if info.theme:
        theme.apply_style(info.theme)
    info.translucent = theme.get_boolean("windowIsTranslucent")
    info.floating = theme.get_boolean("windowIsFloating")
    info.show_wallpaper = theme.get_boolean("windowShowWallpaper")
    info.disable_preview = theme.get_boolean("windowDisablePreview")
    try:
        info.background_color = theme.get_values().color("?windowBackground")
    except BadValue:  # it is a drawable, and a starting window shows only a colour
        info.background_color = theme.get_color("colorBackground")
