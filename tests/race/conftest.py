import json
import textwrap

import pytest

from droidsim.cli import main

HEAD = """\
from device.app import Activity, Dialog
from device.os import AsyncTask, Handler, Lock, SystemClock, Thread
from device.widget import Button

package = "com.example.app"

class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.button = Button(self)
        self.button.set_text("Go")
        self.button.set_on_click_listener(lambda view: self.go())
        self.set_content_view(self.button)

"""


@pytest.fixture
def write_flow(tmp_path):
    """An app with one button, Go, whose other methods are `methods` from line 15 on, and a flow that taps it."""

    def write(methods, steps="", api_level=29, tap="tapOn: Go"):
        (tmp_path / "app.py").write_text(HEAD + textwrap.indent(textwrap.dedent(methods).strip(), "    ") + "\n")
        header = f"appId: com.example.app\ninstall: [app.py]\ndevice: {{api_level: {api_level}}}\n---\n"
        lines = ["launchApp", tap, *filter(None, steps.split("; "))]
        (tmp_path / "flow.yaml").write_text(header + "".join(f"- {line}\n" for line in lines))
        return tmp_path / "flow.yaml"

    return write


@pytest.fixture
def cli(capsys):
    def run(*words):
        status = main([*map(str, words), "--json"])
        return status, json.loads(capsys.readouterr().out)

    return run


@pytest.fixture(autouse=True)
def _own_temporary_directory(tmp_path_factory, monkeypatch):
    monkeypatch.setattr("droidsim.race.explorer._scratch_folder", lambda: tmp_path_factory.getbasetemp())
