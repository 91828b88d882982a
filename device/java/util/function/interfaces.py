"""The default and static methods of the functional interfaces."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.java import objects
from device.java.util.errors import non_null

Body = Callable[..., Any]


class _Functional:
    _method = "apply"  # the abstract one

    def __call__(self, *args: Any) -> Any:
        return getattr(self, self._method)(*args)

    @classmethod
    def _of(cls, body: Body, *needed: Body) -> Any:
        """An instance of the interface itself, not of the app's class that implements it."""
        for each in needed:
            non_null(each)
        made = next(each for each in cls.__mro__ if each.__module__ == __name__)()
        setattr(made, cls._method, body)
        return made


class _Mapping(_Functional):
    def and_then(self, after: Body) -> Any:
        return self._of(lambda *args: after(self(*args)), after)


class _Unary(_Mapping):
    def compose(self, before: Body) -> Any:
        return self._of(lambda value: self(before(value)), before)

    @classmethod
    def identity(cls) -> Any:
        return cls._of(lambda value: value)


class _Consuming(_Functional):
    _method = "accept"

    def and_then(self, after: Body) -> Any:
        return self._of(lambda *args: (self(*args), after(*args))[1], after)


class _Testing(_Functional):
    _method = "test"

    def and_(self, other: Body) -> Any:
        return self._of(lambda *args: self(*args) and other(*args), other)

    def or_(self, other: Body) -> Any:
        return self._of(lambda *args: self(*args) or other(*args), other)

    def negate(self) -> Any:
        return self._of(lambda *args: not self(*args))


class Function(_Unary):
    """Define apply(value)."""


class UnaryOperator(Function):
    """Define apply(value)."""


class BiFunction(_Mapping):
    """Define apply(a, b)."""


class BinaryOperator(BiFunction):
    """Define apply(a, b)."""

    @staticmethod
    def min_by(comparator: Body) -> Any:
        return BinaryOperator._of(lambda a, b: a if comparator(a, b) <= 0 else b, comparator)

    @staticmethod
    def max_by(comparator: Body) -> Any:
        return BinaryOperator._of(lambda a, b: a if comparator(a, b) >= 0 else b, comparator)


class Predicate(_Testing):
    """Define test(value)."""

    @staticmethod
    def is_equal(wanted: Any) -> Any:
        return Predicate._of(lambda value: objects.equals(wanted, value))

    @staticmethod
    def not_(test: Body) -> Any:
        return Predicate._of(lambda value: not test(value), test)


class BiPredicate(_Testing):
    """Define test(a, b)."""


class Consumer(_Consuming):
    """Define accept(value)."""


class BiConsumer(_Consuming):
    """Define accept(a, b)."""


class IntConsumer(_Consuming):
    """Define accept(value)."""


class IntPredicate(_Testing):
    """Define test(value)."""


class IntUnaryOperator(_Unary):
    """Define apply_as_int(value)."""

    _method = "apply_as_int"


class LongConsumer(_Consuming):
    """Define accept(value)."""


class LongPredicate(_Testing):
    """Define test(value)."""


class LongUnaryOperator(_Unary):
    """Define apply_as_long(value)."""

    _method = "apply_as_long"


class DoubleConsumer(_Consuming):
    """Define accept(value)."""


class DoublePredicate(_Testing):
    """Define test(value)."""


class DoubleUnaryOperator(_Unary):
    """Define apply_as_double(value)."""

    _method = "apply_as_double"
