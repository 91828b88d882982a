"""Drawings of our own in the place of Android's images, which are not shipped. Each has the size of the original."""

from device.content.res.framework.outline import Outline


def disc(x: float, y: float, radius: float) -> str:
    arc = f"a{radius},{radius},0,1,0,"
    return f"M{x - radius},{y}{arc}{2 * radius},0{arc}{-2 * radius},0z"


def _ring(x: float, y: float, radius: float) -> str:
    return disc(x, y, radius).removesuffix("z")


def glyph(path: str, indent: int = 0, size: int = 24, tint: str = "?colorControlNormal", scaled: str = "") -> str:
    """A drawing on a grid of 24, in the middle of `size`. A path that ends closed is filled; another is a line."""
    margin, start = (size - 24) // 2, "\n" + " " * indent
    ink = "fillColor=#ffffff fillType=evenOdd" if path.endswith("z") else "strokeColor=#ffffff strokeWidth=2"
    width, height = scaled.split("x") if scaled else (str(size), str(size))
    return (
        f"vector width={width}dp height={height}dp viewportWidth={size} viewportHeight={size} tint={tint}"
        f"{start} group translateX={margin} translateY={margin}{start}  path {ink} pathData={path}\n"
    )


STAR = "M12,2L15,9L22,9.5L16.5,14L18.5,21L12,17L5.5,21L7.5,14L2,9.5L9,9z"
_PLUS, _CROSS = "M12,4V20M4,12H20", "M5,5L19,19M19,5L5,19"
_INFO = _ring(12, 12, 9) + "M12,11V17M12,7V9"
_WARNING = "M12,2L23,21H1zM11,9H13V15H11zM11,17H13V19H11z"
_PHONE = "M4,4H8L10,9L8,11Q10,15,13,16L15,14L20,16V20Q5,20,4,4z"
_MAIL = "M3,5H21V19H3V5L12,13L21,5"
_LENS = _ring(10, 10, 6) + "M14.5,14.5L21,21"
_PICTURE = "M3,4H21V20H3V4M3,18L9,11L14,16L17,13L21,17"
_PAGE = "M4,6H20V21H4V6M4,10H20M8,3V6M16,3V6"
_GREY, _WHITE = "#909090", "#ffffff"
_DRAWINGS = {
    _GREY: {
        "ic_menu_add": _ring(12, 12, 10) + "M12,7V17M7,12H17",
        "ic_menu_close_clear_cancel ic_input_delete ic_notification_clear_all": _CROSS,
        "ic_menu_delete": "M4,6H20M9,6V3H15V6M6,6L7,21H17L18,6",
        "ic_menu_edit": "M3,21V17L17,3L21,7L7,21z",
        "ic_menu_search ic_search_category_default ic_menu_zoom": _LENS,
        "ic_menu_share": _ring(6, 12, 2) + _ring(18, 5, 2) + _ring(18, 19, 2) + "M16,6L8,11M8,13L16,18",
        "ic_menu_save": "M4,4H17L20,7V20H4V4M8,4V9H15V4M8,20V14H16V20",
        "ic_menu_send": "M2,4L22,12L2,20L4,13L14,12L4,11z",
        "ic_menu_info_details": _INFO,
        "ic_menu_help": _ring(12, 12, 10) + "M9,10A3,3,0,1,1,12,13V15M12,16.5V18.5",
        "ic_menu_preferences ic_menu_manage": _ring(12, 12, 6) + "M12,2V6M12,18V22M2,12H6M18,12H22M5,5L8,8M16,16L19,19"
        "M19,5L16,8M8,16L5,19",
        "ic_menu_call sym_action_call sym_call_incoming sym_call_outgoing sym_call_missed": _PHONE,
        "ic_menu_camera": "M3,7H7L9,4H15L17,7H21V20H3V7" + _ring(12, 13, 3.5),
        "ic_menu_gallery ic_menu_report_image ic_menu_slideshow": _PICTURE,
        "ic_menu_agenda ic_menu_day ic_menu_month ic_menu_week ic_menu_today ic_menu_my_calendar": _PAGE,
        "ic_menu_revert": "M9,4L4,9L9,14M4,9H14A5,5,0,0,1,14,19H8",
        "ic_menu_rotate ic_popup_sync stat_notify_sync": "M20,12A8,8,0,1,1,17,6M18,1V7H12",
        "ic_menu_recent_history ic_lock_idle_alarm": _ring(12, 12, 9) + "M12,6V12L16,15",
        "ic_menu_sort_by_size ic_menu_sort_alphabetically": "M3,6H21M3,12H15M3,18H9",
        "ic_menu_upload stat_sys_upload stat_sys_upload_done": "M12,17V4M6,10L12,4L18,10M5,21H19",
        "stat_sys_download stat_sys_download_done": "M12,3V16M6,10L12,16L18,10M5,21H19",
        "ic_menu_view": "M2,12Q12,1,22,12Q12,23,2,12" + _ring(12, 12, 2.5),
        "ic_menu_mylocation ic_menu_compass": _ring(12, 12, 7) + "M12,1V7M12,17V23M1,12H7M17,12H23",
        "ic_menu_more": _ring(12, 12, 10) + "M7,10L12,15L17,10",
        "sym_action_email": _MAIL,
        "sym_action_chat stat_notify_chat": "M3,3H21V17H8L3,22z",
        "ic_btn_speak_now": "M9,5A3,3,0,0,1,15,5V11A3,3,0,0,1,9,11V5M5,11A7,7,0,0,0,19,11M12,18V22",
        "arrow_down_float": "M1,4H23L12,20z",
        "arrow_up_float": "M1,20H23L12,4z",
        "star_off star_big_off btn_star_big_off": STAR,
        "checkbox_off_background": "M3,3H21V21H3V3",
        "checkbox_on_background": "M3,3H21V21H3V3M7,12L11,16L18,7",
        "radiobutton_off_background presence_offline presence_invisible": _ring(12, 12, 9),
        "radiobutton_on_background": disc(12, 12, 10) + disc(12, 12, 8) + disc(12, 12, 5),
    },
    _WHITE: {
        "ic_media_play": "M7,4L20,12L7,20z",
        "ic_media_pause": "M6,4H10V20H6zM14,4H18V20H14z",
        "ic_media_next": "M5,5L15,12L5,19zM16,5H19V19H16z",
        "ic_media_previous": "M19,5L9,12L19,19zM5,5H8V19H5z",
        "ic_media_ff": "M3,5L12,12L3,19zM13,5L22,12L13,19z",
        "ic_media_rew": "M21,5L12,12L21,19zM11,5L2,12L11,19z",
        "ic_dialog_alert stat_sys_warning stat_notify_error": _WARNING,
        "ic_dialog_info": _INFO,
        "ic_dialog_email": _MAIL,
        "ic_lock_lock ic_lock_idle_lock ic_secure": "M5,10H19V21H5V10M8,10V7A4,4,0,0,1,16,7V10",
        "ic_lock_power_off": "M12,2V12M7,6A8,8,0,1,0,17,6",
    },
    "#43a047": {"ic_input_add": _PLUS, "presence_online sym_def_app_icon": disc(12, 12, 10)},
    "#e53935": {"ic_delete": _CROSS, "presence_busy ic_notification_overlay": disc(12, 12, 10)},
    "#fbc02d": {"star_on star_big_on btn_star_big_on": STAR, "presence_away": disc(12, 12, 10)},
}


def drawing(name: str, size_dp: str) -> Outline | None:
    """Its one block is "image". The size is such as "32x32"."""
    for color, paths in _DRAWINGS.items():
        for names, path in paths.items():
            if name in names.split():
                return Outline(f"image {glyph(path, 0, 32 if size_dp == '32x32' else 24, color, size_dp)}")
    return None


def stand_in(size_dp: str) -> Outline:
    """For an image that has no drawing: a grey outline."""
    width, height = size_dp.split("x")
    return Outline(
        f"image shape\n size width={width}dp height={height}dp\n stroke width=1dp color=#80808080\n corners radius=4dp"
    )
