"""The corpus of `python -m benchmarks.mutants` keeps up with the code. Running it takes minutes, so this does not."""

import re
from dataclasses import replace

import pytest

from benchmarks.mutants.corpus import ROOT, StaleMutant, load_mutants

MUTANTS = load_mutants()


@pytest.mark.parametrize("mutant", MUTANTS, ids=lambda mutant: mutant.name)
def test_a_mutant_still_applies_and_its_test_exists(mutant):
    assert mutant.old != mutant.new
    compile(mutant.mutated(), mutant.file, "exec")
    file, name = mutant.test.split("::")
    assert re.search(rf"^def {name}\(", (ROOT / file).read_text("utf-8"), re.MULTILINE), f"{file} has no {name}"


@pytest.mark.parametrize("change", [{"old": "no such text"}, {"old": "self"}, {"file": "device/gone.py"}])
def test_a_mutant_that_no_longer_fits_says_where_it_is(change):
    with pytest.raises(StaleMutant, match=rf"am\.toml: \[{MUTANTS[0].name}\] needs its old text once"):
        replace(MUTANTS[0], **change).mutated()
