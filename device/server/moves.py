"""State machines as tables: each move names the states that it may start from, and the state that it ends in."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass


class IllegalMove(Exception):
    """A fault in the model. It is none of Android's exceptions, so it becomes a finding against the system."""


@dataclass(frozen=True)
class Moves:
    """The only ways in which one kind of state may change."""

    subject: str
    table: Mapping[str, tuple[tuple[str, ...], str]]

    def after(self, move: str, state: str) -> str:
        """The state that `move` leads to. Raises IllegalMove if the table does not allow it from `state`."""
        sources, target = self.table[move]
        if state not in sources:
            raise IllegalMove(f"{move} needs {self.subject} of {' or '.join(sources)}, not {state}")
        return target
