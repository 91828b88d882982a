"""A method's basic blocks, and the ways between them."""

from __future__ import annotations

from bisect import bisect_right

from device.art.dex.code import Code, Handlers
from device.art.dex.file import DexError
from device.art.translate.registers import State

_ENDS = frozenset((0x0E, 0x0F, 0x10, 0x11, 0x27, 0xFA, 0xFB, 0xFC, 0xFD, 0xFE, 0xFF))
_GOTOS = frozenset((0x28, 0x29, 0x2A))
_SWITCHES = frozenset((0x2B, 0x2C))
_BRANCHES = frozenset(range(0x28, 0x3E)) - frozenset(range(0x2D, 0x32))


class Block:
    """Instructions that run in a row. The fields below `targets` are what translating it has found."""

    number = -1  # in reverse postorder
    handlers: Handlers = ()
    cases: dict[int, int] | None = None  # of the switch that ends it

    entry: list[State] | None = None
    safe = 0  # a bit for each register that at the entry is known not to be null, or not to be the largest int
    exit: list[State]
    # Each with its Java line. A list stands for the registers at an instruction that may throw to a handler.
    statements: list[tuple[str | list[State], int]]
    test = ""  # the condition for the first of two targets, or the value of a switch
    line = 0  # of the last instruction
    may_throw = False
    works = False  # it computes or stores, so a loop that holds it is not only waiting

    def __init__(self, addresses: list[int], targets: list[int]) -> None:
        self.addresses = addresses
        self.targets = targets  # the one that it falls through to is last


def find_blocks(code: Code) -> dict[int, Block]:
    """Those that can be reached, by their first address, in reverse postorder."""
    instructions = code.instructions
    starts = {0}
    cases = {}
    for at, instruction in instructions.items():
        if instruction.op in _SWITCHES:
            cases[at] = code.switch_cases(at)
            starts.update(cases[at].values(), (at + 3,))
        elif instruction.op in _BRANCHES:
            starts.update((instruction.c, at + instruction.size))
    for each in code.tries:
        starts.update((each.start, each.end), (address for _, address in each.handlers))
    try_starts = [each.start for each in code.tries]

    def read(start: int) -> Block:
        addresses, at = [], start
        while True:
            if at not in instructions:
                raise DexError("control passes to an address that holds no instruction")
            addresses.append(at)
            last = instructions[at]
            at += last.size
            if at in starts or last.op in _ENDS:
                break
        if last.op in _SWITCHES:
            block = Block(addresses, [*dict.fromkeys(cases[addresses[-1]].values()), at])
            block.cases = cases[addresses[-1]]
        elif last.op in _BRANCHES:
            block = Block(addresses, [last.c] if last.op in _GOTOS else [last.c, at])
        else:
            block = Block(addresses, [] if last.op in _ENDS else [at])
        if (index := bisect_right(try_starts, start)) and start < code.tries[index - 1].end:
            block.handlers = code.tries[index - 1].handlers
        return block

    def successors(block: Block) -> list[int]:
        return sorted([*block.targets, *(address for _, address in block.handlers)])

    # Far targets are followed first, which leaves the blocks close to the order of their addresses.
    seen = {0: read(0)}
    path, finished = [(0, successors(seen[0]))], []
    while path:
        start, pending = path[-1]
        if not pending:
            finished.append(path.pop()[0])
        elif (target := pending.pop()) not in seen:
            seen[target] = read(target)
            path.append((target, successors(seen[target])))
    for number, start in enumerate(reversed(finished)):
        seen[start].number = number
    return {start: seen[start] for start in reversed(finished)}
