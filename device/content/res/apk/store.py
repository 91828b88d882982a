"""APKs by the hash of their bytes. A PackageInfo holds only the hash, so no message has to carry an APK."""

import hashlib

from device.content.res.apk.package import Apk

_MAX_OPENED = 8
_KEPT: dict[str, bytes] = {}
_OPENED: dict[str, Apk] = {}  # the one that was used last comes last


def keep_apk(data: bytes, opened: Apk | None = None) -> str:
    """Makes the bytes of an APK or of a set known to every simulated process here, and returns their hash.

    `opened` is what the installer has read of them already.
    """
    digest = hashlib.sha256(data).hexdigest()
    _KEPT.setdefault(digest, data)
    if opened is not None:
        _remember(digest, opened)
    return digest


def apk_bytes(digest: str) -> bytes:
    """The one way by which a process gets at an APK's bytes."""
    if digest not in _KEPT:
        raise LookupError(f"The APK with the hash {digest} has not been loaded here.")
    return _KEPT[digest]


def open_apk(digest: str) -> Apk:
    """What has been read of an APK is shared by every process that runs it."""
    return _remember(digest, _OPENED.get(digest) or Apk(apk_bytes(digest)))


def _remember(digest: str, apk: Apk) -> Apk:
    _OPENED[digest] = _OPENED.pop(digest, apk)
    if len(_OPENED) > _MAX_OPENED:
        del _OPENED[next(iter(_OPENED))]
    return _OPENED[digest]
