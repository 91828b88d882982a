"""Our event logs and window states against those recorded on real devices."""

import json
import re
from itertools import groupby

import pytest

from device.aidl.activity import IActivityManager
from device.aidl.window import IWindowManager
from device.os import SystemClock
from tests.model.puppet import Puppet

LINE = re.compile(r"(\d+) +\d+ I (\w+): (.*)")
# What the recordings have and Android 12 does not write: tags of Android 11, and of one vendor.
NOT_IN_12 = {"wm_stack_created", "wm_on_idle_called"}
EXTRA = """
    class Second(Main): pass
    class Form(Main):
        def setup(self):
            field = EditText(self)
            field.set_id("field")
            self.set_content_view(field)
"""


def by_process(log):
    """The tags that each process wrote, by its role. The real system server is our activity manager."""
    tags, roles = {}, {}
    for pid, tag, fields in LINE.findall(log):
        if tag.startswith(("wm_", "am_")) and tag not in NOT_IN_12:
            if tag.startswith("wm_on_"):
                roles[pid] = "home" if "auncher" in fields else "app"
            tags.setdefault(pid, []).append(tag)
    return {roles.get(pid, "system"): written for pid, written in tags.items()}


def is_subsequence(part, whole):
    rest = iter(whole)
    return all(item in rest for item in part)


def log_of(d, action):
    seen = len(d.logcat("events"))
    action()
    return d.logcat("events")[seen:]


def assert_agrees(recorded, ours):
    # Whether a task's move is logged, and where, differs among the recordings themselves.
    theirs = {role: [tag for tag in tags if tag != "wm_task_moved"] for role, tags in by_process(recorded).items()}
    ours = by_process(ours)
    assert theirs.keys() == ours.keys()
    for role, tags in theirs.items():
        assert is_subsequence(tags, ours[role]), (role, tags, ours[role])
        assert role == "system" or tags == ours[role]


@pytest.mark.parametrize("name", ["cold_launch_api30", "cold_launch_api33"])
def test_cold_launch(real, d, name):
    app = Puppet(d, launch=False)
    recorded, ours = (real / f"events/{name}.log").read_text(), log_of(d, lambda: d.tap(text=app.package))
    assert_agrees(recorded, ours)
    for tag, fields in re.findall(r"I (wm_on_\w+|wm_create_activity|wm_add_to_stopping): \[(.*)\]", recorded):
        assert re.search(rf"I {tag}: \[.*,{fields.split(',')[-1]}\]", ours)


def test_a_to_b_and_back(real, d):
    app = Puppet(d, extra=EXTRA)
    for name, action in (
        ("a_to_b", lambda: app("a.start_activity(Intent(a, Second))")),
        ("back_b_to_a", lambda: d.press("back")),
    ):
        recorded, ours = (real / f"events/{name}_api33.log").read_text(), log_of(d, action)
        assert_agrees(recorded, ours)
        reasons = re.compile(
            r"I wm_(?:on_\w+|pause_activity|add_to_stopping|finish_activity|destroy_activity): .*,(.*)\]"
        )
        assert reasons.findall(ours) == reasons.findall(recorded)


def test_hot_launch(real, d):
    app = Puppet(d, extra="Main.launch_mode = 'singleTask'")
    d.press("home")
    assert_agrees((real / "events/hot_launch_miui.log").read_text(), log_of(d, lambda: d.tap(text=app.package)))


def test_input_focus_during_a_launch(real, d):
    app = Puppet(d, launch=False)
    entry = re.compile(r"input_focus: \[(Focus \w+) .*,(reason=.*)\]")
    recorded = entry.findall((real / "events/launch_input_focus.log").read_text())
    assert entry.findall(log_of(d, lambda: d.launch(app.package))) == recorded


def test_the_token_has_one_number_in_both_processes(d):
    Puppet(d)
    log = d.logcat("events")
    assert re.findall(r"wm_restart_activity: \[0,(\d+)", log) == re.findall(r"wm_on_create_called: \[(\d+)", log)


def watch(d, action, ms=700):
    """Our states while `action` plays out, in the form of the recorded timelines."""
    states = []

    def sample():
        windows = IWindowManager.get().snapshot()
        states.append(
            {
                "focused_window": next((w.title for w in windows.windows if w.focused), ""),
                "activities": [[a.component, a.state, a.visible] for a in IActivityManager.get().snapshot().activities],
                "visible_windows": [[w.title, w.type, list(w.frame)] for w in windows.windows if w.visible],
            }
        )

    def run():
        sample()
        action()
        for _ in range(ms):
            sample()
            SystemClock.sleep(1)

    d.rig.do(run)
    return states


def role(name):
    return "home" if "auncher" in name else name and "app"


def changes(values):
    return [value for value, _ in groupby(values)]


def lifecycle(states, who):
    return changes(next((a[1] for a in state["activities"] if role(a[0]) == who), None) for state in states)


def focus(states):
    return changes(role(state["focused_window"]) for state in states)


def stacks(states):
    """Who is on screen, top first, without the bars and the launcher's second window."""
    names = {3: "splash", 2011: "keyboard", 2013: "wallpaper"}
    return changes(
        [names.get(kind) or role(title) for title, kind, _ in state["visible_windows"] if kind in (1, *names)]
        for state in states
    )


def timeline(real, name):
    return json.loads((real / f"timelines/{name}.json").read_text())


@pytest.fixture
def slow(boot):
    """Slow enough that a sample each millisecond sees every state."""
    return boot(latency={"binder_us": 50, "wake_us": 3000})


def test_cold_launch_states(real, slow):
    app = Puppet(slow, launch=False)
    recorded, ours = (
        timeline(real, "cold_launch_2020"),
        watch(slow, lambda: slow.launch(app.package, settle=False), 600),
    )
    assert focus(ours) == focus(recorded) == ["home", "", "app"]
    assert lifecycle(ours, "app") == lifecycle(recorded, "app")
    assert lifecycle(ours, "home") == lifecycle(recorded, "home")
    # The recording has two frames more: one with both the splash and the app, one with only the wallpaper left.
    brief = (["splash", "app", "home", "wallpaper"], ["app", "wallpaper"])
    assert stacks(ours) == [stack for stack in stacks(recorded) if stack not in brief]


def test_closing_with_back_states(real, slow):
    Puppet(slow)
    recorded = [state for state in timeline(real, "close_back") if state["ms"] >= 450]
    ours = watch(slow, lambda: slow.press("back", settle=False), 600)
    assert focus(ours) == focus(recorded) == ["app", "", "home"]
    assert lifecycle(ours, "home") == lifecycle(recorded, "home")
    # The recording lists the closing app behind the launcher, though it is drawn in front, as we list it.
    assert is_subsequence(map(sorted, stacks(ours)), map(sorted, stacks(recorded)))
    assert len(stacks(ours)) == 3
    assert stacks(ours)[-1] == stacks(recorded)[-1] == ["home", "wallpaper"]


def test_keyboard_states(real, slow):
    Puppet(slow, extra=EXTRA)("a.start_activity(Intent(a, Form))")
    slow.tap(id="field")
    ours, shown, hidden = (
        watch(slow, lambda: slow.press("back", settle=False), 80),
        timeline(real, "ime_appear"),
        timeline(real, "ime_hide"),
    )
    assert stacks(ours) == stacks(hidden) == [*stacks(shown), ["app"]]
    assert focus(ours) == focus(hidden) == ["app"]
    assert {tuple(w[2]) for state in ours for w in state["visible_windows"] if w[1] == 1} == {(0, 0, 720, 1280)}


@pytest.mark.parametrize(
    ("name", "extra"), [("rotate_2020", ""), ("rotate", "Main.config_changes = 'orientation|screenSize'")]
)
def test_rotation_states(real, slow, name, extra):
    Puppet(slow, extra=extra)
    recorded = [state for state in timeline(real, name) if state["ms"] < 5000]
    ours = watch(slow, lambda: slow.rotate(90, settle=False), 150)
    assert focus(ours) == focus(recorded)
    assert stacks(ours) == stacks(recorded)
    assert lifecycle(ours, "app") == lifecycle(recorded, "app") == ["RESUMED"]
    assert ours[-1]["visible_windows"][-1][2] == [0, 0, 1280, 720]
