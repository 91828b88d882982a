"""An APK goes wherever a Python app does."""

import json
import shutil
import zipfile

import pytest

from device.content.res.apk import store
from device.os.runtime import process_local
from droidsim import Device
from droidsim.cli import main
from droidsim.shell.files import FileSystem
from tests.apks.conftest import APK, PACKAGE, SMALL

MAESTRO = f"appId: {PACKAGE}\ndevice: {SMALL}\n---\n- launchApp\n- tapOn: ALERT\n- assertVisible: Pear\n"


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    shutil.copy(APK, "app.apk")
    (tmp_path / "flow.yaml").write_text(MAESTRO)

    def cli(*args):
        status = main([*args, "--json"])
        return status, json.loads(capsys.readouterr().out)

    return cli


def forget_apks(monkeypatch):
    monkeypatch.setattr(store, "_KEPT", {})
    monkeypatch.setattr(store, "_OPENED", {})


@pytest.mark.parametrize("engine", ["sim", "ray"])
def test_a_replay_holds_the_apk_once_and_needs_no_other_file(cli, tmp_path, monkeypatch, engine):
    status, result = cli("run", "flow.yaml", "--install", "app.apk", "--engine", engine, "--out", "out")
    assert (status, result["findings"]) == (0, [])
    (tmp_path / "app.apk").unlink()
    forget_apks(monkeypatch)
    assert (tmp_path / "out/run.replay").read_bytes().count(APK.read_bytes()[:2000]) == 1
    status, result = cli("replay", "out/run.replay")
    assert (status, result["status"]) == (0, "exact")


def test_another_build_takes_the_place_of_the_recorded_one(cli, tmp_path, monkeypatch):
    (tmp_path / "flow.yaml").write_text(f"{MAESTRO}- assertVisible: Plum\n")
    assert cli("run", "flow.yaml", "--install", "app.apk", "--engine", "sim", "--out", "out")[0] == 1
    with zipfile.ZipFile(APK) as old, zipfile.ZipFile("fixed.apk", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"Apple", b"Plum\0").replace(b"\5\5Plum", b"\4\4Plum"))
    forget_apks(monkeypatch)
    assert cli("replay", "out/run.replay")[0] == 1
    status, result = cli("replay", "out/run.replay", "--app", "fixed.apk")
    assert (status, result["findings"]) == (0, [])


def test_workers_on_ray_get_the_apk(cli):
    status, result = cli("explore", "app.apk", "--schedules", "6", "--workers", "2")
    assert (status, result["schedules"], result["findings"]) == (0, 6, [])


def test_two_apps_of_one_package_are_refused(cli):
    shutil.copy(APK, "copy.apk")
    status, result = cli("explore", "flow.yaml", "--install", "app.apk", "--install", "copy.apk")
    assert status == 2 and f"are both the package {PACKAGE}" in result["error"]


def test_inspect_names_what_an_apk_lacks_and_its_components(cli):
    status, result = cli("inspect", "app.apk")
    assert (status, result["package"], result["version_code"]) == (0, PACKAGE, 7)
    assert {"kind": "activity", "name": f"{PACKAGE}.Main", "note": "launcher"} in result["components"]
    assert [each["kind"] for each in result["components"]].count("provider") == 2
    [gap] = [each for each in result["lacks"]["app"] if "bindService" in each["name"]]
    assert gap["uses"] == 1 and result["lacks"]["libraries"] == []


def test_inspect_counts_what_a_python_app_lacks(cli, tmp_path):
    (tmp_path / "app.py").write_text(
        "from device.app import Activity\n"
        "package = 'com.example.a'\n"
        "class Main(Activity):\n"
        "    def go(self):\n"
        "        from device.nfc import Tag\n"
        "        self.bind_service(), self.bind_service(), self.finish(), self.go(), self.nothing_of_android()\n"
    )
    assert cli("inspect", "app.py")[1]["lacks"]["app"] == [
        {"name": "android.content.Context.bind_service", "uses": 2},
        {"name": "android.nfc.Tag", "uses": 1},
    ]


def test_pm_installs_only_apks_and_uninstalls_them():
    with Device(config=SMALL) as device:
        for name, data in {"a.apk": APK.read_bytes(), "b.py": b"package = 'com.example.b'"}.items():
            device.rig.do(lambda: process_local(FileSystem).write(f"/sdcard/{name}", data))  # noqa: B023
        assert device.shell("pm install /sdcard/b.py").startswith("Failure [INSTALL_PARSE_FAILED_NOT_APK")
        assert device.shell("pm install -r /sdcard/a.apk; pm list packages -3") == f"Success\npackage:{PACKAGE}\n"
        assert device.find(text="Parts")
        device.launch(PACKAGE)
        assert device.shell(f"pm uninstall {PACKAGE}; pm list packages -3") == "Success\n"
        assert not device.find(text="Parts") and device.check_invariants() == []
        assert device.shell(f"pm uninstall {PACKAGE}") == "Failure [DELETE_FAILED_INTERNAL_ERROR]\n"
