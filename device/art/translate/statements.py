"""Each instruction as Python statements, and the data flow that says what the registers hold.

The statements name what the DEX file refers to by a letter and its index, such as `m12`; device.art.linker gives those
their meaning. So they are made of our own words and of numbers, and no text of the app's is ever compiled.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable
from heapq import heappop, heappush

from device.api.signatures import STATIC
from device.art.dex.class_path import ClassPath
from device.art.dex.code import Code, Instruction
from device.art.dex.file import ClassDef, DexError, Member
from device.art.translate import arithmetic
from device.art.translate.arithmetic import Operator
from device.art.translate.blocks import Block, find_blocks
from device.art.translate.registers import (
    INT,
    OBJECT,
    REAL,
    State,
    expression,
    is_constant,
    is_reference,
    join,
    kind_of,
    state_of,
)

MAX_CELLS = 1 << 24  # registers times instructions, which bounds the work and the memory
_TESTS = "==", "!=", "<", ">=", ">", "<="
_ARRAY_ELEMENTS = "IF", "JD", "L[", "Z", "B", "C", "S"  # in the order of aget and its kin


class Statements:
    """Translates the blocks of one method, each again whenever what is known at its entry changes."""

    def __init__(self, path: ClassPath, cls: ClassDef, method: Member) -> None:
        self._path, self._cls, self._dex = path, cls, cls.dex
        self._ref = cls.dex.method(method.number)
        self._code = code = Code(cls.dex, method.code_at)
        if code.registers * len(code.instructions) > MAX_CELLS:
            raise DexError("the method is too large")
        self._lines = code.lines()
        self._line_starts = list(self._lines)
        self.blocks = find_blocks(code)
        self.parameters: list[str] = []
        self._state: list[State] = [None] * code.registers
        self._at = self._line = self._safe = 0
        self._pending: list[tuple[int, int]] = []
        register, is_static = code.registers - code.ins, method.flags & STATIC
        self._safe = 0 if is_static else 1 << register
        for descriptor in self._ref.parameters if is_static else (cls.descriptor, *self._ref.parameters):
            self._state[register] = state = state_of(descriptor)
            self.parameters.append(f"{kind_of(state)}{register}")
            register += 2 if descriptor in "JD" else 1
        self._flow_to(0)
        while self._pending:
            entry = heappop(self._pending)
            if not self._pending or self._pending[0] != entry:
                self._translate(self.blocks[entry[1]])

    # Data flow

    def _flow_to(self, address: int) -> None:
        block = self.blocks[address]
        if block.entry is None:
            block.entry, block.safe = self._state[:], self._safe
        else:
            entry, safe = block.entry, block.safe & self._safe
            if entry != self._state:
                entry = [a if a == b else join(a, b) for a, b in zip(entry, self._state, strict=True)]
            if entry == block.entry and safe == block.safe:
                return
            block.entry, block.safe = entry, safe
        heappush(self._pending, (block.number, address))

    def _translate(self, block: Block) -> None:
        assert block.entry is not None
        self._block, self._state, self._safe = block, block.entry[:], block.safe
        block.statements = []
        lines, instructions = self._lines, self._code.instructions
        if before := bisect_right(self._line_starts, block.addresses[0]):
            self._line = lines[self._line_starts[before - 1]]
        for at in block.addresses:
            self._at = at
            self._line = lines.get(at, self._line) if lines else at  # as in Android's traces, and R8's mappings
            instruction = instructions[at]
            _BY_OPCODE[instruction.op](self, instruction)
        block.exit, block.line = self._state, self._line
        safe, last = self._safe, instructions[block.addresses[-1]]
        for place, target in enumerate(block.targets):
            is_less = last.op == 0x34 + place  # if-lt is taken, or if-ge is not
            self._safe = safe | is_less << last.a
            self._flow_to(target)

    def _may_throw(self) -> None:
        block = self._block
        block.may_throw = True
        if block.handlers:
            block.statements.append((self._state[:], self._line))
            for _, address in block.handlers:
                self._flow_to(address)

    def _emit(self, statement: str) -> None:
        self._block.statements.append((statement, self._line))

    def _use(self, register: int, kind: str) -> str:
        return expression(register, self._state[register], kind)

    def _define(self, register: int, state: State, safe: object = False) -> None:
        self._state[register] = state
        self._safe = self._safe | 1 << register if safe else self._safe & ~(1 << register)

    def _assign(self, register: int, state: str, value: str, safe: object = False) -> None:
        self._emit(f"{kind_of(state)}{register}={value}")
        self._define(register, state, safe)

    def _object(self, register: int) -> str:
        """Always a variable, since Python warns of some uses of a literal None."""
        if self._use(register, OBJECT) == "None":
            self._emit(f"o{register}=None")
        return f"o{register}"

    def _present(self, register: int, error: str) -> str:
        """An object that the instruction needs."""
        name = self._object(register)
        if not self._safe >> register & 1 or self._state[register] == 0:
            self._may_throw()
            self._emit(f"if {name} is None:raise {error}")
            self._safe |= 1 << register
        return name

    def _result(self, instruction: Instruction, descriptor: str, value: str, safe: bool = False) -> None:
        """Does the work of the move-result that may follow."""
        following = self._code.instructions.get(self._at + instruction.size)
        if following is not None and 0x0A <= following.op <= 0x0C and descriptor != "V":
            self._assign(following.a, state_of(descriptor), value, safe)
        else:
            self._emit(value)

    # Registers and constants

    def _nothing(self, instruction: Instruction) -> None:
        pass

    def _move(self, instruction: Instruction) -> None:
        state, safe = self._state[instruction.b], self._safe >> instruction.b & 1
        if type(state) is str:
            self._assign(instruction.a, state, f"{kind_of(state)}{instruction.b}", safe)
        else:
            self._define(instruction.a, state)

    def _move_exception(self, instruction: Instruction) -> None:
        self._assign(instruction.a, OBJECT, "e", True)

    def _const(self, instruction: Instruction) -> None:
        self._define(instruction.a, instruction.b if instruction.op < 0x16 else (instruction.b,))

    def _const_object(self, instruction: Instruction) -> None:
        if instruction.op == 0x1C:
            self._may_throw()
        self._assign(instruction.a, OBJECT, f"{'c' if instruction.op == 0x1C else 's'}{instruction.b}", True)

    def _operate(self, operator: Operator, result: int, a: int, b: int | str = "") -> None:
        if operator.may_throw:
            self._may_throw()
        first = self._use(a, operator.operands)
        second = b if isinstance(b, str) else self._use(b, operator.operands)
        for line in operator.template.format(d=f"{operator.result}{result}", a=first, b=second).split("\n"):
            self._emit(line)
        self._define(result, operator.result)

    def _arithmetic(self, instruction: Instruction) -> None:
        op, _, a, b, c, _ = instruction
        self._block.works |= op >= 0x90
        if op == 0xD8 and c == 1 and self._safe >> b & 1:
            self._operate(arithmetic.INCREMENT, a, b)
        elif op >= 0xD0:
            self._operate(arithmetic.with_literal(op - (0xD8 if op >= 0xD8 else 0xD0), c), a, b, str(c))
        elif op >= 0xB0:
            self._operate(arithmetic.BINARY[op - 0xB0], a, a, b)
        elif op >= 0x90:
            self._operate(arithmetic.BINARY[op - 0x90], a, b, c)
        elif op >= 0x7B:
            self._operate(arithmetic.UNARY[op - 0x7B], a, b)
        else:
            self._operate(arithmetic.COMPARISONS[op - 0x2D], a, b, c)

    # Control

    def _return(self, instruction: Instruction) -> None:
        if (instruction.op == 0x0E) != (self._ref.result == "V"):
            raise DexError("a return does not fit the method's type")
        is_void = instruction.op == 0x0E
        self._emit("return" if is_void else f"return {self._use(instruction.a, kind_of(state_of(self._ref.result)))}")

    def _throw(self, instruction: Instruction) -> None:
        self._may_throw()
        self._emit(f"raise THROWN({self._use(instruction.a, OBJECT)})")

    def _if(self, instruction: Instruction) -> None:
        op, _, a, b, _, _ = instruction
        number, has_two = (op - 0x32) % 6, op < 0x38
        if number < 2 and (is_reference(self._state[a]) or (has_two and is_reference(self._state[b]))):
            other = self._use(b, OBJECT) if has_two else "None"
            self._block.test = f"{self._use(a, OBJECT)} {'is not' if number else 'is'} {other}"
        else:
            self._block.test = f"{self._use(a, INT)}{_TESTS[number]}{self._use(b, INT) if has_two else 0}"

    def _switch(self, instruction: Instruction) -> None:
        self._block.test = self._use(instruction.a, INT)

    def _monitor(self, instruction: Instruction) -> None:
        subject = self._present(instruction.a, "NULL_USE(0)")
        self._may_throw()
        self._emit(f"{'ENTER' if instruction.op == 0x1D else 'EXIT'}({subject})")

    def _dynamic(self, instruction: Instruction) -> None:
        self._emit(f"raise DYNAMIC({instruction.op})")

    # Objects

    def _check_cast(self, instruction: Instruction) -> None:
        register, index, descriptor = instruction.a, instruction.b, self._dex.type(instruction.b)
        if len(descriptor) == 1:
            raise DexError("an object is cast to a primitive type")
        name = self._object(register)
        self._may_throw()
        self._emit(f"if not k{index}[TYPE({name})]:raise BAD_CAST({name},{index})")
        self._state[register] = state_of(descriptor)

    def _instance_of(self, instruction: Instruction) -> None:
        self._may_throw()
        self._assign(instruction.a, INT, f"t{instruction.c}[TYPE({self._use(instruction.b, OBJECT)})]")

    def _new_instance(self, instruction: Instruction) -> None:
        self._may_throw()
        if self._path.find(self._dex.type(instruction.b)) is None:
            # A String or a box is made whole by its constructor, so all the framework's objects are.
            self._define(instruction.a, (self._at, instruction.b))
        else:
            self._assign(instruction.a, OBJECT, f"a{instruction.b}()", True)

    def _instance_field(self, instruction: Instruction) -> None:
        op, _, register, holder, index, _ = instruction
        ref, is_put = self._dex.field(index), op >= 0x59
        state, attribute = state_of(ref.descriptor), self._path.attribute(ref)
        name = self._present(holder, f"NULL_FIELD({index},{is_put:d})")
        if attribute is None:
            self._may_throw()
        if is_put:
            value, self._block.works = self._use(register, kind_of(state)), True
            self._emit(f"{name}.{attribute}={value}" if attribute else f"w{index}({name},{value})")
        else:
            self._assign(register, state, f"{name}.{attribute}" if attribute else f"r{index}({name})")

    def _static_field(self, instruction: Instruction) -> None:
        state = state_of(self._dex.field(instruction.b).descriptor)
        self._may_throw()
        if instruction.op >= 0x67:
            self._emit(f"g{instruction.b}.value={self._use(instruction.a, kind_of(state))}")
        else:
            self._assign(instruction.a, state, f"g{instruction.b}.value")

    def _arguments(self, registers: tuple[int, ...], types: tuple[str, ...]) -> list[str]:
        found, at = [], 0
        for descriptor in types:
            found.append(self._use(registers[at], kind_of(state_of(descriptor))))
            at += 2 if descriptor in "JD" else 1
        if at != len(registers):
            raise DexError("a call has the wrong number of arguments")
        return found

    def _invoke(self, instruction: Instruction) -> None:
        kind, index, registers = (instruction.op - 0x6E) % 6, instruction.b, instruction.registers
        ref = self._dex.method(index)
        self._may_throw()
        arguments = self._arguments(registers if kind == 3 else registers[1:], ref.parameters)
        if kind == 3:
            self._result(instruction, ref.result, f"m{index}({','.join(arguments)})")
            return
        receiver, state = registers[0], self._state[registers[0]]
        if kind == 2 and type(state) is tuple and not is_constant(state):
            self._assign(receiver, OBJECT, f"n{index}_{state[1]}({','.join(arguments)})", True)
            for alias in [register for register, other in enumerate(self._state) if other == state]:
                self._assign(alias, OBJECT, f"o{receiver}", True)
            return
        if kind in (0, 4):  # the table of targets has an entry for null
            name = self._object(receiver)
            target = f"v{index}[TYPE({name})]"
            self._safe |= 1 << receiver
        else:
            name = self._present(receiver, f"NULL_CALL({index})")
            target = f"d{index}" if kind == 2 else f"u{index}_{self._cls.type_index}"
        self._result(instruction, ref.result, f"{target}({','.join([name, *arguments])})")

    # Arrays

    def _array_type(self, index: int) -> str:
        if (descriptor := self._dex.type(index))[0] != "[":
            raise DexError("an array is made of a type that is no array")
        return descriptor

    def _array(self, register: int, use: int) -> str:
        if self._state[register] != 0 and str(self._state[register])[0] != "[":
            raise DexError(f"register v{register} is used as an array, and holds none")
        return self._present(register, f"NULL_USE({use})")

    def _new_array(self, instruction: Instruction) -> None:
        self._may_throw()
        size = self._use(instruction.b, INT)
        self._assign(instruction.a, self._array_type(instruction.c), f"z{instruction.c}({size})", True)

    def _filled_new_array(self, instruction: Instruction) -> None:
        descriptor, registers = self._array_type(instruction.b), instruction.registers
        self._may_throw()
        items = self._arguments(registers, (descriptor[1:],) * len(registers))
        self._result(instruction, descriptor, f"y{instruction.b}([{','.join(items)}])", True)

    def _fill_array_data(self, instruction: Instruction) -> None:
        name = self._array(instruction.a, 3)
        self._may_throw()
        self._emit(f"FILL({name},{self._code.units_at + 2 * instruction.c})")

    def _array_length(self, instruction: Instruction) -> None:
        self._assign(instruction.a, INT, f"LEN({self._array(instruction.b, 1)})")

    def _array_element(self, instruction: Instruction) -> None:
        op, _, register, holder, position, _ = instruction
        is_put, letters, state = op >= 0x4B, _ARRAY_ELEMENTS[(op - 0x44) % 7], self._state[holder]
        array, index = self._array(holder, 3 if is_put else 2), self._use(position, INT)
        if state == 0:  # it has thrown, or a later pass will know the type
            if not is_put:
                self._define(register, (0,) if letters == "JD" else 0)
            return
        if state[1] not in letters:
            raise DexError("an array is used as one of another type")
        element = state_of(state[1:])
        self._may_throw()
        self._emit(f"if {index}<0 or {index}>=LEN({array}):raise BAD_INDEX({array},{index})")
        if not is_put:
            self._assign(register, element, f"{array}[{index}]")
            return
        value, self._block.works = self._use(register, kind_of(element)), True
        if element not in (INT, REAL):
            self._emit(f"if not STORABLE[TYPE({array})][TYPE({value})]:raise BAD_STORE({array},{value})")
        self._emit(f"{array}[{index}]={value}")


def _by_opcode() -> list[Callable[[Statements, Instruction], None]]:
    """Each entry holds from its opcode up to the next entry's."""
    s = Statements
    starts = {
        0x00: s._nothing, 0x01: s._move, 0x0A: s._nothing, 0x0D: s._move_exception, 0x0E: s._return, 0x12: s._const,
        0x1A: s._const_object, 0x1D: s._monitor, 0x1F: s._check_cast, 0x20: s._instance_of, 0x21: s._array_length,
        0x22: s._new_instance, 0x23: s._new_array, 0x24: s._filled_new_array, 0x26: s._fill_array_data, 0x27: s._throw,
        0x28: s._nothing, 0x2B: s._switch, 0x2D: s._arithmetic, 0x32: s._if, 0x44: s._array_element,
        0x52: s._instance_field, 0x60: s._static_field, 0x6E: s._invoke, 0x7B: s._arithmetic, 0xFA: s._dynamic,
    }  # fmt: skip
    table: list[Callable[[Statements, Instruction], None]] = [s._nothing]
    for op in range(1, 256):
        table.append(starts.get(op, table[-1]))
    return table


_BY_OPCODE = _by_opcode()
