import hashlib

import pytest

from actors.kernel.errors import EngineError
from actors.replay import Recorder, Recording, ReplayFileError, recorder, replay
from actors.replay.file import MAGIC
from actors.sim.engine import SimEngine
from tests.ray import workers


def recorded(calls):
    tape = Recorder({"flow": "count"})
    engine = SimEngine(recorder=tape, api_level=29)
    a, b = engine.call(lambda: workers.start(500, 600))
    engine.call(lambda: a.count_to(b, calls))
    engine.close()
    return tape


@pytest.fixture
def path(tmp_path):
    return recorded(10).save(tmp_path / "run.replay", {"findings": [{"kind": "crash"}]})


def test_the_head_can_be_read_without_replaying(path):
    recording = Recording(path)
    assert (recording.engine, recording.api_level) == ("sim", 29)
    assert recording.meta == {"flow": "count", "findings": [{"kind": "crash"}]}
    assert recording.step_count == len(list(recording.steps())) > 10


def test_a_long_run_goes_to_disk_and_is_compressed(tmp_path, monkeypatch):
    monkeypatch.setattr(recorder, "_MEMORY_BYTES", 1000)
    tape = recorded(10_000)
    assert tape._spool._rolled
    path = tape.save(tmp_path / "long.replay")
    assert path.stat().st_size < 20 * tape.steps
    with replay(path) as engine:
        assert (engine.divergence, engine.steps_repeated) == (None, tape.steps)


def test_every_truncation_and_every_flipped_byte_is_refused(path):
    whole = path.read_bytes()
    for at in range(len(whole)):
        for data in (whole[:at], whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :]):
            path.write_bytes(data)
            with pytest.raises(ReplayFileError, match=r"run\.replay: "):
                Recording(path)


@pytest.mark.parametrize(
    ("data", "complaint"),
    [
        (b"appId: com.example\n---\n", "not a droidsim replay file"),
        (MAGIC + b"\x04\x00" + bytes(100), "format version 4, and this droidsim reads up to version 3"),
        (MAGIC + b"\x01\x00" + hashlib.sha256(MAGIC + b"\x01\x00").digest(), "truncated or damaged"),
    ],
)
def test_a_foreign_or_newer_file_is_named_as_such(path, data, complaint):
    path.write_bytes(data)
    with pytest.raises(ReplayFileError, match=complaint):
        replay(path)


def test_a_missing_file(tmp_path):
    with pytest.raises(ReplayFileError, match="No such file"):
        replay(tmp_path / "absent")


def test_a_failed_save_leaves_the_old_file(path, monkeypatch):
    def full_disk(*_):
        yield b"some"
        raise OSError("No space left on device")

    before, tape = path.read_bytes(), recorded(1)
    monkeypatch.setattr("actors.replay.file.blocks", full_disk)
    with pytest.raises(OSError, match="No space"):
        tape.save(path)
    assert [file.read_bytes() for file in path.parent.iterdir()] == [before]


def test_a_recorder_takes_one_run():
    with pytest.raises(EngineError, match="one run"):
        SimEngine(recorder=recorded(1))
