"""The droidsim command. Each subcommand is a module with a function `command`."""

from __future__ import annotations

import signal
import sys
from collections.abc import Sequence
from functools import partial
from typing import Annotated

import typer

from actors.kernel.collector import collecting_rarely
from droidsim.base.errors import EngineError
from droidsim.cli import common, explore, inspect, listing, new, replay, run, scale, serve
from droidsim.cli.supervisor import supervised

app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
app.command("run")(run.command)
app.command("explore")(explore.command)
app.command("replay")(replay.command)
app.command("scale")(scale.command)
app.command("serve")(serve.command)
app.command("inspect")(inspect.command)
app.command("new")(new.command)
app.command("list")(listing.command)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"droidsim {version('droidsim')}")
        raise typer.Exit


@app.callback(invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
def _options(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Simulates Android's activity, window, input and composition stack.

    Exit status: 0 clean, 1 a finding or a failed step, 2 bad input, 3 droidsim's own fault or the machine's.
    """
    if context.invoked_subcommand is None:
        print(context.get_help())


def main(arguments: Sequence[str] | None = None) -> int:
    """Returns the exit status. Without `arguments` it takes the process for its own, and supervises it."""
    words = list(sys.argv[1:] if arguments is None else arguments)
    guarded = partial(common.guarded, as_json="--json" in words)
    command = partial(guarded, lambda: app(words, prog_name="droidsim", standalone_mode=False))
    if arguments is not None:
        return command()
    with collecting_rarely():
        status = supervised(command, on_lost=lambda how: guarded(partial(_raise_for_lost_process, how)))
    # All that is left is for Ray to shut down, and a Ctrl-C in that would leave its processes behind.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    return status


def _raise_for_lost_process(how: str | None) -> None:
    if how is None:
        raise KeyboardInterrupt
    raise EngineError(
        f"The process that ran the command {how} before it had a result. On sim, C code that an app calls can "
        "do that; with --engine ray each app has a process of its own."
    )
