"""DialogInterface."""


class DialogInterface:
    """The numbers by which a click listener is told a dialog's button."""

    BUTTON_POSITIVE = -1
    BUTTON_NEGATIVE = -2
    BUTTON_NEUTRAL = -3
