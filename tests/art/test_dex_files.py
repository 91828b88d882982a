"""The reader agrees with dexdump, and damaged files give DexError or run harmlessly."""

import random
import re
import shutil
import subprocess

import pytest

from device.art.dex.class_path import ClassPath
from device.art.dex.code import FORMATS, Code, _decode
from device.art.dex.file import Dex, DexError
from device.art.dex.values import annotations_in, static_values
from device.art.translate.method import translate
from tests.art.harness import PROGRAMS, call_main, in_app


def classes_in(dex):
    return [dex.definition(number) for number in range(dex.counts()[0])]


@pytest.mark.skipif(shutil.which("dexdump") is None, reason="dexdump is not installed")
@pytest.mark.parametrize("name", ["Language.dex", "Reflection.dex", "Arithmetic.r8.dex"])
def test_the_reader_agrees_with_dexdump(name):
    dump = subprocess.run(["dexdump", "-d", PROGRAMS / name], capture_output=True, check=True).stdout.decode(
        errors="replace"
    )
    classes = classes_in(Dex((PROGRAMS / name).read_bytes()))
    members = [member for cls in classes for member in cls.members.values()]
    codes = [Code(cls.dex, member.code_at) for cls in classes for member in cls.members.values() if member.code_at]
    assert re.findall(r"Class descriptor  : '(.*)'", dump) == [cls.descriptor for cls in classes]
    listed = re.findall(r"name +: '(.*)'\n +type +: '(.*)'\n +access +: (0x\w+)", dump)
    assert [(name, kind, int(flags, 16)) for name, kind, flags in listed] == [member[:3] for member in members]
    instructions = re.findall(r"^\w{6}: (\w\w).*\|(\w{4}): (?!\S+-data \()", dump, re.MULTILINE)
    ours = [(each.op, at) for code in codes for at, each in code.instructions.items()]
    assert [(int(op, 16), int(at, 16)) for op, at in instructions] == ours
    tries = [
        (int(start, 16), int(end, 16)) for start, end in re.findall(r"^ +(0x\w{4}) - (0x\w{4})$", dump, re.MULTILINE)
    ]
    assert tries == [each[:2] for code in codes for each in code.tries]
    lines = {(int(at, 16), int(line)) for at, line in re.findall(r"(0x\w{4}) line=(\d+)", dump)}
    assert lines >= {pair for code in codes for pair in code.lines().items() if pair[0] in code.instructions}


def test_the_programs_use_every_opcode_of_a_method_of_ordinary_size():
    classes = [cls for path in PROGRAMS.glob("*.dex") for cls in classes_in(Dex(path.read_bytes()))]
    codes = [Code(cls.dex, member.code_at) for cls in classes for member in cls.members.values() if member.code_at]
    used = {each.op for code in codes for each in code.instructions.values()}
    assert [op for op in range(0xFA) if FORMATS[op] and op not in used] == [0x03, 0x06, 0x09, 0x1B, 0x2A]


def test_the_opcodes_of_huge_methods_and_files_are_decoded():
    assert _decode([0x0003, 300, 400], 0)[:4] == (0x03, 3, 300, 400)  # move/16 v300, v400
    assert _decode([0x071B, 0x0002, 0x0001], 0)[:4] == (0x1B, 3, 7, 0x10002)  # const-string/jumbo v7
    assert _decode([0, 0, 0x002A, 0xFFFE, 0xFFFF], 2).c == 0  # goto/32 -2


def test_classes_are_found_across_files_without_reading_the_others():
    path = ClassPath([(PROGRAMS / name).read_bytes() for name in ("Language.dex", "Crash.dex")])
    assert path.find("LCrash$Account;").dex.number == 1
    assert path.find("LMissing;") is path.find("Ljava/lang/String;") is None
    assert path.files[0]._strings == {}


@pytest.mark.parametrize("cut", [0, 7, 0x6F, 0x200, -1])
def test_a_truncated_file_is_refused(cut):
    with pytest.raises(DexError):
        Dex((PROGRAMS / "Crash.dex").read_bytes()[:cut])


def mutated(data, seed):
    chance, data = random.Random(seed), bytearray(data)
    for _ in range(chance.choice((1, 3, 20))):
        data[chance.randrange(0x20, len(data))] = chance.choice((0, 1, 0x7F, 0x80, 0xFF, chance.randrange(256)))
    return bytes(data)


def read_all(data):
    path = ClassPath([data])
    for cls in classes_in(path.files[0]):
        path.find(cls.descriptor), static_values(cls), annotations_in(cls)
        for member in cls.members.values():
            if member.code_at:
                translate(path, cls, member)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("name", "count"), [("Crash.dex", 400), ("Threads.dex", 60), ("Language.r8.dex", 30), ("Reflection.dex", 30)]
)
def test_a_damaged_file_is_translated_or_refused(name, count):
    refused = 0
    for seed in range(count):
        try:
            read_all(mutated((PROGRAMS / name).read_bytes(), seed))
        except DexError:
            refused += 1
    assert 0 < refused < count


def test_damaged_code_ends_as_the_apps_failure_or_as_unsupported():
    findings = []
    for seed in range(60):
        data = mutated((PROGRAMS / "Crash.dex").read_bytes(), seed)
        findings += in_app([data], lambda: call_main("Crash", "one")).findings
    assert {each["kind"] for each in findings} <= {"crash", "unsupported"}
    assert sum("it is malformed" in each["message"] for each in findings) > 10
    assert all(each["stack"].startswith(("java.", "Crash")) for each in findings if each["kind"] == "crash")
