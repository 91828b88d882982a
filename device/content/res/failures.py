"""Whose fault it is when a resource cannot be had."""

from device.content.res.values import BadValue, Missing, NotInTheme
from device.os.exceptions import RuntimeException
from device.os.unsupported import stop_unsupported


class NotFoundException(RuntimeException, java="android.content.res.Resources$"):
    """There is no such resource, or it is of another type."""


def stop_if_ours(error: BadValue | None) -> None:
    """An app must not be accused of asking for a resource that Android has."""
    if isinstance(error, Missing) and error.is_ours:
        what = error.what if isinstance(error.what, str) else f"@android:{error.what:#x}"
        stop_unsupported(f"?android:attr/{what}" if isinstance(error, NotInTheme) else what)
