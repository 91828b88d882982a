"""A method's instructions, its handlers of exceptions and its line numbers."""

from __future__ import annotations

import struct
from typing import NamedTuple

from device.art.dex.file import Cursor, Dex, DexError, checked
from device.java.numbers import i32

ANY = -1  # the type of a handler that catches everything
Handlers = tuple[tuple[int, int], ...]  # each a type's index and an address


class Instruction(NamedTuple):
    """`a`, `b` and `c` are the operands in the order of Android's listing. A branch's target is absolute, in `c`."""

    op: int
    size: int
    a: int = 0
    b: int = 0
    c: int = 0
    registers: tuple[int, ...] = ()


class Try(NamedTuple):
    """A range of addresses, and what catches there."""

    start: int
    end: int
    handlers: Handlers


def _formats() -> list[str]:
    table = [""] * 256
    for format_, ranges in {
        "10x": "00 0e", "12x": "01 04 07 21 7b-8f b0-cf", "22x": "02 05 08", "32x": "03 06 09",
        "11x": "0a-0d 0f-11 1d 1e 27", "11n": "12", "21s": "13 16", "31i": "14 17", "21h": "15 19", "51l": "18",
        "21c": "1a 1c 1f 22 60-6d fe ff", "31c": "1b", "22c": "20 23 52-5f", "35c": "24 6e-72 fc", "3rc": "25 74-78 fd",
        "31t": "26 2b 2c", "10t": "28", "20t": "29", "30t": "2a", "23x": "2d-31 44-51 90-af", "22t": "32-37",
        "21t": "38-3d", "22s": "d0-d7", "22b": "d8-e2", "45cc": "fa fb",
    }.items():  # fmt: skip
        for first, _, last in (each.partition("-") for each in ranges.split()):
            for op in range(int(first, 16), int(last or first, 16) + 1):
                table[op] = format_
    return table


FORMATS = _formats()


def _short(unit: int) -> int:
    return unit - 0x10000 if unit > 0x7FFF else unit


def _decode(units: list[int], at: int) -> Instruction:
    first = units[at]
    op, high = first & 0xFF, first >> 8
    format_ = FORMATS[op]
    if format_ == "11x" or format_ == "10x":
        return Instruction(op, 1, high)
    if format_ == "12x":
        return Instruction(op, 1, high & 15, high >> 4)
    if format_ == "11n":
        return Instruction(op, 1, high & 15, (high >> 4 ^ 8) - 8)
    if format_ == "10t":
        return Instruction(op, 1, c=at + (high ^ 0x80) - 0x80)
    if not format_:
        raise DexError(f"the opcode {op:#x} does not exist")
    second = units[at + 1]
    match format_:
        case "35c":
            third = units[at + 2]
            registers = third & 15, third >> 4 & 15, third >> 8 & 15, third >> 12, high & 15
            return Instruction(op, 3, 0, second, 0, registers[: high >> 4])
        case "22c":
            return Instruction(op, 2, high & 15, high >> 4, second)
        case "21c" | "22x":
            return Instruction(op, 2, high, second)
        case "21t":
            return Instruction(op, 2, high, 0, at + _short(second))
        case "22t":
            return Instruction(op, 2, high & 15, high >> 4, at + _short(second))
        case "21s":
            return Instruction(op, 2, high, _short(second))
        case "21h":
            return Instruction(op, 2, high, _short(second) << (16 if op == 0x15 else 48))
        case "23x":
            return Instruction(op, 2, high, second & 0xFF, second >> 8)
        case "22b":
            return Instruction(op, 2, high, second & 0xFF, (second >> 8 ^ 0x80) - 0x80)
        case "22s":
            return Instruction(op, 2, high & 15, high >> 4, _short(second))
        case "20t":
            return Instruction(op, 2, c=at + _short(second))
        case "3rc":
            return Instruction(op, 3, 0, second, 0, tuple(range(units[at + 2], units[at + 2] + high)))
        case "32x":
            return Instruction(op, 3, second, units[at + 2])
        case "45cc":
            return Instruction(op, 4, 0, second)
    whole = second | units[at + 2] << 16
    if format_ == "51l":
        return Instruction(op, 5, high, whole | i32(units[at + 3] | units[at + 4] << 16) << 32)
    if format_ in ("30t", "31t"):
        return Instruction(op, 3, high, 0, at + i32(whole))
    return Instruction(op, 3, high, whole if format_ == "31c" else i32(whole))


class Code:
    """The code of one method. Addresses count 16-bit units."""

    @checked
    def __init__(self, dex: Dex, at: int) -> None:
        self._dex, self.units_at = dex, at + 16
        self.registers, self.ins, _, tries, self._debug_at, size = struct.unpack_from("<4H2I", dex.data, at)
        if not size or self.units_at + 2 * size > len(dex.data) or self.ins > self.registers:
            raise DexError("a method's code is empty, or lies outside the file")
        self._units = memoryview(dex.data)[self.units_at : self.units_at + 2 * size].cast("H").tolist()
        self.instructions = self._instructions()
        self.tries = self._tries(self.units_at + 2 * (size + size % 2), tries) if tries else []

    def _instructions(self) -> dict[int, Instruction]:
        units, found, at = self._units, {}, 0
        while at < len(units):
            if units[at] == 0x100:
                at += 4 + 2 * units[at + 1]
            elif units[at] == 0x200:
                at += 2 + 4 * units[at + 1]
            elif units[at] == 0x300:
                at += 4 + (units[at + 1] * (units[at + 2] | units[at + 3] << 16) + 1) // 2
            else:
                found[at] = instruction = _decode(units, at)
                at += instruction.size
        return found

    def _tries(self, at: int, count: int) -> list[Try]:
        data, known, found = self._dex.data, dict[int, Handlers](), list[Try]()
        for number in range(count):
            start, length, offset = struct.unpack_from("<IHH", data, at + 8 * number)
            if found and start < found[-1].end:
                raise DexError("two try blocks overlap")
            if offset not in known:
                cursor = Cursor(data, at + 8 * count + offset)
                size = cursor.signed()
                typed = [(cursor.unsigned(), cursor.unsigned()) for _ in range(abs(size))]
                known[offset] = (*typed, (ANY, cursor.unsigned())) if size <= 0 else tuple(typed)
            found.append(Try(start, start + length, known[offset]))
        return found

    @checked
    def switch_cases(self, at: int) -> dict[int, int]:
        """From each key to its target, for the switch at that address."""
        switch = self.instructions[at]
        is_packed, start = switch.op == 0x2B, self.units_at + 2 * switch.c + 4
        if switch.c < 0 or self._units[switch.c] != (0x100 if is_packed else 0x200):
            raise DexError("a switch has no table")
        count = self._units[switch.c + 1]
        words = struct.unpack_from(f"<{count + 1 if is_packed else 2 * count}i", self._dex.data, start)
        keys = range(words[0], words[0] + count) if is_packed else words[:count]
        return {key: at + offset for key, offset in zip(keys, words[len(words) - count :], strict=True)}

    @checked
    def lines(self) -> dict[int, int]:
        """The addresses at which the line changes. It is empty for a method without debugging information."""
        if not self._debug_at:
            return {}
        cursor, found, address = Cursor(self._dex.data, self._debug_at), {}, 0
        line = cursor.unsigned()
        for _ in range(cursor.unsigned()):
            cursor.unsigned()
        while (op := cursor.byte()) and address < len(self._units):
            if op >= 10:
                address, line = address + (op - 10) // 15, line + (op - 10) % 15 - 4
                found[address] = line & 0xFFFFFF
            elif op == 1:
                address += cursor.unsigned()
            elif op == 2:
                line += cursor.signed()
            else:
                for _ in range((3, 4, 1, 1, 0, 0, 1)[op - 3]):  # operands, which are about local variables
                    cursor.unsigned()
        return found


@checked
def array_data(dex: Dex, at: int, element: str) -> tuple[float, ...]:
    """The table of a fill-array-data, at that offset of the file."""
    mark, width, count = struct.unpack_from("<HHI", dex.data, at)
    letter = {"Z": "b", "B": "b", "S": "h", "C": "H", "I": "i", "J": "q", "F": "f", "D": "d"}.get(element)
    if mark != 0x300 or letter is None or struct.calcsize(letter) != width:
        raise DexError("an array's data does not fit its type")
    return struct.unpack_from(f"<{count}{letter}", dex.data, at + 8)
