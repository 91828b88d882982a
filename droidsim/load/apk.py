"""Turns an APK, or an .apks or .xapk set, into the package that the device installs."""

from pathlib import Path

from device.aidl.config import DeviceConfig
from device.aidl.packages import Configuration, PackageInfo
from device.content.res import Resources
from device.content.res.apk import Apk, MalformedApk, keep_apk
from device.content.res.apk.package import MANIFEST
from droidsim.base.errors import InputError
from droidsim.load.apk_manifest import ApkManifestReader, node_of
from droidsim.load.appfolder.themes import read_theme
from droidsim.load.textfile import read_bytes

MAX_APK_BYTES = 512 * 1024 * 1024


def load_apk(path: Path, config: DeviceConfig) -> PackageInfo:
    """Raises an InputError that names the file and the cause."""
    if path.is_file() and path.stat().st_size > MAX_APK_BYTES:
        raise InputError(f"{path}: too large: the limit is {MAX_APK_BYTES:,} bytes.")
    return package_of_apk(read_bytes(path, MAX_APK_BYTES), str(path), config)


def package_of_apk(data: bytes, shown_as: str, config: DeviceConfig) -> PackageInfo:
    """As load_apk, for bytes that came another way. Labels and themes are read for the device's locale and mode."""
    try:
        apk = Apk(data)
        info = _read(apk, shown_as, config)
    except MalformedApk as error:
        raise InputError(f"{shown_as}: {error}") from None
    info.apk = keep_apk(data, apk)
    return info


def _read(apk: Apk, shown_as: str, config: DeviceConfig) -> PackageInfo:
    root = node_of(apk.xml(MANIFEST), Path(f"{shown_as}: {MANIFEST}"))
    resources = Resources(apk, Configuration(locale=config.locale, night=config.night), root.get("package"))
    resources._api_level = config.api_level
    info = ApkManifestReader(root.get("package"), resources.new_theme().get_values()).read(root)
    if info.min_sdk > config.api_level:
        raise InputError(
            f"{shown_as}: the app needs API level {info.min_sdk} (its minSdkVersion), and the device has "
            f"{config.api_level}. Raise api_level in the device's config."
        )
    apk.check()
    for activity in info.activities:
        read_theme(activity, resources, info.target_sdk)
    return info
