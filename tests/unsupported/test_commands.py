"""`unsupported` and warnings, as each command and the pytest plugin give them."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from droidsim.cli import main
from tests.toolkit.harness import REAL
from tests.unsupported.apps import FILL, folder, source

CASES = REAL.parent / "cases" / "field-bugs"
needs_cases = pytest.mark.skipif(not CASES.is_dir(), reason="../shared/cases is absent")
BINDS = source("self.bind_service()")
SIM = ("--engine", "sim")


def kinds(result):
    return [finding["kind"] for finding in result["findings"]]


@pytest.mark.parametrize(
    ("commands", "header"),
    [
        ("", ""),
        ("- assertVisible: Go", ""),
        ("- expectFinding: crash", ""),
        ("", "expectFinding: crash"),
        ("", "expectFinding: {message: bind_service}"),
    ],
)
def test_what_follows_from_it_is_no_second_finding(cli, flow, commands, header):
    status, result = cli("run", flow(f"- tapOn: Go\n{commands}", BINDS, header=header), *SIM)
    assert (status, result["ok"], kinds(result)) == (4, False, ["unsupported"])


def test_a_real_finding_beside_it_gives_1(cli, flow):
    other = source("1 / 0", package="com.example.b")
    status, result = cli("run", flow("- tapOn: Go\n- launchApp: com.example.b\n- tapOn: Go", BINDS, other), *SIM)
    assert (status, kinds(result)) == (1, ["unsupported", "crash"])
    closing = "onFlowComplete: [tapOn: Go]"
    status, result = cli("run", flow("- assertVisible: Absent", BINDS, header=closing), *SIM)
    assert (status, kinds(result)) == (1, ["assertion", "unsupported"])


@pytest.mark.parametrize("name", ["bind_service", "Context.bind_service", "android.content.Context.bind_service"])
def test_a_flow_can_expect_it(cli, flow, name):
    status, result = cli(
        "run", flow(f"- tapOn: Go\n- expectFinding: {{kind: unsupported, exception: {name}}}", BINDS), *SIM
    )
    assert (status, result["ok"], result["findings"][0]["expected"]) == (0, True, True)


def test_the_text_and_the_report_say_it(flow, tmp_path, capsys):
    path = flow("- tapOn: Go\n- assertVisible: Go", source("self.bind_service()", top="target_sdk = 36"))
    assert main(["run", str(path), *SIM, "--out", str(tmp_path / "out")]) == 4
    text, page = capsys.readouterr().out, (tmp_path / "out/report.html").read_text()
    assert "Found: unsupported in com.example.a: Context.bind_service" in text and "\nNot judged: " in text
    assert "Warning: com.example.a: target_sdk 36" in text and text.splitlines()[-1].startswith("UNSUPPORTED ")
    assert 'class="finding unsupported"' in page and 'class="notice">com.example.a: target_sdk 36' in page


def test_among_repeats_a_real_failure_wins(cli, flow):
    go = "t = SystemClock.uptime_millis(); SystemClock.sleep_between(0, 100)\n"
    path = flow("- tapOn: Go", source(go + "1 / 0 if SystemClock.uptime_millis() - t < 30 else self.bind_service()"))
    status, result = cli("run", path, *SIM, "--repeat", 6, "--seed", 1)
    runs = [kinds(run) for run in result["failed_runs"]]
    assert runs[0] == ["unsupported"] and ["crash"] in runs
    assert (status, kinds(result)) == (1, ["crash"])


def test_a_search_counts_it_and_tells_no_story(cli, flow):
    go = "t = SystemClock.uptime_millis(); SystemClock.sleep_between(0, 100)\n"
    app = source(go + "if SystemClock.uptime_millis() - t < 30: self.bind_service()", top="target_sdk = 36")
    status, result = cli("explore", flow("- tapOn: Go\n- assertVisible: Go", app), "--schedules", 12, "--out", "out")
    [finding] = result["findings"]
    assert (status, result["ok"], finding["kind"]) == (4, False, "unsupported") and 0 < finding["hits"] < 12
    assert (finding["race"], finding["departures"], finding["other_order"]) == (None, [], None)
    assert "target_sdk 36" in result["warnings"][0]
    assert kinds(cli("replay", finding["replay"])[1]) == ["unsupported"]


def test_an_app_that_stops_before_it_has_named_itself(cli, flow):
    app = "import device.nfc\n" + source().replace('"com.example.a"', '"com.example." + "a"')
    status, result = cli("run", flow("- tapOn: Go", app), *SIM)
    assert (status, kinds(result)) == (4, ["unsupported"])


def test_a_shell_command_that_is_not_modelled(cli, flow):
    status, result = cli("run", flow("- shell: am broadcast -a com.example.PING", source()), *SIM)
    assert (status, kinds(result)) == (4, ["unsupported"]) and "broadcast" in result["findings"][0]["message"]


@pytest.mark.parametrize(
    ("tag", "commands", "status"),
    [
        ("AbsoluteLayout", "", 0),
        ("AbsoluteLayout", "- assertVisible: Row 1", 4),
        ("AbsoluteLayout", "- tapOn: {id: it}", 4),
        ("androidx.recyclerview.widget.RecyclerView", "- assertVisible: Row 1", 4),
        ("AbsoluteLayout", "- pressKey: Home\n- assertVisible: Row 1", 1),
        ("TextVeiw", "- assertVisible: Row 1", 1),
        ("WebView", "", 4),
        ("fragment", "", 4),
    ],
)
def test_a_placeholder_is_a_warning_until_the_run_depends_on_it(cli, flow, tmp_path, tag, commands, status):
    app = folder(tmp_path / "app", "self.set_content_view('main')", layout=f'<{tag} android:id="@+id/it" {FILL}/>')
    got, result = cli("run", flow(f"- tapOn: Go\n{commands}", app), *SIM)
    assert got == status and f"main.xml:2: view class {tag}" in result["warnings"][0]
    assert status != 4 or (kinds(result) == ["unsupported"] and "main.xml:2" in result["findings"][0]["message"])


@needs_cases
@pytest.mark.parametrize(
    ("case", "names"),
    {
        21: ["DialogFragment"],
        22: ["Fragment"],
        23: ["LinearLayoutManager"],
        24: ["ServiceConnection"],
        25: ["NotificationManager.IMPORTANCE_LOW"],
        26: ["PictureInPictureParams"],
        27: ["api_level 36", "OnBackPressedCallback"],
    }.items(),
)
def test_field_bugs_that_need_more_of_android(cli, case, names):
    status, result = cli("run", CASES / f"FB-{case}", *SIM)
    assert (status, [finding["exception"] for finding in result["findings"]]) == (4, names)


@needs_cases
@pytest.mark.parametrize("case", ["FB-28", "FB-29", "FB-30"])
def test_field_bugs_that_reproduce(cli, case):
    expected = json.loads((CASES / "cases.json").read_text())[case]
    options = SIM if expected["mode"] == "run" else ("--schedules", 48)
    status, result = cli(expected["mode"], CASES / case, *options)
    [finding] = result["findings"]
    assert (status, finding["kind"]) == (1, "crash") and expected["expect"] in finding["stack"]
    Path("flow.yaml").write_text((CASES / case / "flow.yaml").read_text())
    Path("app.py").write_text((CASES / case / "app.py").read_text().replace("FIXED = False", "FIXED = True"))
    assert cli(expected["mode"], "flow.yaml", *options)[0] == 0


TESTS = """
def press(device):
    device.launch(device.install("app.py"))
    device.tap(text="Go")

def test_unaware(device):
    assert not device.findings()
    press(device)

def test_aware(device):
    press(device)
    assert device.findings()[0].kind == "unsupported"
"""


def test_a_test_does_not_pass_over_it_in_silence(tmp_path):
    (tmp_path / "app.py").write_text(BINDS)
    (tmp_path / "test_it.py").write_text(TESTS)
    output = subprocess.run([sys.executable, "-m", "pytest"], cwd=tmp_path, capture_output=True, text=True).stdout
    assert "FAILED test_it.py::test_unaware" in output and "1 failed, 1 passed, 1 warning" in output
    assert "UserWarning: unsupported in com.example.a: Context.bind_service" in output
