"""The mutants, as the TOML files of this folder describe them."""

from __future__ import annotations

import tomllib
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parents[2]


class StaleMutant(Exception):
    """The code has changed, and the mutant has to follow it."""


@dataclass(frozen=True)
class Mutant:
    """One wrong change: in `file`, the text `old` becomes `new`. The pytest node `test` must then fail."""

    area: str
    name: str
    file: str
    old: str
    new: str
    test: str

    def mutated(self, root: Path = ROOT) -> str:
        """The file's text with the change made."""
        path = root / self.file
        text = path.read_text("utf-8") if path.is_file() else ""
        if (count := text.count(self.old)) != 1:
            raise StaleMutant(
                f"benchmarks/mutants/{self.area}.toml: [{self.name}] needs its old text once in {self.file}, "
                f"and it is there {count} times"
            )
        return text.replace(self.old, self.new)


def load_mutants() -> list[Mutant]:
    return [
        Mutant(file.stem, name, **fields)
        for file in sorted(Path(__file__).parent.glob("*.toml"))
        for name, fields in tomllib.loads(file.read_text("utf-8")).items()
    ]
