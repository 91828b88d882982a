"""The default scenario and a real app's manifest and layouts, each run on Ray, recorded and replayed."""

import json
import shutil
from pathlib import Path

import pytest

from droidsim.cli import main
from tests.replay.altered import altered_model

ESPRESSO = Path(__file__).parents[3] / "shared" / "real" / "apps" / "espresso_basic"
ACTIVITIES = """\
from device.app import Activity
from device.content import Intent


class MainActivity(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.set_content_view("@layout/activity_main")
        self.find_view_by_id("changeTextBt").set_on_click_listener(self.change)
        self.find_view_by_id("activityChangeTextBtn").set_on_click_listener(self.open)

    def typed(self):
        return str(self.find_view_by_id("editTextUserInput").get_text())

    def change(self, view):
        self.find_view_by_id("textToBeChanged").set_text(self.typed())

    def open(self, view):
        self.start_activity(Intent(self, ShowTextActivity).put_extra("message", self.typed()))


class ShowTextActivity(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.set_content_view("@layout/activity_show_text")
        self.find_view_by_id("show_text_view").set_text(self.get_intent().get_string_extra("message"))
"""
FLOW = """\
install: [app]
---
- launchApp
- tapOn: {id: editTextUserInput}
- inputText: Espresso
- tapOn: {id: changeTextBt}
- assertVisible: {id: textToBeChanged, text: Espresso}
- tapOn: {id: activityChangeTextBtn}
- assertVisible: {id: show_text_view, text: Espresso}
"""


@pytest.fixture
def espresso(tmp_path):
    if not ESPRESSO.is_dir():
        pytest.skip("the real Android files are not beside this checkout")
    shutil.copytree(ESPRESSO, tmp_path / "app", copy_function=shutil.copyfile)
    (tmp_path / "app").chmod(0o755)
    (tmp_path / "app" / "activities.py").write_text(ACTIVITIES)
    (tmp_path / "flow.yaml").write_text(FLOW)
    return tmp_path / "flow.yaml"


@pytest.mark.parametrize("flow", ["default", "espresso"])
def test_a_run_on_ray_replays_exactly_and_then_by_its_recipe(flow, request, tmp_path, capsys):
    def droidsim(*words):
        status = main([*map(str, words), "--json"])
        result = json.loads(capsys.readouterr().out)
        assert (status, result["findings"]) == (0, [])
        return result

    (tmp_path / "patient.yaml").write_text("timeout_multiplier: 10\n")  # a busy host is no time-out on the device
    flow = request.getfixturevalue(flow) if flow == "espresso" else flow
    droidsim("run", flow, "--engine", "ray", "--device", tmp_path / "patient.yaml", "--out", tmp_path / "out")
    assert droidsim("replay", tmp_path / "out" / "run.replay")["status"] == "exact"
    with altered_model():
        assert droidsim("replay", tmp_path / "out" / "run.replay")["status"] == "reproduced"
