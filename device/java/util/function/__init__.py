"""java.util.function: the interfaces that have default methods. Wherever one is taken, any callable serves."""

from device.java.util.function.interfaces import (
    BiConsumer,
    BiFunction,
    BinaryOperator,
    BiPredicate,
    Consumer,
    DoubleConsumer,
    DoublePredicate,
    DoubleUnaryOperator,
    Function,
    IntConsumer,
    IntPredicate,
    IntUnaryOperator,
    LongConsumer,
    LongPredicate,
    LongUnaryOperator,
    Predicate,
    UnaryOperator,
)  # fmt: skip

__all__ = [
    "BiConsumer", "BiFunction", "BiPredicate", "BinaryOperator", "Consumer", "DoubleConsumer", "DoublePredicate",
    "DoubleUnaryOperator", "Function", "IntConsumer", "IntPredicate", "IntUnaryOperator", "LongConsumer",
    "LongPredicate", "LongUnaryOperator", "Predicate", "UnaryOperator",
]  # fmt: skip
