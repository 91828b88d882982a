"""The framework's XML files: colour selectors, drawables, layouts, animations and interpolators."""

from device.content.res.framework.icons import STAR, disc, glyph
from device.content.res.framework.outline import Outline

STRINGS = {"string/more_options": "More options"}


def _selector(name: str, usual: str, state: str, then: str) -> str:
    return f"color/{name} selector\n item {state} {then}\n item {usual}\n"


def _text(name: str, color: str, dimmed: str = "") -> str:
    return _selector(name, color, "state_enabled=false", f"{color.split()[0]} alpha={dimmed or '?disabledAlpha'}")


def _toggle(name: str, on: str, off: str) -> str:
    on, off = (glyph(path, 2, 32, "@color/control") for path in (on, off))
    return f"drawable/{name} selector\n item state_checked=true\n  {on} item\n  {off}"


_RING = disc(12, 12, 10) + disc(12, 12, 8)
_BOX = "M5,3H19Q21,3,21,5V19Q21,21,19,21H5Q3,21,3,19V5Q3,3,5,3z"
_TICK = "M5,12L6.5,10.5L10,14L17.5,6.5L19,8L10,17z"
_ROW = "id=@id/text1 layout_width=match_parent gravity=center_vertical"
_INSET = "paddingStart=?listPreferredItemPaddingStart paddingEnd=?listPreferredItemPaddingEnd"
_ITEM = f"{_ROW} {_INSET} textAppearance=?textAppearanceListItemSmall"
_GROWING = "layout_height=wrap_content minHeight=?listPreferredItemHeightSmall"
_CHOICE = f"CheckedTextView {_ITEM} layout_height=?listPreferredItemHeightSmall checkMark="
_DIALOG_ROW = f"{_ITEM} {_GROWING} textColor=?textColorAlertDialogListItem"
_LINE = "layout_width=match_parent layout_height=wrap_content"
_TWO_LINES = f"""LinearLayout {_LINE} {_INSET} orientation=vertical minHeight=?listPreferredItemHeight
 TextView id=@id/text1 {_LINE} layout_marginTop=8dp textAppearance=?textAppearanceListItem
 TextView id=@id/text2 {_LINE} textAppearance=?textAppearanceListItemSecondary"""
_ACTIVATED = "background=?activatedBackgroundIndicator"
_FILL = "layout_width=match_parent layout_height=match_parent"
_CARD = "shape\n{0} solid color=?colorBackgroundFloating\n{0} corners radius={1}"
_SLIDE = "set\n translate fromXDelta={} toXDelta={} duration=400\n alpha fromAlpha={} toAlpha={} duration=400"

_COLORS = (
    _text("text_primary", "color=?colorForeground alpha=?primaryContentAlpha")
    + _text("text_secondary", "color=?colorForeground alpha=?secondaryContentAlpha")
    + _text("text_primary_on_light", "color=#de000000", "0.26")
    + _text("text_secondary_on_light", "color=#8a000000", "0.26")
    + _text("text_primary_on_dark", "color=#ffffff", "0.3")
    + _text("text_secondary_on_dark", "color=#b3ffffff", "0.3")
    + _selector("hint_on_light", "color=#000000 alpha=0.38", "state_pressed=true", "color=#000000 alpha=0.54")
    + _selector("hint_on_dark", "color=#ffffff alpha=0.5", "state_pressed=true", "color=#ffffff alpha=0.7")
    + _selector("text_accent", "color=?colorAccent", "state_enabled=false", "color=?textColorSecondary alpha=0.5")
    + _selector("text_on_accent", "color=?textColorPrimaryInverse", "state_enabled=false", "color=?textColorHint")
    + """color/selection selector
 item color=?colorControlActivated alpha=0.4
color/control selector
 item state_enabled=false color=?colorControlNormal alpha=?disabledAlpha
 item state_checked=true color=?colorControlActivated
 item color=?colorControlNormal
"""
)

_DRAWABLES = (
    _toggle("check_box", _BOX + _TICK, _BOX + "M5,5H19V19H5z")
    + _toggle("btn_radio", _RING + disc(12, 12, 5), _RING)
    + _toggle("btn_star", STAR, STAR[:-1] + "L12,2")
    + _toggle("check_mark", _TICK, "M0,0z")
    + f"drawable/arrow_back {glyph('M20,12H5.5M12,5L5,12L12,19')}"
    + f"drawable/overflow {glyph(''.join(disc(12, y, 2) for y in (6, 12, 18)))}"
    + f"""drawable/spinner_caret layer-list paddingMode=stack paddingEnd=24dp
 item gravity=end|center_vertical width=24dp height=24dp
  {glyph("M7,10H17L12,15z", 2)}drawable/btn_colored inset insetLeft=4dp insetRight=4dp insetTop=6dp insetBottom=6dp
 ripple color=?colorControlHighlight
  item
   shape
    solid color=?colorAccent
    corners radius=?buttonCornerRadius
    padding left=8dp right=8dp top=4dp bottom=4dp
drawable/dialog_card inset inset=16dp
 {_CARD.format(" ", "?dialogCornerRadius")}
drawable/popup_card {_CARD.format("", "2dp")}
drawable/toast_frame shape
 solid color=#e6eeeeee
 corners radius=22dp
 padding left=24dp right=24dp top=15dp bottom=15dp
drawable/btn_dropdown inset drawable=@drawable/spinner_caret
drawable/activated selector
 item state_activated=true drawable=?colorControlActivated
 item drawable=@color/transparent
drawable/cursor shape
 solid color=?colorControlActivated
 size width=2dp
"""
)

_LAYOUTS = f"""
layout/simple_list_item_1 TextView {_ITEM} {_GROWING}
layout/simple_list_item_activated_1 TextView {_ITEM} {_GROWING} {_ACTIVATED}
layout/simple_list_item_2 {_TWO_LINES}
layout/simple_list_item_activated_2 {_TWO_LINES.replace("orientation", f"{_ACTIVATED} orientation")}
layout/two_line_list_item {_TWO_LINES}
layout/simple_selectable_list_item CheckedTextView {_ITEM} {_GROWING} background=?listChoiceBackgroundIndicator
layout/simple_list_item_checked {_CHOICE}?textCheckMark
layout/simple_list_item_single_choice {_CHOICE}?listChoiceIndicatorSingle
layout/simple_list_item_multiple_choice {_CHOICE}?listChoiceIndicatorMultiple
layout/simple_expandable_list_item_1 TextView {_ITEM} {_GROWING} paddingStart=?expandableListPreferredItemPaddingLeft
layout/simple_expandable_list_item_2 {_TWO_LINES.replace("?listPreferredItemPaddingStart", "40dp")}
layout/simple_gallery_item TextView id=@id/text1 layout_width=wrap_content layout_height=wrap_content maxLines=1
layout/simple_spinner_item TextView id=@id/text1 {_LINE} style=?spinnerItemStyle singleLine=true
layout/simple_spinner_dropdown_item CheckedTextView {_ROW} layout_height=48dp style=?spinnerDropDownItemStyle
    singleLine=true
layout/simple_dropdown_item_1line TextView {_ROW} layout_height=?listPreferredItemHeight style=?dropDownItemStyle
    textAppearance=?textAppearanceLargePopupMenu singleLine=true
layout/select_dialog_item TextView {_DIALOG_ROW}
layout/select_dialog_singlechoice CheckedTextView {_DIALOG_ROW} checkMark=?listChoiceIndicatorSingle
layout/select_dialog_multichoice CheckedTextView {_DIALOG_ROW} checkMark=?listChoiceIndicatorMultiple
layout/test_list_item TextView id=@id/text1 {_LINE} paddingTop=2dp paddingBottom=3dp
layout/activity_list_item LinearLayout {_LINE} paddingStart=8dp paddingEnd=8dp paddingTop=1dp paddingBottom=1dp
 ImageView id=@id/icon layout_width=24dp layout_height=24dp
 TextView id=@id/text1 layout_width=wrap_content layout_height=wrap_content paddingStart=?listPreferredItemPaddingStart
layout/alert_button Button layout_width=wrap_content layout_height=wrap_content style=?buttonBarButtonStyle
layout/list_content FrameLayout {_FILL}
 ListView id=@id/list {_FILL}
layout/expandable_list_content ExpandableListView id=@id/list {_FILL}
"""

_MOTION = f"""
anim/fade_in alpha fromAlpha=0.0 toAlpha=1.0 duration=500 interpolator=@interpolator/decelerate_quad
anim/fade_out alpha fromAlpha=1.0 toAlpha=0.0 duration=400 interpolator=@interpolator/accelerate_quad
anim/slide_in_left {_SLIDE.format("-50%p", "0", "0.0", "1.0")}
anim/slide_out_right {_SLIDE.format("0", "50%p", "1.0", "0.0")}
animator/fade_in objectAnimator propertyName=alpha valueFrom=0.0 valueTo=1.0 duration=220
animator/fade_out objectAnimator propertyName=alpha valueFrom=1.0 valueTo=0.0 duration=150
interpolator/fast_out_slow_in pathInterpolator controlX1=0.4 controlY1=0.0 controlX2=0.2 controlY2=1.0
interpolator/fast_out_linear_in pathInterpolator controlX1=0.4 controlY1=0.0 controlX2=1.0 controlY2=1.0
interpolator/linear_out_slow_in pathInterpolator controlX1=0.0 controlY1=0.0 controlX2=0.2 controlY2=1.0
interpolator/fast_out_extra_slow_in pathInterpolator pathData=M0,0C0.05,0,0.133,0.06,0.167,0.4C0.208,0.82,0.25,1,1,1
""" + "".join(
    f"interpolator/{way}_{power} {way}Interpolator factor={factor}\n"
    for way in ("accelerate", "decelerate")
    for power, factor in (("quad", 1.0), ("cubic", 1.5), ("quint", 2.5))
)
_CURVES = {
    "accelerate": "accelerate", "decelerate": "decelerate", "accelerate_decelerate": "accelerateDecelerate",
    "anticipate": "anticipate", "overshoot": "overshoot", "anticipate_overshoot": "anticipateOvershoot",
    "bounce": "bounce", "linear": "linear", "cycle": "cycle",
}  # fmt: skip
_MOTION += "".join(
    f"anim/{name}_interpolator {tag}Interpolator\ninterpolator/{name} {tag}Interpolator\n"
    for name, tag in _CURVES.items()
)

FILES = Outline(_COLORS + _DRAWABLES + _LAYOUTS + _MOTION)
