"""Replay files after the model or the app has changed."""

import ast
import re
from pathlib import Path

import pytest

import droidsim
from actors.kernel.messages import Death
from actors.replay import Recorder, Recording
from actors.replay.recipe import ACTIONS
from droidsim.cli import main
from tests.replay.altered import altered_model

LATE_DIALOG = """
def go(self):
    Thread(self.save).start()

def save(self):
    SystemClock.sleep_between(100, 2000)
    self.run_on_ui_thread(self.report)

def report(self):
    Dialog(self).show()
"""
LEAVE = "wait: [0, 1000]; back; wait: 3000"


def exceptions(findings):
    return [finding["exception"] for finding in findings]


@pytest.fixture
def race(write_flow, tmp_path):
    """The replay file of a dialog that is shown after Back."""
    findings = droidsim.explore(write_flow(LATE_DIALOG, LEAVE), schedules=10, out=tmp_path / "race").findings
    return next(finding.replay for finding in findings if finding.exception == "BadTokenException")


def changed(tmp_path, old, new):
    source = (tmp_path / "app.py").read_text()
    assert old in source
    (tmp_path / "fixed.py").write_text("# Every line has moved.\n" + source.replace(old, new))
    return tmp_path / "fixed.py"


def test_the_tape_is_used_while_it_fits_and_then_the_recipe(race, cli, tmp_path):
    (tmp_path / "app.py").unlink()
    (tmp_path / "flow.yaml").unlink()
    status, result = cli("replay", race)
    assert (status, result["status"], result["divergence"]) == (1, "exact", None)
    with altered_model(1.9):
        status, result = cli("replay", race, "--out", tmp_path / "again")
    assert (status, result["status"], exceptions(result["findings"])) == (1, "reproduced", ["BadTokenException"])
    assert "get_configuration" in result["divergence"]["got"]
    assert exceptions(result["recorded"]["findings"]) == ["BadTokenException"]
    assert "the other order passes" in result["recorded"]["explanation"]
    assert {"screen.png", "report.html", "recorded-screen.png"} <= {Path(file).name for file in result["files"]}
    assert "FATAL EXCEPTION" in (tmp_path / "again" / "recorded-logcat.txt").read_text()
    with altered_model(1.9):
        assert cli("replay", tmp_path / "again" / "run.replay")[1]["status"] == "exact"


def test_a_finding_that_the_model_no_longer_has_is_still_shown(race, cli, capsys, monkeypatch):
    monkeypatch.setattr("device.app.Dialog.show", lambda self: None)
    monkeypatch.setattr("droidsim.replay.reproduction._MODEL_RUNS", 5)
    status, result = cli("replay", race)
    assert (status, result["ok"], result["status"], result["findings"]) == (1, False, "not reproduced", [])
    assert exceptions(result["recorded"]["findings"]) == ["BadTokenException"]
    assert main(["replay", str(race)]) == 1
    assert re.search(r"BadTokenException.*Main\.report\(app\.py.*Not reproduced", capsys.readouterr().out, re.DOTALL)


@pytest.mark.parametrize(
    ("old", "new", "status", "exit_status"),
    [
        ("Dialog(self).show()", "self.is_finishing() or self.button.set_text('Saved')", "not reproduced", 0),
        ("Dialog(self).show()", "print('saved') or Dialog(self).show()", "reproduced", 1),
        ("def save(self)", "def save(self, again=False)", "reproduced", 1),
        ("self.save).start()", "self.work).start()\n\n    def work(self):\n        self.save()", "reproduced", 1),
    ],
    ids=["a fix", "no fix", "no change in behaviour", "another caller"],
)
def test_changed_code_meets_the_recorded_timing(race, cli, tmp_path, monkeypatch, old, new, status, exit_status):
    monkeypatch.setattr("droidsim.replay.reproduction._FIX_RUNS", 5)
    got, result = cli("replay", race, "--app", changed(tmp_path, old, new))
    assert (got, result["status"]) == (exit_status, status)
    assert all("(fixed.py:" in finding["stack"] for finding in result["findings"])


def test_a_shorter_sleep_is_noticed_though_the_tape_would_fit(write_flow, cli, tmp_path, monkeypatch):
    monkeypatch.setattr("droidsim.replay.reproduction._FIX_RUNS", 5)
    late = "def go(self):\n    self.gone = False\n    Thread(self.work).start()\n"
    late += "def work(self):\n    SystemClock.sleep_between(900, 1000)\n    assert not self.is_finishing()"
    assert cli("run", write_flow(late, "wait: 300; back; wait: 2000"), "--engine", "sim", "--out", tmp_path)[0] == 1
    status, result = cli("replay", tmp_path / "run.replay", "--app", changed(tmp_path, "900, 1000", "10, 20"))
    assert (status, result["status"], result["findings"]) == (0, "not reproduced", [])


def test_a_fix_is_not_cleared_by_a_recipe_that_no_longer_shows_the_bug(race, cli, tmp_path, monkeypatch):
    monkeypatch.setattr("device.app.Dialog.show", lambda self: None)
    monkeypatch.setattr("droidsim.replay.reproduction._MODEL_RUNS", 3)
    status, result = cli("replay", race, "--app", changed(tmp_path, "100, 2000", "100, 2001"))
    assert (status, result["status"]) == (1, "not reproduced")
    assert "says nothing about the change" in result["notes"][-1]


def test_the_flows_own_checks_judge_a_fix(write_flow, cli, tmp_path, monkeypatch):
    monkeypatch.setattr("droidsim.replay.reproduction._FIX_RUNS", 2)
    flow = write_flow("def go(self):\n    self.button.set_text('Gone')", "runFlow: checks/done.yaml")
    (tmp_path / "checks").mkdir()
    (tmp_path / "checks" / "done.yaml").write_text("- assertVisible: ${WORD}\n")
    monkeypatch.setenv("MAESTRO_API_KEY", "a secret")
    assert cli("run", flow, "-e", "WORD=Done", "--engine", "sim", "--out", tmp_path)[0] == 1
    assert Recording(tmp_path / "run.replay").recipe.flow.env == {"WORD": "Done"}
    (tmp_path / "checks" / "done.yaml").unlink()
    assert cli("replay", tmp_path / "run.replay", "--app", changed(tmp_path, "Gone", "Done"))[0] == 0
    status, result = cli("replay", tmp_path / "run.replay", "--app", changed(tmp_path, "Gone", "Lost"))
    assert (status, result["status"]) == (1, "reproduced")
    assert "'Lost'" in result["findings"][0]["message"]


@pytest.mark.parametrize("in_header", [True, False])
def test_a_finding_that_the_flow_expected_does_not_fail_the_replay(write_flow, cli, tmp_path, monkeypatch, in_header):
    monkeypatch.setattr("droidsim.replay.reproduction._FIX_RUNS", 2)
    flow = write_flow("def go(self):\n    1 / 0", "" if in_header else "expectFinding: {kind: crash}")
    flow.write_text("expectFinding: crash\n" * in_header + flow.read_text())
    assert cli("run", flow, "--engine", "sim", "--out", tmp_path)[0] == 0
    status, result = cli("replay", tmp_path / "run.replay")
    assert (status, result["ok"], [each["expected"] for each in result["findings"]]) == (0, True, [True])
    with altered_model():
        status, result = cli("replay", tmp_path / "run.replay")
    assert (status, result["status"], [each["expected"] for each in result["findings"]]) == (0, "reproduced", [True])
    status, result = cli("replay", tmp_path / "run.replay", "--app", changed(tmp_path, "1 / 0", "pass"))
    assert (status, result["status"], result["findings"]) == (0, "not reproduced", [])


def test_a_failed_test_is_judged_by_the_screen(write_flow, cli, tmp_path, monkeypatch):
    monkeypatch.setattr("droidsim.replay.reproduction._FIX_RUNS", 2)
    write_flow("def go(self):\n    self.button.set_text('Gone')")

    def says_done(device):
        device.launch(device.install(tmp_path / "app.py"))
        device.tap(text="Go")
        assert device.find(text="Done")

    [finding] = droidsim.explore(says_done, schedules=1).findings
    with altered_model(1.9):
        status, result = cli("replay", finding.replay)
    assert (status, result["status"], exceptions(result["findings"])) == (1, "reproduced", ["AssertionError"])
    assert "judged by what is on the screen" in result["notes"][-1]
    assert cli("replay", finding.replay, "--app", changed(tmp_path, "Gone", "Done"))[0] == 0


def test_a_service_that_was_lost_is_lost_again(cli, tmp_path):
    with Recorder() as recorder, droidsim.Device(_recorder=recorder) as device:
        [pid] = [process.pid for process in device.processes() if process.name == "WindowManagerService"]
        device.rig.engine.kill_host(pid, Death("crash", "ProcessDied", "Its actor was lost."))
        device.settle()
        recorder.save(tmp_path / "run.replay")
    with altered_model():
        status, result = cli("replay", tmp_path / "run.replay")
    assert (status, result["status"], exceptions(result["findings"])) == (1, "reproduced", ["ProcessDied"])


def test_a_window_of_microseconds_is_searched_for_again(cli, tmp_path):
    [finding] = droidsim.explore("fb09-sync-barrier-leak", schedules=8, out=tmp_path).findings
    with altered_model(1.9):
        status, result = cli("replay", finding.replay)
    assert (status, result["status"], exceptions(result["findings"])) == (1, "reproduced", ["SyncBarrierLeak"])


def test_the_file_that_was_replayed_into_its_own_folder_is_kept(write_flow, cli, tmp_path):
    assert cli("run", write_flow("def go(self):\n    pass"), "--engine", "sim", "--out", tmp_path)[0] == 0
    content = (tmp_path / "run.replay").read_bytes()
    with altered_model():
        status, result = cli("replay", tmp_path / "run.replay", "--out", tmp_path)
    assert (status, result["status"], (tmp_path / "recorded-1.replay").read_bytes()) == (0, "reproduced", content)


def test_every_call_that_droidsim_makes_to_a_service_is_an_action_of_a_recipe_or_only_asks():
    asks = re.compile(r"(get|list|is|check|resolve)_\w+|dump|snapshot|capture|start_activity_and_wait")
    calls = set()
    for path in Path(droidsim.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Attribute) and re.fullmatch(r"I[A-Z]\w+\.get\(\)", ast.unparse(node.value)):
                calls.add((ast.unparse(node.value).partition(".")[0], node.attr))
    assert ("IInputManager", "inject") in calls
    actions = {(interface.__name__, method) for interface, method in ACTIONS.values()}
    assert not {call for call in calls - actions if not asks.fullmatch(call[1])}
