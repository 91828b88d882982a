"""The mix: what the apps of a scale run do besides being launched."""

from __future__ import annotations

from msgspec import Struct, structs

from droidsim.base.errors import InputError
from droidsim.load.textfile import nearest


class Mix(Struct, frozen=True):
    """What the apps do. Each field is the share of them, from 0 to 1, that does it."""

    concurrent: float = 0.1  # the next launch starts while this one is under way
    overlay: float = 0.02
    animation: float = 0.02  # an overlay that draws on every frame
    input: float = 0.2
    kill: float = 0.02

    def __str__(self) -> str:
        return ",".join(f"{name}={share:g}" for name, share in structs.asdict(self).items())


def parse_mix(text: str) -> Mix:
    """From "overlay=0.1,kill=0". What is not named keeps its default; "none" first sets all to 0."""
    names = Mix.__struct_fields__
    shares: dict[str, float] = {}
    for part in filter(None, (part.strip() for part in text.split(","))):
        if part == "none":
            shares = dict.fromkeys(names, 0.0) | shares
            continue
        name, _, value = (word.strip() for word in part.partition("="))
        if name not in names:
            raise InputError(f"--mix: unknown part {name!r}; there are {', '.join(names)}.{nearest(name, names)}")
        try:
            shares[name] = float(value)
        except ValueError:
            shares[name] = -1
        if not 0 <= shares[name] <= 1:
            raise InputError(f"--mix: {name} needs a share of the apps from 0 to 1, as in {name}=0.1, not {value!r}.")
    return Mix(**shares)
