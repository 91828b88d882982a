"""What is known of a register at a point of a method.

DEX does not say whether a constant is an int, a float or null. So a constant stays symbolic until it is used, or until
it meets another value where paths join. A register is three Python variables, one for each kind: i3, f3 and o3.

| state                 | the register holds                               | in |
| INT, REAL, OBJECT     | an int or a long; a float or a double; an object | i, f, o |
| "[I" and the like     | an array of that type                            | o |
| an int; (int,)        | that constant of 32 bits; of 64 bits             | no variable |
| NARROW, WIDE          | the bits of one of several constants             | i |
| (address, type index) | a framework object that is not yet constructed   | no variable |
| None                  | nothing that may be used                         | |
"""

from __future__ import annotations

from typing import Any

from device.art.dex.file import DexError
from device.java import numbers

INT, REAL, OBJECT, NARROW, WIDE = "i", "f", "o", "narrow", "wide"
State = Any


def state_of(descriptor: str) -> str:
    first = descriptor[0]
    return descriptor if first == "[" else OBJECT if first == "L" else REAL if first in "FD" else INT


def kind_of(state: str) -> str:
    """The letter of the variable."""
    return OBJECT if state[0] == "[" else INT if state in (NARROW, WIDE) else state


def is_reference(state: State) -> bool:
    return type(state) is str and (state == OBJECT or state[0] == "[")


def is_constant(state: State) -> bool:
    return type(state) is int or (type(state) is tuple and len(state) == 1)


def _bits(state: State) -> State:
    return NARROW if type(state) is int else WIDE if is_constant(state) else state


def join(a: State, b: State) -> State:
    """Where two paths meet with different states."""
    if is_reference(a) and is_reference(b):
        return _join_arrays(a, b)
    if (a == 0 and is_reference(b)) or (b == 0 and is_reference(a)):
        return a or b
    a, b = _bits(a), _bits(b)
    if a == b:
        return a
    if a in (NARROW, WIDE) and b in (INT, REAL):
        return b
    return a if b in (NARROW, WIDE) and a in (INT, REAL) else None


def _join_arrays(a: str, b: str) -> str:
    if a[0] != "[" or b[0] != "[" or a[1] not in "L[" or b[1] not in "L[":
        return OBJECT
    inner = _join_arrays(a[1:], b[1:])
    return "[Ljava/lang/Object;" if inner == OBJECT else f"[{inner}"


def expression(register: int, state: State, kind: str) -> str:
    """The register's value as one of the three kinds. A use as another kind than it has is refused."""
    if state == kind or (kind == OBJECT and is_reference(state)):
        return f"{kind}{register}"
    if is_constant(state):
        is_wide = type(state) is tuple
        bits = state[0] if is_wide else state
        if kind == INT:
            return str(bits)
        if kind == REAL:
            text = repr(numbers.double_of_bits(bits) if is_wide else numbers.float_of_bits(bits))
            return text.replace("inf", "1e999").replace("nan", "NAN")
        if state == 0:
            return "None"
    elif state in (NARROW, WIDE) and kind != OBJECT:
        return f"i{register}" if kind == INT else f"{'FLOAT' if state == NARROW else 'DOUBLE'}(i{register})"
    raise DexError(f"register v{register} is used as what it does not hold")


def assignments(source: list[State], target: list[State]) -> list[str]:
    """What puts constants into variables, on the way from one point to another that expects them there."""
    found = []
    if source != target:
        for register, (has, wants) in enumerate(zip(source, target, strict=True)):
            if has != wants and type(wants) is str and (type(has) is not str or kind_of(has) != kind_of(wants)):
                found.append(f"{kind_of(wants)}{register}={expression(register, has, kind_of(wants))}")
    return found
