"""android.widget."""

from device.java.util.exports import lazy_exports
from device.view import xml_rules
from device.view.layout_inflater import FIND_VIEW_CLASS, INFLATE
from device.view.window import NEW_DECOR
from device.widget import decor_view, inflation, xml_attributes
from device.widget.button import Button
from device.widget.compound_button import CheckBox, CompoundButton, RadioButton, RadioGroup, Switch, ToggleButton
from device.widget.edit_text import EditorInfo, EditText
from device.widget.frame_layout import FrameLayout
from device.widget.image_view import ImageButton, ImageView
from device.widget.linear_layout import LinearLayout
from device.widget.popup_window import PopupWindow
from device.widget.progress_bar import ProgressBar
from device.widget.relative_layout import RelativeLayout
from device.widget.scroll_view import HorizontalScrollView, ScrollView
from device.widget.scroller import EdgeEffect, OverScroller, Scroller
from device.widget.seek_bar import SeekBar
from device.widget.space import Space
from device.widget.text_view import TextView
from device.widget.toast import Toast

# device.view needs these, which are made of widgets, and may not import them.
INFLATE.provide(inflation.inflate)
FIND_VIEW_CLASS.provide(inflation.find_view_class)
NEW_DECOR.provide(decor_view.DecorView)
xml_rules.register(xml_attributes.RULES)

__all__ = [
    "Button",
    "CheckBox",
    "CompoundButton",
    "EdgeEffect",
    "EditText",
    "EditorInfo",
    "FrameLayout",
    "HorizontalScrollView",
    "ImageButton",
    "ImageView",
    "LinearLayout",
    "OverScroller",
    "PopupWindow",
    "ProgressBar",
    "RadioButton",
    "RadioGroup",
    "RelativeLayout",
    "ScrollView",
    "Scroller",
    "SeekBar",
    "Space",
    "Switch",
    "TextView",
    "Toast",
    "ToggleButton",
]  # fmt: skip

inflation.register_views(globals()[name] for name in __all__)

# Few runs need these, so each module is loaded when one of its classes is first named.
_LATER, __getattr__ = lazy_exports(
    __name__,
    {
        "abs_list_view": "AbsListView",
        "adapter_view": "AdapterView",
        "adapters": "ArrayAdapter BaseAdapter HeaderViewListAdapter SimpleAdapter",
        "auto_complete": "AutoCompleteTextView MultiAutoCompleteTextView",
        "checked_text_view": "CheckedTextView",
        "chronometer": "Chronometer",
        "cursor_adapters": "CursorAdapter ResourceCursorAdapter SimpleCursorAdapter",
        "date_pickers": "DatePicker TimePicker",
        "expandable_list": "BaseExpandableListAdapter ExpandableListView",
        "filter": "Filter",
        "grid_layout": "GridLayout",
        "list_popup_window": "ListPopupWindow",
        "list_view": "GridView ListView",
        "number_picker": "NumberPicker",
        "popup_menu": "PopupMenu",
        "rating_bar": "RatingBar",
        "spinner": "AbsSpinner Spinner",
        "table_layout": "TableLayout TableRow",
        "text_clock": "TextClock",
        "view_animator": "ImageSwitcher TextSwitcher ViewAnimator ViewFlipper ViewSwitcher",
    },
)
__all__ += _LATER
inflation.register_later(_LATER, __getattr__)
