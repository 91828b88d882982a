"""The themes and styles that a Python app gets: Android's, and those of the libraries that it has no copy of.

Every family of themes gets the Material look. A theme's name says what it changes, so themes are built from the words
of the name, not listed.
"""

from functools import lru_cache

from device.content.res.table import Items, Value

VALUES = {
    "color/white": "#FFFFFF", "color/black": "#000000", "color/transparent": "#00000000",
    "color/darker_gray": "#AAAAAA", "color/background_dark": "#000000", "color/background_light": "#FFFFFF",
    "color/primary_text_dark": "#FFFFFF", "color/primary_text_light": "#000000",
    "color/secondary_text_dark": "#BEBEBE", "color/secondary_text_light": "#323232",
    "color/holo_blue_light": "#33B5E5", "color/holo_blue_dark": "#0099CC", "color/holo_blue_bright": "#00DDFF",
    "color/holo_green_light": "#99CC00", "color/holo_green_dark": "#669900",
    "color/holo_red_light": "#FF4444", "color/holo_red_dark": "#CC0000", "color/holo_purple": "#AA66CC",
    "color/holo_orange_light": "#FFBB33", "color/holo_orange_dark": "#FF8800",
    "string/ok": "OK", "string/cancel": "Cancel", "string/yes": "OK", "string/no": "Cancel", "string/copy": "Copy",
    "string/cut": "Cut", "string/paste": "Paste", "string/selectAll": "Select all", "string/search_go": "Search",
    "string/untitled": "<Untitled>", "string/unknownName": "Unknown", "string/dialog_alert_title": "Attention",
    "dimen/app_icon_size": "48dp",
    "drawable/screen_background_dark": "#000000", "drawable/screen_background_light": "#FFFFFF",
    "drawable/screen_background_dark_transparent": "#80000000",
    "drawable/screen_background_light_transparent": "#80FFFFFF",
}  # fmt: skip

# Drawables that are made by code; see drawable_inflater.
DRAWABLES = (
    "edit_text", "editbox_background", "btn_default", "btn_borderless", "list_selector_background", "list_divider",
    "divider_horizontal_dark", "divider_horizontal_bright",
)  # fmt: skip

WINDOW_ATTRIBUTES = (
    "windowActionBar", "windowBackground", "windowCloseOnTouchOutside", "windowDisablePreview", "windowFullscreen",
    "windowIsFloating", "windowIsTranslucent", "windowNoDisplay", "windowNoTitle", "windowShowWallpaper",
    "windowSoftInputMode", "windowTranslucentNavigation", "windowTranslucentStatus",
)  # fmt: skip

_TEXT_APPEARANCES = {
    "Large": (22, "Primary"), "Medium": (18, "Secondary"), "Small": (14, "Tertiary"), "Display4": (112, "Secondary"),
    "Display3": (56, "Secondary"), "Display2": (45, "Secondary"), "Display1": (34, "Secondary"),
    "Headline": (24, "Primary"), "Title": (20, "Primary"), "Subhead": (16, "Primary"), "Body2": (14, "Primary"),
    "Body1": (14, "Primary"), "Caption": (12, "Secondary"), "Button": (14, "Primary"), "ListItem": (16, "Primary"),
    "Headline1": (96, "Primary"), "Headline2": (60, "Primary"), "Headline3": (48, "Primary"),
    "Headline4": (34, "Primary"), "Headline5": (24, "Primary"), "Headline6": (20, "Primary"),
    "Subtitle1": (16, "Primary"), "Subtitle2": (14, "Primary"), "Overline": (10, "Primary"),
}  # fmt: skip

BASE = {
    "windowBackground": "?colorBackground", "statusBarColor": "?colorPrimaryDark", "navigationBarColor": "#000000",
    "backgroundDimAmount": "0.6", "colorControlNormal": "?textColorSecondary", "colorControlActivated": "?colorAccent",
    "textColorTertiary": "?textColorSecondary", "textColorLink": "?colorAccent", "editTextColor": "?textColorPrimary",
    "colorButtonText": "?textColorPrimary", "colorSecondary": "?colorAccent", "colorOnPrimary": "#FFFFFF",
    "colorOnSurface": "?textColorPrimary", "colorOnBackground": "?textColorPrimary",
    "colorSurface": "?colorBackgroundFloating", "actionBarSize": "56dp", "dialogPreferredPadding": "24dp",
    "listPreferredItemHeight": "64dp", "listPreferredItemHeightSmall": "48dp", "listPreferredItemHeightLarge": "80dp",
    **{f"listPreferredItemPadding{side}": "16dp" for side in ("Left", "Right", "Start", "End")},
    **dict.fromkeys(("listDivider", "dividerHorizontal", "dividerVertical"), "@android:drawable/list_divider"),
    "selectableItemBackground": "@android:drawable/list_selector_background",
    "selectableItemBackgroundBorderless": "@android:drawable/list_selector_background",
    "editTextBackground": "@android:drawable/edit_text",
    "textAppearance": "@android:style/TextAppearance",
    **{f"textAppearance{name}": f"@android:style/TextAppearance.{name}" for name in _TEXT_APPEARANCES},
    "buttonStyle": "@android:style/Widget.Button", "buttonStyleSmall": "@android:style/Widget.Button.Small",
    "borderlessButtonStyle": "@android:style/Widget.Button.Borderless",
    "buttonBarButtonStyle": "@android:style/Widget.Button.Borderless.Colored.ButtonBar",
    "buttonBarStyle": "@android:style/Widget.ButtonBar", "progressBarStyle": "@android:style/Widget.ProgressBar",
    **{f"progressBarStyle{k}": f"@android:style/Widget.ProgressBar.{k}" for k in ("Horizontal", "Small", "Large")},
}  # fmt: skip
DARK = {
    "isLightTheme": "false", "colorBackground": "#303030", "colorBackgroundFloating": "#424242",
    "colorForeground": "#FFFFFF", "colorPrimary": "#212121", "colorPrimaryDark": "#000000", "colorAccent": "#80CBC4",
    "textColorPrimary": "#FFFFFF", "textColorSecondary": "#B3FFFFFF", "textColorHint": "#80FFFFFF",
    "textColorPrimaryInverse": "#DE000000", "colorButtonNormal": "#5A595B", "colorControlHighlight": "#33FFFFFF",
    "colorError": "#FF7043",
}  # fmt: skip
LIGHT = {
    "isLightTheme": "true", "colorBackground": "#FAFAFA", "colorBackgroundFloating": "#FFFFFF",
    "colorForeground": "#000000", "colorPrimary": "#F5F5F5", "colorPrimaryDark": "#757575", "colorAccent": "#008577",
    "textColorPrimary": "#DE000000", "textColorSecondary": "#8A000000", "textColorHint": "#61000000",
    "textColorPrimaryInverse": "#FFFFFF", "colorButtonNormal": "#D6D7D7", "colorControlHighlight": "#1F000000",
    "colorError": "#FF5722",
}  # fmt: skip
_DEFAULT = {"colorPrimary": "#1A73E8", "colorPrimaryDark": "#1557B0", "colorAccent": "#1A73E8"}
_COMPONENTS = {
    "colorPrimary": "#6200EE", "colorPrimaryVariant": "#3700B3", "colorPrimaryDark": "?colorPrimaryVariant",
    "colorSecondary": "#018786", "colorAccent": "?colorSecondary", "colorButtonNormal": "?colorPrimary",
    "colorButtonText": "?colorOnPrimary",
}  # fmt: skip
_NO_TITLE = {"windowNoTitle": "true", "windowActionBar": "false"}
_CLEAR = {"windowBackground": "#00000000"}
_DIALOG = {
    "windowIsFloating": "true", "backgroundDimEnabled": "true", "windowCloseOnTouchOutside": "true",
    "windowBackground": "?colorBackgroundFloating", "windowSoftInputMode": "stateUnspecified|adjustPan",
    "windowActionBar": "false",
}  # fmt: skip
_PLAIN_WORDS = (
    "Material", "DeviceDefault", "Holo", "AppCompat", "Design", "Light", "DayNight", "Dark", "Bridge", "Alert",
    "MinWidth", "DialogWhenLarge", "Overscan", "Settings", "WithActionBar", "LightStatusBar",
)  # fmt: skip
THEME_WORDS: dict[str, dict[str, str]] = {
    **{word: {} for word in _PLAIN_WORDS},
    "MaterialComponents": _COMPONENTS,
    "Material3": _COMPONENTS,
    "Black": {"colorBackground": "#000000"},
    "DarkActionBar": {"colorPrimary": "#212121", "colorPrimaryDark": "#000000"},
    "NoTitleBar": _NO_TITLE,
    "NoActionBar": _NO_TITLE,
    "Fullscreen": {"windowFullscreen": "true"},
    "TranslucentDecor": {"windowTranslucentStatus": "true", "windowTranslucentNavigation": "true"},
    "Dialog": _DIALOG,
    "Translucent": {**_CLEAR, "windowIsTranslucent": "true"},
    "Wallpaper": {**_CLEAR, "windowShowWallpaper": "true"},
    "Panel": {**_CLEAR, **_NO_TITLE, "windowIsFloating": "true", "windowIsTranslucent": "true"},
    "NoDisplay": {
        "windowBackground": "@null", "windowIsTranslucent": "true", "windowDisablePreview": "true",
        "windowNoDisplay": "true",
    },
}  # fmt: skip

# For suggestions only: any combination of the words is accepted.
COMMON_THEMES = tuple(
    f"Theme{family}{shade}{kind}"
    for family in ("", ".Material", ".DeviceDefault", ".Holo", ".AppCompat", ".MaterialComponents")
    for shade in ("", ".Light")
    for kind in ("", ".Dialog", ".NoActionBar" if family else ".NoTitleBar")
) + tuple(f"Theme.{kind}" for kind in ("Translucent", "Translucent.NoTitleBar", "Wallpaper", "NoDisplay"))


def _theme(words: list[str]) -> dict[str, str] | None:
    if any(word not in THEME_WORDS for word in words):
        return None
    values = BASE | (LIGHT if "Light" in words or "DayNight" in words else DARK)
    for word in words:
        if word != "DarkActionBar" or "MaterialComponents" not in words:
            values |= THEME_WORDS[word]
    return values


def _text_appearance(words: list[str]) -> dict[str, str]:
    size, color = next((_TEXT_APPEARANCES[word] for word in words[::-1] if word in _TEXT_APPEARANCES), (16, "Primary"))
    values = {"textSize": f"{size}sp", "textColor": f"?textColor{'PrimaryInverse' if 'Inverse' in words else color}"}
    if any(word in words for word in ("Title", "Button", "Headline6", "Subtitle2")):
        values["fontFamily"] = "sans-serif-medium"
    return values


def _widget(words: list[str]) -> dict[str, str]:
    values = {}
    if "ProgressBar" in words:
        size = "16dp" if "Small" in words else "76dp" if "Large" in words else "48dp"
        values = {"indeterminateOnly": "false"} if "Horizontal" in words else {"minWidth": size, "minHeight": size}
    elif "Borderless" in words or "TextButton" in words:
        values = {"background": "@android:drawable/btn_borderless"}
        values["textColor"] = "?colorAccent" if "Colored" in words or "TextButton" in words else "?textColorPrimary"
    elif "Colored" in words:
        values = {"backgroundTint": "?colorAccent", "textColor": "?textColorPrimaryInverse"}
    if "Button" in words and ("Small" in words or "ButtonBar" in words):
        values["minWidth"] = "48dp" if "Small" in words else "64dp"
    return values


@lru_cache(maxsize=256)
def style(name: str) -> Items | None:
    """The items of a built-in style or theme, or None. "" is the default theme. The result must not be changed."""
    kind, *words = name.removeprefix("Base.").replace("_", ".").split(".")
    values: dict[str, str] | None = None
    if name == "":
        values = BASE | LIGHT | _DEFAULT
    elif kind == "Theme":
        values = _theme(words)
    elif kind == "ThemeOverlay":
        values = DARK if "Dark" in words else LIGHT if "Light" in words else {}
    elif kind == "TextAppearance":
        values = _text_appearance(words)
    elif kind == "Widget":
        values = _widget(words)
    return None if values is None else {key: Value(text) for key, text in values.items()}
