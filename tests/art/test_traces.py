"""Stack traces have Java's names and lines, also after R8."""

import pytest

from droidsim import InputError
from droidsim.load.mapping import Mapping
from tests.art.harness import PROGRAMS, run_program

TRACE = [
    "Crash$Refusal: nobody to pay",
    "\tat Crash.main(Crash.java:23)",
    "Caused by: java.lang.ArithmeticException: divide by zero",
    "\tat Crash$Account.share(Crash.java:11)",
    "\tat Crash$Account.split(Crash.java:15)",
    "\tat Crash.main(Crash.java:21)",
]


def trace_of(name, retrace=str):
    (finding,) = run_program(name).findings
    return [line for line in retrace(finding["stack"]).split("\n") if ".py:" not in line]


def test_a_trace_reads_as_javas():
    assert trace_of("Crash.dex") == TRACE


def test_a_mapping_undoes_renaming_and_inlining():
    assert not set(trace_of("Crash.r8.dex")) & {TRACE[0], TRACE[3]}
    inlined_constructor = "\tat Crash$Refusal.<init>(Crash.java:6)"
    retraced = trace_of("Crash.r8.dex", Mapping(PROGRAMS / "Crash.mapping").retrace)
    assert retraced == [TRACE[0], inlined_constructor, *TRACE[1:]]


def test_a_place_in_a_sentence_is_the_innermost_line(tmp_path):
    path = tmp_path / "mapping.txt"
    path.write_text(
        'com.shop.Cart -> a.b:\n# {"id":"sourceFile","fileName":"Cart.kt"}\n    int size -> a\n'
        "    1:3:void add(int):40:42 -> a\n    4:4:int com.shop.Item.price():7:7 -> a\n    4:4:void add(int):43 -> a\n"
    )
    assert Mapping(path).retrace(
        {"race": ["a tap, a.b.a(SourceFile:3) and a.b.a(SourceFile:4)"], "exception": "a.b"}
    ) == {
        "race": ["a tap, com.shop.Cart.add(Cart.kt:42) and com.shop.Item.price(Item.java:7)"],
        "exception": "com.shop.Cart",
    }


def test_another_file_is_refused():
    with pytest.raises(InputError, match=r"Crash\.java: this is not a mapping"):
        Mapping(PROGRAMS / "Crash.java")
