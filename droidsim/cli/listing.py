"""droidsim list"""

from __future__ import annotations

from droidsim.cli import common
from droidsim.cli.common import JsonOption


def command(as_json: JsonOption = False) -> None:
    """Show the bundled scenarios and devices."""
    from droidsim.flow.catalog import bundled_scenarios, description_of
    from droidsim.load.config import bundled_devices

    groups = {
        group: [{"name": name, "description": description_of(path), "path": str(path)} for name, path in paths.items()]
        for group, paths in (("scenarios", bundled_scenarios()), ("devices", bundled_devices()))
    }
    if as_json:
        common.print_json({"ok": True, **groups})
        return
    for group, use in (("scenarios", "Scenarios, for 'droidsim run NAME'"), ("devices", "Devices, for --device NAME")):
        common.print_table(use, ("name", ""), [(entry["name"], entry["description"]) for entry in groups[group]])
