"""android.util.AttributeSet and Xml."""

from typing import TypeVar

T = TypeVar("T", bound="AttributeSet")


class AttributeSet:
    """The attributes of an XML element. The classes that implement it are in device.content.res and device.view."""


class Xml:
    """Only what applies to compiled XML."""

    @staticmethod
    def as_attribute_set(parser: T) -> T:
        """The parser of a resource is the attributes of its present element."""
        return parser
