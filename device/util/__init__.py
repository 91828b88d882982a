"""android.util."""

from device.java.util.exports import lazy_exports
from device.os.exceptions import AndroidRuntimeException
from device.util.attribute_set import AttributeSet, Xml
from device.util.base64 import Base64
from device.util.display_metrics import DisplayMetrics
from device.util.log import Log
from device.util.property import FloatProperty, IntProperty, NoSuchPropertyException, Property
from device.util.sparse_array import LongSparseArray, SparseArray, SparseBooleanArray, SparseIntArray, SparseLongArray
from device.util.state_set import StateSet
from device.util.typed_value import TypedValue
from device.util.values import Pair, Range, Size, SizeF

_LAZY, __getattr__ = lazy_exports(
    __name__, {"array_map": "ArrayMap ArraySet", "lru_cache": "LruCache", "patterns": "Patterns"}
)

__all__ = [
    "AndroidRuntimeException",
    "AttributeSet",
    "Base64",
    "DisplayMetrics",
    "FloatProperty",
    "IntProperty",
    "Log",
    "LongSparseArray",
    "NoSuchPropertyException",
    "Pair",
    "Property",
    "Range",
    "Size",
    "SizeF",
    "SparseArray",
    "SparseBooleanArray",
    "SparseIntArray",
    "SparseLongArray",
    "StateSet",
    "TypedValue",
    "Xml",
]  # fmt: skip
__all__ += _LAZY
