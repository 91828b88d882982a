"""droidsim: a simulator of Android's activity, window, input and composition stack."""

from typing import TYPE_CHECKING, Any

from droidsim.errors import EngineError, InputError, StepError
from droidsim.results import Element, Finding, Window

if TYPE_CHECKING:
    from droidsim.device import Device
    from droidsim.race import explore

__all__ = ["Device", "Element", "EngineError", "Finding", "InputError", "StepError", "Window", "explore"]


def __getattr__(name: str) -> Any:
    # pytest imports this package in every project that has it installed, so the model is loaded only on use.
    if name == "explore":
        from droidsim.race import explore

        return explore
    if name != "Device":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from droidsim.device import Device

    return Device
