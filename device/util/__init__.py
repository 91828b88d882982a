"""android.util."""

from device.util.display_metrics import DisplayMetrics
from device.util.log import Log
from device.util.typed_value import TypedValue

__all__ = ["DisplayMetrics", "Log", "TypedValue"]
