"""java.nio.charset."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "charsets": "Charset CharsetDecoder CharsetEncoder CodingErrorAction StandardCharsets",
        "errors": "CharacterCodingException MalformedInputException "
        "UnmappableCharacterException UnsupportedCharsetException",
    },
)
