import os
import shutil
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from droidsim import Device
from droidsim.shell import Shell

LINES = "echo 'one fish\ntwo Fish\nred\nblue fish\na+b\nlast'"
PORTABLE = [
    """echo a   "b  c" 'd  $e' f\\ \\ g "" h""",
    """echo "a \\" \\$ b" 'it'"'"'s' # comment""",
    "false; echo $?; true && echo yes || echo no; false && echo yes || echo no",
    "echo a &&\n echo b |\n cat",
    'x="p  q"; echo $x "$x" ${x}z [$none] "$none"',
    'echo "$(echo a; echo b)" `echo c` $(echo $(echo d))',
    "x=$(false); echo $?; x=1 true; echo $x.",
    "echo a; exit 7; echo b",
    "exit 3 | true; echo $?; true | false",
    "export v=1; w=2 sh -c 'echo $v$w; exit 4'",
    "echo 1 > f; echo 2 >> f; cat f; cat < f; echo 3 >f; cat f f; rm f",
    "echo out; echo err >&2; echo gone 2>&1 >/dev/null; echo hidden 2>/dev/null >&2",
    "echo > a.x; echo > b.x; echo *.x '*.x' *.y; rm *.x; ls",
    "mkdir -p d/e; cd d; echo hi > e/f; cat ../d/e/f; cd ..; rm -r d; ls",
    "exec echo a; echo b",
    *(
        f"{LINES} | {filter_}"
        for filter_ in (
            "grep fish", "grep -ic fish", "grep -v fish", "grep nothing", "grep -q red", "grep -n -e red -e last",
            "grep 'red\\|last'", "grep -E 'red|last'", "grep a+b", "grep -F a+b", "grep -w fis", "grep -x red",
            "grep -o '[[:upper:]]...'", "grep -m1 -A1 fish", "grep -B1 -n -e two -e last", "grep -C1 red",
            "head -2", "head -n 0", "head -c 5", "tail -n 2", "tail -n +5", "tail -c 3", "wc -l", "wc -w", "wc -c",
            "cat | cat | head -1",
        )
    ),
]  # fmt: skip


@pytest.fixture(scope="module")
def shell():
    with Device() as device:
        yield Shell(device)


@pytest.mark.skipif(not shutil.which("sh"), reason="there is no sh to compare with")
@pytest.mark.parametrize("line", PORTABLE)
def test_agrees_with_the_hosts_sh(shell, tmp_path, line):
    environment = {"PATH": os.defpath, "LC_ALL": "C"}
    real = subprocess.run(["sh", "-c", line], cwd=tmp_path, env=environment, capture_output=True)
    ours = shell.run(f"cd /data/local/tmp; {line}")
    assert (ours.stdout.lstrip(), ours.stderr, ours.status) == (real.stdout.lstrip(), real.stderr, real.returncode)


@pytest.mark.parametrize(
    ("line", "status", "message"),
    [
        ("python3 -V", 127, "/system/bin/sh: python3: inaccessible or not found"),
        ("/bin/ls", 127, "/system/bin/sh: /bin/ls: inaccessible or not found"),
        ("cat /etc/passwd", 1, "cat: /etc/passwd: No such file or directory"),
        ("cat /sdcard/../../etc/passwd", 1, "No such file or directory"),
        ("echo a > /a", 1, "/system/bin/sh: can't create /a: Read-only file system"),
        ("rm -rf /sdcard", 1, "rm: /sdcard: Read-only file system"),
        ("echo 'a", 1, "/system/bin/sh: no closing quote"),
        ("echo a; | cat", 1, "/system/bin/sh: syntax error: unexpected '|'"),
        ("echo a >", 1, "/system/bin/sh: syntax error: unexpected 'newline'"),
        ("echo a &", 2, "a background job is not modelled"),
        ("for i in 1; do id; done", 2, "'for' is not modelled"),
        ("grep -P a", 2, "grep: the option -P is not modelled"),
        ("grep -E '('", 2, "grep: bad REGEX"),
        ("sleep soon", 1, "sleep: Not a number 'soon'"),
        ("$(" * 99, 1, "nested too deeply"),
        ("echo 'sh /sdcard/loop' > /sdcard/loop; sh /sdcard/loop", 1, "nested too deeply"),
        ("x='" + "true;" * 200 + "'" + '; sh -c "$x"' * 200, 1, "has run 20,000 commands"),
        ("x=ab" + "; x=$x$x" * 40, 126, "Argument list too long"),
        ("echo " + "a" * 300_000, 1, "over 256 KiB"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_refusals(shell, line, status, message):
    result = shell.run(line)
    assert (result.status, result.stdout) == (status, b"")
    assert message in result.stderr.decode()


def test_a_script_that_runs_itself_twice_is_stopped(shell):
    result = shell.run("echo 'sh /sdcard/f; sh /sdcard/f; sh /sdcard/f' > /sdcard/f; sh /sdcard/f")
    assert (result.status, result.output) == (1, b"/system/bin/sh: commands are nested too deeply\n")


def test_output_keeps_the_order_of_both_streams(shell):
    assert shell.run("echo 1; echo 2 >&2; echo 3").output == b"1\n2\n3\n"


def test_the_file_system_is_bounded_and_recovers(sh):
    assert "No space left on device" in sh("cd /sdcard; echo 1234567 > f" + "; cat f >> f" * 24, status=1)
    assert sh("wc -c < /sdcard/f; rm /sdcard/f; echo a > /sdcard/g; cat /storage/emulated/0/g") == f"{64 << 20}\na\n"


def test_files_belong_to_the_device_and_variables_to_the_line(phone):
    phone.shell("x=1; echo $x > /sdcard/f")
    assert phone.rig.do(lambda: Shell(phone).run("cat /sdcard/f; echo $x.")).output == b"1\n.\n"
    with Device() as other:
        assert other.shell("ls /sdcard") == ""


def test_sleep_takes_device_time(phone):
    before = phone.uptime_ms()
    phone.shell("sleep 1.5m | sleep 60")
    assert phone.uptime_ms() - before == pytest.approx(90_000, abs=5)


WORDS = """
am start force-stop stopservice -n -W --ei -f input tap swipe text keyevent motionevent DOWN -d wm size density
pm list packages grant path appops set get settings put global logcat -t -b -v --pid -e dumpsys window activity top ps
kill pidof grep head tail wc cat ls -l rm mkdir cd exit exec export sh -c echo getprop monkey -p uiautomator dump
/sdcard com.android.launcher3 a/.B 0 1 -1 1e99 nan 99999999999999999999 0x 9x9 ² é \ud800
'' ' " \\ $ $? $( ) ` ; | && > < 2>&1 * [
"""


@settings(max_examples=400, deadline=None, derandomize=True, database=None)
@given(st.lists(st.sampled_from(WORDS.split()), max_size=6))
def test_no_line_brings_the_shell_down(shell, words):
    assert 0 <= shell.run(" ".join(words)).status <= 255
    assert shell.run("echo on").output == b"on\n"
