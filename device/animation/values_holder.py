"""Keyframe and PropertyValuesHolder: the values that one property passes through."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from copy import copy
from itertools import accumulate, pairwise
from typing import Any, Self

from device.animation.evaluators import Evaluator, PointFEvaluator, between, between_ints
from device.animation.interpolators import points_of
from device.api.counterparts import android_classes, android_member
from device.api.table import snake_case
from device.graphics.geometry import PointF
from device.graphics.path import Path
from device.java.arrays import Array
from device.java.lang import Float
from device.os.exceptions import IllegalArgumentException
from device.os.unsupported import stop_unsupported
from device.util.log import Log
from device.util.property import Property, accessor


def spread(arguments: Iterable[Any]) -> tuple[Any, ...]:
    """With an array that stands for Java's varargs opened."""
    given = tuple(arguments)
    return (*given[:-1], *given[-1]) if given and isinstance(given[-1], Array) else given


def boxed(value: Any, kind: type) -> Any:
    """As Java holds it in an Object."""
    return Float(value) if kind is float and value is not None else value


class Keyframe:
    """A value at a fraction of an animation. One made without a value takes the property's, at the start."""

    def __init__(self, fraction: float = 0.0, kind: type = object, *value: Any) -> None:
        self._fraction, self._kind = fraction, kind
        self._value = value[0] if value else None if kind is object else kind()
        self._has_value = bool(value) and value[0] is not None
        self._interpolator: Callable[[float], float] | None = None

    @staticmethod
    def of_float(fraction: float, *value: float) -> Keyframe:
        return Keyframe(fraction, float, *value)

    @staticmethod
    def of_int(fraction: float, *value: int) -> Keyframe:
        return Keyframe(fraction, int, *value)

    @staticmethod
    def of_object(fraction: float, *value: Any) -> Keyframe:
        return Keyframe(fraction, object, *value)

    def get_fraction(self) -> float:
        return self._fraction

    def set_fraction(self, fraction: float) -> None:
        self._fraction = fraction

    def has_value(self) -> bool:
        return self._has_value

    def get_value(self) -> Any:
        return boxed(self._value, self._kind)

    def set_value(self, value: Any) -> None:
        self._value, self._has_value = value, value is not None

    def get_interpolator(self) -> Callable[[float], float] | None:
        return self._interpolator

    def set_interpolator(self, interpolator: Callable[[float], float] | None) -> None:
        """It shapes the way from the keyframe before this one."""
        self._interpolator = interpolator

    def clone(self) -> Self:
        return copy(self)


def _along(path: Path) -> list[tuple[float, tuple[float, float]]]:
    """The points of a path, each with its share of the length."""
    points = points_of(path)
    if not points:
        raise IllegalArgumentException("The path must not be null or empty")
    lengths = [0.0, *accumulate(math.dist(a, b) for a, b in pairwise(points))]
    if not lengths[-1]:
        return [(0.0, points[0]), (1.0, points[0])]
    return [(length / lengths[-1], point) for length, point in zip(lengths, points, strict=True)]


class PropertyValuesHolder:
    """One property of an animation, given by its name or as a Property, with its keyframes."""

    _evaluator: Evaluator | None = None
    _converter: Any = None
    _setter: Callable[[Any], object] | None = None
    _value: Any = None  # the latest

    def __init__(self, name: str | Property, kind: type = object, values: Iterable[Any] = ()) -> None:
        self._property = name if isinstance(name, Property) else None
        self._name = name.get_name() if isinstance(name, Property) else name
        self._set_values(kind, values)

    @staticmethod
    def of_float(name: Any, *values: float) -> PropertyValuesHolder:
        return PropertyValuesHolder(name, float, values)

    @staticmethod
    def of_int(name: Any, *values: int) -> PropertyValuesHolder:
        return PropertyValuesHolder(name, int, values)

    @staticmethod
    def of_object(name: Any, *arguments: Any) -> PropertyValuesHolder:
        """(name, [converter,] evaluator, *values) or (name, converter, path)"""
        holder, rest = PropertyValuesHolder(name), list(spread(arguments))
        if isinstance(rest[-1], Path) and len(rest) == 2:
            holder._converter, holder._evaluator = rest[0], PointFEvaluator()
            holder.set_keyframes(*(Keyframe.of_object(share, PointF(*at)) for share, at in _along(rest[1])))
            return holder
        if hasattr(rest[0], "convert"):
            holder._converter = rest.pop(0)
        holder._evaluator = rest[0]
        holder._set_values(object, rest[1:])
        return holder

    @staticmethod
    def of_keyframe(name: Any, *keyframes: Keyframe) -> PropertyValuesHolder:
        holder = PropertyValuesHolder(name)
        holder.set_keyframes(*keyframes)
        return holder

    @staticmethod
    def _of_path_axis(name: Any, kind: type, path: Path, axis: int) -> PropertyValuesHolder:
        """The x (axis 0) or the y of a point that moves along `path` at an even speed."""
        fit = round if kind is int else float
        return PropertyValuesHolder.of_keyframe(name, *(Keyframe(at, kind, fit(xy[axis])) for at, xy in _along(path)))

    def _set_values(self, kind: type, values: Iterable[Any]) -> None:
        given = tuple(values)
        frames = [Keyframe(index / max(1, len(given) - 1), kind, value) for index, value in enumerate(given)]
        self._kind = kind
        self._frames = [Keyframe(0.0, kind), Keyframe(1.0, kind, *given)] if len(given) == 1 else frames

    def set_float_values(self, *values: float) -> None:
        self._set_values(float, values)

    def set_int_values(self, *values: int) -> None:
        self._set_values(int, values)

    def set_object_values(self, *values: Any) -> None:
        self._set_values(object, values)

    def set_keyframes(self, *keyframes: Keyframe) -> None:
        self._kind, self._frames = keyframes[0]._kind, list(keyframes)

    def set_evaluator(self, evaluator: Evaluator | None) -> None:
        self._evaluator = evaluator

    def set_converter(self, converter: Any) -> None:
        self._converter = converter

    def get_property_name(self) -> str:
        return self._name

    def set_property_name(self, name: str) -> None:
        self._name = name

    def set_property(self, accessors: Property) -> None:
        self._property = accessors

    def clone(self) -> Self:
        twin = copy(self)
        twin._frames = [frame.clone() for frame in self._frames]
        return twin

    def _read(self, target: Any) -> Any:
        if self._property is not None:
            value = self._property.get(target)
        elif (getter := self._accessor(target, "get", 0)) is not None:
            value = getter()
        else:
            return None
        return value if self._converter is None else self._converter.convert_back(value)

    def _accessor(self, target: Any, verb: str, count: int) -> Callable[..., Any] | None:
        method = accessor(target, verb, self._name, count)
        if method is None:
            name, kind = verb + self._name[:1].upper() + self._name[1:], self._kind.__name__ if count else "null"
            member = android_member(android_classes(type(target)), snake_case(name))
            if member and not hasattr(target, member.name):
                stop_unsupported(f"{member.owner}.{member.name}")
            where = type(target).__name__
            Log.w("PropertyValuesHolder", f"Method {name}() with type {kind} not found on target class class {where}")
        return method

    def _bind(self, target: Any) -> None:
        """Finds the setter, and reads the values that were left out."""
        if (accessors := self._property) is not None:
            self._setter = lambda value: accessors.set(target, boxed(value, self._kind))
        else:
            self._setter = self._accessor(target, "set", 1)
        for frame in self._frames:
            if not frame._has_value and (value := self._read(target)) is not None:
                frame._value = value

    def _capture(self, target: Any, index: int) -> None:
        if self._frames:
            self._frames[index].set_value(self._read(target))

    def _move_to(self, fraction: float) -> None:
        frames = self._frames
        if not frames:
            return
        after = next((index for index in range(1, len(frames)) if fraction < frames[index]._fraction), len(frames) - 1)
        start, end = frames[after - 1], frames[after]
        span = end._fraction - start._fraction
        share = (fraction - start._fraction) / span if span else 1.0
        if end._interpolator is not None:
            share = end._interpolator(share)
        evaluate: Evaluator = self._evaluator or (between_ints if self._kind is int else between)
        if hasattr(evaluate, "evaluate"):
            value = evaluate(share, start.get_value(), end.get_value())
            value = float(value) if self._kind is float else value
        else:
            value = evaluate(share, start._value, end._value)
        self._value = value if self._converter is None else self._converter.convert(value)


class TypeConverter:
    """Turns an animated value into what the setter takes. A subclass overrides convert."""

    def __init__(self, source: Any = None, target: Any = None) -> None:
        self._types = (source, target)


class BidirectionalTypeConverter(TypeConverter):
    """A converter that also overrides convert_back, so that a start value can be read from the target."""
