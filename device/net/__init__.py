"""android.net."""

from device.net.connectivity import ConnectivityManager, NetworkInfo
from device.net.uri import Uri

__all__ = ["ConnectivityManager", "NetworkInfo", "Uri"]
