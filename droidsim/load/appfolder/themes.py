"""What the system must know of an activity's theme before the app runs."""

from device.aidl.packages import ActivityInfo, Configuration
from device.content.res.resources import Resources


def apply_theme(info: ActivityInfo, resources: bytes) -> None:
    """Fills in the fields of `info` that come from its theme. `resources` is the compiled table, or empty."""
    theme = Resources(resources, Configuration(), "").new_theme(info.theme)
    info.translucent = theme.get_boolean("windowIsTranslucent")
    info.floating = theme.get_boolean("windowIsFloating")
    info.show_wallpaper = theme.get_boolean("windowShowWallpaper")
    info.disable_preview = theme.get_boolean("windowDisablePreview")
    info.background_color = theme.get_color("windowBackground", theme.get_color("colorBackground"))
