"""Each command's --out folder gets its report."""

import json
import re

import pytest
from perfetto.protos.perfetto.trace.perfetto_trace_pb2 import Trace
from typer.testing import CliRunner

from droidsim.cli import app

APP = """\
from device.app import Activity, Dialog
from device.os import SystemClock, Thread
from device.widget import Button

package = "com.example.save"

class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.set_content_view(Button(self))
        Thread(self.save).start()

    def save(self):
        SystemClock.sleep_between(0, 3000)
        self.run_on_ui_thread(lambda: Dialog(self).show())
"""
FLOW = """\
appId: com.example.save
install: [app.py]
device: {api_level: 29}
---
- launchApp
- wait: 500
- back
- wait: 3000
"""


@pytest.fixture
def droidsim(tmp_path, monkeypatch):
    """Runs a command, and returns the text of its report and the data in it."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "app.py").write_text(APP)
    (tmp_path / "flow.yaml").write_text(FLOW)

    def droidsim(line):
        result = CliRunner().invoke(app, [*line.split(), "--out", line.split()[0]], catch_exceptions=False)
        assert result.exit_code in (0, 1), result.output
        html = (tmp_path / line.split()[0] / "report.html").read_text("utf-8")
        data = re.search(r'id="data">(.*?)</script>', html)
        return html, data and json.loads(data[1])

    return droidsim


def test_run_and_replay(droidsim, tmp_path):
    _, run = droidsim("run flow.yaml --engine sim")
    _, again = droidsim("replay run/run.replay")
    assert "IWindowSession.relayout" in run["strings"] and len(run["frames"]) > 5
    assert (again["frames"], again["sequence"]) == (run["frames"], run["sequence"])
    for folder in (tmp_path / "run", tmp_path / "replay"):
        packets = Trace.FromString((folder / "trace.perfetto").read_bytes()).packet
        assert "traversal" in {packet.track_event.name for packet in packets}
        names = {json.loads(line)["event"] for line in (folder / "events.jsonl").read_text().splitlines()}
        assert "composite" in names and names.isdisjoint({"begin", "end", "oneway"})

    (tmp_path / "changed.py").write_text(APP.replace("self.set_content_view(Button(self))", "pass"))
    _, changed = droidsim("replay run/run.replay --app changed.py")
    assert "setContentView" in (tmp_path / "replay" / "recorded-events.jsonl").read_text().partition("example")[2]
    assert changed["frames"][-1] != run["frames"][-1]


def test_explore(droidsim):
    html, data = droidsim("explore flow.yaml --schedules 6 --workers 1")
    assert "BadTokenException" in html and "Failing order" in html and "Passing order" in html
    assert all(run["last"]["layers"] for run in data["runs"])


def test_scale(droidsim):
    html, _ = droidsim("scale --apps 2 --engine sim")
    assert "<svg" in html and "<td>WindowManagerService</td>" in html
