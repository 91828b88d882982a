"""android.content."""

from importlib import import_module
from typing import Any

from device.content.context import Context
from device.content.context_wrapper import ContextThemeWrapper, ContextWrapper, MutableContextWrapper
from device.content.dialog_interface import DialogInterface
from device.content.intent import ComponentName, Intent
from device.content.intent_filter import BroadcastReceiver, IntentFilter
from device.content.pm import ActivityInfo, PackageManager
from device.content.providers import ContentProvider, ContentResolver, SearchRecentSuggestionsProvider
from device.os.exceptions import ActivityNotFoundException
from device.os.parcelable import UPPER_OS

# These bring java.* with them, which most Python apps never need.
_LATER = {
    **dict.fromkeys(("ContentUris", "UriMatcher"), "content.content_uris"),
    "ContentValues": "database.content_values",
    "SharedPreferences": "content.shared_preferences",
    **dict.fromkeys(("ClipData", "ClipDescription", "ClipboardManager"), "content.clipboard"),
}

__all__ = [
    "ActivityInfo", "ActivityNotFoundException", "BroadcastReceiver", "ComponentName", "ContentProvider",
    "ContentResolver", "Context", "ContextThemeWrapper", "ContextWrapper", "DialogInterface", "Intent", "IntentFilter",
    "MutableContextWrapper", "PackageManager", "SearchRecentSuggestionsProvider",
]  # fmt: skip

UPPER_OS.provide(lambda: import_module("device.upper_os"))


def __getattr__(name: str) -> Any:
    if name not in _LATER:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}", name=name, obj=import_module(__name__))
    return getattr(import_module(f"device.{_LATER[name]}"), name)
