"""Java's operators as Python statements. {d} is the result's variable, and {a} and {b} are the operands.

Python compares ints below 2**30 fastest, so a sum is wrapped only when it has left that range. Q is a one-element
array of C floats, which rounds.
"""

from __future__ import annotations

from typing import NamedTuple

from device.art.translate.registers import INT, REAL

_ABOVE, _BELOW = "{d}>1073741823", "{d}<-1073741823"
_ROUND = "Q[0]=%s;{d}=Q[0]"


class Operator(NamedTuple):
    """`template` may have several lines."""

    operands: str  # their kind
    result: str
    template: str
    may_throw: bool = False


def _integer_operators(bits: int) -> list[Operator]:
    half, mask, wrap = 1 << bits - 1, (1 << bits) - 1, f"I{bits}"
    check = f"\nif {_ABOVE} or {_BELOW}:{{d}}={wrap}({{d}})"
    wrapped = f"{{d}}=((%s)+{half}&{mask})-{half}"
    shift = f"({{b}}&{bits - 1})"
    templates = [
        "{d}={a}+{b}" + check,
        "{d}={a}-{b}" + check,
        wrapped % "{a}*{b}",
        f"{{d}}={{a}}//{{b}} if {{a}}>=0 and {{b}}>0 else {wrap}(DIV({{a}},{{b}}))",
        "{d}={a}%{b} if {a}>=0 and {b}>0 else REM({a},{b})",
        "{d}={a}&{b}",
        "{d}={a}|{b}",
        "{d}={a}^{b}",
        wrapped % f"{{a}}<<{shift}",
        f"{{d}}={{a}}>>{shift}",
        f"{{d}}=({{a}}&{mask})>>{shift} if {shift} else {{a}}",
    ]
    return [Operator(INT, INT, each, "DIV" in each or "REM" in each) for each in templates]


def _real_operators(assign: str) -> list[Operator]:
    forms = "{a}+{b}", "{a}-{b}", "{a}*{b}", "{a}/{b} if {b} else FDIV({a},{b})", "FREM({a},{b})"
    return [Operator(REAL, REAL, assign % each) for each in forms]


# In the order of the opcodes from add-int, and again from add-int/2addr.
BINARY = [*_integer_operators(32), *_integer_operators(64), *_real_operators(_ROUND), *_real_operators("{d}=%s")]

# From neg-int.
UNARY = [
    Operator(INT, INT, "{d}=I32(-{a})"),
    Operator(INT, INT, "{d}=~{a}"),
    Operator(INT, INT, "{d}=I64(-{a})"),
    Operator(INT, INT, "{d}=~{a}"),
    Operator(REAL, REAL, "{d}=-{a}"),
    Operator(REAL, REAL, "{d}=-{a}"),
    Operator(INT, INT, "{d}={a}"),
    Operator(INT, REAL, _ROUND % "{a}"),
    Operator(INT, REAL, "{d}={a}+0.0"),
    Operator(INT, INT, "{d}=({a}+2147483648&4294967295)-2147483648"),
    Operator(INT, REAL, "{d}=LONG_TO_FLOAT({a})"),
    Operator(INT, REAL, "{d}={a}+0.0"),
    Operator(REAL, INT, "{d}=TO_INT({a})"),
    Operator(REAL, INT, "{d}=TO_LONG({a})"),
    Operator(REAL, REAL, "{d}={a}"),
    Operator(REAL, INT, "{d}=TO_INT({a})"),
    Operator(REAL, INT, "{d}=TO_LONG({a})"),
    Operator(REAL, REAL, _ROUND % "{a}"),
    Operator(INT, INT, "{d}=({a}+128&255)-128"),
    Operator(INT, INT, "{d}={a}&65535"),
    Operator(INT, INT, "{d}=({a}+32768&65535)-32768"),
]

# From cmpl-float. NaN fails every test, so it gives the last value.
_NAN_IS_LESS = "{d}=1 if {a}>{b} else 0 if {a}=={b} else -1"
_NAN_IS_MORE = "{d}=-1 if {a}<{b} else 0 if {a}=={b} else 1"
COMPARISONS = [
    *[Operator(REAL, INT, each) for each in (_NAN_IS_LESS, _NAN_IS_MORE) * 2],
    Operator(INT, INT, _NAN_IS_LESS),
]


INCREMENT = Operator(INT, INT, "{d}={a}+1")  # of what is known to be less than another int


def with_literal(number: int, literal: int) -> Operator:
    """`number` counts from add-int/lit16, or from add-int/lit8. Adding a literal can overflow in one direction only."""
    if number == 0:
        return Operator(INT, INT, f"{{d}}={{a}}+{{b}}\nif {_ABOVE if literal > 0 else _BELOW}:{{d}}=I32({{d}})")
    if number == 1:
        return BINARY[1]._replace(template=BINARY[1].template.replace("{a}-{b}", "{b}-{a}"))
    if number in (3, 4) and literal > 0:
        sign = "//" if number == 3 else "%"
        return Operator(INT, INT, f"{{d}}={{a}}{sign}{{b}} if {{a}}>=0 else -(-{{a}}{sign}{{b}})")
    return BINARY[number]
