"""The exceptions of Formatter."""

from device.os.exceptions import IllegalArgumentException, IllegalStateException


class IllegalFormatException(IllegalArgumentException, java="java.util."):
    """A format is malformed, or does not fit its arguments."""


class UnknownFormatConversionException(IllegalFormatException, java="java.util."):
    """A % is not followed by a conversion."""


class MissingFormatArgumentException(IllegalFormatException, java="java.util."):
    """There are too few arguments."""


class IllegalFormatConversionException(IllegalFormatException, java="java.util."):
    """An argument is of the wrong class for its conversion."""


class FormatFlagsConversionMismatchException(IllegalFormatException, java="java.util."):
    """A flag does not apply to its conversion."""


class IllegalFormatFlagsException(IllegalFormatException, java="java.util."):
    """Two flags contradict each other."""


class DuplicateFormatFlagsException(IllegalFormatException, java="java.util."):
    """A flag is given twice."""


class MissingFormatWidthException(IllegalFormatException, java="java.util."):
    """A flag needs a width."""


class IllegalFormatPrecisionException(IllegalFormatException, java="java.util."):
    """The conversion takes no precision."""


class IllegalFormatCodePointException(IllegalFormatException, java="java.util."):
    """The number is not a character."""


class FormatterClosedException(IllegalStateException, java="java.util."):
    """The formatter has been closed."""
