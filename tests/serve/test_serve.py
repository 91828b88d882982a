import signal
import socket

import pytest

from droidsim.cli import main
from droidsim.serve.host import Pace


@pytest.mark.parametrize("option", ["--adb-port", "--http-port"])
def test_a_port_in_use(capsys, option):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["serve", "--adb-port", "0", "--http-port", "0", option, str(port)]) == 2
    assert f"Port {port} is already in use. Choose another with {option}" in capsys.readouterr().err


def test_a_failed_step_is_reported_and_the_device_is_served_until_ctrl_c(serve, tmp_path):
    (tmp_path / "flow.yaml").write_text("- shell: nope\n")
    with serve(tmp_path / "flow.yaml") as server, socket.create_connection(("127.0.0.1", server.port)):
        assert "Failed: flow.yaml:1" in server.printed
        server.process.send_signal(signal.SIGINT)
        assert server.process.wait(60) == 0
        assert server.log.read_text() == ""


def test_the_virtual_clock_follows_the_wall_clock():
    pace = Pace(device_us=1_000_000, wall_us=50_000_000)
    assert pace.seconds_until(31_000_000, wall_us=60_000_000) == 20
    assert pace.target_us(31_000_000, wall_us=80_000_000) == 31_000_000
    assert pace.target_us(None, wall_us=90_000_000) == 41_000_000


def test_time_lost_to_a_suspended_host_is_not_made_up():
    pace = Pace(device_us=0, wall_us=0)
    resumed_at = pace.target_us(1_000_000, wall_us=3_600_000_000)
    assert 1_000_000 <= resumed_at < 2_000_000
    assert pace.target_us(None, wall_us=3_601_000_000) == resumed_at + 1_000_000
