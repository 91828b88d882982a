"""The scenarios that come with droidsim."""

from __future__ import annotations

from pathlib import Path

from droidsim.load.config import CONFIGS
from droidsim.load.textfile import read_text


def bundled_scenarios() -> dict[str, Path]:
    """By name. NAME is NAME/flow.yaml, and any other flow beside it is NAME/STEM, such as NAME/fixed."""
    folder = CONFIGS / "scenarios"
    named = {
        path.relative_to(folder).with_suffix("").as_posix().removesuffix("/flow"): path
        for path in folder.glob("*/*.yaml")
    }
    return dict(sorted(named.items()))


def description_of(path: Path) -> str:
    """The comment on a file's first line."""
    first = read_text(path).lstrip().partition("\n")[0]
    return first.lstrip("#").strip() if first.startswith("#") else ""
