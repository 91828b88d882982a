"""android.content."""

from device.content.context import Context, ContextThemeWrapper, ContextWrapper
from device.content.dialog_interface import DialogInterface
from device.content.intent import ComponentName, Intent
from device.content.pm import ActivityInfo, PackageManager
from device.os.exceptions import ActivityNotFoundException

__all__ = [
    "ActivityInfo", "ActivityNotFoundException", "ComponentName", "Context", "ContextThemeWrapper", "ContextWrapper",
    "DialogInterface", "Intent", "PackageManager",
]  # fmt: skip
