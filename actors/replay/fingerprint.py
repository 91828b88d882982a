"""Names the model that wrote a tape."""

from __future__ import annotations

import hashlib
from functools import cache
from pathlib import Path

import actors.kernel
import device


@cache
def model_fingerprint() -> str:
    """A digest of the code that decides what a step does. It only explains a divergence: any tape is tried."""
    digest = hashlib.sha256()
    for package in (device, actors.kernel):
        root = Path(package.__path__[0])
        for path in sorted(root.rglob("*.py")):
            digest.update(path.relative_to(root).as_posix().encode() + b"\0" + path.read_bytes())
    return digest.hexdigest()[:16]
