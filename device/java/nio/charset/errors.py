"""The exceptions of character sets."""

from device.java.io.errors import IOException
from device.os.exceptions import IllegalArgumentException


class UnsupportedCharsetException(IllegalArgumentException, java="java.nio.charset."):
    """There is no character set of that name."""


class CharacterCodingException(IOException, java="java.nio.charset."):
    """A text cannot be encoded or decoded."""


class MalformedInputException(CharacterCodingException, java="java.nio.charset."):
    """The input is not valid."""


class UnmappableCharacterException(CharacterCodingException, java="java.nio.charset."):
    """The character set lacks a character."""
