"""An app that holds on to the host's thread, on `sim`."""

import signal
import threading

import pytest

from actors.kernel import stuck
from droidsim import Device
from tests.deaths.apps import PACKAGE, REGEX, launch, running


@pytest.fixture
def device(monkeypatch):
    with Device() as device:
        launch(device, "pass", package="com.example.good")  # so that no import is taken for a stuck step
        monkeypatch.setattr(stuck, "CPU_LIMIT_S", 0.3)
        monkeypatch.setattr(stuck, "WALL_LIMIT_S", 0.5)
        yield device


@pytest.mark.parametrize("line", ["hoard(deadlock)", "swallow(lambda: os.read(os.pipe()[0], 1))", "time.sleep(3600)"])
def test_a_call_that_blocks_in_the_host_is_a_finding(device, line):
    launch(device, line)
    [finding] = device.findings()
    assert (finding.kind, finding.package, finding.exception) == ("anr", PACKAGE, "BlockedOnHost")
    assert "Main.act(app.py:12)" in finding.stack
    assert PACKAGE not in running(device)
    assert [window.package for window in device.windows() if window.focused] == ["com.example.good"]


def test_a_regular_expression_that_holds_the_gil_is_a_finding(device, monkeypatch):
    monkeypatch.setattr(stuck, "WALL_LIMIT_S", 20)
    launch(device, REGEX)
    [finding] = device.findings()
    assert finding.exception == "EndlessLoop" and "Main.act(app.py:12)" in finding.stack
    assert signal.getitimer(signal.ITIMER_VIRTUAL) == (0, 0)
    assert [signal.getsignal(number) for number in (signal.SIGVTALRM, signal.SIGURG)] == [signal.SIG_DFL] * 2


@pytest.mark.parametrize("line", ["hoard(ctrl_c)", "swallow(lambda: (ctrl_c(), SystemClock.sleep(1)))"])
@pytest.mark.usefixtures("ctrl_c")
def test_an_app_cannot_swallow_a_scripts_ctrl_c(line, monkeypatch):
    main, send = threading.get_ident(), signal.pthread_kill
    sent = []

    def ctrl_c():
        if not sent:
            sent.append(True)
            send(main, signal.SIGINT)

    monkeypatch.setattr(threading, "ctrl_c", ctrl_c, raising=False)
    with Device() as device, pytest.raises(KeyboardInterrupt):
        launch(device, line.replace("ctrl_c", "threading.ctrl_c"))
    assert device.findings() == []
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
