"""The network is off. These calls reach only the model, which has no socket to open."""

import pytest

from droidsim import Device

APP = """
from device.app import Activity
from device.java.net import URL, Socket
from device.os import Thread

package = "com.example.net"

class Main(Activity):
    def on_create(self, state):
        super().on_create(state)
        call = lambda: {call}
        {start}
"""


@pytest.mark.parametrize(
    ("call", "start", "exception"),
    [
        ('URL("https://a.test/x").open_connection().get_response_code()', "Thread(call).start()", "UnknownHost"),
        ('Socket("localhost", 80)', "Thread(call).start()", "Connect"),
        ('URL("http://a.test/").open_stream()', "call()", "NetworkOnMainThread"),
    ],
)
def test_a_connection_fails_as_in_flight_mode(tmp_path, call, start, exception):
    (tmp_path / "app.py").write_text(APP.format(call=call, start=start))
    with Device() as device:
        device.launch(device.install(tmp_path / "app.py"))
        [finding] = device.findings()
    assert (finding.kind, finding.exception) == ("crash", f"{exception}Exception")
