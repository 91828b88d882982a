"""droidsim: a simulator of Android's activity, window, input and composition stack."""

from droidsim.device import Device
from droidsim.errors import EngineError, InputError, StepError
from droidsim.results import Element, Finding, Window

__all__ = ["Device", "Element", "EngineError", "Finding", "InputError", "StepError", "Window"]
