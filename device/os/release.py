"""Everything that differs between Android releases. The rest of the model asks a Release, never the API level."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from device.os.window_types import WindowTypes

NEWEST_MODELLED = 31  # a device of a later level runs as this one does, and its runs are `unsupported`
_VERSIONS = {
    17: "4.2", 18: "4.3", 19: "4.4", 20: "4.4W", 21: "5.0", 22: "5.1", 23: "6.0", 24: "7.0", 25: "7.1.1",
    26: "8.0.0", 27: "8.1.0", 28: "9", 29: "10", 30: "11", 31: "12", 32: "12L", 33: "13", 34: "14", 35: "15",
    36: "16",
}  # fmt: skip

# Policy layer by window type. A pair is without and with INTERNAL_SYSTEM_WINDOW; 0 means that the release does not
# list the type. A level uses the column of the nearest release at or below it.
_LAYER_COLUMNS = (17, 23, 25, 26, 29, 30)  # the last is Android 12's table
_LAYERS: dict[str, tuple[int | tuple[int, int], ...]] = {
    "UNIVERSE_BACKGROUND":                 ( 1,  0,  0,        0,        0,        0),
    "WALLPAPER":                           ( 2,  2,  2,        1,        1,        1),
    "PRIVATE_PRESENTATION":                ( 0,  2,  2,        2,        2,        3),
    "PRESENTATION":                        ( 0,  0,  0,        2,        2,        3),
    "DOCK_DIVIDER":                        ( 0,  0,  2,        2,        2,        3),
    "QS_DIALOG":                           ( 0,  0,  2,        2,        2,        3),
    "PHONE":                               ( 3,  3,  3,        3,        3,        3),
    "SEARCH_BAR":                          ( 4,  4,  4,        4,        4,        4),
    "VOICE_INTERACTION_STARTING":          ( 0,  4,  4,        4,        4,        4),
    "VOICE_INTERACTION":                   ( 0,  5,  5,        5,        5,        5),
    "RECENTS_OVERLAY":                     ( 5,  0,  0,        0,        0,        0),
    "INPUT_CONSUMER":                      (28,  6,  6,        6,        6,        6),
    "SYSTEM_DIALOG":                       ( 5,  7,  7,        7,        7,        7),
    "TOAST":                               ( 6,  8,  8,        8,        8,        8),
    "PRIORITY_PHONE":                      ( 7,  9,  9,        9,        9,        9),
    "DREAM":                               ( 8, 10, 10,       13,       14,        0),
    "SYSTEM_ALERT":                        ( 9, 11, 11, (10, 11), (10, 13), (10, 13)),
    "APPLICATION_OVERLAY":                 ( 0,  0,  0,       12,       12,       12),
    "INPUT_METHOD":                        (10, 12, 12,       14,       15,       15),
    "INPUT_METHOD_DIALOG":                 (11, 13, 13,       15,       16,       16),
    "KEYGUARD":                            (12,  0,  0,        0,        0,        0),
    "KEYGUARD_SCRIM":                      ( 0, 14, 14,        0,        0,        0),
    "STATUS_BAR_SUB_PANEL":                (14, 15, 15,       17,       19,       20),
    "STATUS_BAR":                          (15, 16, 16,       18,       17,       17),
    "STATUS_BAR_PANEL":                    (16, 17, 17,       19,       18,        0),
    "STATUS_BAR_ADDITIONAL":               ( 0,  0,  0,        0,        0,       18),
    "NOTIFICATION_SHADE":                  ( 0,  0,  0,        0,        0,       19),
    "KEYGUARD_DIALOG":                     (13, 18, 18,       20,       20,       21),
    "VOLUME_OVERLAY":                      (17, 19, 19,       21,       21,       22),
    "SYSTEM_OVERLAY":                      (18, 20, 20, (11, 22), (11, 22), (11, 23)),
    "NAVIGATION_BAR":                      (19, 21, 21,       23,       23,       24),
    "NAVIGATION_BAR_PANEL":                (20, 22, 22,       24,       24,       25),
    "SCREENSHOT":                          ( 0,  0, 23,       25,       25,       26),
    "SYSTEM_ERROR":                        (21, 23, 24, (10, 26), (10, 26), (10, 27)),
    "MAGNIFICATION_OVERLAY":               (22, 24, 25,       27,       27,       28),
    "DISPLAY_OVERLAY":                     (23, 25, 26,       28,       28,       29),
    "DRAG":                                (24, 26, 27,       29,       29,       30),
    "ACCESSIBILITY_OVERLAY":               ( 0, 27, 28,       30,       30,       31),
    "ACCESSIBILITY_MAGNIFICATION_OVERLAY": ( 0,  0,  0,        0,        0,       32),
    "SECURE_SYSTEM_OVERLAY":               (25, 28, 29,       31,       31,       33),
    "BOOT_PROGRESS":                       (26, 29, 30,       32,       32,       34),
    "POINTER":                             (27, 30, 31,       33,       33,       35),
}  # fmt: skip


@dataclass(frozen=True)
class Release:
    """The rules of one API level. release_for() makes one."""

    api_level: int
    version: str
    # Adding windows
    layers: dict[int, tuple[int, int]]
    unknown_type_layer: int
    rounded_corner_layer: int | None
    sub_layers: dict[int, int]
    token_checks_use_root_type: bool
    null_token_is_known: bool  # the status bar has a null token, so null counts as a system window's token
    types_needing_token: frozenset[int]
    types_without_permission: frozenset[int]
    alert_types: frozenset[int]
    singleton_types: frozenset[int]
    status_bar_service_types: frozenset[int]
    refused_types: frozenset[int]
    old_alert_types_restricted: bool  # for apps that target 26 or later
    overlay_app_op: bool
    system_application_overlay: bool
    checks_presentation_and_user: bool
    starting_window_refusal: int
    errors_name_window_type: bool
    keyguard_window_type: int
    # Toasts
    toast_tokens: bool
    toast_timeout_cap_ms: int | None
    toasts_untouchable: bool
    toast_catches_bad_token: bool
    toast_error_names_toast: bool
    toasts_per_package: int
    system_draws_text_toasts: bool
    limits_background_toasts: bool
    # Layout, input and composition
    both_im_flags_allow_input: bool
    fullscreen_defeats_adjust_resize: bool
    visible_state_needs_editor: bool
    focus_starts_in_touch_mode: bool
    invalidate_checks_thread: bool
    popup_needs_background: bool  # to be dismissed by Back or a touch outside
    blocks_untrusted_touches: bool
    blurs_behind: bool
    blanks_secure_screenshots: bool  # earlier releases refuse to take them
    # Activities
    back_keeps_launcher_activity: bool
    translucent_cannot_fix_orientation: bool
    own_task_modes_cancel_results: bool
    no_display_must_finish: bool
    top_resumed: bool
    stops_at_transition_end: bool
    task_snapshots: bool
    stop_timeout_ms: int
    background_service_limits: bool
    background_activity_limits: bool
    start_foreground_timeout_ms: int
    background_foreground_service_limits: bool  # and the missed deadline has an exception of its own
    holds_back_starts_after_home: bool
    # Wording
    event_prefix: str
    activity_log_tag: str
    reports_launch_state: bool  # in `am start -W`, where earlier releases have ThisTime
    handler_error_names_thread: bool
    decor_view_has_title: bool


def _types(names: str, when: bool = True) -> frozenset[int]:
    return frozenset(getattr(WindowTypes, f"TYPE_{name}") for name in names.split()) if when else frozenset()


def _layers(level: int) -> dict[int, tuple[int, int]]:
    column = sum(first <= level for first in _LAYER_COLUMNS) - 1
    table = {}
    for name, row in _LAYERS.items():
        if layer := row[column]:
            table[getattr(WindowTypes, f"TYPE_{name}")] = layer if isinstance(layer, tuple) else (layer, layer)
    return table


@cache
def release_for(level: int) -> Release:
    needing_token = (
        _types("INPUT_METHOD WALLPAPER")
        | _types("DREAM", level < 30)
        | _types("VOICE_INTERACTION ACCESSIBILITY_OVERLAY", level >= 23)
        | _types("QS_DIALOG", level >= 25)
    )
    return Release(
        api_level=level,
        version=_VERSIONS[level],
        layers=_layers(level),
        unknown_type_layer=3 if level >= 30 else 2,
        rounded_corner_layer=36 if level >= 31 else None,
        sub_layers={1000: 1, 1001: -2, 1002: 2, 1003: 1, 1004: -1} | ({1005: 3} if level >= 23 else {}),
        token_checks_use_root_type=level >= 26,
        null_token_is_known=level < 26,
        types_needing_token=needing_token,
        types_without_permission=needing_token
        | _types("TOAST")
        | _types("PRIVATE_PRESENTATION", level >= 19)
        | _types("PRESENTATION", level >= 26)
        | _types("NAVIGATION_BAR_PANEL", level >= 30),
        alert_types=_types("PHONE PRIORITY_PHONE SYSTEM_ALERT SYSTEM_ERROR SYSTEM_OVERLAY")
        | _types("APPLICATION_OVERLAY", level >= 26),
        singleton_types=_types("STATUS_BAR NAVIGATION_BAR")
        | _types("KEYGUARD", level < 23)
        | _types("KEYGUARD_SCRIM", 23 <= level < 26)
        | _types("NOTIFICATION_SHADE", level >= 30),
        status_bar_service_types=_types("STATUS_BAR NAVIGATION_BAR STATUS_BAR_SUB_PANEL NAVIGATION_BAR_PANEL")
        | _types("VOICE_INTERACTION_STARTING", level >= 23)
        | _types("STATUS_BAR_PANEL", level < 30)
        | _types("NOTIFICATION_SHADE STATUS_BAR_ADDITIONAL", level >= 30),
        refused_types=_types("STATUS_BAR_PANEL", level >= 30),
        old_alert_types_restricted=level >= 26,
        overlay_app_op=level >= 23,
        system_application_overlay=level >= 31,
        checks_presentation_and_user=level >= 30,
        starting_window_refusal=-5 if level >= 26 else -6,
        errors_name_window_type=level >= 25,
        keyguard_window_type=WindowTypes.TYPE_NOTIFICATION_SHADE
        if level >= 30
        else WindowTypes.TYPE_KEYGUARD_DIALOG
        if level >= 26
        else WindowTypes.TYPE_KEYGUARD_SCRIM
        if level >= 23
        else WindowTypes.TYPE_KEYGUARD,
        toast_tokens=level >= 25,
        toast_timeout_cap_ms=4100 if level >= 31 else 3500 if level >= 25 else None,
        toasts_untouchable=level >= 30,
        toast_catches_bad_token=level >= 26,
        toast_error_names_toast=level >= 26,
        toasts_per_package=5 if level >= 31 else 25 if level >= 29 else 50,
        system_draws_text_toasts=level >= 30,
        limits_background_toasts=level >= 31,
        both_im_flags_allow_input=level < 30,
        fullscreen_defeats_adjust_resize=level < 30,
        visible_state_needs_editor=level >= 28,
        focus_starts_in_touch_mode=level < 28,
        invalidate_checks_thread=level < 26,
        popup_needs_background=level < 23,
        blocks_untrusted_touches=level >= 31,
        blurs_behind=level >= 31,
        blanks_secure_screenshots=level >= 31,
        back_keeps_launcher_activity=level >= 31,
        translucent_cannot_fix_orientation=level == 26,
        own_task_modes_cancel_results=level < 21,
        no_display_must_finish=level >= 23,
        top_resumed=level >= 29,
        stops_at_transition_end=level >= 30,
        task_snapshots=level >= 26,
        stop_timeout_ms=11_000 if level >= 26 else 10_000,
        background_service_limits=level >= 26,
        background_activity_limits=level >= 29,
        start_foreground_timeout_ms=10_000 if level >= 28 else 5000,
        background_foreground_service_limits=level >= 31,
        holds_back_starts_after_home=level < 29,
        event_prefix="wm_" if level >= 30 else "am_",
        activity_log_tag="ActivityTaskManager" if level >= 29 else "ActivityManager",
        reports_launch_state=level >= 29,
        handler_error_names_thread=level >= 28,
        decor_view_has_title=level >= 24,
    )
