"""android.text."""

from device.text.editing import InputFilter, InputType, TextUtils, TextWatcher

TruncateAt = TextUtils.TruncateAt

__all__ = ["InputFilter", "InputType", "TextUtils", "TextWatcher", "TruncateAt"]
