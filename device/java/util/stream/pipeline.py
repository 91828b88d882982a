"""Stream, and its forms for numbers. The collections load this module, so it imports none of them."""

from __future__ import annotations

import itertools
from collections import abc
from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any, Self

from device.java.arrays import OBJECT, Array, array_of
from device.java.lang import Long
from device.java.lang.text_forms import needed
from device.java.numbers import i32, i64
from device.java.util.elements import Order, in_order, key_of, order_of
from device.java.util.errors import ABSENT, non_null
from device.java.util.iterators import Reader
from device.java.util.optional import Optional, OptionalDouble, OptionalInt, OptionalLong
from device.java.util.spliterators import Spliterator, later
from device.java.util.statistics import DoubleSummaryStatistics, IntSummaryStatistics, LongSummaryStatistics, total
from device.os.binding import java_class
from device.os.exceptions import IllegalArgumentException, IllegalStateException

Function = Callable[..., Any]


@java_class(
    "java.util.Spliterators$Iterator",
    *(f"java.util.PrimitiveIterator$Of{kind}" for kind in ("Int", "Long", "Double")),
)
class _Cursor(Reader):
    next_int = next_long = next_double = Reader.next


def _counted(count: int) -> int:
    if count < 0:
        raise IllegalArgumentException(str(count))
    return count


@java_class(
    "java.util.stream.Streams$Builder",
    *(f"java.util.stream.{kind}Stream$Builder" for kind in ("", "Int", "Long", "Double")),
)
class _Builder:
    def __init__(self, kind: Function) -> None:
        self._kind, self._items = kind, list[Any]()

    def add(self, item: Any) -> Self:
        self._items.append(item)
        return self

    accept = add

    def build(self) -> Any:
        return self._kind(self._items)


class _Pipeline:
    _element = OBJECT
    _optional: Any = Optional

    def __init__(self, source: Iterable[Any]) -> None:
        self._source: Iterable[Any] | None = source
        self._closers: list[Function] = []
        self._is_parallel = False

    def _use(self) -> Iterable[Any]:
        if (source := self._source) is None:
            raise IllegalStateException("stream has already been operated upon or closed")
        self._source = None
        return source

    def _next(self, step: Callable[[Iterable[Any]], Iterable[Any]], kind: Any = None) -> Any:
        source = self._use()
        after = (kind or type(self))(later(lambda: step(source)))
        after._closers, after._is_parallel = self._closers, self._is_parallel
        return after

    def _map(self, function: Function, kind: Any) -> Any:
        return self._next(lambda items: map(function, items), kind)

    def _flat_map(self, function: Function, kind: Any) -> Any:
        return self._next(lambda items: (each for item in items for each in function(item) or ()), kind)

    def __iter__(self) -> abc.Iterator[Any]:
        return iter(self._use())

    @classmethod
    def of(cls, *items: Any) -> Self:
        return cls(items)

    @classmethod
    def empty(cls) -> Self:
        return cls(())

    @classmethod
    def builder(cls) -> Any:
        return _Builder(cls)

    @classmethod
    def concat(cls, first: _Pipeline, second: _Pipeline) -> Self:
        return cls(itertools.chain(first._use(), second._use()))

    @classmethod
    def generate(cls, supplier: Function) -> Self:
        return cls(supplier() for _ in itertools.count())

    @classmethod
    def iterate(cls, seed: Any, *test_and_step: Function) -> Self:
        *test, step = test_and_step
        items = itertools.accumulate(itertools.repeat(seed), lambda item, _: step(item))
        return cls(itertools.takewhile(test[0], items) if test else items)

    def filter(self, test: Function) -> Any:
        return self._next(lambda items: filter(test, items))

    def map(self, function: Function) -> Any:
        return self._map(function, None)

    def map_to_obj(self, function: Function) -> Any:
        return self._map(function, Stream)

    def map_to_int(self, function: Function) -> Any:
        return self._map(function, IntStream)

    def map_to_long(self, function: Function) -> Any:
        return self._map(function, LongStream)

    def map_to_double(self, function: Function) -> Any:
        return self._map(function, DoubleStream)

    def flat_map(self, function: Function) -> Any:
        return self._flat_map(function, None)

    def peek(self, action: Function) -> Any:
        return self.map(lambda item: (action(item), item)[1])

    def distinct(self) -> Any:
        seen: dict[Any, object] = {}
        return self.filter(lambda item: seen.setdefault(key_of(item), mark := object()) is mark)

    def sorted(self, comparator: Order | None = None) -> Any:
        return self._next(lambda items: in_order(items, comparator))

    def limit(self, count: int) -> Any:
        _counted(count)
        return self._next(lambda items: itertools.islice(items, count))

    def skip(self, count: int) -> Any:
        _counted(count)
        return self._next(lambda items: itertools.islice(items, count, None))

    def take_while(self, test: Function) -> Any:
        return self._next(lambda items: itertools.takewhile(test, items))

    def drop_while(self, test: Function) -> Any:
        return self._next(lambda items: itertools.dropwhile(test, items))

    def parallel(self) -> Self:
        self._is_parallel = True
        return self

    def sequential(self) -> Self:
        self._is_parallel = False
        return self

    def is_parallel(self) -> bool:
        return self._is_parallel

    def unordered(self) -> Self:
        return self

    def on_close(self, closer: Function) -> Self:
        self._closers.append(closer)
        return self

    def close(self) -> None:
        self._source = None
        while self._closers:
            self._closers.pop(0)()

    def iterator(self) -> Reader:
        return _Cursor(self._use())

    def spliterator(self) -> Spliterator:
        return Spliterator(self._use())

    def for_each(self, action: Function) -> None:
        for item in self:
            action(item)

    for_each_ordered = for_each

    def to_array(self, generator: Callable[[int], Array] | None = None) -> Array:
        items = list(self)
        return array_of(self._element, items) if generator is None else type(generator(len(items)))(items)

    def count(self) -> int:
        return sum(1 for _ in self)

    def reduce(self, first: Any, function: Any = None, combiner: Any = None) -> Any:
        """reduce(function) gives an Optional, and reduce(identity, function) a value."""
        if function is not None:
            return reduce(function, self, first)
        items = iter(self)
        head = next(items, ABSENT)
        return self._optional.empty() if head is ABSENT else self._optional.of(reduce(first, items, head))

    def min(self, comparator: Order | None = None) -> Any:
        return self.reduce(lambda a, b: a if order_of(comparator)(a, b) <= 0 else b)

    def max(self, comparator: Order | None = None) -> Any:
        return self.reduce(lambda a, b: a if order_of(comparator)(a, b) >= 0 else b)

    def any_match(self, test: Function) -> bool:
        return any(map(test, self))

    def all_match(self, test: Function) -> bool:
        return all(map(test, self))

    def none_match(self, test: Function) -> bool:
        return not self.any_match(test)

    def find_first(self) -> Any:
        return self.limit(1).reduce(lambda a, b: a)

    find_any = find_first

    def collect(self, collector: Any, accumulator: Function | None = None, combiner: Any = None) -> Any:
        """collect(collector) or collect(supplier, accumulator, combiner)."""
        add = non_null(collector).accumulator() if accumulator is None else accumulator
        container = (collector.supplier() if accumulator is None else collector)()
        for item in self:
            add(container, item)
        return collector.finisher()(container) if accumulator is None else container


class Stream(_Pipeline):
    """A stream of objects. It can be iterated over, once."""

    @staticmethod
    def of_nullable(item: Any) -> Stream:
        return Stream(() if item is None else (item,))

    def to_list(self) -> Any:
        return needed("java.util.Collections").unmodifiable_list(needed("java.util.ArrayList")(self))

    def flat_map_to_int(self, function: Function) -> Any:
        return self._flat_map(function, IntStream)

    def flat_map_to_long(self, function: Function) -> Any:
        return self._flat_map(function, LongStream)

    def flat_map_to_double(self, function: Function) -> Any:
        return self._flat_map(function, DoubleStream)


class _Numbers(_Pipeline):
    _statistics: Any
    _box: Function

    def boxed(self) -> Any:
        return self.map_to_obj(type(self)._box)

    def summary_statistics(self) -> Any:
        return self._statistics(self)

    def average(self) -> OptionalDouble:
        statistics = self.summary_statistics()
        return OptionalDouble(statistics.get_average() if statistics.get_count() else None)


class _Whole(_Numbers):
    @classmethod
    def range(cls, start: int, end: int) -> Self:
        return cls(range(start, end))

    @classmethod
    def range_closed(cls, start: int, end: int) -> Self:
        return cls(range(start, end + 1))

    def as_double_stream(self) -> Any:
        return self.map_to_double(float)


class IntStream(_Whole):
    """A stream of ints."""

    _element, _optional, _statistics, _box = "I", OptionalInt, IntSummaryStatistics, int

    def sum(self) -> int:
        return i32(sum(self))

    def as_long_stream(self) -> Any:
        return self.map_to_long(int)


class LongStream(_Whole):
    """A stream of longs."""

    _element, _optional, _statistics, _box = "J", OptionalLong, LongSummaryStatistics, Long

    def sum(self) -> int:
        return i64(sum(self))


class DoubleStream(_Numbers):
    """A stream of doubles."""

    _element, _optional, _statistics, _box = "D", OptionalDouble, DoubleSummaryStatistics, float

    def sum(self) -> float:
        return total(self)


def stream_of(element: str, items: Iterable[Any]) -> _Pipeline:
    """The kind of stream that holds the type whose descriptor is `element`."""
    return {"I": IntStream, "J": LongStream, "D": DoubleStream}.get(element, Stream)(items)


def _advanced(source: Any) -> abc.Iterator[Any]:
    spliterator = source if hasattr(source, "try_advance") else source()
    found: list[Any] = []
    while spliterator.try_advance(found.append):
        yield found.pop()


class StreamSupport:
    """Makes a stream of a spliterator."""

    @staticmethod
    def stream(source: Any, *traits_and_parallel: Any) -> Stream:
        """`source` is a spliterator, or a supplier of one."""
        stream = Stream(_advanced(source))
        return stream.parallel() if traits_and_parallel[-1] else stream
