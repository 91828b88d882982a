"""Lazy readers of an APK: its zip file, its binary XML and its resource table."""

from device.content.res.apk.archive import MalformedApk
from device.content.res.apk.package import Apk
from device.content.res.apk.store import apk_bytes, keep_apk, open_apk

__all__ = ["Apk", "MalformedApk", "apk_bytes", "keep_apk", "open_apk"]
