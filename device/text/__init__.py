"""android.text. Plain text needs none of the classes for spans, so each is loaded when it is first named."""

from device.java.util.exports import lazy_exports
from device.text.editing import InputFilter, InputType, TextWatcher, TruncateAt

__all__ = ["InputFilter", "InputType", "TextWatcher", "TruncateAt"]

_LATER, __getattr__ = lazy_exports(
    __name__,
    {
        "builder": "Editable SpannableStringBuilder",
        "direction": "BidiFormatter TextDirectionHeuristics",
        "html": "Html",
        "layout": "Layout",
        "spanned": "Annotation Selection Spannable SpannableString Spanned SpannedString",
        "static_layout": "BoringLayout DynamicLayout StaticLayout",
        "text_paint": "TextPaint",
        "text_utils": "TextUtils",
    },
)
__all__ += _LATER
