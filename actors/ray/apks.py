"""Brings APKs to actors through Ray's object store, so that each travels once to a node and is in no message."""

from __future__ import annotations

import pickle
from functools import cache

import ray
import ray.cloudpickle

from actors.kernel.errors import EngineError


def share(digest: str) -> bytes:
    """A reference for fetch(). The APK stays in the store for as long as this process is connected."""
    if not ray.is_initialized():  # ray.put would start another Ray, without the guard
        raise EngineError("Ray was shut down while a device was using it.")
    return _put(digest, ray.get_runtime_context().get_worker_id())


@cache
def _put(digest: str, connection: str) -> bytes:
    from device.content.res.apk import apk_bytes  # most actors run no APK, and need not load its readers

    reference: bytes = ray.cloudpickle.dumps(ray.put(apk_bytes(digest)))  # type: ignore[no-untyped-call]
    return reference


def fetch(reference: bytes) -> None:
    from device.content.res.apk import keep_apk

    keep_apk(ray.get(pickle.loads(reference)))
