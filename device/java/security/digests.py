"""MessageDigest and SecureRandom."""

from __future__ import annotations

import hashlib
from copy import copy
from typing import Any, Self

from device.java.arrays import Array, byte_array, to_bytes
from device.java.io.errors import check_region
from device.java.util.errors import non_null
from device.java.util.random import Random
from device.os.binding import ignored, java
from device.os.exceptions import JavaException

_ALGORITHMS = {"MD5": "md5", "SHA": "sha1", **{f"SHA{bits}": f"sha{bits}" for bits in (1, 224, 256, 384, 512)}}


class NoSuchAlgorithmException(JavaException, java="java.security."):
    """Android has no algorithm of that name."""


class MessageDigest:
    """MD5, SHA-1 and SHA-2."""

    @java()
    def __init__(self, algorithm: str) -> None:
        self._algorithm = algorithm
        self.reset()

    @staticmethod
    def get_instance(algorithm: str, provider: Any = None) -> MessageDigest:
        return MessageDigest(non_null(algorithm))

    @staticmethod
    def is_equal(first: bytes | None, second: bytes | None) -> bool:
        return first == second

    def reset(self) -> None:
        if (name := _ALGORITHMS.get(self._algorithm.upper().replace("-", ""))) is None:
            raise NoSuchAlgorithmException(f"{self._algorithm} MessageDigest not available")
        self._state = hashlib.new(name, usedforsecurity=False)

    def update(self, data: Any, start: int = 0, count: int | None = None) -> None:
        """With a byte, a ByteBuffer, or an array or a part of one."""
        data = [data] if isinstance(data, int) else data if isinstance(data, list | bytes) else data._take_rest()
        check_region(data, start, count := len(data) if count is None else count)
        self._state.update(to_bytes(data[start : start + count]))

    def digest(self, last: bytes = b"") -> Array:
        self.update(last)
        result = byte_array(self._state.digest())
        self.reset()
        return result

    def get_algorithm(self) -> str:
        return self._algorithm

    def get_digest_length(self) -> int:
        return self._state.digest_size

    def clone(self) -> Self:
        (twin := copy(self))._state = self._state.copy()
        return twin


class SecureRandom(Random):
    """It is not secure: as with an unseeded Random, its numbers come again when the run is repeated."""

    set_seed = ignored("on Android a seed only adds to the randomness")

    def __init__(self, seed: bytes = b"") -> None:
        super().__init__()

    @staticmethod
    def get_instance(algorithm: str = "SHA1PRNG") -> SecureRandom:
        if algorithm.upper() != "SHA1PRNG":
            raise NoSuchAlgorithmException(f"{algorithm} SecureRandom not available")
        return SecureRandom()

    get_instance_strong = get_instance

    def generate_seed(self, count: int) -> Array:
        self.next_bytes(seed := byte_array(bytes(count)))
        return seed
