"""Three field bugs as APKs: in Java, in Kotlin, and minified."""

import pytest

from droidsim.base.results import Finding
from droidsim.flow import load_flow
from droidsim.load.mapping import Mapping
from droidsim.race.disturb import DISTURBANCES
from droidsim.race.explorer import _conclude, _Files
from droidsim.race.grouping import group_of, own_frames
from tests.race.apks.build import BANK, SLIDER, WATCH
from tests.race.test_field_bugs import search

each_app = pytest.mark.parametrize("app", [BANK, WATCH, SLIDER], ids=lambda app: app.name)
retrace = Mapping(SLIDER / "app.mapping").retrace


def line(app, method, file, text):
    """A frame as Java prints it, for the line of the source that holds `text`."""
    source = (app / "app/java" / file).read_text().split("\n")
    return f"{method}({file}:{next(number for number, each in enumerate(source, 1) if text in each)})"


# The symptom and the two events, as each report gives them, in the failing order.
RACES = {
    BANK: (
        "BadTokenException",
        "WMS removed Edit's token",
        line(BANK, "com.example.bank.Edit$SaveTask.onPostExecute", "Edit.java", "AlertDialog.Builder"),
    ),
    WATCH: (
        "IllegalArgumentException",
        "Main was destroyed",
        line(WATCH, "com.example.watch.Main$LoadTask.onPostExecute", "Main.kt", "dismiss"),
    ),
    SLIDER: (
        "IllegalStateException",
        line(SLIDER, "com.example.slider.Main.lambda$onCreate$0", "Main.java", "getAction"),
        line(SLIDER, "com.example.slider.Bubble$1.onAnimationEnd", "Bubble.java", "removeViewImmediate"),
    ),
}


def found(flow, symptom, folder):
    survey, [group] = search(flow, symptom)
    return _conclude(survey, group, _Files(folder, 1))


@each_app
def test_is_found_told_in_java_and_cleared_by_its_twin(app, cli, tmp_path):
    symptom, *events = RACES[app]
    finding = found(load_flow(app / "flow.yaml"), symptom, tmp_path)
    assert all(retrace(told).startswith(event) for event, told in zip(events, finding.race, strict=True)), finding.race
    assert finding.explanation.endswith("the other order passes.")
    assert finding.replay.read_bytes().count((app / "app.apk").read_bytes()) == 1
    status, result = cli("replay", finding.replay)
    assert (status, result["status"]) == (1, "exact")
    if app == SLIDER:  # this takes 60 schedules, so the cheapest app stands for the three
        assert "Bubble" not in finding.explanation + finding.stack
        status, result = cli("replay", finding.replay, "--app", app / "fixed.apk")
        assert (status, result["status"], result["findings"]) == (0, "not reproduced", [])


@each_app
def test_the_twin_is_clean_even_when_disturbed(app):
    survey, _ = search(load_flow(app / "flow.yaml", install=[app / "fixed.apk"]), "", 12, tuple(DISTURBANCES))
    assert not survey.tallies
    assert 0 < survey.disturbed < survey.schedules == 12


def test_a_late_step_is_told_with_the_line_that_it_holds_up(tmp_path):
    flow = (WATCH / "flow.yaml").read_text().replace("[300, 3000]", "740").replace("app.apk", str(WATCH / "app.apk"))
    (tmp_path / "flow.yaml").write_text(flow)
    finding = found(load_flow(tmp_path / "flow.yaml"), "IllegalArgumentException", tmp_path)
    sleep = line(WATCH, "com.example.watch.Main$LoadTask.doInBackground", "Main.kt", "sleep")
    [departure] = finding.departures
    assert f"late, before {sleep}" in departure or f"late, before {RACES[WATCH][2]}" in departure


@pytest.mark.parametrize("engine", ["sim", "ray"])
def test_java_kotlin_and_minified_apps_run_and_replay_exactly(engine, cli, tmp_path):
    apks = ", ".join(str(app / "app.apk") for app in (BANK, WATCH, SLIDER))
    steps = [
        "launchApp: com.example.slider",
        "tapOn: Volume",
        "launchApp: com.example.watch",
        "tapOn: Open notification",
        "extendedWaitUntil: {notVisible: Loading, timeout: 30000}",
        "launchApp",
        "tapOn: Edit account",
        "assertVisible: Account 1234",
    ]
    head = f"appId: com.example.bank\ninstall: [{apks}]\ndevice: {{timeout_multiplier: 10}}\n---\n"
    (tmp_path / "flow.yaml").write_text(head + "".join(f"- {step}\n" for step in steps))
    status, result = cli("run", tmp_path / "flow.yaml", "--engine", engine, "--out", tmp_path / "out")
    assert (status, result["findings"]) == (0, [])
    assert cli("replay", tmp_path / "out/run.replay")[1]["status"] == "exact"


def test_a_finding_goes_by_the_apps_package_before_its_libraries():
    def crash(*frames):
        stack = "".join(f"\n\tat {frame}" for frame in ("device.app.dialog.Dialog.show(dialog.py:9)", *frames))
        return Finding("crash", "com.shop.app.debug", "IllegalStateException", "", "IllegalStateException" + stack, 0)

    known, other = "androidx.fragment.app.Fragment.run(Fragment.java:5)", "com.maps.View.show(View.java:6)"
    made, own = "com.shop.app.Cart$$Outline0.m(D8$$SyntheticClass:0)", "com.shop.app.Cart.pay(Cart.kt:7)"
    assert own_frames(crash(known, other, made, own)) == [own, made]
    assert own_frames(crash(known, other)) == [other]
    assert own_frames(crash(known)) == [known]
    assert group_of(crash(known, own)) == group_of(crash(other, own)) != group_of(crash(known, own.replace("7", "8")))
