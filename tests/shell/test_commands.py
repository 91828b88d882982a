import io
import re
import struct
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PIL import Image

from droidsim.shell import Shell

APP = "com.example.probe"
START = f"am start -n {APP}/.Main"
REAL = Path(__file__).parents[3] / "shared" / "real"


def focus(phone):
    return next(window.package for window in phone.windows() if window.focused)


@pytest.mark.skipif(not REAL.is_dir(), reason="the recordings of real devices are absent")
def test_am_start_waits_and_reports_as_a_real_device_does(sh):
    for before, state in (("true", "cold"), ("input keyevent HOME", "hot"), ("true", "warm")):
        clear = "--activity-clear-task" if state == "warm" else ""
        ours = sh(f"{before}; am start -W {clear} {APP}/.Main").replace(" flg=0x8000", "")
        real = (REAL / "am_start" / f"{state}.txt").read_text().replace("com.android.camera/.Camera", f"{APP}/.Main")
        assert re.sub(r"\d+", "N", ours).split() == re.sub(r"\d+", "N", real).split()
        total, wait = map(int, re.findall(r"Time: (\d+)", ours))
        assert 0 < total <= wait


@pytest.mark.skipif(not REAL.is_dir(), reason="the recordings of real devices are absent")
def test_dumps_have_a_real_devices_fields_in_its_order(sh):
    def fields_of_launcher(dump):
        block = re.search(r"Window #\d+ \S+ u0 com.android.launcher3/.*?isVisible=", dump, re.DOTALL)[0]
        return re.findall(r"(?m)^ +(\w+)[=:{ ]", block)

    real = iter(fields_of_launcher((REAL / "dumpsys" / "window_windows_api31.txt").read_text()))
    ours = fields_of_launcher(sh("dumpsys window windows"))
    assert len(ours) > 10
    assert all(field in real for field in ours)

    real_xml, our_xml = (REAL / "uiautomator" / "wdio_demo_forms.xml").read_text(), sh("uiautomator dump /dev/tty")
    opening = real_xml.partition(" bounds=")[0].replace("com.wdiodemoapp", "com.android.launcher3")
    assert our_xml.startswith(opening)


@pytest.mark.parametrize("phone", [28], indirect=True)
def test_am_start_has_this_time_before_android_10(sh):
    keys = [line.partition(":")[0] for line in sh(f"am start -W {APP}").splitlines()]
    assert keys == ["Starting", "Status", "Activity", "ThisTime", "TotalTime", "WaitTime", "Complete"]


def test_am_start_passes_extras_and_can_stop_first(sh):
    sh(f"{START} --es s 'a b' --ei i 0x10 --ez z true")
    first = sh(f"pidof {APP}")
    assert "extras ('a b', 16, True)" in sh("logcat -d")
    assert "delivered to currently running top-most instance" in sh(f"{START} -f 0x20000000")
    assert sh(f"{START} -S") == f"Stopping: {APP}\nStarting: Intent {{ cmp={APP}/.Main }}\n"
    assert sh(f"pidof {APP}") != first


def test_a_reader_that_leaves_does_not_stop_the_launch(sh, phone):
    assert sh(f"am start -W {APP} | head -1").count("\n") == 1
    assert focus(phone) == APP


def test_am_kill_spares_the_foreground_and_force_stop_does_not(sh):
    sh(f"monkey -p {APP} -c android.intent.category.LAUNCHER 1; am kill {APP}; pidof {APP}")
    sh(f"input keyevent 3; am kill {APP}; pidof {APP}", status=1)
    assert f"ACTIVITY {APP}/.Main" in sh("dumpsys activity top | grep 'pid=(not running)'")
    sh(f"{START}; am force-stop {APP}; pidof {APP}", status=1)
    assert APP not in sh("dumpsys activity activities")
    assert sh(f"{START} >/dev/null; pm clear {APP}; pidof {APP}", status=1) == "Success\n"


def test_services(sh):
    sh(f"am startservice -n {APP}/.Worker && am start-foreground-service {APP}/.Worker")
    assert sh("logcat -v raw -s Probe") == "start 1\nstart 2\n"
    assert f"{APP}/.Worker" in sh("dumpsys activity services")
    assert sh(f"am stopservice -n {APP}/.Worker", status=255).endswith("Service stopped\n")
    assert sh(f"am stopservice -n {APP}/.Worker", status=255).endswith("Service not stopped: was not running.\n")


def test_the_watchdog_ends_a_hang_and_the_shell_goes_on(sh, phone):
    sh("am hang")
    assert "Broken pipe (32)" in sh(START, status=224)
    sh(START)
    assert focus(phone) == APP


def test_input(sh, phone):
    sh(f"{START}; logcat -c")
    button, field = ("{} {}".format(*phone.find(id=name)[0].center) for name in ("go", "field"))
    sh(f"input tap {button}; input touchscreen swipe {button} {button} 900")
    sh(f"input motionevent DOWN {button}; input motionevent UP {button}")
    sh(f"input motionevent DOWN {button}; input motionevent CANCEL")
    assert sh("logcat -v raw -s Probe") == "click\nlong click\nclick\n"
    sh(f"input tap {field}; input text 'a%sB!xy'; input keyevent DEL 67 KEYCODE_1")
    assert phone.find(id="field")[0].text == "a B!1"
    assert "mInputShown=true" in sh("dumpsys input_method")
    assert "mWakefulness=Asleep" in sh("input keyevent POWER; dumpsys power")
    sh("input keyevent WAKEUP; wm dismiss-keyguard")
    assert focus(phone) == APP


def test_keys_can_be_held_and_doubled(sh):
    sh(f"am start -n {APP}/.Keys; input keyevent --longpress A; input keyevent --doubletap B")
    assert sh("logcat -v raw -s Probe") == "29 0 False\n29 1 True\n30 0 False\n30 0 False\n"


def test_wm_and_settings_change_the_display(sh, phone):
    assert sh("wm size; wm density") == "Physical size: 1080x2340\nPhysical density: 440\n"
    sh(f"{START}; wm size 720x1280; wm density 320")
    sh("settings put system accelerometer_rotation 0; settings put system user_rotation 1")
    assert sh("wm size; wm density").splitlines()[1::2] == ["Override size: 720x1280", "Override density: 320"]
    assert "orientation=1" in sh("dumpsys display")
    assert phone.screenshot().size == (1280, 720)
    assert "Override" not in sh("wm size reset; wm density reset; wm size; wm density")
    assert "user_rotation=1\n" in sh("settings list system")
    assert sh("settings delete system user_rotation; settings get system user_rotation") == "Deleted 1 rows\nnull\n"


def test_packages_and_app_ops(sh):
    assert sh("pm list packages -3") == sh("pm list packages probe") == f"package:{APP}\n"
    assert APP not in sh("pm list packages -s")
    assert re.fullmatch(r"package:/data/app/.*/base\.apk\n", sh(f"pm path {APP}"))
    assert sh(f"appops get {APP}") == "No operations.\n"
    assert sh(f"appops set {APP} android:system_alert_window deny; appops get {APP}") == "SYSTEM_ALERT_WINDOW: deny\n"


def test_pm_revokes_and_grants(sh, phone):
    from device.aidl.services import IPackageManager

    permission = "android.permission.SYSTEM_ALERT_WINDOW"
    for verb, held in (("revoke", False), ("grant", True)):
        sh(f"pm {verb} {APP} {permission}")
        assert phone.rig.do(lambda: IPackageManager.get().check_permission(permission, APP)) is held


def test_dumpsys_reaches_each_service(sh):
    sh(START)
    for arguments, pattern in {
        "window windows": rf"mCurrentFocus=Window{{\w+ u0 {APP}/{APP}.Main}}",
        "window displays": "init=1080x2340 440dpi",
        "window tokens": "All tokens:",
        "input": rf"FocusedWindows:\n +displayId=0, name='\w+ {APP}",
        "SurfaceFlinger --list": rf"(?m)^{APP}/{APP}.Main#0$",
        "activity top": rf"(?s)ACTIVITY {APP}/.Main \w+ pid=\d+.*mResumed=true.*android.widget.Button",
        "activity processes": rf"ProcessRecord{{\w+ \d+:{APP}/",
        "": "DUMP OF SERVICE power:\nPOWER MANAGER",
    }.items():
        assert re.search(pattern, sh(f"dumpsys {arguments}")), arguments


def test_uiautomator_dump(sh, phone):
    assert sh(f"{START} >/dev/null; uiautomator dump") == "UI hierchary dumped to: /sdcard/window_dump.xml\n"
    root = ElementTree.fromstring(sh("cat /sdcard/window_dump.xml"))
    button = root.find(f".//node[@resource-id='{APP}:id/go']")
    assert (root.tag, root.attrib) == ("hierarchy", {"rotation": "0"})
    assert " ".join(button.attrib) == (
        "index text resource-id class package content-desc checkable checked clickable enabled focusable focused "
        "scrollable long-clickable password selected bounds"
    )
    assert [button.get(key) for key in ("text", "class", "clickable")] == [
        '<b>"Go" & .',
        "android.widget.Button",
        "true",
    ]
    assert button.get("bounds") == "[{},{}][{},{}]".format(*phone.find(id="go")[0].bounds)


def test_screencap(sh, phone):
    sh("wm size 300x500; screencap /sdcard/s.png")
    png, raw = (Shell(phone).run(line).stdout for line in ("cat /sdcard/s.png", "screencap"))
    expected = phone.screenshot().convert("RGBA").tobytes()
    assert Image.open(io.BytesIO(png)).tobytes() == expected
    assert raw == struct.pack("<4I", 300, 500, 1, 1) + expected


@pytest.mark.parametrize("phone", [30], indirect=True)
def test_screencap_of_a_secure_window_fails_before_android_12(sh):
    assert sh(f"am start -n {APP}/.Secret >/dev/null; screencap -p", status=1) == ""
    assert "FB is protected: PERMISSION_DENIED" in sh("logcat -d")


def test_screencap_of_a_secure_window_is_black_on_android_12(sh, phone):
    sh(f"am start -n {APP}/.Secret")
    assert Image.open(io.BytesIO(Shell(phone).run("screencap -p").stdout)).getpixel((540, 1000)) == (0, 0, 0, 255)


def test_logcat(sh, phone):
    sh(START)
    pid = int(sh(f"pidof {APP}"))
    assert sh("logcat -d") == phone.logcat()
    assert sh("logcat -d -b events") == phone.logcat("events")
    assert sh("logcat -v brief Probe:W '*:S'") == f"W/Probe   ({pid:5}): two\nW/Probe   ({pid:5}): lines\n"
    assert sh(f"logcat -v tag -t 1 --pid=$(pidof {APP})") == "D/Other   : escape \\x1b[2J\n"
    assert sh("ANDROID_LOG_TAGS='*:S Probe' logcat -v raw -m 1 -e 'l.nes'") == "two\nlines\n"
    assert sh("logcat -c; logcat -d") == ""
    assert "wm_on_create_called" in sh("logcat -b all")
    assert "Probe" in phone.logcat()


def test_processes_and_properties(sh):
    sh(f"{START}; input keyevent HOME")
    user, pid, *_ = sh(f"ps -A | grep {APP}").split()
    assert user == "u0_a100"
    assert "No such process" in sh(f"kill -0 {pid} && kill -9 {pid} && kill {pid}", status=1)
    assert sh("getprop ro.build.version.sdk; getprop none; getprop none x") == "31\n\nx\n"
    assert "[ro.build.version.release]: [12]\n" in sh("getprop")
    assert sh("id").startswith("uid=2000(shell) gid=2000(shell)")


def test_errors_are_androids(sh):
    for line, status, message in (
        (f"am start -n {APP}/.No", 0, f"Error type 3\nError: Activity class {{{APP}/.No}} does not exist.\n"),
        ("am start -a x", 0, "Error: Activity not started, unable to resolve Intent { act=x flg=0x10000000 }"),
        ("am start", 255, "executing 'start':\njava.lang.IllegalArgumentException: No intent supplied"),
        ("am start -n x", 255, "java.lang.IllegalArgumentException: Bad component name: x"),
        (f"{START} --ei k v", 255, 'java.lang.NumberFormatException: For input string: "v"'),
        (f"{START} --display 1", 2, "am: the option --display is not modelled"),
        ("am startservice -n a/.B", 255, "Error: Not found; no service started."),
        ("am broadcast", 255, "Unknown command: broadcast"),
        ("monkey -p none 1", 252, "** No activities found to run, monkey aborted."),
        (f"monkey -p {APP} 500", 2, "is not modelled"),
        ("input tap 1", 255, 'Argument expected after "1"'),
        ("input tap a b", 255, "Error: Invalid arguments for command: tap"),
        ("wm size 12", 255, "Error: bad size 12"),
        ("wm density 10", 255, "Error: density must be >= 72"),
        ("settings get nowhere x", 255, "Invalid namespace 'nowhere'"),
        (f"pm grant {APP} x", 255, f"SecurityException: Package {APP} has not requested permission x"),
        (f"appops set {APP} TOAST_WINDOW x", 255, "Error: Mode x is not valid"),
        ("dumpsys battery", 0, "Can't find service: battery"),
        ("dumpsys window --proto", 2, "is not modelled"),
        ("logcat -b radio", 1, "Unknown buffer 'radio'"),
        ("logcat a:x", 1, "Invalid filter expression 'a:x'"),
        ("kill 1", 1, "Operation not permitted"),
    ):
        assert message in sh(line, status), line
