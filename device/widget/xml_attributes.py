"""What each XML attribute does: by class, its name, how to read its value, and what to call with the value.

Attributes apply in the order given here, not the order in the file, which is how one takes precedence over another.
The words of an enum or a flag must have the numbers that Android gives them, since an APK holds only the numbers.
"""

from __future__ import annotations

from typing import Any

from device.animation import AnimatorInflater, LayoutTransition
from device.content.res.drawable_xml import symbol, tint_mode
from device.content.res.table import Raw
from device.content.res.values import Values
from device.moved import forward_names
from device.os.exceptions import IllegalStateException
from device.util.property import method_named
from device.view.animation import AnimationUtils
from device.view.layout_params import LayoutParams, MarginLayoutParams
from device.view.outline_provider import ViewOutlineProvider as Outlines
from device.view.view import View
from device.view.view_group import ViewGroup
from device.view.xml_rules import Reader, Rules, Setter, overridable
from device.widget.compound_button import RadioGroup
from device.widget.frame_layout import FrameLayout
from device.widget.image_view import ImageView
from device.widget.linear_layout import LinearLayout
from device.widget.progress_bar import ProgressBar
from device.widget.relative_layout import RelativeLayout
from device.widget.scroll_view import HorizontalScrollView, ScrollView
from device.widget.seek_bar import SeekBar
from device.widget.text_attributes import TEXT_RULES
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
    _id,
    _overridable,
    _setters,
    _tints,
)

__getattr__ = forward_names(__name__, "device.view.xml_rules")


def _visibility(values: Values, raw: Raw) -> int:
    return (View.VISIBLE, View.INVISIBLE, View.GONE)[values.choice(raw, {"visible": 0, "invisible": 1, "gone": 2}) % 3]


def _camel(name: str) -> str:
    first, *rest = name.lower().split("_")
    return first + "".join(word.title() for word in rest)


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
    ImageView: {
        "src": (DRAWABLE, overridable(ImageView, "set_image_drawable")),
        "srcCompat": (DRAWABLE, ImageView.set_image_drawable),
        "tint": (COLORS, ImageView.set_image_tint_list),
        "adjustViewBounds": (FLAG, ImageView.set_adjust_view_bounds),
        "scaleType": (
            _choice(**{_camel(kind.name): kind.value for kind in ImageView.ScaleType}),
            overridable(ImageView, "set_scale_type"),
        ),
        "tintMode": (tint_mode, ImageView.set_image_tint_mode),
        **_setters(ImageView, PIXELS, "maxWidth maxHeight baseline"),
        **_setters(ImageView, FLAG, "cropToPadding baselineAlignBottom"),
    },
    ProgressBar: {
        # Only the framework's styles say this. On Android they bring the drawables, which other styles lack.
        "indeterminateBehavior": (
            symbol("indeterminateBehavior"),
            lambda bar, _: setattr(bar, "_has_usual_look", True),
        ),
        "indeterminateOnly": (FLAG, ProgressBar._set_indeterminate_only),
        "indeterminate": (FLAG, ProgressBar.set_indeterminate),
        **_setters(ProgressBar, WHOLE, "max min progress secondaryProgress"),
        **_setters(ProgressBar, PIXELS, "maxWidth maxHeight"),
        **_overridable(ProgressBar, DRAWABLE, "progressDrawable indeterminateDrawable"),
        **_tints(ProgressBar, "progressTint secondaryProgressTint progressBackgroundTint indeterminateTint"),
        **_setters(ProgressBar, tint_mode, "progressTintMode progressBackgroundTintMode indeterminateTintMode"),
    },
    SeekBar: {
        **_overridable(SeekBar, DRAWABLE, "thumb"),
        **_setters(SeekBar, PIXELS, "thumbOffset"),
        **_tints(SeekBar, "thumbTint"),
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

RULES = _VIEWS | TEXT_RULES | _PARAMS
