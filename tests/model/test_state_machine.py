"""Random windows, launches and deaths. Once settled the services agree, and in the end nothing is left."""

import contextlib
import os

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule

from droidsim import Device
from droidsim.control.invariants import Snapshots, violations
from tests.model.conftest import SMALL
from tests.model.puppet import ALERT, AppError, Puppet

PACKAGES = ("com.example.a", "com.example.b")
EXTRA = """
    class Second(Main): pass
    class Glass(Main): theme = "@android:style/Theme.Translucent.NoTitleBar"
    class Wide(Main): screen_orientation = "landscape"
    added = []
    def pick(n):
        view = added[n % len(added)]
        return view, view.get_context().get_system_service("window")
"""
FLAGS = [0x2, 0x4, 0x8, 0x10, 0x20, 0x80, 0x100, 0x200, 0x400, 0x2000, 0x20000, 0x40000, 0x80000, 0x100000, 0x200000]
apps, numbers, settles = st.sampled_from(PACKAGES), st.integers(0, 9), st.booleans()
flags = st.lists(st.sampled_from(FLAGS), unique=True, max_size=3).map(sum)


class Windows(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.d = Device(config={"display": SMALL})
        self.apps = {package: Puppet(self.d, package, [ALERT], extra=EXTRA) for package in PACKAGES}
        self.settled = True

    def run(self, package, code, settle):
        # Many of these are refused, as they should be. The services must stay in step all the same.
        with contextlib.suppress(AppError, TypeError):
            self.apps[package](code, settle)
        self.settled = settle

    @rule(package=apps, kind=st.sampled_from([2, 1000, 1001, 1003, 2038, 2038, 2002]), flags=flags, settle=settles)
    def add(self, package, kind, flags, settle):
        self.run(package, f"add('w', type={kind}, flags={flags}); added.append(w)", settle)

    @rule(package=apps, n=numbers, flags=flags, x=st.integers(-900, 900), size=st.integers(-2, 900), settle=settles)
    def update(self, package, n, flags, x, size, settle):
        code = f"view, wm = pick({n}); p = view.get_layout_params(); p.flags, p.x, p.width = {flags}, {x}, {size}"
        self.run(package, f"{code}; wm.update_view_layout(view, p)", settle)

    @rule(package=apps, n=numbers, call=st.sampled_from(["remove_view", "remove_view_immediate"]), settle=settles)
    def remove(self, package, n, call, settle):
        self.run(package, f"view, wm = pick({n}); wm.{call}(view)", settle)

    @rule(package=apps, n=numbers, visibility=st.sampled_from([0, 4, 8]), settle=settles)
    def set_visibility(self, package, n, visibility, settle):
        self.run(package, f"pick({n})[0].set_visibility({visibility})", settle)

    @rule(
        package=apps,
        code=st.sampled_from(
            [
                *(f"a.start_activity(Intent(a, {name}))" for name in ("Second", "Glass", "Wide")),
                "a.finish()",
                "a.recreate()",
                "Dialog(a).show()",
                "Toast.make_text(a, 'x', 0).show()",
                "a.set_content_view(SurfaceView(a))",
                "a.get_system_service('input_method').toggle_soft_input()",
                "Handler().post(lambda: 1 / 0)",
            ]
        ),
        settle=settles,
    )
    def act(self, package, code, settle):
        self.run(package, code, settle)

    @rule(package=apps, action=st.sampled_from(["launch", "launch", "kill", "force_stop"]), settle=settles)
    def manage(self, package, action, settle):
        getattr(self.d, action)(package, settle=settle)
        self.settled = settle

    @rule(key=st.sampled_from(["back", "home", "power", "wakeup", "menu"]), settle=settles)
    def press(self, key, settle):
        self.d.press(key, settle=settle)
        self.settled = settle

    @rule(degrees=st.sampled_from([0, 90, 270]), settle=settles)
    def rotate(self, degrees, settle):
        self.d.rotate(degrees, settle=settle)
        self.settled = settle

    @invariant()
    def the_services_agree(self):
        if self.settled:
            self.d.check_invariants()
        assert [f for f in self.d.findings() if f.package not in PACKAGES] == []
        assert {f.exception for f in self.d.findings()} <= {"WindowLeaked", "ZeroDivisionError", "ANR"}

    def teardown(self):
        with self.d as d:
            for package in PACKAGES:
                d.force_stop(package)
            d.wait(20_000)
            assert d.settle()
            state = d.rig.do(Snapshots.take)
            assert violations(state) == []
            assert [w.name for w in state.windows.windows if w.package in PACKAGES or w.title == "Toast"] == []
            assert [a.package for a in state.activities.activities] == ["com.android.launcher3"]


TestWindows = Windows.TestCase
TestWindows.settings = settings(
    max_examples=int(os.environ.get("DROIDSIM_EXAMPLES", "15")),
    stateful_step_count=30,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)


def test_the_checkers_notice_a_disagreement(d, app):
    def tampered(change):
        state = d.rig.do(Snapshots.take)
        change(state)
        return " ".join(violations(state))

    assert tampered(lambda state: None) == ""
    assert "input channels" in tampered(lambda state: state.input.channels.pop())
    assert "layers" in tampered(lambda state: state.composer.layers.pop())
    assert "focus" in tampered(lambda state: setattr(state.input, "focused", 0))
    assert "dead process" in tampered(lambda state: state.activities.processes.popitem())
    assert "activities" in tampered(lambda state: state.activities.activities.pop())
