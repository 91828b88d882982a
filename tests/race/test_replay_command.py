import subprocess
import sys

import pytest

from droidsim.cli import main

CRASH = "def go(self):\n    total = 41\n    assert total == 42"


@pytest.fixture
def recorded(write_flow, tmp_path):
    from actors.replay import Recorder
    from droidsim import Device
    from droidsim.flow import load_flow, run_flow

    flow, recorder = load_flow(write_flow(CRASH)), Recorder()
    with Device(config=flow.config, _recorder=recorder) as device:
        run_flow(flow, device)
    return recorder.save(tmp_path / "run.replay")


def test_out_gets_the_files_even_in_the_replays_own_folder(recorded, cli, tmp_path):
    content = recorded.read_bytes()
    status, result = cli("replay", recorded, "--out", tmp_path)
    assert (status, [each["exception"] for each in result["findings"]]) == (1, ["AssertionError"])
    assert recorded.read_bytes() == content
    assert "FATAL EXCEPTION" in (tmp_path / "logcat.txt").read_text() and (tmp_path / "screen.png").exists()


def test_changed_code_names_the_first_step_that_diverges(recorded, cli, tmp_path):
    source = (tmp_path / "app.py").read_text()
    (tmp_path / "same.py").write_text(source + "# a comment\n")
    assert cli("replay", recorded, "--app", tmp_path / "same.py")[1]["divergence"] is None
    (tmp_path / "fixed.py").write_text(source.replace("41", "42"))
    status, result = cli("replay", recorded, "--app", tmp_path / "fixed.py")
    assert (status, result["status"], result["findings"]) == (0, "not reproduced", [])
    assert result["divergence"]["process"] == "com.example.app"
    assert f"diverges at step {result['divergence']['step']}" in result["divergence"]["message"]
    (tmp_path / "other.py").write_text(source.replace("example.app", "example.other"))
    status, result = cli("replay", recorded, "--app", tmp_path / "other.py")
    assert status == 2 and "the recorded run installs com.example.app" in result["error"]


def test_it_stops_in_pdb_in_another_process_without_the_apps_file(recorded, tmp_path):
    (tmp_path / "app.py").unlink()
    words = [sys.executable, "-m", "droidsim", "replay", str(recorded), "--break", "app.py:17"]
    done = subprocess.run(words, input="p total * 2\nc\n", capture_output=True, text=True, timeout=120)
    assert "-> assert total == 42" in done.stdout and "(Pdb) 82" in done.stdout
    assert done.returncode == 1 and "steps exactly" in done.stdout


@pytest.mark.parametrize(
    ("damage", "complaint"), [(lambda data: data[:-100], "truncated"), (lambda data: b"PK" + data, "not a droidsim")]
)
def test_a_bad_file(recorded, capsys, damage, complaint):
    recorded.write_bytes(damage(recorded.read_bytes()))
    assert main(["replay", str(recorded)]) == 2
    assert complaint in capsys.readouterr().err
