"""droidsim inspect"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Any

import typer

from droidsim.cli import common
from droidsim.cli.common import DeviceOption, JsonOption, say

_MOST_OF_LIBRARIES = 25


def command(
    app: Annotated[Path, typer.Argument(metavar="APP", help="An APK, a one-file app or an app folder.")],
    as_json: JsonOption = False,
    device: DeviceOption = None,
) -> None:
    """Show an app's components, and what it refers to that droidsim lacks."""
    from droidsim.load.config import load_config
    from droidsim.load.inspection import inspect_app

    facts = inspect_app(app, load_config(device))
    if as_json:
        common.print_json({"ok": True, "findings": [], **facts})
        return
    version = f" {facts['version_name']}" if facts["version_name"] else ""
    say(f"{facts['package']}{version}, for API level {facts['target_sdk']}\n", "bold")
    rows = [(each["kind"], each["name"], each["note"]) for each in facts["components"]]
    common.print_table("Components", ("kind", "name", ""), rows)
    if facts["native_libraries"]:
        say(f"Native libraries, which cannot be loaded: {', '.join(facts['native_libraries'])}\n", "yellow")
    _print_gaps("Lacking, in the app's own code", facts["lacks"]["app"], None)
    _print_gaps("Lacking, in its libraries", facts["lacks"]["libraries"], _MOST_OF_LIBRARIES)
    if any(facts["lacks"].values()):
        say("A run stops as unsupported only if it reaches one of these. Most of a library is never reached.")
    else:
        say("It refers to nothing that droidsim lacks.")


def _print_gaps(title: str, gaps: list[dict[str, Any]], most: int | None) -> None:
    rows: list[tuple[object, str]] = [(each["uses"], each["name"]) for each in gaps[:most]]
    if len(rows) < len(gaps):
        rows.append(("", f"... and {len(gaps) - len(rows)} more; --json lists all"))
    if rows:
        common.print_table(title, ("uses", "name"), rows, right=("uses",))
