"""android.content.res: an app's compiled res/ folder, and themes."""

from device.aidl.packages import Configuration
from device.content.res.color_state_list import ColorStateList
from device.content.res.resources import NotFoundException, Resources
from device.content.res.theme import Theme

__all__ = ["ColorStateList", "Configuration", "NotFoundException", "Resources", "Theme"]
