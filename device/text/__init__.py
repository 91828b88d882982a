"""android.text."""

from device.text.editing import InputFilter, InputType, TextUtils, TextWatcher

__all__ = ["InputFilter", "InputType", "TextUtils", "TextWatcher"]
