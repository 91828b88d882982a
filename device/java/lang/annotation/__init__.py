"""java.lang.annotation."""

import enum

__all__ = ["ElementType", "RetentionPolicy"]


class RetentionPolicy(enum.Enum):
    """How long an annotation is kept. Reflection sees only those of RUNTIME."""

    SOURCE, CLASS, RUNTIME = range(3)


class ElementType(enum.Enum):
    """What an annotation may stand on."""

    TYPE, FIELD, METHOD, PARAMETER, CONSTRUCTOR, LOCAL_VARIABLE, ANNOTATION_TYPE, PACKAGE = range(8)
    TYPE_PARAMETER, TYPE_USE = range(8, 10)
