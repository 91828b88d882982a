"""android.widget."""

from device.widget.button import Button
from device.widget.edit_text import EditorInfo, EditText
from device.widget.frame_layout import FrameLayout
from device.widget.image_view import ImageButton, ImageView
from device.widget.linear_layout import LinearLayout
from device.widget.progress_bar import ProgressBar, SeekBar
from device.widget.text_view import TextView

__all__ = [
    "Button",
    "EditText",
    "EditorInfo",
    "FrameLayout",
    "ImageButton",
    "ImageView",
    "LinearLayout",
    "ProgressBar",
    "SeekBar",
    "TextView",
]
