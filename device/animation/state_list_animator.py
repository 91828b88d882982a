"""StateListAnimator."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from device.animation.animator import Animator
from device.util.state_set import StateSet


class StateListAnimator:
    """Plays the first of its animators whose states hold, each time that another becomes the first."""

    def __init__(self) -> None:
        self._choices: list[tuple[Sequence[int], Animator]] = []
        self._chosen: Animator | None = None
        self._target: Any = None

    def add_state(self, states: Sequence[int], animator: Animator) -> None:
        self._choices.append((states, animator))

    def jump_to_current_state(self) -> None:
        if self._chosen is not None and self._chosen.is_started():
            self._chosen.end()

    def clone(self) -> StateListAnimator:
        twin = StateListAnimator()
        twin._choices = [(states, animator.clone()) for states, animator in self._choices]
        return twin

    def _aim_at(self, view: Any) -> None:
        self._choose(None)
        self._target = view

    def _set_state(self, states: Sequence[int]) -> None:
        self._choose(next((each for spec, each in self._choices if StateSet.state_set_matches(spec, states)), None))

    def _choose(self, animator: Animator | None) -> None:
        if animator is not self._chosen:
            if self._chosen is not None:
                self._chosen.cancel()
            self._chosen = animator
            if animator is not None:
                animator.set_target(self._target)
                animator.start()
