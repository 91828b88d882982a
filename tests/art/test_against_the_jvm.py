"""Each program under programs/ must print what the JVM printed. build_programs.py says how to add one."""

import pytest

from tests.art.harness import PROGRAMS, run_program


def expected_for(name):
    return PROGRAMS / f"{name.partition('.')[0]}.out"


@pytest.mark.parametrize(
    "name", sorted(path.name for path in PROGRAMS.glob("*.dex") if expected_for(path.name).exists())
)
def test_a_program_prints_what_it_does_on_the_jvm(name):
    lines, findings = run_program(name)
    assert not findings, "{exception}: {message}\n{stack}".format(**findings[0])
    assert lines == expected_for(name).read_text("utf-8").split("\n")[:-1]
