"""Arrays. A Python list serves wherever an array is taken."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from device.java import objects
from device.java.arrays import OBJECT, Array, array_of, new_array
from device.java.lang import Character, Float, Long
from device.java.util.abstract_list import ArrayView, List
from device.java.util.elements import Order, in_order, order_of, search
from device.java.util.errors import non_null
from device.java.util.exports import pipelines
from device.os.binding import java
from device.os.exceptions import ArrayIndexOutOfBoundsException, IllegalArgumentException

_BOXES: dict[str, Callable[[Any], Any]] = {"Z": bool, "C": Character, "J": Long, "F": Float, "D": float}


def _element(array: list[Any]) -> str:
    return getattr(array, "element", OBJECT)


def _boxed(array: list[Any]) -> list[Any]:
    """The elements as objects, which is how they print, hash and compare."""
    box = _BOXES.get(_element(array))
    return array if box is None else [box(item) for item in array]


def _range(array: list[Any], bounds: tuple[Any, ...]) -> slice:
    start, end = bounds or (0, len(non_null(array)))
    if start > end:
        raise IllegalArgumentException(f"fromIndex({start}) > toIndex({end})")
    if start < 0 or end > len(array):
        raise ArrayIndexOutOfBoundsException(f"Array index out of range: {start if start < 0 else end}")
    return slice(start, end)


def _deep_text(array: list[Any], outer: tuple[list[Any], ...]) -> str:
    if any(array is each for each in outer):
        return "[...]"
    parts = (
        _deep_text(item, (*outer, array)) if isinstance(item, list) else objects.to_string(item)
        for item in _boxed(array)
    )
    return f"[{', '.join(parts)}]"


class Arrays:
    """Static methods on arrays."""

    @staticmethod
    @java()
    def as_list(*items: Any) -> List:
        return ArrayView(list(items))

    @staticmethod
    @java("asList")
    def _view(array: Array) -> List:
        return ArrayView(non_null(array))

    @staticmethod
    def copy_of(array: list[Any], length: int, kind: Any = None) -> Array:
        """`kind` is the Class of the new array."""
        element = _element(non_null(array)) if kind is None else kind.get_name()[1:].replace(".", "/")
        result = new_array(element, length)
        result[: min(length, len(array))] = array[:length]
        return result

    @staticmethod
    def copy_of_range(array: list[Any], start: int, end: int, kind: Any = None) -> Array:
        if start > end:
            raise IllegalArgumentException(f"{start} > {end}")
        if not 0 <= start <= len(array):
            raise ArrayIndexOutOfBoundsException(f"Array index out of range: {start}")
        return Arrays.copy_of(array_of(_element(array), array[start:end]), end - start, kind)

    @staticmethod
    def fill(array: list[Any], *range_and_value: Any) -> None:
        """fill(array, value) or fill(array, start, end, value)."""
        part = _range(array, range_and_value[:-1])
        array[part] = range_and_value[-1:] * (part.stop - part.start)

    @staticmethod
    def set_all(array: list[Any], generator: Callable[[int], Any]) -> None:
        for index in range(len(array)):
            array[index] = generator(index)

    @staticmethod
    def sort(array: list[Any], *range_and_comparator: Any) -> None:
        """sort(array), with or without `start, end`, and then with or without a comparator."""
        rest = range_and_comparator
        part = _range(array, rest[:2] if len(rest) > 1 else ())
        array[part] = in_order(array[part], rest[-1] if len(rest) % 2 else None)

    parallel_sort = sort
    parallel_set_all = set_all

    @staticmethod
    def binary_search(array: list[Any], *range_key_and_comparator: Any) -> int:
        """binary_search(array, key), with or without `start, end` before the key and a comparator after it."""
        rest = range_key_and_comparator
        bounds, (key, *comparator) = (rest[:2], rest[2:]) if len(rest) > 2 else ((), rest)
        part = _range(array, bounds)
        order: Order = order_of(comparator[0] if comparator else None)
        return search(array.__getitem__, part.start, part.stop, key, order)

    @staticmethod
    def equals(a: list[Any] | None, b: list[Any] | None) -> bool:
        if a is None or b is None:
            return a is b
        return len(a) == len(b) and all(map(objects.equals, _boxed(a), _boxed(b)))

    @staticmethod
    def deep_equals(a: Any, b: Any) -> bool:
        if not (isinstance(a, list) and isinstance(b, list)):
            return objects.equals(a, b)
        alike = _element(a) == _element(b) or min(len(_element(a)), len(_element(b))) > 1
        return alike and len(a) == len(b) and all(map(Arrays.deep_equals, _boxed(a), _boxed(b)))

    @staticmethod
    def hash_code(array: list[Any] | None) -> int:
        return 0 if array is None else objects.ordered_hash(_boxed(array))

    @staticmethod
    def deep_hash_code(array: list[Any] | None) -> int:
        if array is None:
            return 0
        return objects.ordered_hash(Arrays.deep_hash_code(it) if isinstance(it, list) else it for it in _boxed(array))

    @staticmethod
    def to_string(array: list[Any] | None) -> str:
        return "null" if array is None else f"[{', '.join(map(objects.to_string, _boxed(array)))}]"

    @staticmethod
    def deep_to_string(array: list[Any] | None) -> str:
        return "null" if array is None else _deep_text(array, ())

    @staticmethod
    def spliterator(array: list[Any], *bounds: int) -> Any:
        items = array[_range(array, bounds)]
        return pipelines().Spliterator(items, len(items))

    @staticmethod
    def stream(array: list[Any], *bounds: int) -> Any:
        return pipelines().stream_of(_element(array), array[_range(array, bounds)])
