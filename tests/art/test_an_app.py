"""An APK's components run on the framework that Python apps use."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

from droidsim import Device
from droidsim.cli import main

HERE = Path(__file__).parent
PACKAGE = "com.example.art"


@pytest.fixture
def device():
    with Device() as booted:
        booted.launch(booted.install(HERE / "art.apk"))
        yield booted


def said(device):
    return re.findall(r" I art +: (.*)", device.logcat())


def test_components_overrides_fields_and_listeners(device):
    assert said(device) == ["application", "added 3 to 3", "same listener true", "service 1"]
    assert re.search(r" 0,0-1080,300 #\w+ app:id/count", device.shell("dumpsys activity top"))
    assert device.findings() == []


def test_statics_outlive_an_activity_and_not_the_process(device):
    device.tap(id="count")
    device.rotate(90)
    device.tap(id="count")
    device.kill(PACKAGE)
    device.launch(PACKAGE)
    device.tap(id="count")
    assert [line for line in said(device) if line.startswith("shown")] == ["shown 1", "shown 2", "shown 1"]


def test_a_crash_has_the_apps_java_line(device):
    device.tap(id="fail")
    (finding,) = device.findings()
    source = (HERE / "app/java/Main.java").read_text().split("\n")
    line = next(number for number, text in enumerate(source, 1) if "1 / taps" in text)
    assert (finding.kind, finding.exception, finding.message) == ("crash", "ArithmeticException", "divide by zero")
    assert re.search(rf"divide by zero\n\tat com\.example\.art\.Main\.lambda\S+\(Main\.java:{line}\)", finding.stack)


def test_the_mapping_option_renames_findings_and_logs(tmp_path, capsys):
    (tmp_path / "mapping.txt").write_text("com.shop.Cart -> com.example.art.Main:\n")
    flow = tmp_path / "flow.yaml"
    flow.write_text(f"appId: {PACKAGE}\ninstall: [{HERE / 'art.apk'}]\n---\n- launchApp\n- tapOn: {{id: fail}}\n")
    options = ["--engine", "sim", "--out", tmp_path / "out", "--mapping", tmp_path / "mapping.txt"]
    assert main(["run", *map(str, [flow, *options])]) == 1
    for text in (capsys.readouterr().out, (tmp_path / "out" / "logcat.txt").read_text()):
        assert re.search(r"at com\.shop\.Cart\.lambda\S+\(Cart\.java:\d+\)", text)


def test_a_python_app_does_not_import_the_runtime():
    code = (
        "import sys, droidsim.flow as f, droidsim; assert f.run_flow(f.load_flow('default'), droidsim.Device()).ok;"
        "print([name for name in sys.modules if name.startswith('device.art')])"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "[]\n"
