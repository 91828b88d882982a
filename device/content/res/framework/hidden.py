"""The resources that Android hides and that apps look up by name all the same. They describe the system bars."""

from device.aidl.packages import Configuration

_STATUS_BAR = ("dimen/status_bar_height", "dimen/status_bar_height_portrait", "dimen/status_bar_height_landscape")
_NAVIGATION_BAR = ("dimen/navigation_bar_height", "dimen/navigation_bar_height_landscape", "dimen/navigation_bar_width")
_HAS_NAVIGATION_BAR = "bool/config_showNavigationBar"
KEYS = frozenset({*_STATUS_BAR, *_NAVIGATION_BAR, _HAS_NAVIGATION_BAR})


def value_of(key: str, device: Configuration) -> str:
    """As XML would have it. Each bar has the size that it has now, whichever orientation the name says."""
    if key == _HAS_NAVIGATION_BAR:
        return "true" if device.navigation_bar_px else "false"
    return f"{device.status_bar_px if key in _STATUS_BAR else device.navigation_bar_px}px"
