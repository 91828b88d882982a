"""What the commands share: the error boundary, the common options, and output.

A command returns its exit status, or None for 0. With --json it prints its result with print_json(), once.
"""

from __future__ import annotations

import io
import json
import os
import re
import sys
import traceback
from collections.abc import Callable, Iterable, Sequence
from contextlib import redirect_stdout, suppress
from dataclasses import asdict
from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, TextIO

import typer

from actors.kernel.errors import ReplayFileError
from droidsim.base.errors import EngineError, InputError, StepError
from droidsim.base.results import Finding
from droidsim.cli.interrupts import interruptible
from droidsim.control.logcat import printable

if TYPE_CHECKING:
    from rich.console import Console

    from droidsim.load.mapping import Mapping

CLEAN, FOUND, BAD_INPUT, FAULT, UNSUPPORTED, INTERRUPTED = 0, 1, 2, 3, 4, 130
DEFAULT_OUT = Path("out")


class EngineName(StrEnum):
    ray = "ray"
    sim = "sim"


def _check_address(address: str | None) -> str | None:
    if address is not None and not (
        re.fullmatch(r"[^/\s]+:[0-9]{1,5}", address) and int(address.split(":")[-1]) < 2**16
    ):
        raise InputError(f"--address needs the head of a Ray cluster as HOST:PORT, not {address!r}.")
    return address


EngineOption = Annotated[
    EngineName, typer.Option("--engine", envvar="DROIDSIM_ENGINE", help="Live actors on Ray, or a simulated clock.")
]
AddressOption = Annotated[
    str | None, typer.Option("--address", metavar="HOST:PORT", callback=_check_address, help="Join this Ray cluster.")
]
SeedOption = Annotated[int, typer.Option("--seed", min=0, max=2**62, metavar="N", help="Decides every random choice.")]
OutOption = Annotated[Path, typer.Option("--out", metavar="DIR", help="The folder for the files.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print the result as one JSON object.")]
DeviceOption = Annotated[
    str | None, typer.Option("--device", metavar="CONFIG", help="A device's name or file, in place of the flow's.")
]
InstallOption = Annotated[
    list[Path] | None, typer.Option("--install", metavar="PATH", help="Install this APK or app too. May be repeated.")
]
EnvOption = Annotated[
    list[str] | None, typer.Option("--env", "-e", metavar="NAME=VALUE", help="A variable for the flow.")
]


class _Names:
    mapping: Mapping | None = None  # of the command that is running


def _use_mapping(path: Path | None) -> Path | None:
    if path is not None:
        from droidsim.load.mapping import Mapping

        _Names.mapping = Mapping(path)
    return path


MappingOption = Annotated[
    Path | None,
    typer.Option("--mapping", metavar="FILE", callback=_use_mapping, help="R8's mapping.txt, to undo its names."),
]


def retraced(value: Any) -> Any:
    """A text, or plain data, with the names that --mapping gives."""
    return value if _Names.mapping is None else _Names.mapping.retrace(value)


def parse_variables(pairs: list[str]) -> dict[str, str]:
    for pair in pairs:
        if not pair.partition("=")[0] or "=" not in pair:
            raise InputError(f"--env needs NAME=VALUE, not {pair!r}.")
    return dict(pair.split("=", 1) for pair in pairs)


def exit_status(findings: Iterable[Finding], failed: bool = False) -> int:
    """The status of a command that ends with these findings. Leave out those that the flow expected.

    `failed` is any other failure, such as a step's. Beside `unsupported` it is taken to follow from that: a step
    that fails in its own right is an `assertion` finding.
    """
    kinds = {finding.kind for finding in findings}
    if kinds == {"unsupported"}:
        return UNSUPPORTED
    return FOUND if kinds or failed else CLEAN


# Output


class _Json:
    stream: TextIO | None = None  # standard output, while all else that is printed goes to standard error
    printed = False


@cache
def console(stderr: bool = False) -> Console:
    """It reads no markup, so users' text stays text. With --json it writes to standard error."""
    from rich.console import Console

    class Plain(Console):
        def on_broken_pipe(self) -> None:
            """Rich would exit with 1, which here means a finding."""
            self.quiet = True
            os.dup2(os.open(os.devnull, os.O_WRONLY), self.file.fileno())

    return Plain(stderr=stderr, markup=False, highlight=False, emoji=False, soft_wrap=True)


def say(text: str = "", style: str | None = None, stderr: bool = False) -> None:
    console(stderr).print(printable(retraced(text)), style=style)


def print_table(
    title: str, columns: Sequence[str], rows: Iterable[Sequence[object]], right: Sequence[str] = ()
) -> None:
    """Nothing is cut or wrapped, so that the output can be searched. `right` names the columns of numbers."""
    lines = [list(columns), *([printable(str(cell)).replace("\n", " ") for cell in row] for row in rows)]
    widths = [max(map(len, cells)) for cells in zip(*lines, strict=True)]
    say(title, "bold")
    for number, line in enumerate(lines):
        cells = zip(columns, line, widths, strict=True)
        text = "  ".join(cell.rjust(width) if name in right else cell.ljust(width) for name, cell, width in cells)
        say(f"  {text}".rstrip(), "dim" if number == 0 else None)
    say()


def print_finding(finding: Finding, expected: bool = False) -> None:
    say(f"{'Expected' if expected else 'Found'}: {finding}", "yellow" if expected else "bold red")
    for line in finding.stack.rstrip().splitlines():
        say(f"    {line}")
    say()


def print_warnings(warnings: Iterable[str]) -> None:
    for warning in warnings:
        say(f"Warning: {warning}\n", "yellow")


def print_verdict(status: int, about: str = "") -> None:
    """A command's last line, for the status that exit_status() gave."""
    word, color = {CLEAN: ("PASSED", "green"), UNSUPPORTED: ("UNSUPPORTED", "yellow")}.get(status, ("FAILED", "red"))
    say(f"{word} {about}".rstrip(), f"bold {color}")


def finding_json(finding: Finding, **more: Any) -> dict[str, Any]:
    return asdict(finding) | more


def print_json(result: dict[str, Any]) -> None:
    """`result` needs `ok`; `findings` is empty unless it is given."""
    _Json.printed = True
    whole = retraced({"ok": result["ok"], "findings": []} | result)
    print(json.dumps(whole, indent=2, default=str), file=_Json.stream or sys.stdout, flush=True)


# The error boundary


def _explain(error: Exception) -> tuple[int, str]:
    if isinstance(error, typer.TyperException):
        context = getattr(error, "ctx", None)
        message = error.format_message() if hasattr(error, "format_message") else str(error)
        return BAD_INPUT, f"{message}\nTry '{context.command_path if context else 'droidsim'} --help'."
    if isinstance(error, InputError | ReplayFileError):
        return BAD_INPUT, str(error)
    if isinstance(error, StepError):
        return FOUND, str(error)
    if isinstance(error, EngineError):
        return FAULT, str(error)
    if isinstance(error, OSError) and error.strerror:
        return FAULT, f"{error.filename}: {error.strerror}." if error.filename else f"{error.strerror}."
    where = traceback.extract_tb(error.__traceback__)[-1]
    return FAULT, (
        f"{type(error).__name__}: {error} (at {where.filename}:{where.lineno}). "
        "This is a fault in droidsim. Set DROIDSIM_DEBUG=1 for the traceback."
    )


def guarded(work: Callable[[], object], as_json: bool) -> int:
    """Runs a command, and turns whatever ends it into an exit status and one message."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    _Json.stream, _Json.printed = sys.stdout, False
    message = ""
    with interruptible():
        try:
            with redirect_stdout(sys.stderr if as_json else sys.stdout):
                returned = work()
            status = returned if isinstance(returned, int) else CLEAN
        except (KeyboardInterrupt, typer.Abort):
            status = INTERRUPTED
        except Exception as error:
            if os.environ.get("DROIDSIM_DEBUG"):
                traceback.print_exc()
            status, message = _explain(error)
        if message := "Interrupted." if status == INTERRUPTED else message:
            with suppress(OSError):
                print(f"droidsim: {printable(message)}", file=sys.stderr)
                if as_json and not _Json.printed:
                    print_json({"ok": False, "error": message})
    _Json.stream = _Names.mapping = None
    return status
