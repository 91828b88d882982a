"""AnimatorSet: animators that play together or after each other."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import Any, Self

from device.animation.animator import Animator
from device.animation.value_animator import ValueAnimator
from device.os.exceptions import IllegalArgumentException


def _listed(animators: tuple[Any, ...]) -> list[Animator]:
    """Varargs, or one collection."""
    if len(animators) == 1 and not isinstance(animators[0], Animator):
        return list(animators[0] or ())
    return list(animators)


class AnimatorSet(Animator):
    """Each child starts when all that it waits for have ended. Its own duration, if set, replaces theirs."""

    class Builder:
        """Relates other animators to the one that was given to play()."""

        def __init__(self, animators: AnimatorSet, played: Animator) -> None:
            self._set, self._played = animators, animators._index(played)

        def with_(self, other: Animator) -> Self:
            self._set._together.append((self._played, self._set._index(other)))
            return self

        def before(self, other: Animator) -> Self:
            self._set._order.append((self._played, self._set._index(other)))
            return self

        def after(self, other: Animator | int) -> Self:
            """Takes an animator, or a delay in ms."""
            first = other if isinstance(other, Animator) else ValueAnimator().set_duration(other)
            self._set._order.append((self._set._index(first), self._played))
            return self

    _duration_ms = -1
    _started = False
    _delay: ValueAnimator | None = None

    def __init__(self) -> None:
        self._children: list[Animator] = []
        # Both hold pairs of indexes of children.
        self._together: list[tuple[int, int]] = []
        self._order: list[tuple[int, int]] = []
        self._waiting: dict[int, set[int]] = {}  # the children yet to start, with those that each waits for
        self._playing: list[int] = []

    def _index(self, child: Animator) -> int:
        if child not in self._children:
            self._children.append(child)
        return self._children.index(child)

    def play(self, animator: Animator | None) -> AnimatorSet.Builder | None:
        return None if animator is None else AnimatorSet.Builder(self, animator)

    def play_together(self, *animators: Any) -> None:
        self._together += pairwise([self._index(child) for child in _listed(animators)])

    def play_sequentially(self, *animators: Any) -> None:
        self._order += pairwise([self._index(child) for child in _listed(animators)])

    def get_child_animations(self) -> list[Animator]:
        return self._children[:]

    def set_duration(self, duration_ms: int) -> Self:
        if duration_ms < 0:
            raise IllegalArgumentException("duration must be a value of zero or greater")
        return super().set_duration(duration_ms)

    def set_target(self, target: Any) -> None:
        for child in self._children:
            child.set_target(target)

    def setup_start_values(self) -> None:
        for child in self._children:
            child.setup_start_values()

    def setup_end_values(self) -> None:
        for child in self._children:
            child.setup_end_values()

    def clone(self) -> Self:
        twin = super().clone()
        twin._children = [child.clone() for child in self._children]
        for child in twin._children:
            child.remove_listener(self._on_child_end)
        twin._together, twin._order = self._together[:], self._order[:]
        twin._waiting, twin._playing, twin._started, twin._delay = {}, [], False, None
        return twin

    def _plan(self, backwards: bool) -> dict[int, set[int]]:
        """What each child waits for. Children that play together wait for the same."""
        for child in self._children:
            if self._duration_ms >= 0:
                child.set_duration(self._duration_ms)
            if self._interpolator is not None:
                child.set_interpolator(self._interpolator)
        group = list(range(len(self._children)))
        for a, b in self._together:
            group = [group[a] if each == group[b] else each for each in group]
        order = [(a, index) for a, b in self._order for index, own in enumerate(group) if own == group[b]]
        return {
            index: {b if backwards else a for a, b in order if (a if backwards else b) == index}
            for index in range(len(group))
        }

    def get_total_duration(self) -> int:
        waiting, ends = self._plan(backwards=False), dict[int, int]()
        while ready := [index for index, needs in waiting.items() if needs <= ends.keys()]:
            for index in ready:
                if (length := self._children[index].get_total_duration()) < 0:
                    return self.DURATION_INFINITE
                ends[index] = max((ends[each] for each in waiting.pop(index)), default=0) + length
        return self.DURATION_INFINITE if waiting else self._delay_ms + max(ends.values(), default=0)

    def is_started(self) -> bool:
        return self._started

    def is_running(self) -> bool:
        return self._started and self._delay is None

    def start(self) -> None:
        self._play(backwards=False)

    def reverse(self) -> None:
        self._play(backwards=True)

    def _play(self, backwards: bool) -> None:
        self._check_looper()
        self._let_go()
        self._started, self._paused, self._backwards = True, False, backwards
        self._waiting = self._plan(backwards)
        if self._delay_ms and not backwards:
            self._delay = ValueAnimator().set_duration(self._delay_ms)
            self._delay.add_listener(self._on_delay_end)
            self._delay.start()
        else:
            self._start_ready()
        self._tell("start")
        self._finish_if_done()

    def _on_delay_end(self) -> None:
        self._delay = None
        self._start_ready()
        self._finish_if_done()

    def _start_ready(self) -> None:
        for index in list(self._waiting):
            if index in self._waiting and not self._waiting[index]:
                del self._waiting[index]
                self._playing.append(index)
                child: Any = self._children[index]
                child.add_listener(self._on_child_end)
                child.reverse() if self._backwards else child.start()

    def _on_child_end(self, child: Animator) -> None:
        child.remove_listener(self._on_child_end)
        if (index := self._children.index(child)) in self._playing:
            self._playing.remove(index)
            for needs in self._waiting.values():
                needs.discard(index)
            self._start_ready()
            self._finish_if_done()

    def _finish_if_done(self) -> None:
        if self._started and not self._playing and self._delay is None:
            self._started = self._paused = False
            self._waiting = {}
            self._tell("end")

    def _active(self) -> Iterable[Animator]:
        return [self._delay] if self._delay is not None else [self._children[index] for index in self._playing]

    def _let_go(self) -> Iterable[Animator]:
        """Stops following the children that play, and returns them."""
        active = self._active()
        for child in active:
            child.remove_listener(self._on_child_end)
            child.remove_listener(self._on_delay_end)
        self._playing, self._delay = [], None
        return active

    def cancel(self) -> None:
        self._check_looper()
        if self._started:
            self._tell("cancel")
            for child in self._let_go():
                child.cancel()
            self._finish_if_done()

    def end(self) -> None:
        self._check_looper()
        for _ in range(len(self._children) + 1):
            if self._started:
                next(iter(self._active())).end()

    def pause(self) -> None:
        for child in self._active():
            child.pause()
        super().pause()

    def resume(self) -> None:
        for child in self._active():
            child.resume()
        super().resume()
