import textwrap
from dataclasses import dataclass
from pathlib import Path

import pytest

from actors.kernel.engine import EventStream
from actors.replay import Recorder
from droidsim import Device

HEAD = """\
import random
from device.app import Activity, AlertDialog, Dialog
from device.os import Handler, Process, SystemClock, Thread, Trace
from device.util import Log
from device.view import WindowManager
from device.widget import Button

package = "com.example.app"

class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.button = Button(self)
        self.button.set_text("Go")
        self.button.set_background_color(0xFF20C060)
        self.button.set_on_click_listener(lambda view: self.go())
        self.set_content_view(self.button)

    def go(self):
"""


@dataclass
class Run:
    replay: Path
    events: EventStream
    result: object

    def first(self, name, **fields):
        return next(e for e in self.events if e.name == name and fields.items() <= e.fields.items())


@pytest.fixture(scope="session")
def record(tmp_path_factory):
    """Launches an app with one green button whose click runs `on_click`, and records what `drive` does then."""

    def record(on_click="pass", drive=lambda device: device.tap(text="Go"), tracing=True, **options):
        folder = tmp_path_factory.mktemp("run")
        (folder / "app.py").write_text(HEAD + textwrap.indent(textwrap.dedent(on_click), " " * 8), encoding="utf-8")
        with Recorder() as recorder:
            with Device(tracing=tracing, _recorder=recorder, **options) as device:
                device.launch(device.install(folder / "app.py"))
                result = drive(device)
            return Run(recorder.save(folder / "run.replay"), device.rig.engine.events, result)

    return record
