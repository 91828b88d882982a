"""android.content.res: an app's resources, and themes."""

from device.content.res.asset_manager import AssetManager
from device.content.res.color_state_list import ColorStateList
from device.content.res.configuration import Configuration
from device.content.res.resources import NotFoundException, Resources
from device.content.res.theme import Theme
from device.content.res.typed_array import TypedArray

__all__ = ["AssetManager", "ColorStateList", "Configuration", "NotFoundException", "Resources", "Theme", "TypedArray"]
