"""What a command is given, and the ways in which it reads its arguments."""

from __future__ import annotations

import getopt
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from device.os import IllegalArgumentException
from device.os.runtime import process_local
from droidsim.shell.files import FileError, FileSystem, absolute
from droidsim.shell.streams import MAX_CAPTURE_BYTES, Failure, Job, Stdio

if TYPE_CHECKING:
    from droidsim.control.controls import Controls

NOT_MODELLED = 2
# Subcommands of Android's that testers use. Any that is modelled never gets as far as this table.
_OTHER_VERBS = {
    "am": """broadcast instrument crash kill-all make-uid-idle send-trim-memory set-debug-app clear-debug-app dumpheap
        profile stack task get-config set-inactive set-standby-bucket switch-user get-current-user compat monitor
        restart""",
    "pm": """install-create install-write install-commit enable disable disable-user hide unhide suspend unsuspend
        reset-permissions dump resolve-activity query-activities trim-caches create-user remove-user compile
        set-app-links""",
}


@dataclass
class Call:
    name: str
    args: list[str]
    stdio: Stdio
    job: Job
    device: Controls
    variables: Mapping[str, str]
    cwd: str
    status: int = 0  # the exit status, unless the command raises Failure

    @property
    def files(self) -> FileSystem:
        return process_local(FileSystem)

    def path(self, name: str) -> str:
        return absolute(name, self.cwd)

    def write(self, data: str | bytes) -> None:
        self.stdio.stdout.write(data.encode("utf-8", "replace") if isinstance(data, str) else data)

    def print(self, *lines: str) -> None:
        self.write("".join(f"{line}\n" for line in lines))

    def warn(self, line: str) -> None:
        self.stdio.stderr.write(f"{line}\n".encode("utf-8", "replace"))

    def fail(self, line: str, status: int = 1) -> None:
        """Reports an error, and lets the command go on."""
        self.warn(line)
        self.status = status

    def save(self, name: str, data: bytes) -> None:
        if name in ("/dev/tty", "/dev/stdout"):
            self.write(data)
        elif name != "/dev/null":
            self.files.write(self.path(name), data)

    def settle(self) -> None:
        self.device.rig.link.settle()

    def not_modelled(self, what: str) -> Failure:
        return Failure(f"{self.name}: {what} is not modelled", NOT_MODELLED)

    # Arguments, as toybox's commands read them

    def options(self, short: str, *long: str) -> list[tuple[str, str]]:
        """Takes the options out of `args`."""
        try:
            options, self.args = getopt.gnu_getopt(self.args, short, list(long))
        except getopt.GetoptError as error:
            option = f"{'-' if len(error.opt) == 1 else '--'}{error.opt}"
            if "requires" in error.msg:
                raise Failure(f"{self.name}: Missing argument to {option}") from None
            raise self.not_modelled(f"the option {option}") from None
        return options

    def inputs(self) -> Iterator[tuple[str, Iterator[bytes]]]:
        """Each file in `args`, or standard input, in pieces."""
        for name in self.args or ["-"]:
            if name == "-":
                yield name, iter(()) if self.stdio.stdin is None else iter(self.stdio.stdin.read, b"")
                continue
            try:
                yield name, iter([b"" if name == "/dev/null" else self.files.read(self.path(name))])
            except FileError as error:
                self.fail(f"{self.name}: {name}: {error}")

    # Arguments, as android.os.ShellCommand reads them for am, pm and wm

    def next_arg(self, after: str) -> str:
        if not self.args:
            raise IllegalArgumentException(f'Argument expected after "{after}"')
        return self.args.pop(0)

    def next_option(self) -> str:
        """Empty if the next argument is no option. There is one user, so `--user` can only name that one."""
        option = self.args.pop(0) if self.args and self.args[0].startswith("-") else ""
        if option != "--user":
            return option
        if (user := self.next_arg(option)) not in ("0", "current", "all"):
            raise self.not_modelled(f"user {user}")
        return self.next_option()

    def no_options(self) -> None:
        if option := self.next_option():
            raise self.not_modelled(f"the option {option}")

    def no_more(self) -> None:
        if self.args:
            raise self.not_modelled(f"the argument '{self.args[0]}'")

    def dispatch(self, verbs: Mapping[str, Callable[[Call], None]]) -> None:
        """Runs the subcommand that the next argument names."""
        verb = self.args.pop(0) if self.args else "help"
        if verb in ("help", "-h"):
            self.print(f"{self.name}: modelled commands:", *(f"  {name}" for name in verbs))
        elif verb in verbs:
            verbs[verb](self)
        else:
            gap = f"\n{self.name} {verb} is not modelled" if verb in _OTHER_VERBS.get(self.name, "").split() else ""
            raise Failure(f"Unknown command: {verb} (modelled: {', '.join(verbs)}){gap}", 255)


def lines_of(pieces: Iterator[bytes]) -> Iterator[list[bytes]]:
    """The whole lines that each piece completes, with their ends."""
    rest = bytearray()
    for piece in pieces:
        whole, newline, tail = piece.rpartition(b"\n")
        if newline:
            yield [line + b"\n" for line in (bytes(rest) + whole).split(b"\n")]
            rest.clear()
        rest += tail
        if len(rest) > MAX_CAPTURE_BYTES:
            raise Failure(f"/system/bin/sh: a line is over {MAX_CAPTURE_BYTES >> 20} MiB")
    if rest:
        yield [bytes(rest)]


def whole_number(text: str) -> int | None:
    return int(text) if re.fullmatch(r"[-+]?[0-9]{1,18}", text) else None


class NumberFormatException(IllegalArgumentException):
    def __init__(self, text: str) -> None:
        super().__init__(f'For input string: "{text}"')


NumberFormatException.java_name = "java.lang.NumberFormatException"


def java_int(text: str, bits: int = 32) -> int:
    """Integer.decode, without its octal."""
    match = re.fullmatch(r"([-+]?)(?:(?:0[xX]|#)([0-9a-fA-F]{1,16})|([0-9]{1,19}))", text)
    number = match and int(match[1] + (match[2] or match[3]), 16 if match[2] else 10)
    if number is None or not -(2 ** (bits - 1)) <= number < 2 ** (bits - 1):
        raise NumberFormatException(text)
    return number
