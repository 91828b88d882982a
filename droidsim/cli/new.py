"""droidsim new"""

from __future__ import annotations

import json
import re
import shlex
import unicodedata
from pathlib import Path
from typing import Annotated

import typer

from droidsim.base.errors import InputError
from droidsim.cli import common
from droidsim.cli.common import JsonOption, say

_APP = """\
from device.app import Activity
from device.view import Gravity
from device.widget import Button, LinearLayout, TextView

package = "{package}"
label = {label}


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.taps = saved_state.get_int("taps") if saved_state else 0

        self.count = TextView(self)
        self.count.set_text_size(32)
        self.count.set_gravity(Gravity.CENTER)
        button = Button(self)
        button.set_text("Count")
        button.set_on_click_listener(lambda view: self.show(self.taps + 1))

        column = LinearLayout(self)
        column.set_orientation(LinearLayout.VERTICAL)
        column.set_gravity(Gravity.CENTER)
        column.set_padding(96, 0, 96, 0)
        column.add_view(self.count)
        column.add_view(button)
        self.set_content_view(column)
        self.show(self.taps)

    def show(self, taps):
        self.taps = taps
        self.count.set_text(f"Taps: {{taps}}")

    def on_save_instance_state(self, out_state):
        super().on_save_instance_state(out_state)
        out_state.put_int("taps", self.taps)
"""
_FLOW = """\
# The count survives a rotation.
appId: {package}
install: [app.py]
---
- launchApp
- tapOn: Count
- assertVisible: "Taps: 1"
- setOrientation: LANDSCAPE_LEFT
- assertVisible: "Taps: 1"
"""


def command(
    folder: Annotated[Path, typer.Argument(metavar="NAME", help="The folder to make.")], as_json: JsonOption = False
) -> None:
    """Write a working app and a flow that tests it."""
    from droidsim.base.atomic import replacing, writable_folder

    name = folder.resolve().name
    if not name.isprintable():
        raise InputError(f"{name!r} cannot be an app's name: it has a character that cannot be printed.")
    word = re.sub(r"^[^a-z]+|[^a-z0-9]", "", unicodedata.normalize("NFKD", name).lower()) or "app"
    values = {"package": f"com.example.{word}", "label": json.dumps(name[:1].upper() + name[1:], ensure_ascii=False)}
    files = {folder / "app.py": _APP, folder / "flow.yaml": _FLOW}
    writable_folder(folder)
    for path in files:
        if path.exists() or path.is_symlink():
            raise InputError(f"{path} is already there, and nothing was written. Choose another name.")
    for path, template in files.items():
        with replacing(path) as draft:
            draft.write_text(template.format(**values), "utf-8")
    if as_json:
        common.print_json({"ok": True, "package": values["package"], "files": list(map(str, files))})
    else:
        say(f"Wrote {' and '.join(map(str, files))}. Run them with:\n\n  droidsim run {shlex.quote(str(folder))}")
