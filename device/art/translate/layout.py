"""Puts a method's blocks into Python's `if`, `while` and `try`, since it has no goto.

A block that has one way in is written at the place that leads to it. Any other is a *section*, which runs when the
variable `b` holds its number. Sections follow in order, so a jump forwards sets `b` and falls down to its section. A
jump backwards falls to the end of a `while` that spans both ends.
"""

from __future__ import annotations

from collections import Counter
from heapq import heappop, heappush

from device.art.dex.code import Handlers
from device.art.translate.blocks import Block
from device.art.translate.registers import assignments

Line = tuple[int, str, int]  # its depth, its text, and its line in Java
_MAX_DEPTH = 30  # Python allows 100 levels of indentation
_MAX_LOOPS = 8  # and 20 nested blocks, of which a loop takes two
_GROUP = 8  # so many sections are skipped with one test


class _Section:
    def __init__(self, root: Block) -> None:
        self.root = root
        self.handlers: Handlers = root.handlers if root.may_throw else ()
        self.lines: list[Line] = []
        self.first_target = 1 << 30  # the lowest section that it jumps to
        self.works = False


class Layout:
    """`lines` is the body of the function."""

    def __init__(self, blocks: dict[int, Block]) -> None:
        self._blocks = blocks
        reached = [block for block in blocks.values() if block.entry is not None]
        self._ways_in = Counter([0, *(target for block in reached for target in block.targets)])
        for block in reached:
            if block.cases is not None:
                self._ways_in.update(block.targets)
            if block.handlers and block.may_throw:
                self._ways_in.update([address for _, address in block.handlers] * 2)
        self._waiting, self._known = [(0, 0)], {0}
        self._sections: list[_Section] = []
        while self._waiting:
            self._write_section(blocks[heappop(self._waiting)[1]])
        # A handler may be first reached from a later block, if no earlier one in its range can throw.
        self._sections.sort(key=lambda section: section.root.number)
        self.lines: list[Line] = []
        self._assemble()

    def _jump_target(self, address: int) -> int:
        number = self._blocks[address].number
        if address not in self._known:
            self._known.add(address)
            heappush(self._waiting, (number, address))
        self._section.first_target = min(self._section.first_target, number)
        return number

    def _write_section(self, root: Block) -> None:
        section = self._section = _Section(root)
        self._sections.append(section)
        if not section.handlers:
            self._write(root, 0)
            return
        section.lines.append((0, "try:", root.line))
        self._write(root, 1)
        catches = "".join(f"({kind},{self._jump_target(address)})," for kind, address in section.handlers)
        section.lines.append((0, f"except ERROR as x:e,b=CATCH(x,({catches}))", root.line))

    def _write(self, block: Block | None, depth: int) -> bool:
        """A block, and those that only it leads to. Returns whether control can fall out of what it wrote."""
        lines = self._section.lines
        while block is not None:
            self._section.works |= block.works
            for statement, line in block.statements:
                if isinstance(statement, str):
                    lines.append((depth, statement, line))
                else:
                    for _, address in block.handlers:
                        expected = self._blocks[address].entry or []
                        lines += [(depth, each, line) for each in assignments(statement, expected)]
            if not block.targets:
                return False
            if block.cases is not None:
                self._write_switch(block, block.cases, depth)
                return True
            if len(block.targets) == 2:
                lines.append((depth, f"if {block.test}:", block.line))
                if self._write(self._leave(block, block.targets[0], depth + 1), depth + 1):
                    lines.append((depth, "else:", block.line))
                    self._write(self._leave(block, block.targets[1], depth + 1), depth + 1)
                    return True
            block = self._leave(block, block.targets[-1], depth)
        return True

    def _leave(self, block: Block, address: int, depth: int) -> Block | None:
        """Returns the target if it is to be written in place, and else jumps to it."""
        section, target = self._section, self._blocks[address]
        section.lines += [(depth, each, block.line) for each in assignments(block.exit, target.entry or [])]
        catches_alike = not target.may_throw or target.handlers == section.handlers
        if self._ways_in[address] == 1 and catches_alike and depth < _MAX_DEPTH:
            return target
        section.lines.append((depth, f"b={self._jump_target(address)}", block.line))
        return None

    def _write_switch(self, block: Block, cases: dict[int, int], depth: int) -> None:
        # Each kind has its own variable, so what one target expects never disturbs what another does.
        needed = (each for at in block.targets for each in assignments(block.exit, self._blocks[at].entry or []))
        self._section.lines += [(depth, each, block.line) for each in dict.fromkeys(needed)]
        keys, default, value = sorted(cases), self._jump_target(block.targets[-1]), block.test
        numbers = tuple(self._jump_target(cases[key]) for key in keys)
        if keys and keys[-1] - keys[0] == len(keys) - 1:
            choice = f"{numbers}[{value}-{keys[0]}] if {keys[0]}<={value}<={keys[-1]} else {default}"
        else:
            choice = f"SWITCH({tuple(keys)},{numbers},{value},{default})"
        self._section.lines.append((depth, f"b={choice}", block.line))

    def _loops(self) -> list[tuple[int, int]]:
        """Ranges of sections, by their places in the list. Any two are apart, or one holds the other."""
        place = {section.root.number: index for index, section in enumerate(self._sections)}
        ends = {
            place[section.first_target]: index
            for index, section in enumerate(self._sections)
            if section.first_target <= section.root.number
        }
        loops: list[tuple[int, int]] = []
        for first, last in sorted(ends.items(), reverse=True):
            loops.append((first, max([last, *(end for start, end in loops if start <= last)])))
        return loops[::-1]

    def _assemble(self) -> None:
        self._loop_ends = dict(self._loops())
        line = self._sections[0].lines[0][2]
        if self._loop_ends:
            self.lines.append((0, "b=t=0", line))
        self._put(0, len(self._sections) - 1, 0, 0)

    def _put(self, first: int, last: int, depth: int, loops: int) -> None:
        """The sections of a range, which is the whole method or the inside of a loop."""
        parts, index = [], first
        while index <= last:
            is_loop = index in self._loop_ends and loops < _MAX_LOOPS and not (loops and index == first)
            parts.append((index, self._loop_ends[index] if is_loop else index, is_loop))
            index = parts[-1][1] + 1
        is_grouped = len(parts) > 2 * _GROUP
        for count, (start, end, is_loop) in enumerate(parts):
            section = self._sections[start]
            number, line, at = section.root.number, section.lines[0][2], depth + is_grouped
            if start == 0 and not self._loop_ends:
                self.lines += section.lines
                continue
            if is_grouped and (count % _GROUP == 0 or (start == 1 and not self._loop_ends)):
                group_end = parts[min(count - count % _GROUP + _GROUP, len(parts)) - 1][1]
                self.lines.append((depth, f"if b<={self._sections[group_end].root.number}:", line))
            if is_loop:
                self._put_loop(start, end, at, loops)
            else:
                self.lines.append((at, f"if b=={number}:", line))
                self.lines += [(at + 1 + inner, text, java_line) for inner, text, java_line in section.lines]

    def _put_loop(self, first: int, last: int, depth: int, loops: int) -> None:
        """The `for` counts the turns between two ticks at almost no cost."""
        sections = self._sections[first : last + 1]
        low, high, line = sections[0].root.number, sections[-1].root.number, sections[0].lines[0][2]
        test = f"b=={low}" if low == high else f"{low}<=b<={high}"
        self.lines += [(depth, f"while {test}:", line), (depth + 1, "for n in TURNS:", line)]
        if low == high:
            for inner, text, java_line in sections[0].lines:
                self.lines.append((depth + 2 + inner, "continue" if text == f"b={low}" else text, java_line))
        else:
            self._put(first, last, depth + 2, loops + 1)
        tick = "WORKING" if any(each.works for each in sections) else "WAITING"
        self.lines += [(depth + 2, f"if not {test}:break", line), (depth + 1, f"else:t={tick}(t)", line)]
