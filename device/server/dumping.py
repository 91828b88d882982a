"""Spellings that Android's dumps share."""

from __future__ import annotations

from device.aidl.layout_params import constant_names
from device.aidl.scene import Box


def java_bool(value: object) -> str:
    return "true" if value else "false"


def short_box(box: Box) -> str:
    return f"[{box[0]},{box[1]}][{box[2]},{box[3]}]"


def flag_names(flags: int) -> list[str]:
    return [name for bit, name in constant_names("FLAG_").items() if flags & bit]


def type_name(kind: int) -> str:
    return constant_names("TYPE_").get(kind, str(kind))


def format_uid(uid: int) -> str:
    return f"u0a{uid - 10000}" if uid >= 10000 else str(uid)
