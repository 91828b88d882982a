"""What each XML attribute does: by class, its name, how to read its value, and what to call with the value.

Attributes apply in the order given here, not the order in the file, which is how one takes precedence over another.
The words of an enum or a flag must have the numbers that Android gives them, since an APK holds only the numbers.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import partial
from typing import Any

from device.animation import AnimatorInflater, LayoutTransition
from device.content.res.drawable_xml import symbol, tint_mode
from device.content.res.table import Raw
from device.content.res.values import Values
from device.graphics.paint import Typeface
from device.moved import forward_names
from device.os.exceptions import IllegalStateException
from device.text.editing import InputFilter, InputType, TextUtils
from device.util.property import method_named
from device.util.typed_value import TypedValue
from device.view.animation import AnimationUtils
from device.view.gravity import Gravity
from device.view.layout_params import LayoutParams, MarginLayoutParams
from device.view.outline_provider import ViewOutlineProvider as Outlines
from device.view.view import View
from device.view.view_core import plain_id
from device.view.view_group import ViewGroup
from device.view.xml_rules import Reader, Rules, Setter, overridable
from device.widget.compound_button import CompoundButton, RadioGroup, ToggleButton
from device.widget.edit_text import EditText
from device.widget.frame_layout import FrameLayout
from device.widget.image_view import ImageView
from device.widget.linear_layout import LinearLayout
from device.widget.progress_bar import ProgressBar
from device.widget.relative_layout import RelativeLayout
from device.widget.scroll_view import HorizontalScrollView, ScrollView
from device.widget.text_view import TextView

__getattr__ = forward_names(__name__, "device.view.xml_rules")

TEXT, FLAG, WHOLE, NUMBER = Values.string, Values.boolean, Values.integer, Values.number
PIXELS, LENGTH, COLORS, DRAWABLE = Values.pixels, Values.dimension, Values.colors, Values.drawable


def _choice(**names: int) -> Reader:
    return partial(Values.choice, names=names)


def _flags(names: Mapping[str, int]) -> Reader:
    return partial(Values.flags, names=names)


def _id(values: Values, raw: Raw) -> Any:
    if isinstance(raw, str):
        return plain_id(raw.strip())
    return plain_id(raw.data if raw.type == TypedValue.TYPE_REFERENCE else values.resource_id(raw) or View.NO_ID)


def _visibility(values: Values, raw: Raw) -> int:
    return (View.VISIBLE, View.INVISIBLE, View.GONE)[values.choice(raw, {"visible": 0, "invisible": 1, "gone": 2}) % 3]


def _typeface(values: Values, raw: Raw) -> str:
    word = values.string(raw)
    return {"0": "normal", "1": "sans", "2": "serif", "3": "monospace"}.get(word, word)


def _camel(name: str) -> str:
    first, *rest = name.lower().split("_")
    return first + "".join(word.title() for word in rest)


def _snake(name: str) -> str:
    return re.sub("(?<=[a-z0-9])([A-Z])", r"_\1", name).lower()


def _setters(owner: type, reader: Reader, names: str) -> Rules:
    """Attributes such as textColor whose setter has the same name."""
    return {name: (reader, getattr(owner, f"set_{_snake(name)}")) for name in names.split()}


def _overridable(owner: type, reader: Reader, names: str) -> Rules:
    """As _setters, for those that Android's constructors call on the view itself."""
    return {name: (reader, overridable(owner, f"set_{_snake(name)}")) for name in names.split()}


def _fields(*names: str) -> Setter:
    def assign(target: Any, value: Any) -> None:
        for name in names:
            setattr(target, name, value)

    return assign


def _padding(*sides: int) -> tuple[Reader, Setter]:
    def assign(view: View, pixels: int) -> None:
        View.set_padding(view, *(pixels if side in sides else old for side, old in enumerate(view._padding)))

    return PIXELS, assign


_SET_BACKGROUND = overridable(View, "set_background")


def _set_background(view: View, drawable: Any) -> None:
    # On Android the widget's usual background is never made, so its padding goes too.
    if view._background is not None:
        view._padding = (0, 0, 0, 0)
    _SET_BACKGROUND(view, drawable)


def _set_outline_provider(view: View, kind: int) -> None:
    view.set_outline_provider((Outlines.BACKGROUND, None, Outlines.BOUNDS, Outlines.PADDED_BOUNDS)[kind])


def _set_state_animator(view: View, resource: Any) -> None:
    view.set_state_list_animator(AnimatorInflater.load_state_list_animator(view._context, resource))


def _set_layout_animation(group: ViewGroup, resource: Any) -> None:
    group.set_layout_animation(AnimationUtils.load_layout_animation(group._context, resource))


def _set_click_method(view: View, name: str) -> None:
    def call(clicked: View) -> None:
        context = view.get_context()
        while context is not None:
            method = method_named(context, name, 1) or getattr(context, name, None)
            if callable(method):
                method(clicked)
                return
            context = context.get_base_context() if hasattr(context, "get_base_context") else None
        with_id = "" if view.get_id() == View.NO_ID else f" with id '{view.get_id()}'"
        raise IllegalStateException(
            f"Could not find method {name}(View) in a parent or ancestor Context for android:onClick attribute "
            f"defined on view class {view._java_name()}{with_id}"
        )

    View.set_on_click_listener(view, call)


def _compound(side: int) -> tuple[Reader, Setter]:
    def assign(view: TextView, drawable: Any) -> None:
        drawables = list(view.get_compound_drawables())
        drawables[side] = drawable
        view.set_compound_drawables_with_intrinsic_bounds(*drawables)

    return DRAWABLE, assign


def _set_family(view: TextView, family: str) -> None:
    view.set_typeface(Typeface.create(family, view.get_typeface().get_style()))


def _set_password(view: TextView, password: bool) -> None:
    if password and isinstance(view, EditText):
        view.set_input_type(InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_VARIATION_PASSWORD)
    view._password = password


def _set_input_type(view: TextView, bits: int) -> None:
    if isinstance(view, EditText):
        view.set_input_type(bits)


def _set_digits(view: EditText, digits: str) -> None:
    view.set_filters([*view.get_filters(), lambda text, *_: "".join(each for each in text if each in digits)])


_GRAVITY = _flags(
    {
        name.lower(): bits
        for name, bits in vars(Gravity).items()
        if name.isupper() and not re.search("MASK|DISPLAY|RELATIVE|NO_", name)
    }
)
_INPUT_TYPES = {
    "none": 0, "text": 0x1, "textCapCharacters": 0x1001, "textCapWords": 0x2001, "textCapSentences": 0x4001,
    "textAutoCorrect": 0x8001, "textAutoComplete": 0x10001, "textMultiLine": 0x20001, "textImeMultiLine": 0x40001,
    "textNoSuggestions": 0x80001, "textUri": 0x11, "textEmailAddress": 0x21, "textEmailSubject": 0x31,
    "textShortMessage": 0x41, "textLongMessage": 0x51, "textPersonName": 0x61, "textPostalAddress": 0x71,
    "textPassword": 0x81, "textVisiblePassword": 0x91, "textWebEditText": 0xA1, "textFilter": 0xB1,
    "textPhonetic": 0xC1, "textWebEmailAddress": 0xD1, "textWebPassword": 0xE1, "number": 0x2, "numberSigned": 0x1002,
    "numberDecimal": 0x2002, "numberPassword": 0x12, "phone": 0x3, "datetime": 0x4, "date": 0x14, "time": 0x24,
}  # fmt: skip
_IME_OPTIONS = {
    "normal": 0, "actionUnspecified": 0, "actionNone": 1, "actionGo": 2, "actionSearch": 3, "actionSend": 4,
    "actionNext": 5, "actionDone": 6, "actionPrevious": 7, "flagNoFullscreen": 0x2000000, "flagNoExtractUi": 0x10000000,
}  # fmt: skip
_ALIGNMENTS = ("inherit", "gravity", "textStart", "textEnd", "center", "viewStart", "viewEnd")
_SCROLLER: Rules = _setters(ScrollView, FLAG, "fillViewport")

_VIEWS: dict[type, Rules] = {
    View: {
        "id": (_id, View.set_id),
        "background": (DRAWABLE, _set_background),
        "backgroundTint": (COLORS, View.set_background_tint_list),
        "backgroundTintMode": (tint_mode, View.set_background_tint_mode),
        "foregroundTintMode": (tint_mode, View.set_foreground_tint_mode),
        "layerType": (symbol("layerType"), View.set_layer_type),
        **_overridable(View, DRAWABLE, "foreground"),
        **{f"padding{name}": _padding(side) for side, name in enumerate(("Left", "Top", "Right", "Bottom"))},
        "paddingHorizontal": _padding(0, 2),
        "paddingVertical": _padding(1, 3),
        "padding": _padding(0, 1, 2, 3),
        "paddingStart": _padding(0),
        "paddingEnd": _padding(2),
        "layoutDirection": (_choice(ltr=0, rtl=1, inherit=2, locale=3), View.set_layout_direction),
        "clipToOutline": (FLAG, View.set_clip_to_outline),
        "outlineProvider": (_choice(background=0, none=1, bounds=2, paddedBounds=3), _set_outline_provider),
        "duplicateParentState": (FLAG, View.set_duplicate_parent_state_enabled),
        "foregroundGravity": (_GRAVITY, View.set_foreground_gravity),
        "foregroundTint": (COLORS, View.set_foreground_tint_list),
        "overScrollMode": (_choice(always=0, ifContentScrolls=1, never=2), overridable(View, "set_over_scroll_mode")),
        "stateListAnimator": (Values.resource_id, _set_state_animator),
        **_overridable(View, FLAG, "nestedScrollingEnabled"),
        **_setters(View, TEXT, "tooltipText transitionName"),
        **_setters(View, NUMBER, "rotationX rotationY"),
        **_setters(View, PIXELS, "scrollX scrollY"),
        "minWidth": (PIXELS, View.set_minimum_width),
        "minHeight": (PIXELS, View.set_minimum_height),
        "visibility": (_visibility, View.set_visibility),
        "onClick": (TEXT, _set_click_method),
        "focusable": (_choice(true=1, false=0, auto=View.FOCUSABLE_AUTO), View.set_focusable),
        "isScrollContainer": (FLAG, View.set_scroll_container),
        "transformPivotX": (LENGTH, View.set_pivot_x),
        "transformPivotY": (LENGTH, View.set_pivot_y),
        **_setters(View, TEXT, "tag"),
        **_overridable(View, TEXT, "contentDescription"),
        **_overridable(View, NUMBER, "alpha scaleX scaleY rotation"),
        **_overridable(View, LENGTH, "translationX translationY translationZ elevation"),
        **_setters(View, FLAG, "enabled clickable longClickable focusableInTouchMode focusedByDefault saveEnabled"),
        **_setters(View, FLAG, "keepScreenOn fitsSystemWindows filterTouchesWhenObscured"),
        **{
            f"nextFocus{way}": (_id, getattr(View, f"set_next_focus_{way.lower()}_id"))
            for way in ("Forward", "Left", "Up", "Right", "Down")
        },
    },
    ViewGroup: {
        **_setters(ViewGroup, FLAG, "clipChildren clipToPadding"),
        "addStatesFromChildren": (FLAG, lambda group, adds: setattr(group, "_adds_states_from_children", adds)),
        "animateLayoutChanges": (FLAG, lambda group, on: on and group.set_layout_transition(LayoutTransition())),
        "layoutAnimation": (Values.resource_id, _set_layout_animation),
        "splitMotionEvents": (FLAG, ViewGroup.set_motion_event_splitting_enabled),
        "descendantFocusability": (
            _choice(beforeDescendants=0, afterDescendants=1, blocksDescendants=2),
            lambda group, index: ViewGroup.set_descendant_focusability(group, 0x20000 * (index + 1)),
        ),
    },
    FrameLayout: _setters(FrameLayout, FLAG, "measureAllChildren"),
    ScrollView: _SCROLLER,
    HorizontalScrollView: _SCROLLER,
    LinearLayout: {
        "orientation": (_choice(horizontal=0, vertical=1), overridable(LinearLayout, "set_orientation")),
        "gravity": (_GRAVITY, overridable(LinearLayout, "set_gravity")),
        "weightSum": (NUMBER, LinearLayout.set_weight_sum),
        "baselineAligned": (FLAG, LinearLayout.set_baseline_aligned),
        "baselineAlignedChildIndex": (WHOLE, LinearLayout.set_baseline_aligned_child_index),
        "measureWithLargestChild": (FLAG, LinearLayout.set_measure_with_largest_child_enabled),
        "divider": (DRAWABLE, LinearLayout.set_divider_drawable),
        "dividerPadding": (PIXELS, LinearLayout.set_divider_padding),
        "showDividers": (_flags({"none": 0, "beginning": 1, "middle": 2, "end": 4}), LinearLayout.set_show_dividers),
    },
    RadioGroup: {"checkedButton": (_id, RadioGroup.check)},
    RelativeLayout: {
        "gravity": (_GRAVITY, RelativeLayout.set_gravity),
        "ignoreGravity": (_id, RelativeLayout.set_ignore_gravity),
    },
    TextView: {
        "textSize": (PIXELS, lambda view, pixels: TextView.set_text_size(view, 0, pixels)),
        "textColor": (COLORS, overridable(TextView, "set_text_color")),
        "textColorHint": (COLORS, TextView.set_hint_text_color),
        "typeface": (_typeface, _set_family),
        "fontFamily": (TEXT, _set_family),
        "textStyle": (
            _flags({"normal": 0, "bold": 1, "italic": 2}),
            lambda view, style: view.set_typeface(Typeface.create(view.get_typeface(), style)),
        ),
        "textAllCaps": (FLAG, TextView.set_all_caps),
        "textAlignment": (_choice(**{name: n for n, name in enumerate(_ALIGNMENTS)}), TextView.set_text_alignment),
        "gravity": (_GRAVITY, overridable(TextView, "set_gravity")),
        "password": (FLAG, _set_password),
        "singleLine": (FLAG, lambda view, single: single and view.set_single_line()),
        "inputType": (_flags(_INPUT_TYPES), _set_input_type),
        "scrollHorizontally": (FLAG, lambda view, scrolls: scrolls and view.set_horizontally_scrolling(True)),
        "ellipsize": (
            _choice(none=0, start=1, middle=2, end=3, marquee=4),
            lambda view, where: view.set_ellipsize(TextUtils.TruncateAt(where) if where else None),
        ),
        **_setters(TextView, WHOLE, "lines minLines maxLines ems minEms maxEms"),
        **_setters(TextView, PIXELS, "width height maxWidth maxHeight"),
        **_setters(TextView, FLAG, "includeFontPadding freezesText"),
        "lineSpacingExtra": (PIXELS, lambda view, extra: view.set_line_spacing(extra, 1.0)),
        "lineSpacingMultiplier": (NUMBER, lambda view, factor: view.set_line_spacing(view._line_spacing[0], factor)),
        "maxLength": (WHOLE, lambda view, limit: view.set_filters([InputFilter.LengthFilter(limit)])),
        **{
            f"drawable{name}": _compound(side)
            for name, side in (("Left", 0), ("Top", 1), ("Right", 2), ("Bottom", 3), ("Start", 0), ("End", 2))
        },
        "drawablePadding": (PIXELS, TextView.set_compound_drawable_padding),
        # set_text would resolve the text again, and call the overrides of a subclass that is still being built.
        "text": (TEXT, _fields("_text")),
        "hint": (TEXT, _fields("_hint")),
    },
    EditText: {
        "imeOptions": (_flags(_IME_OPTIONS), EditText.set_ime_options),
        "digits": (TEXT, _set_digits),
        **_setters(EditText, FLAG, "cursorVisible selectAllOnFocus"),
    },
    CompoundButton: {"checked": (FLAG, lambda view, checked: view.set_checked(checked))},
    ToggleButton: _setters(ToggleButton, TEXT, "textOn textOff"),
    ImageView: {
        "src": (DRAWABLE, overridable(ImageView, "set_image_drawable")),
        "srcCompat": (DRAWABLE, ImageView.set_image_drawable),
        "tint": (COLORS, ImageView.set_image_tint_list),
        "adjustViewBounds": (FLAG, ImageView.set_adjust_view_bounds),
        "scaleType": (
            _choice(**{_camel(kind.name): kind.value for kind in ImageView.ScaleType}),
            overridable(ImageView, "set_scale_type"),
        ),
        **_setters(ImageView, PIXELS, "maxWidth maxHeight"),
    },
    ProgressBar: {
        "indeterminateOnly": (FLAG, ProgressBar._set_indeterminate_only),
        "indeterminate": (FLAG, ProgressBar.set_indeterminate),
        **_setters(ProgressBar, WHOLE, "max min progress secondaryProgress"),
        "progressTint": (COLORS, ProgressBar.set_progress_tint_list),
        "indeterminateTint": (COLORS, ProgressBar.set_progress_tint_list),
    },
}


def _rule(verb: int) -> Setter:
    return lambda params, anchor: params.add_rule(verb, RelativeLayout.TRUE if anchor is True else anchor)


_RELATIVE_RULES = (
    "toLeftOf toRightOf above below alignBaseline alignLeft alignTop alignRight alignBottom alignParentLeft "
    "alignParentTop alignParentRight alignParentBottom centerInParent centerHorizontal centerVertical toStartOf "
    "toEndOf alignStart alignEnd alignParentStart alignParentEnd"
)
_MARGINS = {
    "Left": "left", "Top": "top", "Right": "right", "Bottom": "bottom", "Horizontal": "left right",
    "Vertical": "top bottom", "Start": "left", "End": "right", "": "left top right bottom",
}  # fmt: skip
_PARAMS: dict[type, Rules] = {
    LayoutParams: {f"layout_{side}": (Values.layout_size, _fields(side)) for side in ("width", "height")},
    MarginLayoutParams: {
        f"layout_margin{name}": (PIXELS, _fields(*(f"{side}_margin" for side in sides.split())))
        for name, sides in _MARGINS.items()
    },
    FrameLayout.LayoutParams: {"layout_gravity": (_GRAVITY, _fields("gravity"))},
    LinearLayout.LayoutParams: {
        "layout_gravity": (_GRAVITY, _fields("gravity")),
        "layout_weight": (NUMBER, _fields("weight")),
    },
    RelativeLayout.LayoutParams: {
        "layout_alignWithParentIfMissing": (FLAG, _fields("align_with_parent")),
        **{
            f"layout_{name}": (FLAG if "Parent" in name or "center" in name else _id, _rule(verb))
            for verb, name in enumerate(_RELATIVE_RULES.split())
        },
    },
}

RULES = _VIEWS | _PARAMS
