"""What has been released keeps working, and nothing becomes public by accident."""

import ast
import inspect
import json
import subprocess
import sys
from pathlib import Path

import pytest

from droidsim import Device
from tests.surface import python_api, snapshot

ROOT = Path(__file__).parents[2]
RELEASED, ADDED = snapshot.read(snapshot.RELEASED), snapshot.read(snapshot.ADDED)


def python(*words):
    done = subprocess.run([sys.executable, *words], cwd=ROOT, capture_output=True, text=True, timeout=200)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def surface():
    """From a process of its own, since it imports every module, and other tests patch some."""
    shown = json.loads(python("-m", "tests.surface", "show"))
    return shown["facts"], set(shown["inherited"])


def test_all_that_was_released_is_still_there(surface):
    assert snapshot.losses(RELEASED, surface[0]) == []


def test_all_that_was_accepted_is_still_there(surface):
    assert snapshot.losses(RELEASED + ADDED, surface[0]) == [], "If it was never released, delete it from added.txt."


def test_nothing_is_public_by_accident(surface):
    gained = [key for key, _ in snapshot.additions(RELEASED + ADDED, *surface)]
    assert gained == [], f"Make these private, or promise to keep them: {snapshot.ACCEPT}"


def test_a_doctored_surface_is_caught(monkeypatch):
    from device.view import View
    from device.widget import Button

    monkeypatch.setattr("droidsim.flow.__all__", ["Flow", "load_flow", "run_flow"])
    monkeypatch.setattr(Device, "press", lambda self, name, settle=True: None)
    monkeypatch.setattr(Device, "wait", lambda self, ms=0, settle=False, reason="": None)
    monkeypatch.setattr(Device, "levitate", lambda self: None, raising=False)
    monkeypatch.setattr(View, "GONE", 9)
    monkeypatch.setattr(Button, "set_enabled", lambda self: None, raising=False)
    monkeypatch.setattr(python_api, "members", python_api.cache(python_api.members.__wrapped__))
    facts, inherited = python_api.describe()
    lines = [line for line in RELEASED if " " not in line[0]]
    assert sorted(loss.split()[0] for loss in snapshot.losses(lines, facts)) == [
        "device.view.View.GONE",
        "device.widget.Button.set_enabled",
        "droidsim.Device.press",
        "droidsim.flow.FlowResult",
    ]
    assert ("droidsim.Device.levitate", "def ()") in snapshot.additions(lines, facts, inherited)
    accepted = snapshot.accept(lines, [("droidsim.Device.sink", "def ()")], facts, inherited)
    assert snapshot.additions(lines + accepted, facts, inherited) == []
    assert len(snapshot.losses(lines + accepted, facts)) == 5


def test_a_lost_module_and_a_lost_name_are_caught():
    lines = [("module droidsim.gone", "names"), ("module droidsim.logcat", "names format_logcat gone")]
    assert len(snapshot.losses(lines, python_api.find_modules(lines))) == 2


@pytest.mark.parametrize(
    ("old", "kept_by", "broken_by"),
    [
        ("def (a, b=1)", ["def (a, b=1, c=2, *, d=3)", "def (a=0, b=1, **more)", "static (a, b=1)"], []),
        ("def (a, b=1)", [], ["def (a)", "def (a, b)", "def (a, b=2)", "def (b, a=1)", "def (a, c=0, b=1)"]),
        ("def (a, b=1)", [], ["def (a, *, b=1)", "def (a, /, b=1)", "def (a, b=1, *, c)", "attribute"]),
        ("def (a, /, *, b)", ["def (x, b)"], ["def (a, /)", "def (*, a, b)"]),
        ("def (*a, **b)", ["def (*x, c=1, **y)"], ["def (*a)", "def (**b)", "def (c=1, *a, **b)"]),
        ("static ()", [], ["def ()"]),
        ("names a b", ["names a b c"], ["names a"]),
        ("class A", ["class B A"], ["class B", "def ()"]),
        ("range 17 31", ["range 17 36", "range -inf inf"], ["range 18 31", "range 17 30"]),
        ("attribute", ["8"], ["def ()"]),
        ("'ray'", [], ["'sim'"]),
    ],
)
def test_what_counts_as_compatible(old, kept_by, broken_by):
    assert [new for new in kept_by + broken_by if snapshot.keeps(old, new)] == kept_by


def test_what_droidsim_exports_states_its_contract():
    undocumented = []
    for name, value in python_api.exported().items():
        if name.startswith("droidsim."):
            members = inspect.getmembers(value) if isinstance(value, type) else []
            own = {f"{name}.{key}": each for key, each in members if isinstance(each, property) or callable(each)}
            for key, each in {name: value, **own}.items():
                is_generated = (each.__doc__ or "").startswith(f"{key.rpartition('.')[2]}(")  # by @dataclass
                if "._" not in key and (not each.__doc__ or is_generated):
                    undocumented.append(key)
    assert undocumented == []


def test_the_internals_that_the_first_docs_showed(tmp_path):
    from actors.replay import Recorder, ReplayEngine, replay
    from device.aidl.surface import ISurfaceComposer

    recorder = Recorder(meta={"seed": 1})
    with Device("sim", _recorder=recorder) as device:
        booted_us = int(device.uptime_ms() * 1000)
        device.press("power")
    recorder.save(tmp_path / "run.replay", {"findings": []})
    with replay(tmp_path / "run.replay", tracing=True, rewrite=lambda message: None) as again:
        assert (again.divergence, list(again.events.findings)) == (None, [])
        assert (again.meta["seed"], again.meta["findings"]) == (1, [])
        assert again.call(lambda: ISurfaceComposer.get().capture(0, "system")).width == 1080
        whole = len(list(again.events))
    with ReplayEngine(tmp_path / "run.replay", tracing=True) as part:
        part.run(until_us=booted_us)
        assert 0 < len(list(part.events)) < whole
    assert {"--ip", "--port", "--join"} <= set(python("-m", "actors.ray.node", "--help").split())


OWN_CLASSES = Device.__mro__[:-1]
PRIVATE = {name for cls in OWN_CLASSES for name in (*vars(cls), *python_api.attributes_of(cls)) if name[0] == "_"}


def uses_of_private_names(source, own_classes=()):
    """Any of Device's, or any private name of something called a device. Its private keywords count too."""
    nodes = [each for each in ast.parse(source).body if getattr(each, "name", "") not in own_classes]
    for node in (inner for each in nodes for inner in ast.walk(each)):
        if isinstance(node, ast.Attribute) and node.attr[0] == "_" and not node.attr.endswith("__"):
            owner = ast.unparse(node.value).rpartition(".")[2].lstrip("_")
            if owner == "device" or (node.attr in PRIVATE and owner != "self"):
                yield node.lineno
        elif isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2] == "Device":
            yield from (node.lineno for each in node.keywords if (each.arg or "").startswith("_"))


def test_only_devices_own_classes_use_its_private_names():
    sample = "d._pid_of(1)\nself._device._engine\nDevice(_recorder=r)\nself._point\ndevice.rig, device.__class__"
    assert list(uses_of_private_names(sample)) == [1, 2, 3]
    found = []
    for path in sorted(file for folder in ("droidsim", "benchmarks") for file in (ROOT / folder).rglob("*.py")):
        own = [cls.__name__ for cls in OWN_CLASSES if path.samefile(inspect.getfile(cls))]
        found += [f"{path.relative_to(ROOT)}:{line}" for line in uses_of_private_names(path.read_text("utf-8"), own)]
    assert found == []
