"""The states of a view that select a colour or a drawable, as bits."""

from collections.abc import Iterable, Sequence

from device.os.exceptions import IllegalArgumentException
from device.os.unsupported import stop_unsupported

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


_BITS = {WINDOW_FOCUSED_ID: 0, ACCELERATED_ID: 0} | {attribute: bit for bit, attribute in IDS.items()}
_NEVER = 64
_FIRST_OTHER = 8  # from this place on, any other attribute has a bit: one of Android's, then one of the app's, in turn


def _bit_of(attribute: int) -> int:
    bit = _BITS.get(attribute)
    return 1 << _FIRST_OTHER + 2 * (attribute & 0xFFFF) + (attribute >> 24 != 1) if bit is None else bit


def to_ids(bits: int) -> list[int]:
    return [attribute for bit, attribute in IDS.items() if bits & bit]


def to_id(name: str | int) -> int:
    """Of a state as parse_condition takes it."""
    if isinstance(name, int):
        return name
    number = WINDOW_FOCUSED_ID if name.endswith("window_focused") else IDS.get(BY_NAME[name.lstrip("-")])
    if number is None:
        stop_unsupported(f"The id of {name}")
    return -number if name.startswith("-") else number


def to_bits(states: int | Sequence[int]) -> int:
    """From bits, or from a state set of Android's."""
    return states if isinstance(states, int) else sum({_bit_of(attribute) for attribute in states if attribute})


def parse_condition(names: Iterable[str | int]) -> tuple[int, int]:
    """The bits that must be on and those that must be off.

    A state is a name such as "state_pressed" or the id of its attribute, with a minus if it must be off.
    """
    on = off = 0
    for name in filter(None, names):
        bit = _bit_of(abs(name)) if isinstance(name, int) else BY_NAME.get(str(name).lstrip("-"))
        if bit is None:
            raise IllegalArgumentException(f"Unknown state {name!r}; the states are {', '.join(BY_NAME)}")
        if not str(name).startswith("-"):
            on |= bit
        elif bit:
            off |= bit
        else:
            on |= _NEVER  # it asks for the absence of what always holds
    return on, off


def matches(condition: tuple[int, int], state: int) -> bool:
    on, off = condition
    return state & on == on and not state & off
