"""android.util.StateSet."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from device.java.arrays import array_of
from device.os.binding import per_process


class StateSet:
    """Matches drawable states. In a spec, a negative attribute id must be absent; a zero ends either array."""

    WILD_CARD = per_process(lambda: array_of("I"))
    NOTHING = per_process(lambda: array_of("I", (0,)))

    @staticmethod
    def is_wild_card(spec: Sequence[int]) -> bool:
        return len(spec) == 0 or spec[0] == 0

    @staticmethod
    def state_set_matches(spec: Sequence[int] | None, states: Sequence[int] | int | None) -> bool:
        if states is None:
            return spec is None or StateSet.is_wild_card(spec)
        present = (states,) if isinstance(states, int) else tuple(takewhile(bool, states))
        return all((abs(wanted) in present) == (wanted > 0) for wanted in takewhile(bool, spec or ()))

    @staticmethod
    def trim_state_set(states: Sequence[int], size: int) -> Sequence[int]:
        return states if len(states) == size else array_of("I", states[:size])
