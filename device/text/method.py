"""android.text.method: what turns a TextView's text into the text that it shows."""

from __future__ import annotations

from typing import Any

from device.os.binding import ignored, java_class

__all__ = ["PasswordTransformationMethod", "SingleLineTransformationMethod"]


class _Transformation:
    on_focus_changed = ignored("no typed character is left showing")


class PasswordTransformationMethod(_Transformation):
    """Shows a dot for each character."""

    def get_transformation(self, text: str, view: Any) -> str:
        return "•" * len(text)


class SingleLineTransformationMethod(_Transformation):
    """Shows a space for each line break."""

    def get_transformation(self, text: str, view: Any) -> str:
        return text.replace("\n", " ")


@java_class("android.text.method.AllCapsTransformationMethod", "android.text.method.TransformationMethod")
class _AllCaps(_Transformation):
    def get_transformation(self, text: str, view: Any) -> str:
        return text.upper()
