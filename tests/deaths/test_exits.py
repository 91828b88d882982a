"""An app that ends its process ends only itself, and the run says so."""

import os
import signal
import sys

import pytest

from actors.replay import Recorder, replay
from droidsim import Device, InputError
from droidsim.cli import main
from droidsim.load.installer import load_source
from tests.deaths.apps import PACKAGE, launch, running, source

EXITS = [
    ("os._exit(0)", "os._exit(0)"),
    ("from os import _exit; _exit(3)", "os._exit(3)"),
    ("posix._exit(0)", "os._exit(0)"),
    ("importlib.import_module('os')._exit(0)", "os._exit(0)"),
    ("swallow(lambda: os._exit(0))", "os._exit(0)"),
    ("os.abort()", "os.abort()"),
    ("os.kill(os.getpid(), signal.SIGKILL)", "signal 9 (SIGKILL)"),
    ("os.kill(Process.my_pid(), signal.SIGTERM)", "signal 15 (SIGTERM)"),
    ("signal.raise_signal(signal.SIGINT)", "signal 2 (SIGINT)"),
    ("signal.pthread_kill(threading.get_ident(), signal.SIGSEGV)", "signal 11 (SIGSEGV)"),
    ("os.execlp('false', 'false')", "os.exec"),
    ("os.execve('/bin/false', ['false'], {})", "os.exec"),
    ("sys.exit()", "sys.exit()"),
    ("sys.exit(0)", "sys.exit(0)"),
    ("raise SystemExit('no config')", "sys.exit(no config)"),
]


@pytest.fixture
def device():
    with Device() as device:
        yield device
        assert device.check_invariants() == []


@pytest.mark.parametrize(("line", "how"), EXITS)
def test_an_exit_is_the_death_of_that_app_alone(device, line, how):
    launch(device, "pass", package="com.example.good")
    launch(device, line)
    [finding] = device.findings()
    assert (finding.kind, finding.package, finding.exception) == ("crash", PACKAGE, "ProcessExited")
    assert how in finding.message and "Main.act(app.py:12)" in finding.stack
    assert PACKAGE not in running(device)
    assert [window.package for window in device.windows() if window.focused] == ["com.example.good"]
    assert device.logcat().count("went on") == 1  # the good app's


def test_an_exit_in_a_library_on_another_thread_replays(tmp_path, monkeypatch):
    (tmp_path / "quitting_library.py").write_text("from os import _exit\ndef leave(): _exit(0)\n")
    monkeypatch.syspath_prepend(tmp_path)
    with Recorder() as recorder, Device(_recorder=recorder) as device:
        launch(device, "import quitting_library; quitting_library.leave()", when="Thread(self.act).start()")
        [finding] = device.findings()
        recorder.save(tmp_path / "run.replay")
    with replay(tmp_path / "run.replay") as again:
        assert again.divergence is None
        assert [event.fields["message"] for event in again.events.findings] == [finding.message]
    del sys.modules["quitting_library"]


@pytest.mark.parametrize(
    ("line", "found"),
    [
        ("self.finish(); sys.exit(0)", []),
        ("self.finish(); sys.exit(1)", ["ProcessExited"]),
        ("Process.kill_process(Process.my_pid())", []),
    ],
)
def test_an_app_may_quit_as_android_apps_do(device, line, found):
    launch(device, line, when="Handler().post_delayed(self.act, 5000)")
    device.wait(ms=6000, settle=True)
    assert PACKAGE not in running(device)
    assert [finding.exception for finding in device.findings()] == found


def test_a_keyboard_interrupt_that_an_app_raises_is_its_crash(device):
    launch(device, "raise KeyboardInterrupt")
    assert [(finding.kind, finding.exception) for finding in device.findings()] == [("crash", "KeyboardInterrupt")]


@pytest.mark.parametrize("line", ["os.fork() or os._exit(0)", "signal.alarm(1000)"])
def test_what_is_not_modelled_is_not_blamed_on_the_app(device, line):
    launch(device, line)
    [finding] = device.findings()
    assert finding.kind == "unsupported" and line.partition("(")[0] in finding.message


def test_an_apps_signals_are_its_own(device):
    before = signal.getsignal(signal.SIGINT), os._exit, os.kill, signal.raise_signal
    handle = "signal.signal(signal.SIGINT, lambda number, _: Log.i('app', f'handled {number:d}'))"
    launch(device, f"{handle}; [os.kill(os.getpid(), number) for number in (0, signal.SIGCHLD, signal.SIGINT)]")
    assert device.findings() == []
    assert "handled 2" in device.logcat() and "went on" in device.logcat()
    assert (signal.getsignal(signal.SIGINT), os._exit, os.kill, signal.raise_signal) == before


@pytest.mark.parametrize("line", ["os._exit(0)", "os.abort()", "sys.exit(0)"])
def test_an_exit_at_the_top_level_is_refused_at_install(line):
    text = source("pass")
    with pytest.raises(InputError, match=r"^app\.py.*(ends the app|SystemExit)") as refusal:
        load_source(text + line)
    assert f"app.py:{len(text.splitlines()) + 1}" in str(refusal.value)


@pytest.mark.parametrize("command", [["run", "--engine", "sim"], ["explore", "--schedules", "3"]])
def test_the_commands_fail(tmp_path, monkeypatch, capsys, command):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "app.py").write_text(source("os._exit(0)"))
    (tmp_path / "flow.yaml").write_text(f"appId: {PACKAGE}\ninstall: [app.py]\n---\n- launchApp\n")
    assert main([*command, "flow.yaml"]) == 1
    assert "ended its own process with os._exit(0)" in capsys.readouterr().out
