"""View's settings for what droidsim does not have. Each is kept, and each comment says why no app is misled."""

from __future__ import annotations

from typing import Any

from device.os.binding import ignored
from device.view.stored import stored


class ViewUnmodelled:
    """The methods of View that have no effect here."""

    # A layer or a cache changes how fast a view is drawn, and not what.
    LAYER_TYPE_NONE, LAYER_TYPE_SOFTWARE, LAYER_TYPE_HARDWARE = range(3)
    _layer_type = LAYER_TYPE_NONE
    is_drawing_cache_enabled, set_drawing_cache_enabled = stored("drawing_cache_enabled", False)
    get_drawing_cache_quality, set_drawing_cache_quality = stored("drawing_cache_quality", 0)
    get_drawing_cache_background_color, set_drawing_cache_background_color = stored("drawing_cache_color", 0)
    will_not_cache_drawing, set_will_not_cache_drawing = stored("will_not_cache_drawing", False)
    set_layer_paint = build_layer = build_drawing_cache = destroy_drawing_cache = ignored("nothing is cached")
    force_has_overlapping_rendering = ignored("a faded view is always blended as one")

    def set_layer_type(self, layer_type: int, paint: Any = None) -> None:
        self._layer_type = layer_type

    def get_layer_type(self) -> int:
        return self._layer_type

    def has_overlapping_rendering(self) -> bool:
        return True

    # Scroll bars, which fade out at rest, fading edges and scroll indicators are not drawn.
    is_vertical_scroll_bar_enabled, set_vertical_scroll_bar_enabled = stored("vertical_scroll_bar", False)
    is_horizontal_scroll_bar_enabled, set_horizontal_scroll_bar_enabled = stored("horizontal_scroll_bar", False)
    is_scrollbar_fading_enabled, set_scrollbar_fading_enabled = stored("scroll_bar_fades", True)
    get_scroll_bar_style, set_scroll_bar_style = stored("scroll_bar_style", 0)
    get_scroll_bar_size, set_scroll_bar_size = stored("scroll_bar_size", 0)
    get_scroll_bar_fade_duration, set_scroll_bar_fade_duration = stored("scroll_bar_fade_ms", 250)
    get_scroll_bar_default_delay_before_fade, set_scroll_bar_default_delay_before_fade = stored("scroll_bar_ms", 300)
    get_vertical_scrollbar_position, set_vertical_scrollbar_position = stored("scroll_bar_position", 0)
    is_vertical_fading_edge_enabled, set_vertical_fading_edge_enabled = stored("vertical_fading_edge", False)
    is_horizontal_fading_edge_enabled, set_horizontal_fading_edge_enabled = stored("horizontal_fading_edge", False)
    get_vertical_scrollbar_width = get_horizontal_scrollbar_height = ignored("no scroll bar takes room", 0)
    get_vertical_fading_edge_length = get_horizontal_fading_edge_length = ignored("no edge fades", 0)
    awaken_scroll_bars = ignored("no scroll bar is drawn", False)
    set_fading_edge_length = ignored("no edge fades")
    _scroll_indicators = 0

    def set_scroll_indicators(self, indicators: int, mask: int = 0x3F) -> None:
        self._scroll_indicators = self._scroll_indicators & ~mask | indicators & mask

    def get_scroll_indicators(self) -> int:
        return self._scroll_indicators

    # Shadows are black, a view turned about x or y is drawn without perspective, and no theme is forced dark.
    get_outline_ambient_shadow_color, set_outline_ambient_shadow_color = stored("ambient_shadow_color", -0x1000000)
    get_outline_spot_shadow_color, set_outline_spot_shadow_color = stored("spot_shadow_color", -0x1000000)
    get_camera_distance, set_camera_distance = stored("camera_distance", 1280.0)
    is_force_dark_allowed, set_force_dark_allowed = stored("force_dark_allowed", True)
    get_default_focus_highlight_enabled, set_default_focus_highlight_enabled = stored("focus_highlight", True)

    # The device has no speaker, vibrator, mouse, joystick or gesture navigation.
    is_sound_effects_enabled, set_sound_effects_enabled = stored("sound_effects", True)
    is_haptic_feedback_enabled, set_haptic_feedback_enabled = stored("haptic_feedback", True)
    play_sound_effect = ignored("there is no speaker")
    perform_haptic_feedback = ignored("there is no vibrator", False)
    get_pointer_icon, set_pointer_icon = stored("pointer_icon")
    is_hovered, set_hovered = stored("hovered", False)
    is_context_clickable, set_context_clickable = stored("context_clickable", False)
    set_on_hover_listener = set_on_context_click_listener = ignored("there is no mouse")
    set_on_generic_motion_listener = set_on_captured_pointer_listener = ignored("there is no mouse or joystick")
    dispatch_generic_motion_event = on_generic_motion_event = ignored("there is no mouse or joystick", False)
    dispatch_hover_event = on_hover_event = ignored("there is no mouse", False)
    dispatch_trackball_event = on_trackball_event = ignored("there is no trackball", False)
    get_system_gesture_exclusion_rects, set_system_gesture_exclusion_rects = stored("gesture_exclusions", ())
    is_keyboard_navigation_cluster, set_keyboard_navigation_cluster = stored("navigation_cluster", False)
    get_next_cluster_forward_id, set_next_cluster_forward_id = stored("next_cluster_id", -1)
    set_on_drag_listener = ignored("starting a drag is unsupported, so none arrives")
    set_on_receive_content_listener = ignored("the keyboard sends only keys, and nothing is pasted or dropped")
    set_window_insets_animation_callback = ignored("insets change at once, as when animations are off")

    # No autofill or content capture service is on.
    get_important_for_autofill, set_important_for_autofill = stored("important_for_autofill", 0)
    get_important_for_content_capture, set_important_for_content_capture = stored("important_for_capture", 0)
    is_important_for_autofill = is_important_for_content_capture = ignored("no service asks", False)
    get_receive_content_mime_types = ignored("nothing is pasted or dropped")
    _autofill_hints: list[str] | None = None

    def set_autofill_hints(self, *hints: str) -> None:
        self._autofill_hints = list(hints) or None

    def get_autofill_hints(self) -> list[str] | None:
        return self._autofill_hints

    save_attribute_data_for_styleable = ignored("it only serves Android Studio's layout inspector")

    def is_in_edit_mode(self) -> bool:
        return False
