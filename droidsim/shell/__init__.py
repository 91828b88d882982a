"""The device's shell. It is simulated throughout: it never runs a host command or reads a host file."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from droidsim.base.errors import InputError
from droidsim.shell.interpreter import Interpreter
from droidsim.shell.streams import Capture, Job, Stdio

if TYPE_CHECKING:
    from droidsim.control.controls import Controls

__all__ = ["Result", "Shell"]


@dataclass(frozen=True)
class Result:
    """What a command line wrote, and the exit status of its last command. A failure is a status, not an exception."""

    output: bytes  # standard output and standard error, in the order written
    stdout: bytes
    stderr: bytes
    status: int


class Shell:
    """Files and cleared logs belong to the device, so every Shell of one device sees the same."""

    def __init__(self, device: Controls) -> None:
        self._device = device

    def run(self, line: str) -> Result:
        """Runs one command line in a fresh shell, as `adb shell LINE` does. Works on a shell thread or off it."""
        if not isinstance(line, str):
            raise InputError(f"A shell command is a string, not {line!r}.")
        both = bytearray()
        stdout, stderr = Capture(both), Capture(both)
        status = self._device.rig.do(lambda: Interpreter(self._device, Job()).run(line, Stdio(None, stdout, stderr)))
        return Result(bytes(both), bytes(stdout.data), bytes(stderr.data), status)
