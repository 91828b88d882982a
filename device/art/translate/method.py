"""A method as a Python code object, whose frames carry Java's names and lines."""

from __future__ import annotations

from types import CodeType

from device.art.dex.class_path import ClassPath
from device.art.dex.file import ClassDef, Member, checked
from device.art.translate.layout import Layout
from device.art.translate.statements import Statements
from device.java.python_types import name_of
from device.os.runtime import APP_CODE_ROOT
from device.os.stack import DEX_FOLDER, LIBRARIES, LIBRARY_CODE_ROOT

_NO_COLUMNS = 0x80 | 13 << 3  # a kind of entry in CPython's table of locations


@checked
def source_of(path: ClassPath, cls: ClassDef, method: Member) -> tuple[str, list[int]]:
    """The Python text, and the Java line of each of its lines."""
    statements = Statements(path, cls, method)
    lines = Layout(statements.blocks).lines
    body = "\n".join([" " * (depth + 1) + text for depth, text, _ in lines])
    return f"def f({','.join(statements.parameters)}):\n{body}", [lines[0][2], *(line for _, _, line in lines)]


def translate(path: ClassPath, cls: ClassDef, method: Member) -> CodeType:
    source, lines = source_of(path, cls, method)
    code: CodeType = compile(source, "", "exec", dont_inherit=True).co_consts[0]
    owner = _printable(name_of(cls.descriptor))
    root = LIBRARY_CODE_ROOT if owner.startswith(LIBRARIES) else APP_CODE_ROOT
    file = _printable(cls.source_file).replace("/", "_") or "Unknown Source"
    return code.replace(
        co_name=_printable(method.name),
        co_qualname=f"{owner}.{_printable(method.name)}",
        co_filename=f"{root}{DEX_FOLDER}{file}",
        co_firstlineno=lines[0],
        co_linetable=_line_table(code, lines),
    )


def _printable(name: str) -> str:
    return name if name.isprintable() else "".join(each if each.isprintable() else "?" for each in name)


def _line_table(code: CodeType, lines: list[int]) -> bytes:
    table, previous = bytearray(), lines[0]
    for start, end, line in code.co_lines():
        now = lines[line - 1] if line else previous
        change, previous = now - previous, now
        units = (end - start) // 2
        while units:
            step = units if units < 8 else 8
            table.append(_NO_COLUMNS | step - 1)
            packed = -change << 1 | 1 if change < 0 else change << 1
            while packed > 63:
                table.append(64 | packed & 63)
                packed >>= 6
            table.append(packed)
            units, change = units - step, 0
    return bytes(table)
