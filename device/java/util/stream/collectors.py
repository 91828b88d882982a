"""Collector and Collectors."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from typing import Any

from device.java import objects
from device.java.lang import Long
from device.java.util.abstract_list import List
from device.java.util.array_list import ArrayList
from device.java.util.collection import Set
from device.java.util.elements import Order
from device.java.util.errors import non_null
from device.java.util.hash_map import HashMap, HashSet
from device.java.util.stream.pipeline import Stream
from device.os.binding import java_class
from device.os.exceptions import IllegalStateException

Function = Callable[..., Any]


class Collector:
    """The interface: define supplier, accumulator and finisher."""

    @staticmethod
    def of(supplier: Function, accumulator: Function, combiner: Function, *finisher_and_traits: Any) -> Collector:
        finisher = next((each for each in finisher_and_traits[:1] if callable(each)), lambda container: container)
        return _Parts(supplier, accumulator, finisher)


@java_class("java.util.stream.Collectors$CollectorImpl", "java.util.stream.Collector")
class _Parts(Collector):
    def __init__(self, *parts: Function) -> None:
        self._parts = parts

    def supplier(self) -> Function:
        return self._parts[0]

    def accumulator(self) -> Function:
        return self._parts[1]

    def finisher(self) -> Function:
        return self._parts[2]


def _of_all(finish: Callable[[Stream], Any]) -> Collector:
    """A collector that gathers the elements, and then works on a stream of them."""
    return _Parts(list, list.append, lambda items: finish(Stream(items)))


def _duplicate(old: Any, new: Any) -> Any:
    raise IllegalStateException(f"Duplicate key {objects.to_string(old)}")


def _numeric(convert: str, finish: Callable[[Any], Any]) -> Any:
    return staticmethod(lambda function: _of_all(lambda items: finish(getattr(items, convert)(function))))


class Collectors:
    """Makes the usual collectors."""

    summing_int = _numeric("map_to_int", lambda numbers: numbers.sum())
    summing_long = _numeric("map_to_long", lambda numbers: Long(numbers.sum()))
    summing_double = _numeric("map_to_double", lambda numbers: numbers.sum())
    averaging_int = averaging_long = _numeric("map_to_long", lambda numbers: numbers.average().or_else(0.0))
    averaging_double = _numeric("map_to_double", lambda numbers: numbers.average().or_else(0.0))
    summarizing_int = _numeric("map_to_int", lambda numbers: numbers.summary_statistics())
    summarizing_long = _numeric("map_to_long", lambda numbers: numbers.summary_statistics())
    summarizing_double = _numeric("map_to_double", lambda numbers: numbers.summary_statistics())

    @staticmethod
    def to_collection(supplier: Function) -> Collector:
        return _Parts(supplier, lambda target, item: target.add(item), lambda target: target)

    @staticmethod
    def to_list() -> Collector:
        return _of_all(ArrayList)

    @staticmethod
    def to_set() -> Collector:
        return Collectors.to_collection(HashSet)

    @staticmethod
    def to_unmodifiable_list() -> Collector:
        return _of_all(List.copy_of)

    @staticmethod
    def to_unmodifiable_set() -> Collector:
        return _of_all(Set.copy_of)

    @staticmethod
    def to_map(key: Function, value: Function, merge: Function = _duplicate, supplier: Function = HashMap) -> Collector:
        return _Parts(supplier, lambda target, item: target.merge(key(item), value(item), merge), lambda target: target)

    @staticmethod
    def joining(separator: str = "", prefix: str = "", suffix: str = "") -> Collector:
        return _of_all(lambda items: prefix + separator.join(map(objects.to_string, items)) + suffix)

    @staticmethod
    def counting() -> Collector:
        return _of_all(lambda items: Long(items.count()))

    @staticmethod
    def min_by(comparator: Order) -> Collector:
        return _of_all(lambda items: items.min(comparator))

    @staticmethod
    def max_by(comparator: Order) -> Collector:
        return _of_all(lambda items: items.max(comparator))

    @staticmethod
    def reducing(first: Any, *mapper_and_function: Function) -> Collector:
        """reducing(function), (identity, function) or (identity, mapper, function)."""
        if len(mapper_and_function) < 2:
            return _of_all(lambda items: items.reduce(first, *mapper_and_function))
        return _of_all(lambda items: reduce(mapper_and_function[1], items.map(mapper_and_function[0]), first))

    @staticmethod
    def mapping(function: Function, downstream: Collector) -> Collector:
        return _of_all(lambda items: items.map(function).collect(downstream))

    @staticmethod
    def filtering(test: Function, downstream: Collector) -> Collector:
        return _of_all(lambda items: items.filter(test).collect(downstream))

    @staticmethod
    def flat_mapping(function: Function, downstream: Collector) -> Collector:
        return _of_all(lambda items: items.flat_map(function).collect(downstream))

    @staticmethod
    def collecting_and_then(downstream: Collector, finisher: Function) -> Collector:
        return _of_all(lambda items: finisher(items.collect(downstream)))

    @staticmethod
    def grouping_by(key: Function, *supplier_and_downstream: Any) -> Collector:
        """With or without a collector for each group, and before that with or without a supplier of the map."""
        *supplier, downstream = supplier_and_downstream or (Collectors.to_list(),)

        def group(items: Stream) -> Any:
            groups = supplier[0]() if supplier else HashMap()
            for item in items:
                groups.compute_if_absent(non_null(key(item)), lambda _: ArrayList()).add(item)
            groups.replace_all(lambda _, members: members.stream().collect(downstream))
            return groups

        return _of_all(group)

    @staticmethod
    def partitioning_by(test: Function, downstream: Collector | None = None) -> Collector:
        def both() -> HashMap:
            return HashMap({False: ArrayList(), True: ArrayList()})

        return Collectors.grouping_by(lambda item: bool(test(item)), both, downstream or Collectors.to_list())
