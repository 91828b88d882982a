"""The states of a view that select a colour or a drawable, as bits."""

from collections.abc import Iterable, Sequence

from device.os.exceptions import IllegalArgumentException

ENABLED = 1
PRESSED = 2
FOCUSED = 4
SELECTED = 8
ACTIVATED = 16
CHECKED = 32

BY_NAME = {
    "state_enabled": ENABLED,
    "state_pressed": PRESSED,
    "state_focused": FOCUSED,
    "state_selected": SELECTED,
    "state_activated": ACTIVATED,
    "state_checked": CHECKED,
    # A drawn view is taken to be in the focused window, with no mouse or drag over it.
    "state_window_focused": 0,
    "state_hovered": 64,
    "state_checkable": 64,
    "state_active": 64,
    "state_drag_hovered": 64,
}

# The ids of android.R.attr for the bits, in the order of Android's state sets.
WINDOW_FOCUSED_ID, ACCELERATED_ID = 0x101009D, 0x101031B
IDS = {
    SELECTED: 0x10100A1, FOCUSED: 0x101009C, ENABLED: 0x101009E, PRESSED: 0x10100A7, ACTIVATED: 0x10102FE,
    CHECKED: 0x10100A0,
}  # fmt: skip


def to_ids(bits: int) -> list[int]:
    return [attribute for bit, attribute in IDS.items() if bits & bit]


def to_bits(states: int | Sequence[int]) -> int:
    """From bits, or from a state set of Android's."""
    return states if isinstance(states, int) else sum(bit for bit, attribute in IDS.items() if attribute in states)


def parse_condition(names: Iterable[str]) -> tuple[int, int]:
    """The bits that must be on and those that must be off, from names such as "state_pressed" and "-state_enabled"."""
    on = off = 0
    for name in names:
        bit = BY_NAME.get(name.lstrip("-")) if isinstance(name, str) else None
        if bit is None:
            raise IllegalArgumentException(f"Unknown state {name!r}; the states are {', '.join(BY_NAME)}")
        if not name.startswith("-"):
            on |= bit
        elif bit:
            off |= bit
        else:
            on |= BY_NAME["state_hovered"]  # no view is ever hovered, so the condition never holds
    return on, off


def matches(condition: tuple[int, int], state: int) -> bool:
    on, off = condition
    return state & on == on and not state & off
