"""java.util.regex, in Android's dialect."""

from device.java.util.regex.pattern import Matcher, Pattern
from device.java.util.regex.syntax import PatternSyntaxException

__all__ = ["Matcher", "Pattern", "PatternSyntaxException"]
