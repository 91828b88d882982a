"""The bundled field bugs that need no race, and the window scenarios. Symptoms are worded as they were reported."""

import re
import shutil

import pytest

from droidsim import Device
from droidsim.flow import load_flow, run_flow
from droidsim.load.config import CONFIGS

SYMPTOMS = {
    "fb03-old-overlay-type": r"crash .* BadTokenException: Unable to add window android\.view\.ViewRootImpl\$W@\w+ -- "
    "permission denied for window type 2002",
    "fb05-leaked-dialog": r"leak .* WindowLeaked: Activity \S+ has leaked window DecorView@\S+ that was originally add",
    "fb07-text-from-worker": "crash .* CalledFromWrongThreadException: Only the original thread that created a view",
    "fb08-toast-without-looper": r"crash .* Can't create handler inside thread that has not called Looper\.prepare\(\)",
    "fb10-no-focused-window": r"anr .* Input dispatching timed out \(.* does not have a focused window\)",
    "fb12-never-idle": "assertion .* No view with text 'Second screen'",
    "fb13-size-before-layout": r"assertion .* On screen: .*'Scale 0\.0'",
    "fb14-untrusted-touch": "assertion .* No view with text 'Refreshed'",
    "fb15-overlay-takes-focus": "assertion .* No view with text 'Space'",
    "fb16-fullscreen-resize": "assertion .* No view with text 'Sent'",
    "fb17-insecure-dialog": "assertion .* has #FFFFFF there",
    "fb19-static-after-death": "crash .* AttributeError: 'NoneType' object",
    "fb20-translucent-portrait": "crash .* IllegalStateException: Only fullscreen opaque activities can request orient",
}


def run(name, tmp_path):
    flow = load_flow(name)
    with Device(config=flow.config) as d:
        return run_flow(flow, d, tmp_path), d


@pytest.mark.parametrize("name", SYMPTOMS)
def test_the_faulty_app_shows_the_symptom_and_the_fixed_one_does_not(name, tmp_path):
    assert re.match(SYMPTOMS[name], str(run(name, tmp_path)[0].findings[0]))
    fixed, _ = run(f"{name}/fixed", tmp_path)
    assert (fixed.ok, list(fixed.findings)) == (True, [])


@pytest.mark.parametrize(
    ("name", "file", "old", "new", "passes"),
    [
        ("fb03-old-overlay-type", "app.py", "target_sdk = 26", "target_sdk = 25", True),
        ("fb13-size-before-layout", "app.py", "  self.fit_picture()", "  Handler().post(self.fit_picture)", False),
        ("fb14-untrusted-touch", "flow.yaml", "---", "device: {api_level: 30}\n---", True),
        ("fb20-translucent-portrait", "flow.yaml", "api_level: 26", "api_level: 27", True),
    ],
)
def test_the_variants_that_the_reports_mention(name, file, old, new, passes, tmp_path):
    folder = shutil.copytree(CONFIGS / "scenarios" / name, tmp_path / name)
    text = (folder / file).read_text()
    assert old in text
    (folder / file).write_text("from device.os import Handler\n" * file.endswith(".py") + text.replace(old, new))
    result, _ = run(folder / "flow.yaml", tmp_path)
    assert [finding.kind for finding in result.findings] == ([] if passes else ["assertion"])


def test_a_looper_that_never_idles_delays_on_destroy_by_ten_seconds():
    with Device(config={"api_level": 28}) as d:
        d.launch(d.install(CONFIGS / "scenarios/fb12-never-idle/app.py"))
        d.tap(text="Open")
        d.press("back")
        d.wait(10_000)
        times = {event["event"]: event["time_us"] for event in d.events()}
    assert 10 <= (times["am_on_destroy_called"] - times["am_finish_activity"]) / 1e6 < 10.3


@pytest.mark.parametrize("name", ["dialogs", "keyboard", "overlays", "rotation", "lock-screen"])
def test_the_window_scenarios_pass(name, tmp_path):
    result, _ = run(name, tmp_path)
    assert (result.ok, list(result.findings)) == (True, [])
    assert list(tmp_path.glob("*.png"))
