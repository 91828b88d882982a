"""The XML attributes of TextView and its kin. xml_attributes says how the tables work."""

from __future__ import annotations

from typing import Any

from device import text as texts
from device.content.res.drawable_xml import symbol, tint_mode
from device.content.res.table import Raw
from device.content.res.values import Values
from device.graphics.paint import Typeface
from device.text.editing import InputFilter, InputType, TruncateAt
from device.view.xml_rules import Reader, Rules, Setter, overridable
from device.widget.compound_button import CompoundButton, Switch, ToggleButton
from device.widget.edit_text import EditText
from device.widget.text_content import text_methods
from device.widget.text_view import TextView
from device.widget.xml_readers import (
    _GRAVITY,
    COLORS,
    DRAWABLE,
    FLAG,
    LENGTH,
    NUMBER,
    PIXELS,
    TEXT,
    WHOLE,
    _choice,
    _fields,
    _flags,
    _setters,
)


def _typeface(values: Values, raw: Raw) -> str:
    word = values.string(raw)
    return {"0": "normal", "1": "sans", "2": "serif", "3": "monospace"}.get(word, word)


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
        (EditText if view._is_java else type(view)).set_input_type(view, bits)


def _set_digits(view: EditText, digits: str) -> None:
    if view._is_java:
        view._text_keys = text_methods().DigitsKeyListener.get_instance(digits)
        return
    view.set_filters([*view.get_filters(), lambda text, *_: "".join(each for each in text if each in digits)])


def _set_text(view: TextView, text: Any) -> None:
    if view._is_java:
        view.set_text(text, view._buffer_type)
    else:  # set_text would resolve the text again, and call the overrides of a subclass that is still being built
        view._text = text
        if view._auto_link_mask:
            view._own_paint()
            view._styled = view._add_links(texts.SpannableString(text))


def _set_hint(view: TextView, hint: Any) -> None:
    if view._is_java:
        TextView.set_hint(view, hint)
    else:
        view._hint = hint


def _set_weight(view: TextView, weight: int) -> None:
    view.set_typeface(Typeface.create(view.get_typeface(), weight, view.get_typeface().is_italic()))


def _set_numeric(view: EditText, bits: int) -> None:
    EditText.set_input_type(view, InputType.TYPE_CLASS_NUMBER | (bits & 6) << 11)


def _auto_size(index: int) -> tuple[Reader, Setter]:
    def assign(view: TextView, pixels: float) -> None:
        view._auto_size_range = tuple(pixels if at == index else old for at, old in enumerate(view._auto_size_range))

    return LENGTH, assign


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

TEXT_RULES: dict[type, Rules] = {
    TextView: {
        "textSize": (PIXELS, lambda view, pixels: TextView.set_text_size(view, 0, pixels)),
        "textColor": (COLORS, overridable(TextView, "set_text_color")),
        "textColorHint": (COLORS, TextView.set_hint_text_color),
        "textColorLink": (COLORS, TextView.set_link_text_color),
        "typeface": (_typeface, _set_family),
        "fontFamily": (TEXT, _set_family),
        "textStyle": (
            _flags({"normal": 0, "bold": 1, "italic": 2}),
            lambda view, style: view.set_typeface(Typeface.create(view.get_typeface(), style)),
        ),
        "textFontWeight": (WHOLE, _set_weight),
        "textAllCaps": (FLAG, TextView.set_all_caps),
        "textAlignment": (_choice(**{name: n for n, name in enumerate(_ALIGNMENTS)}), TextView.set_text_alignment),
        "gravity": (_GRAVITY, overridable(TextView, "set_gravity")),
        "password": (FLAG, _set_password),
        "singleLine": (FLAG, lambda view, single: single and view.set_single_line()),
        "inputType": (_flags(_INPUT_TYPES), _set_input_type),
        "scrollHorizontally": (FLAG, lambda view, scrolls: scrolls and view.set_horizontally_scrolling(True)),
        "ellipsize": (
            _choice(none=0, start=1, middle=2, end=3, marquee=4),
            lambda view, where: view.set_ellipsize(TruncateAt(where) if where else None),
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
        "drawableTint": (COLORS, TextView.set_compound_drawable_tint_list),
        "drawableTintMode": (tint_mode, TextView.set_compound_drawable_tint_mode),
        **_setters(TextView, PIXELS, "firstBaselineToTopHeight lastBaselineToBottomHeight lineHeight"),
        **_setters(TextView, NUMBER, "letterSpacing textScaleX"),
        **_setters(TextView, FLAG, "linksClickable textIsSelectable"),
        "autoLink": (symbol("autoLink"), TextView.set_auto_link_mask),
        "bufferType": (symbol("bufferType"), lambda view, kind: setattr(view, "_buffer_type", view.BufferType(kind))),
        "autoSizeMinTextSize": _auto_size(0),
        "autoSizeMaxTextSize": _auto_size(1),
        "autoSizeStepGranularity": _auto_size(2),
        "autoSizeTextType": (symbol("autoSizeTextType"), TextView._size_by_attributes),
        "hint": (Values.text, _set_hint),
        "text": (Values.text, _set_text),
    },
    EditText: {
        "imeOptions": (_flags(_IME_OPTIONS), EditText.set_ime_options),
        "imeActionId": (WHOLE, _fields("_ime_action_id")),
        "imeActionLabel": (TEXT, _fields("_ime_action_label")),
        "numeric": (symbol("numeric"), _set_numeric),
        "digits": (TEXT, _set_digits),
        **_setters(EditText, FLAG, "cursorVisible selectAllOnFocus"),
    },
    CompoundButton: {
        "button": (DRAWABLE, overridable(CompoundButton, "set_button_drawable")),
        "buttonTint": (COLORS, CompoundButton.set_button_tint_list),
        "buttonTintMode": (tint_mode, CompoundButton.set_button_tint_mode),
        "checked": (FLAG, lambda view, checked: view.set_checked(checked)),
    },
    Switch: {"thumbTint": (COLORS, Switch.set_thumb_tint_list), "trackTint": (COLORS, Switch.set_track_tint_list)},
    ToggleButton: _setters(ToggleButton, TEXT, "textOn textOff"),
}
