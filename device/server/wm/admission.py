"""Whether a window may be added: the checks of WindowManagerService.addWindow, in Android's order."""

from __future__ import annotations

from device.aidl import window as codes
from device.aidl.layout_params import FORMAT_OPAQUE, is_application_type, is_sub_window_type, is_system_type
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.window import IWindow
from device.os import (
    BadParcelableException,
    IllegalArgumentException,
    IllegalStateException,
    Process,
    SecurityException,
)
from device.os.runtime import release
from device.server.wm.containers import (
    ActivityToken,
    DisplayContent,
    WindowOwner,
    WindowState,
    WindowToken,
    policy_layer,
)
from device.server.wm.state import Root
from device.util.log import Log

TAG = "WindowManager"
_INTERNAL = "INTERNAL_SYSTEM_WINDOW"
_OREO = 26
_INT_LIMIT, _FRACTION_LIMIT = 2**31, 2.0**16


class Refused(Exception):
    def __init__(self, code: int, why: str) -> None:
        super().__init__(why)
        self.code = code


def check_numbers(attrs: LP | None, *whole: int) -> None:
    """A real parcel holds 32-bit numbers, so nothing larger can reach Android's window manager."""
    fits = True
    if attrs is not None:
        whole += (
            attrs.width,
            attrs.height,
            attrs.x,
            attrs.y,
            attrs.blur_behind_radius,
            attrs.hide_timeout_milliseconds,
        )
        for fraction in (attrs.horizontal_margin, attrs.vertical_margin, attrs.alpha, attrs.dim_amount):
            fits = fits and -_FRACTION_LIMIT < fraction < _FRACTION_LIMIT  # false for NaN too
    if not fits or max(map(abs, whole)) >= _INT_LIMIT:
        raise BadParcelableException("LayoutParams holds a number that is out of range")
    if attrs is not None and attrs.params_for_rotation is not None:
        if len(attrs.params_for_rotation) != 4:
            raise IllegalArgumentException("params_for_rotation needs one entry for each of the four rotations")
        for entry in attrs.params_for_rotation:
            check_numbers(entry if entry.params_for_rotation is None else entry.copy(params_for_rotation=None))


def overlay_mode(root: Root, uid: int) -> str:
    state = root.uids.get(uid)
    return state.app_ops.get("SYSTEM_ALERT_WINDOW", "default") if state else "default"


def permitted(root: Root, attrs: LP, uid: int) -> bool:
    """PhoneWindowManager.checkAddPermission, for a system type."""
    rules, kind = release(), attrs.type
    if kind in rules.types_without_permission or uid < Process.FIRST_APPLICATION_UID:
        return True
    old_type = kind != LP.TYPE_APPLICATION_OVERLAY and rules.old_alert_types_restricted
    if kind not in rules.alert_types or uid not in root.uids or (old_type and root.target_sdk(uid) >= _OREO):
        return root.has_permission(uid, _INTERNAL)
    if rules.system_application_overlay and root.has_permission(uid, "SYSTEM_APPLICATION_OVERLAY"):
        return True
    mode = overlay_mode(root, uid) if rules.overlay_app_op else "default"
    if mode == "deny":
        return root.target_sdk(uid) < 23
    return mode in ("allow", "ignore") or root.has_permission(uid, "SYSTEM_ALERT_WINDOW")


def _check_permission(root: Root, attrs: LP, uid: int) -> None:
    kind = attrs.type
    if attrs.private_flags & LP.PRIVATE_FLAG_IS_ROUNDED_CORNERS_OVERLAY and not root.has_permission(uid, _INTERNAL):
        raise Refused(codes.ADD_PERMISSION_DENIED, "a rounded corner overlay needs INTERNAL_SYSTEM_WINDOW")
    if not (is_application_type(kind) or is_sub_window_type(kind) or is_system_type(kind)):
        raise Refused(codes.ADD_INVALID_TYPE, f"invalid type {kind}")
    if is_system_type(kind) and not permitted(root, attrs, uid):
        raise Refused(codes.ADD_PERMISSION_DENIED, f"type {kind} without its permission")


def can_access(display: DisplayContent, uid: int) -> bool:
    private = display.flags & codes.DISPLAY_FLAG_PRIVATE
    return not private or uid == display.owner_uid or uid < Process.FIRST_APPLICATION_UID


def _check_display_and_user(root: Root, display: DisplayContent, kind: int, user: int, uid: int) -> None:
    private = display.flags & codes.DISPLAY_FLAG_PRIVATE
    if kind == LP.TYPE_PRIVATE_PRESENTATION and not private:
        raise Refused(codes.ADD_PERMISSION_DENIED, "private presentation window on a non-private display")
    if not release().checks_presentation_and_user:
        return
    if kind == LP.TYPE_PRESENTATION and (private or not display.flags & codes.DISPLAY_FLAG_PRESENTATION):
        raise Refused(codes.ADD_INVALID_DISPLAY, "presentation window on a non-suitable display")
    if user != 0 and not root.has_permission(uid, "INTERACT_ACROSS_USERS_FULL"):
        raise Refused(codes.ADD_INVALID_USER, f"invalid user {user}")


def toast_needs_token(root: Root, uid: int) -> bool:
    return release().toast_tokens and root.target_sdk(uid) >= _OREO


def _find_token(
    root: Root, display: DisplayContent, attrs: LP, parent: WindowState | None, uid: int
) -> WindowToken | None:
    """The token that the window joins, or None if it gets a new one of its own."""
    rules = release()
    if parent is not None and not rules.token_checks_use_root_type:
        return parent.token
    top = parent.attrs if parent else attrs
    kind = top.type
    token = display.tokens.get(top.token) if top.token is not None else None
    needs_token = kind in rules.types_needing_token or (kind == LP.TYPE_TOAST and toast_needs_token(root, uid))
    if token is None:
        if is_application_type(kind) and top.token is None and rules.null_token_is_known:
            raise Refused(codes.ADD_NOT_APP_TOKEN, "non-application token null")
        if is_application_type(kind) or needs_token:
            raise Refused(codes.ADD_BAD_APP_TOKEN, f"unknown token {top.token or 'null'}")
    elif is_application_type(kind):
        if not isinstance(token, ActivityToken):
            raise Refused(codes.ADD_NOT_APP_TOKEN, f"non-application token {token.name}")
        if token.exiting:
            raise Refused(codes.ADD_APP_EXITING, f"exiting application token {token.name}")
        if attrs.type == LP.TYPE_APPLICATION_STARTING:
            raise Refused(rules.starting_window_refusal, "a starting window that is not needed")
    elif needs_token and token.type != kind:
        raise Refused(codes.ADD_BAD_APP_TOKEN, f"bad token {top.token}")
    elif isinstance(token, ActivityToken):
        Log.w(TAG, f"Non-null activity for system window of rootType={kind}")
        token = None
    return parent.token if parent else token


def adjust_params(root: Root, attrs: LP, uid: int) -> None:
    """DisplayPolicy.adjustWindowParamsLw."""
    rules, kind = release(), attrs.type
    if uid in root.uids:
        attrs.package_name = root.uids[uid].package
    attrs.alpha = min(1.0, max(0.0, attrs.alpha))
    attrs.flags &= 0xFFFFFFFF
    if kind in (LP.TYPE_SYSTEM_OVERLAY, LP.TYPE_SECURE_SYSTEM_OVERLAY):
        attrs.flags = (attrs.flags | LP.FLAG_NOT_FOCUSABLE | LP.FLAG_NOT_TOUCHABLE) & ~LP.FLAG_WATCH_OUTSIDE_TOUCH
    elif kind == LP.TYPE_WALLPAPER:
        attrs.layout_in_display_cutout_mode = LP.LAYOUT_IN_DISPLAY_CUTOUT_MODE_ALWAYS
    elif kind == LP.TYPE_TOAST:
        if rules.toasts_untouchable:
            attrs.flags |= LP.FLAG_NOT_TOUCHABLE
        cap = rules.toast_timeout_cap_ms
        if cap is not None and not 0 <= attrs.hide_timeout_milliseconds <= cap:
            attrs.hide_timeout_milliseconds = cap
    elif (
        kind == LP.TYPE_BASE_APPLICATION
        and attrs.fit_insets_types
        and attrs.is_fullscreen()
        and attrs.format == FORMAT_OPAQUE
        and attrs.flags & LP.FLAG_DRAWS_SYSTEM_BAR_BACKGROUNDS
    ):
        raise IllegalArgumentException(
            "Illegal attributes: Main activity window that isn't translucent trying to fit insets: "
            f"{attrs.fit_insets_types}"
        )
    if attrs.private_flags & LP.PRIVATE_FLAG_TRUSTED_OVERLAY:
        _enforce(root, uid, _INTERNAL)


def _enforce(root: Root, uid: int, permission: str) -> None:
    if not root.has_permission(uid, permission):
        raise SecurityException(
            f"DisplayPolicy: Neither user {uid} nor current process has android.permission.{permission}."
        )


def _validate(root: Root, display: DisplayContent, kind: int, uid: int) -> None:
    """DisplayPolicy.validateAddingWindowLw, and the one-toast rule."""
    rules = release()
    if kind in rules.refused_types:
        raise Refused(codes.ADD_INVALID_TYPE, f"retired type {kind}")
    if kind in rules.status_bar_service_types:
        _enforce(root, uid, "STATUS_BAR_SERVICE")
    if kind in rules.singleton_types and root.find(display, kind) is not None:
        raise Refused(codes.ADD_MULTIPLE_SINGLETON, f"a second window of type {kind}")
    if kind == LP.TYPE_TOAST and rules.toast_tokens:
        focused = root.focus is not None and root.focus.session.uid == uid
        if not focused and any(toast.session.uid == uid and not toast.timed_out for toast in root.toasts()):
            raise Refused(codes.ADD_DUPLICATE_ADD, "more than one toast window for a UID at a time")


def admit(
    root: Root, session: WindowOwner, client: IWindow, attrs: LP, visibility: int, display_id: int, user: int
) -> WindowState:
    """Returns the new window, not yet attached, or raises Refused. Nothing changes before the last check."""
    uid, kind = session.uid, attrs.type
    check_numbers(attrs)
    _check_permission(root, attrs, uid)
    if not root.display_ready:
        raise IllegalStateException("Display has not been initialialized")
    display = root.displays.get(display_id)
    if display is None or not can_access(display, uid):
        raise Refused(codes.ADD_INVALID_DISPLAY, f"display {display_id}, which does not exist or is private")
    if client in root.by_client:
        raise Refused(codes.ADD_DUPLICATE_ADD, "a client that already has a window")
    parent = None
    if is_sub_window_type(kind):
        parent = root.by_client.get(attrs.token) if isinstance(attrs.token, IWindow) else None
        if parent is None or parent.parent is not None:
            raise Refused(
                codes.ADD_BAD_SUBWINDOW_TOKEN, f"token that is not a top-level window: {attrs.token or 'null'}"
            )
        display = parent.token.display
    _check_display_and_user(root, display, kind, user, uid)
    token = _find_token(root, display, attrs, parent, uid)
    adjust_params(root, attrs, uid)
    _validate(root, display, kind, uid)

    if is_system_type(kind) and kind not in release().layers:
        Log.e(TAG, f"Unknown window type: {kind}")
    rounded = bool(attrs.private_flags & LP.PRIVATE_FLAG_IS_ROUNDED_CORNERS_OVERLAY)
    layer = policy_layer(kind, root.has_permission(uid, _INTERNAL), rounded)
    if token is None:
        binder = attrs.token if attrs.token is not None and attrs.token not in display.tokens else client
        token = WindowToken(binder, kind, layer, display, explicit=False)
        display.add_token(token)
    window = WindowState(root.new_id(), session, client, attrs, visibility, token, parent, layer)
    if kind in release().alert_types:
        window.app_op = "SYSTEM_ALERT_WINDOW"
    elif kind == LP.TYPE_TOAST:
        window.app_op = "TOAST_WINDOW"
    return window
