"""Reads a parcel that has no declared type, such as saved state, an exception, or one that is shown to a person.

The msgpack library reads these. A parcel whose type an Interface declares is read by msgspec, which also checks it.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import msgpack
from msgspec import DecodeError

_TIMESTAMPS_AS_DATETIME = 3


def _hashable(key: Any) -> Any:
    return tuple(map(_hashable, key)) if type(key) is list else key


def _to_dict(pairs: list[tuple[Any, Any]]) -> dict[Any, Any]:
    """A tuple is written as an array, and must be a tuple again to be a key."""
    return {_hashable(key): value for key, value in pairs}


def unpack(data: bytes, read_reference: Callable[[int, bytes], object]) -> Any:
    """The parcel as plain values, with `read_reference(code, address)` for each Binder. Raises DecodeError."""
    try:
        return msgpack.unpackb(
            data,
            ext_hook=read_reference,
            object_pairs_hook=_to_dict,
            strict_map_key=False,
            timestamp=_TIMESTAMPS_AS_DATETIME,
        )
    except (ValueError, TypeError, OverflowError) as error:
        raise DecodeError(str(error) or "not a parcel") from None


def describe(data: bytes) -> str:
    """The parcel as text. It needs no device, and never fails, since the parcel may be the fault that is shown."""
    try:
        return repr(unpack(data, lambda *_: "<binder>")) if data else ""
    except (DecodeError, RecursionError):
        return f"<{len(data)} bytes that cannot be read>"
