"""The exception, with Android's message, for each way in which the window manager refuses a window."""

from __future__ import annotations

from device.aidl import window as codes
from device.aidl.layout_params import LayoutParams
from device.os import IBinder, RuntimeException
from device.os.exceptions import BadTokenException, InvalidDisplayException
from device.os.runtime import release

_BAD_TOKEN = (BadTokenException, "Unable to add window -- token {token} is not valid; is your activity running?")
_ERRORS: dict[int, tuple[type[Exception], str]] = {
    codes.ADD_BAD_APP_TOKEN: _BAD_TOKEN,
    codes.ADD_BAD_SUBWINDOW_TOKEN: _BAD_TOKEN,
    codes.ADD_NOT_APP_TOKEN: (BadTokenException, "Unable to add window -- token {token} is not for an application"),
    codes.ADD_APP_EXITING: (BadTokenException, "Unable to add window -- app for token {token} is exiting"),
    codes.ADD_DUPLICATE_ADD: (BadTokenException, "Unable to add window -- window {window} has already been added"),
    codes.ADD_MULTIPLE_SINGLETON: (
        BadTokenException,
        "Unable to add window {window} -- another window of {of_type} already exists",
    ),
    codes.ADD_PERMISSION_DENIED: (
        BadTokenException,
        "Unable to add window {window} -- permission denied for {for_type}",
    ),
    codes.ADD_INVALID_DISPLAY: (
        InvalidDisplayException,
        "Unable to add window {window} -- the specified display can not be found",
    ),
    codes.ADD_INVALID_TYPE: (
        InvalidDisplayException,
        "Unable to add window {window} -- the specified window type {type} is not valid",
    ),
    codes.ADD_INVALID_USER: (BadTokenException, "Unable to add Window {window} -- requested userId is not valid"),
}


def raise_for_add_result(code: int, attrs: LayoutParams, window: IBinder) -> None:
    if code >= 0 or code == codes.ADD_STARTING_NOT_NEEDED:
        return
    exception, template = _ERRORS.get(code, (RuntimeException, "Unable to add window -- unknown error code {code}"))
    named = release().errors_name_window_type
    raise exception(
        template.format(
            token=attrs.token or "null",
            window=window,
            type=attrs.type,
            code=code,
            of_type=f"type {attrs.type}" if named else "this type",
            for_type=f"window type {attrs.type}" if named else "this window type",
        )
    )
