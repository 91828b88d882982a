"""`droidsim serve` as a process of its own, and an adb server that is private to the tests."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace

import pytest

LAUNCH = Path(__file__).parents[2] / "launch.py"
PATIENCE_S = 60
APP = """
from device.app import Activity
from device.os import Handler
from device.util import Log
from device.view import WindowManager
from device.widget import Button, EditText, LinearLayout, TextView

package = "com.example.live"
MARKUP = "<img src=x onerror=window.hacked=1><b>${x}</b>"

class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        Log.i("<i>tag</i>", MARKUP)
        column = LinearLayout(self)
        column.set_orientation(LinearLayout.VERTICAL)
        field, pad = EditText(self), TextView(self)
        field.set_id("field")
        pad.set_id("pad")
        pad.set_on_touch_listener(self.touched)
        column.add_view(field)
        for label, action in (
            (MARKUP, lambda: Log.i("Live", f"typed {field.get_text()}")),
            ("Later", lambda: Handler().post_delayed(lambda: Log.i("Live", "timer"), 700)),
            ("Window", self.add_window),
            ("Crash", self.crash),
        ):
            button = Button(self)
            button.set_text(label)
            button.set_on_click_listener(lambda view, action=action: action())
            column.add_view(button)
        column.add_view(pad, LinearLayout.LayoutParams(-1, 0, 1))
        self.set_content_view(column)

    def touched(self, view, event):
        if event.get_action() == event.ACTION_DOWN:
            self.down_x = event.get_x()
        elif event.get_action() == event.ACTION_UP:
            Log.i("Live", "dragged right" if event.get_x() > self.down_x + 100 else "touched")
        return True

    def add_window(self):
        view = Button(self)
        view.set_text(MARKUP)
        params = WindowManager.LayoutParams(width=400, height=200, y=400, flags=0x18, title=MARKUP)
        self.get_window_manager().add_view(view, params)

    def crash(self):
        raise ValueError(MARKUP)
"""


def _until(condition):
    deadline = time.monotonic() + PATIENCE_S
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never came true"
        time.sleep(0.02)
    return value


@pytest.fixture(scope="session")
def until():
    return _until


@pytest.fixture(scope="session")
def flow_file(tmp_path_factory):
    folder = tmp_path_factory.mktemp("served")
    (folder / "app.py").write_text(APP)
    device = "{display: {width: 540, height: 1080, density: 240}}"
    (folder / "flow.yaml").write_text(f"install: [app.py]\ndevice: {device}\n---\n- launchApp\n")
    return folder / "flow.yaml"


@pytest.fixture(scope="session")
def serve(tmp_path_factory):
    @contextmanager
    def serve(*arguments):
        errors = tmp_path_factory.mktemp("serve") / "stderr"
        command = [sys.executable, LAUNCH, "serve", *arguments, "--adb-port", "0", "--http-port", "0"]
        with (
            errors.open("w") as stderr,
            subprocess.Popen(command, stdout=subprocess.PIPE, stderr=stderr, text=True) as process,
        ):
            try:
                printed = ""
                while "Ctrl-C" not in printed:
                    printed += (line := process.stdout.readline())
                    assert line, errors.read_text()
                address, url = re.search(r"adb connect (\S+)\npage: (\S+)", printed).groups()
                port = int(address.partition(":")[2])
                yield SimpleNamespace(process=process, address=address, port=port, url=url, printed=printed, log=errors)
            finally:
                process.terminate()
                try:
                    process.wait(PATIENCE_S)
                finally:
                    process.kill()
        assert process.returncode == 0
        assert not re.search("Traceback|a request failed|Warning", errors.read_text()), errors.read_text()

    return serve


@pytest.fixture(scope="module")
def served(serve, flow_file):
    with serve(flow_file) as server:
        yield server


class Adb:
    def __init__(self, port):
        self.port = port
        self.command = ["adb", "-P", str(port)]

    def run(self, *arguments, stdin=b""):
        return subprocess.run([*self.command, *arguments], input=stdin, capture_output=True, timeout=PATIENCE_S)

    def __call__(self, *arguments):
        result = self.run(*arguments)
        assert result.returncode == 0, result
        return result.stdout.decode()

    @contextmanager
    def running(self, *arguments):
        with subprocess.Popen([*self.command, *arguments], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
            try:
                yield process
            finally:
                process.kill()

    @contextmanager
    def connected(self, address):
        assert self("connect", address) == f"connected to {address}\n"
        device = Adb(self.port)
        device.command += ["-s", address]
        try:
            yield device
        finally:
            self.run("disconnect", address)


@pytest.fixture(scope="module")
def adb_server(tmp_path_factory):
    """It looks for no emulator, USB device or mDNS name, and has keys of its own."""
    if shutil.which("adb") is None:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("adb is not installed")
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    home = tmp_path_factory.mktemp("adb")
    # In this process's environment, since a client that finds no server starts one.
    with pytest.MonkeyPatch.context() as patch:
        for name in [name for name in os.environ if name.startswith(("ADB_", "ANDROID_"))]:
            patch.delenv(name)
        private = {"HOME": home, "ANDROID_USER_HOME": home, "ANDROID_ADB_SERVER_PORT": port}
        for name, value in (private | {"ADB_MDNS": 0, "ADB_EMU": 0, "ADB_USB": 0}).items():
            patch.setenv(name, str(value))

        def is_listening():
            with socket.socket() as client:
                return client.connect_ex(("127.0.0.1", port)) == 0

        with subprocess.Popen(["adb", "-L", f"tcp:{port}", "nodaemon", "server"], stderr=subprocess.DEVNULL) as server:
            try:
                _until(is_listening)
                yield Adb(port)
            finally:
                server.kill()
