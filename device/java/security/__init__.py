"""java.security: digests and random numbers. Keys, ciphers and certificates are not modelled."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "digests": "MessageDigest NoSuchAlgorithmException SecureRandom",
    },
)
