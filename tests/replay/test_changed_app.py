"""A whole device's run, replayed with other code for its app."""

from pathlib import Path

import pytest

from actors.replay import Recorder, replay
from device.os.binder import encode
from droidsim import Device
from droidsim.load.installer import load_app

APP = Path(__file__).parents[1] / "ray" / "save.py"


@pytest.fixture(scope="module")
def recording(tmp_path_factory):
    with Recorder() as recorder, Device(_recorder=recorder) as device:
        device.launch(device.install(APP))
        device.tap(text="Save")
        device.wait(ms=500)
        return recorder.save(tmp_path_factory.mktemp("replay") / "run.replay")


def replay_with(recording, source, tmp_path):
    (tmp_path / APP.name).write_text(source)
    parcel = encode([load_app(tmp_path / APP.name, 31)])
    with replay(recording, rewrite=lambda m: parcel if m.method == "IPackageManager.install" else None) as engine:
        return engine.divergence


def test_a_change_that_makes_no_difference_is_no_divergence(recording, tmp_path):
    assert replay_with(recording, APP.read_text() + "\n# a comment\n", tmp_path) is None


def test_the_first_step_where_the_app_behaves_otherwise_is_named(recording, tmp_path):
    divergence = replay_with(recording, APP.read_text().replace("Dialog(self).show()", "self.finish()"), tmp_path)
    assert (divergence.process, divergence.doing) == ("com.example.save", "running thread main")
    assert "finish" in divergence.got


def test_a_crash_with_another_message_is_a_divergence(tmp_path):
    source = APP.read_text().replace("Dialog(self).show()", "int('one')")
    (tmp_path / APP.name).write_text(source)
    with Recorder() as recorder, Device(_recorder=recorder) as device:
        device.launch(device.install(tmp_path / APP.name))
        device.tap(text="Save")
        device.wait(ms=1000)
        recording = recorder.save(tmp_path / "run.replay")
    assert replay_with(recording, source, tmp_path) is None
    assert "with other content" in replay_with(recording, source.replace("'one'", "'two'"), tmp_path).got
