"""With the real clients: Android's adb, and adbutils."""

import io
import os
import re
import signal
from xml.etree import ElementTree

import adbutils
import pytest
from PIL import Image

from droidsim.shell.streams import PIPE_BYTES
from tests.apks.conftest import APK

APP = "com.example.live"
RESTART = f"am start -S -W {APP}"


@pytest.fixture(scope="module")
def adb(adb_server, served):
    with adb_server.connected(served.address) as device:
        yield device


def read_until(process, wanted):
    seen = b""
    while wanted not in seen:
        seen += (more := process.stdout.read1())
        assert more, seen
    return seen


def centre_of(xml, attribute):
    bounds = ElementTree.fromstring(xml).find(f".//node[{attribute}]").get("bounds")
    left, top, right, bottom = map(int, re.findall(r"\d+", bounds))
    return (left + right) // 2, (top + bottom) // 2


def test_devices(adb, served):
    assert re.search(rf"{served.address} +device product:droidsim model:droidsim", adb("devices", "-l"))


def test_one_command_has_its_streams_and_its_exit_code(adb):
    result = adb.run("shell", "echo 'a  é' | grep a && nope; exit 42")
    assert (result.returncode, result.stdout.decode()) == (42, "a  é\n")
    assert result.stderr == b"/system/bin/sh: nope: inaccessible or not found\n"
    assert adb.run("shell", "wc -c", stdin=bytes(3_000_000)).stdout == b"3000000\n"


def test_a_script_on_standard_input(adb):
    result = adb.run("shell", stdin=b"x='a\nb'\necho \"$x\" &&\necho c\nfalse")
    assert (result.returncode, result.stdout) == (1, b"a\nb\nc\n")


def test_an_interactive_shell(adb):
    with adb.running("shell", "-t", "-t") as shell:

        def enter(keys, wanted):
            os.write(shell.stdin.fileno(), keys)
            return read_until(shell, wanted)

        read_until(shell, b"droidsim:/ $ ")
        enter(b"cd /sdcardX\x7f\r", b"droidsim:/sdcard $ ")
        enter(b"echo 'sl''eeping'; sleep 1000; echo awake\r", b"sleeping\r\n")
        assert b"awake" not in enter(b"\x03", b"130|droidsim:/sdcard $ ")
        enter(b"wc -l\ra\rb\r\x04", b"2\r\ndroidsim:/sdcard $ ")
        enter(b"getprop ro.build.version.sdk\r", b"\r\n31\r\n")
        enter(b"\x1b[A\r", b"\r\n31\r\n")
        enter(b"exit 5\r", b"exit 5")
        assert shell.wait(60) == 5


def test_screencap_pull_and_push(adb, tmp_path):
    png = adb.run("exec-out", "screencap", "-p").stdout
    assert Image.open(io.BytesIO(png)).convert("RGB").size == (540, 1080)
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "é.bin").write_bytes(data := os.urandom(2_500_000))
    adb("push", tmp_path / "in", "/sdcard/")
    adb("pull", "/sdcard/in", tmp_path / "out")
    assert (tmp_path / "out" / "é.bin").read_bytes() == data


@pytest.mark.parametrize("service", ["exec-in", "shell"])
def test_a_large_standard_input_is_stored_whole(adb, service):
    data = os.urandom(3_000_000)
    assert adb.run(service, "cat > /sdcard/f", stdin=data).returncode == 0
    assert adb.run("exec-out", "cat /sdcard/f; rm /sdcard/f").stdout == data


def test_a_terminal_loses_no_lines_that_are_typed_ahead(adb):
    lines = (b"x" * 99 + b"\n") * (PIPE_BYTES // 100 + 50)
    result = adb.run("shell", "-t", "-t", "sleep 0.1; wc -c", stdin=lines + b"\x04")
    assert result.stdout.split()[-1] == b"%d" % len(lines)


def test_an_error_that_exec_in_cannot_show_is_printed_by_the_server(adb, served, until):
    adb.run("exec-in", "cat > /sdcard/huge; rm /sdcard/huge", stdin=bytes(65 << 20))
    until(lambda: "/sdcard/huge: write error: No space left on device" in served.log.read_text())


def test_the_host_is_out_of_reach(adb, flow_file, tmp_path):
    pulled = adb.run("pull", flow_file, tmp_path / "copy")
    assert b"does not exist" in pulled.stdout + pulled.stderr
    pushed = adb.run("push", flow_file, tmp_path / "copy")
    assert b"Read-only file system" in pushed.stdout + pushed.stderr
    assert not (tmp_path / "copy").exists()


def test_logcat_dumps_filters_and_clears(adb):
    adb("shell", RESTART)
    assert f"Displayed {APP}/.Main" in adb("logcat", "-d")
    assert {line.split()[5] for line in adb("logcat", "-d", "ActivityManager:I", "*:S").splitlines()} == {
        "ActivityManager:"
    }
    assert "wm_on_resume_called" in adb("logcat", "-d", "-b", "events")
    adb("logcat", "-c")
    assert "Displayed" not in adb("logcat", "-d")


def check_that_slow_commands_block_nothing(adb):
    """The timer fires with no client at work, so only the passing of real time can bring it about."""
    adb("shell", f"{RESTART}; uiautomator dump; logcat -c")
    x, y = centre_of(adb("shell", "cat /sdcard/window_dump.xml"), "@text='Later'")
    with (
        adb.running("shell", "echo begun; sleep 1000") as sleeper,
        adb.running("logcat") as everything,
        adb.running("shell", "logcat | grep -m1 timer") as first,
    ):
        read_until(sleeper, b"begun")
        adb("shell", f"input tap {x} {y}")
        read_until(everything, b"Live    : timer\n")
        assert first.stdout.read().endswith(b"Live    : timer\n")
        assert first.wait(60) == 0
        assert sleeper.poll() is None


def test_slow_commands_block_nothing(adb):
    check_that_slow_commands_block_nothing(adb)


def test_adbutils(adb, served):
    device = adbutils.AdbClient("127.0.0.1", adb.port).device(served.address)
    device.app_stop(APP)
    assert device.app_current().package == "com.android.launcher3"
    device.app_start(APP)
    assert (device.app_current().package, device.app_current().activity) == (APP, f"{APP}.Main")
    assert (device.window_size(), device.rotation(), device.is_screen_on()) == ((540, 1080), 0, True)

    xml = device.dump_hierarchy()
    _, y = centre_of(xml, f"@resource-id='{APP}:id/pad'")
    device.swipe(100, y, 400, y, 0.1)
    assert "dragged right" in device.shell("logcat -d")
    device.click(*centre_of(xml, f"@resource-id='{APP}:id/field'"))
    device.send_keys("it's $1!")
    device.keyevent("DEL")
    assert 'text="it\'s $1"' in device.dump_hierarchy()

    device.shell("settings put system accelerometer_rotation 0; settings put system user_rotation 1")
    assert (device.rotation(), device.window_size()) == (1, (1080, 540))
    assert device.screenshot(error_ok=False).size == (1080, 540)
    device.shell("settings put system accelerometer_rotation 1")
    device.keyevent("HOME")
    device.app_start(APP, ".Main")
    assert device.app_current().package == APP
    assert [device.shell2("nope", v2=v2).returncode for v2 in (False, True)] == [127, 127]


def test_on_ray(adb_server, serve, flow_file):
    with serve(flow_file, "--engine", "ray") as server, adb_server.connected(server.address) as adb:
        check_that_slow_commands_block_nothing(adb)
        assert adb.run("exec-out", "screencap", "-p").stdout.startswith(b"\x89PNG")
        with adb.running("logcat") as follower:
            read_until(follower, b"timer")
            server.process.send_signal(signal.SIGINT)
            assert server.process.wait(60) == 0


@pytest.mark.parametrize("way", ["--streaming", "--no-streaming"])
def test_install_and_uninstall(adb, way, tmp_path):
    assert "Success" in adb("install", way, str(APK))
    assert adb("shell", "pm path com.example.parts") == "package:/data/app/com.example.parts/base.apk\n"
    assert adb("uninstall", "com.example.parts") == "Success\n"
    assert adb.run("shell", "pm path com.example.parts").returncode == 1
    (tmp_path / "app.apk").write_text("package = 'com.example.python'")
    refused = adb.run("install", way, str(tmp_path / "app.apk"))
    assert b"INSTALL_PARSE_FAILED_NOT_APK" in refused.stdout + refused.stderr
