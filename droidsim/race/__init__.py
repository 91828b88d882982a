"""The race lab: finds, shrinks, explains and records timing bugs. See docs/races.md."""

from droidsim.race.explorer import explore
from droidsim.race.results import Exploration, RaceFinding

__all__ = ["Exploration", "RaceFinding", "explore"]
