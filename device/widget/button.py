"""A push button."""

from device.content.res.table import Attr
from device.graphics import font
from device.graphics.drawable.material import ButtonDrawable
from device.graphics.paint import Typeface
from device.view.gravity import Gravity
from device.widget.text_view import TextView


class Button(TextView):
    """A clickable TextView with a button's look."""

    _android_class = "android.widget.Button"
    _default_style: Attr = "buttonStyle"
    _clickable = True
    _focusable = True
    _gravity = Gravity.CENTER
    _typeface = Typeface(font.MEDIUM)

    def _apply_default_style(self) -> None:
        palette = self._palette()
        self._text_size = self._dp(14)
        self._text_colors = palette.button_text
        self._minimum_width, self._minimum_height = self._dp(88), self._dp(48)
        self._use_default_background(ButtonDrawable(self._density, palette.button, palette.highlight))
