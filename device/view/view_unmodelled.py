"""Calls that ported code often makes, for things that droidsim does not have. Each logs that, once."""

from collections.abc import Callable

from device.os.notices import not_modelled


def _ignored(name: str) -> Callable[..., bool]:
    def method(self: object, *args: object) -> bool:
        not_modelled(f"View.{name}", "the call is ignored")
        return False

    return method


class ViewUnmodelled:
    """The methods of View for what droidsim does not have."""

    LAYER_TYPE_NONE, LAYER_TYPE_SOFTWARE, LAYER_TYPE_HARDWARE = range(3)
    OVER_SCROLL_ALWAYS, OVER_SCROLL_IF_CONTENT_SCROLLS, OVER_SCROLL_NEVER = range(3)
    IMPORTANT_FOR_ACCESSIBILITY_AUTO, IMPORTANT_FOR_ACCESSIBILITY_YES, IMPORTANT_FOR_ACCESSIBILITY_NO = range(3)

    announce_for_accessibility = _ignored("announce_for_accessibility")
    perform_haptic_feedback = _ignored("perform_haptic_feedback")
    play_sound_effect = _ignored("play_sound_effect")
    set_clip_to_outline = _ignored("set_clip_to_outline")
    set_horizontal_scroll_bar_enabled = _ignored("set_horizontal_scroll_bar_enabled")
    set_important_for_accessibility = _ignored("set_important_for_accessibility")
    set_layer_type = _ignored("set_layer_type")
    set_over_scroll_mode = _ignored("set_over_scroll_mode")
    set_vertical_scroll_bar_enabled = _ignored("set_vertical_scroll_bar_enabled")
