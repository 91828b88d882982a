"""android.content.pm."""

from device.content.pm.infos import (
    ActivityInfo,
    ApplicationInfo,
    ComponentInfo,
    PackageInfo,
    PackageItemInfo,
    ProviderInfo,
    ResolveInfo,
    ServiceInfo,
)
from device.content.pm.package_manager import PackageManager

__all__ = [
    "ActivityInfo", "ApplicationInfo", "ComponentInfo", "PackageInfo", "PackageItemInfo", "PackageManager",
    "ProviderInfo", "ResolveInfo", "ServiceInfo",
]  # fmt: skip
