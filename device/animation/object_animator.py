"""ObjectAnimator."""

from __future__ import annotations

from typing import Any, Self

from device.animation.evaluators import Evaluator, between, between_colours, between_ints
from device.animation.value_animator import KINDS, ValueAnimator, holder_of
from device.animation.values_holder import PropertyValuesHolder, spread
from device.graphics.path import Path
from device.os.runtime import process_local
from device.util.property import Property


class _AutoCancelling(list["ObjectAnimator"]):
    """The started animators of a process that yield to a later one of the same target and properties."""


class ObjectAnimator(ValueAnimator):
    """of_float(view, "translationX", 0, 100) calls view.set_translation_x on each frame. It also takes a Property."""

    _target: Any = None
    _name: Any = None
    _auto_cancel = False

    def __init__(self, arguments: tuple[Any, ...] = (), evaluator: Evaluator = between) -> None:
        super().__init__(())
        if not arguments:
            return
        self._target, self._name, *values = spread(arguments)
        if len(values) == 2 and isinstance(path := values[1], Path):
            names = enumerate((self._name, values[0]))
            kind = KINDS[evaluator]
            self._holders = [PropertyValuesHolder._of_path_axis(n, kind, path, axis) for axis, n in names if n]
        elif values:
            self._holders = [holder_of(self._name, tuple(values), evaluator)]

    @classmethod
    def of_float(cls, *arguments: Any) -> Self:
        """(target, name, *values) or (target, x_name, y_name, path)"""
        return cls(arguments, between)

    @classmethod
    def of_int(cls, *arguments: Any) -> Self:
        return cls(arguments, between_ints)

    @classmethod
    def of_argb(cls, *values: Any) -> Self:
        return cls(values, between_colours)

    @classmethod
    def of_object(cls, *arguments: Any) -> Self:
        """The target, and then what PropertyValuesHolder.of_object takes."""
        return cls.of_property_values_holder(arguments[0], PropertyValuesHolder.of_object(*arguments[1:]))

    @classmethod
    def of_property_values_holder(cls, *arguments: Any) -> Self:
        """(target, *holders)"""
        animator = cls()
        animator._target, *animator._holders = spread(arguments)
        return animator

    def get_target(self) -> Any:
        return self._target

    def set_target(self, target: Any) -> None:
        if target is not self._target:
            if self.is_started():
                self.cancel()
            self._target, self._prepared = target, False

    def _property(self) -> Any:
        return self._name

    def get_property_name(self) -> str | None:
        if self._name is None:
            return ",".join(holder._name for holder in self._holders) or None
        return self._name.get_name() if isinstance(self._name, Property) else str(self._name)

    def set_property_name(self, name: str) -> None:
        self._name, self._prepared = name, False
        if self._holders:
            self._holders[0].set_property_name(name)

    def set_property(self, accessors: Property) -> None:
        self.set_property_name(accessors.get_name())
        self._name = accessors
        if self._holders:
            self._holders[0].set_property(accessors)

    def set_auto_cancel(self, cancel: bool) -> None:
        self._auto_cancel = cancel

    def setup_start_values(self) -> None:
        for holder in self._holders:
            holder._capture(self._target, 0)

    def setup_end_values(self) -> None:
        for holder in self._holders:
            holder._capture(self._target, -1)

    def _play(self, backwards: bool) -> None:
        yielding, names = process_local(_AutoCancelling), [holder._name for holder in self._holders]
        for other in yielding[:]:
            if other._target is self._target and [holder._name for holder in other._holders] == names:
                other.cancel()
        yielding[:] = [other for other in yielding if other.is_started()] + [self] * self._auto_cancel
        super()._play(backwards)

    def _prepare(self) -> None:
        if not self._prepared and self._target is not None:
            for holder in self._holders:
                holder._bind(self._target)
        super()._prepare()

    def _apply(self) -> None:
        for holder in self._holders:
            if holder._setter is not None and self._target is not None:
                holder._setter(holder._value)
        super()._apply()
