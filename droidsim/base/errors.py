"""The errors that droidsim itself raises, one for each exit status."""

from actors.kernel.errors import EngineError

__all__ = ["EngineError", "InputError", "StepError"]


class InputError(ValueError):
    """A file, option or argument is wrong. The message names the file, the place and the cause. Exit status 2."""


class StepError(AssertionError):
    """An action or assertion could not be carried out on the device. Exit status 1."""
