"""The short, seeded version of `python -m benchmarks.races`."""

from dataclasses import replace

import pytest
from msgspec import structs

from benchmarks.races import TIMING
from droidsim import explore
from droidsim.flow import load_flow
from droidsim.race.disturb import DISTURBANCES
from droidsim.race.explorer import _conclude, _Files
from droidsim.race.subjects import FlowSubject
from droidsim.race.survey import Survey

FB01, FB02, FB04, FB06, FB09, FB11, FB18 = TIMING
# The two events, as each report gives them, in the failing order.
RACES = {
    FB01: ("WMS removed Edit's token", "SaveTask.on_post_execute (app.py:42) tried to add the dialog"),
    FB02: ("WMS removed the toast's token", "add the toast's window"),
    FB04: ("Main was destroyed", "LoadTask.on_post_execute (app.py:33)"),
    FB06: ("Main.on_slider_touch (app.py:23)", "Main.on_fade_end (app.py:42)"),
    FB09: ("found no traversal scheduled", "marked a traversal as scheduled"),
    FB11: ("Main.open_form (app.py:19) ran for the 2nd time", ""),
    FB18: ("Main.", "Main.connect's callback (app.py:41)"),
}


def search(flow, symptom, limit=200, disturbances=()):
    def found(survey):
        return [group for group, tally in survey.tallies.items() if tally.finding.exception == symptom]

    survey = Survey(FlowSubject(flow), "mix", 1, limit, disturbances)
    survey.run(on_schedule=found)
    return survey, found(survey)


def changed(name, old, new):
    flow = load_flow(name)
    [(path, source)] = flow.packages[0].sources.items()
    assert old in source
    return replace(flow, packages=[structs.replace(flow.packages[0], sources={path: source.replace(old, new)})])


@pytest.mark.parametrize("name", TIMING)
def test_is_found_explained_and_replayed(name, cli, tmp_path):
    survey, [group] = search(load_flow(name), TIMING[name])
    finding = _conclude(survey, group, _Files(tmp_path, 1))
    assert all(part in event for part, event in zip(RACES[name], finding.race, strict=True)), finding.race
    assert finding.explanation.endswith("the other order passes.")
    status, result = cli("replay", finding.replay)
    assert (status, result["divergence"]) == (1, None)
    assert finding.message in [each["message"] for each in result["findings"]]
    assert cli("replay", finding.other_order)[0] == 0


@pytest.mark.parametrize("name", TIMING)
def test_the_fixed_app_is_clean_even_when_disturbed(name):
    survey, _ = search(load_flow(f"{name}/fixed"), "", 12, tuple(DISTURBANCES))
    assert not survey.tallies
    assert 0 < survey.disturbed < survey.schedules == 12


DISMISS = "self.activity.progress.dismiss()"
START = "self.start_activity(Intent(self, Form))"
OVERLAY = "self.local.set_z_order_media_overlay(True)"


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        (FB04, DISMISS, f"self.activity.progress.is_showing() and {DISMISS}"),
        (FB04, DISMISS, f"self.activity.is_finishing() or {DISMISS}"),
        (f"{FB11}/fixed", START, f"{START}; self.opening = False"),
        (f"{FB18}/fixed", OVERLAY, f"{OVERLAY}; {OVERLAY.replace('local', 'remote')}"),
    ],
)
def test_a_half_fix_still_fails(name, old, new):
    assert search(changed(name, old, new), TIMING[name.removesuffix("/fixed")])[1]


@pytest.mark.parametrize("api_level", [24, 26, 31])
def test_the_late_toast_crashes_on_api_25_only(api_level):
    always_late = changed(FB02, "sleep_between(200, 2500)", "sleep(2400)")
    assert explore(always_late, schedules=2, config={"api_level": api_level}).ok


def test_a_function_is_not_said_to_race_with_itself(tmp_path):
    result = explore("fb01-dialog-after-finish", schedules=1, out=tmp_path)
    [leak] = result.findings
    assert sorted("on_post_execute" in event for event in leak.race) == [False, True]
