"""No command loses a replay file that holds a failure, nor one that the user put in its folder."""

import json
import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from droidsim import EngineError, explore
from droidsim.base.keeping import keep_as_newest, keep_failure, keep_finding
from droidsim.cli import main
from droidsim.flow import steps
from droidsim.report import outputs

CLEAN, CRASH, FAILED_STEP = "- launchApp", "- launchApp\n- tapOn: Crash", "- launchApp\n- tapOn: Absent"


def replays(folder="out"):
    assert not list(Path(folder).glob(".*"))
    return {path.name: path.read_bytes() for path in Path(folder).glob("*.replay")}


def put(folder, files):
    Path(folder).mkdir(exist_ok=True)
    for name, data in files.items():
        Path(folder, name).write_bytes(data)
    return [Path(folder, name) for name in files]


@pytest.fixture
def run(write, monkeypatch):
    monkeypatch.setattr(outputs, "WRITERS", {"run.replay": outputs.WRITERS["run.replay"]})

    def run(commands, *words):
        main(["run", write(commands), "--engine", "sim", *words])
        return replays()

    return run


def test_failing_runs_take_the_free_numbers(run, capsys):
    mine = {"failed-001.replay": b"mine", "failed-003.replay": b"mine too", "failed-001-best.replay": b""}
    put("out", mine)
    files = run(CRASH, "--repeat", "2", "--json")
    named = [entry["replay"] for entry in json.loads(capsys.readouterr().out)["failed_runs"]]
    assert named == ["out/failed-002.replay", "out/failed-004.replay"]
    assert files.items() > mine.items() and files["failed-002.replay"] == files["run.replay"]
    after = run(CLEAN)
    assert after.pop("run.replay") != files.pop("run.replay") and after == files


@pytest.mark.parametrize("commands", [CRASH, FAILED_STEP])
def test_the_next_run_keeps_a_failure_and_replaces_a_clean_run(run, commands):
    failure = run(commands)["run.replay"]
    assert run(commands) == {"run.replay": failure}
    clean = run(CLEAN)
    assert clean.pop("run.replay") != failure and clean == {"failed-001.replay": failure}
    assert run(commands) == {"failed-001.replay": failure, "run.replay": failure}


def test_a_run_that_the_engine_ended_is_kept(run, monkeypatch):
    def fail(*_):
        raise EngineError("The machine is gone.")

    monkeypatch.setattr(steps.Wait, "perform", fail)
    failure = run("- wait: 1")["run.replay"]
    assert run(CLEAN)["failed-001.replay"] == failure


def test_replay_keeps_what_is_in_its_folder(run):
    Path("crash.replay").write_bytes(crash := run(CRASH)["run.replay"])
    put("again", {"run.replay": b"from a newer droidsim"})
    for file in ("crash.replay", "again/run.replay"):
        main(["replay", file, "--out", "again"])
        assert replays("again") == {"failed-001.replay": b"from a newer droidsim", "run.replay": crash}


def test_an_earlier_failure_does_not_pass_for_a_run_whose_file_was_not_written(run, monkeypatch):
    def fill_the_disk(record, path):
        raise OSError(28, "No space left on device")

    failure = run(CRASH)["run.replay"]
    monkeypatch.setitem(outputs.WRITERS, "run.replay", fill_the_disk)
    assert run(CLEAN) == {"failed-001.replay": failure}


def test_a_search_keeps_earlier_findings_and_a_repeat_adds_none(write):
    mine = {"finding-1.replay": b"mine", "finding-2.other-order.replay": b"mine too"}
    put("out", mine)
    for _ in range(2):
        [finding] = explore(write(CRASH), schedules=1, out="out").findings
        assert finding.replay == Path("out/finding-3.replay")
        assert replays() == mine | {"finding-3.replay": finding.replay.read_bytes()}


def test_the_two_orders_of_a_finding_share_a_number(tmp_path):
    put(tmp_path, {"finding-1.replay": b"fails", "finding-1.other-order.replay": b"passes"})
    kept = keep_finding(*put(tmp_path, {"a": b"fails", "b": b"passes otherwise"}), 1)
    assert kept == (tmp_path / "finding-2.replay", tmp_path / "finding-2.other-order.replay")
    assert [path.read_bytes() for path in kept] == [b"fails", b"passes otherwise"]


def test_writers_that_share_a_folder_lose_nothing(tmp_path):
    drafts = put(tmp_path, {str(number): b"%d" % number for number in range(90)})
    ways = (keep_failure, lambda draft: keep_as_newest(draft, tmp_path / "run.replay"))
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda draft: ways[int(draft.name) % 2](draft), drafts))
    assert sorted(map(int, replays(tmp_path).values())) == list(range(90))
    assert set(os.listdir(tmp_path)) == {"run.replay", *(f"failed-{number:03}.replay" for number in range(1, 90))}


def test_a_file_system_without_hard_links(tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(1, "Operation not permitted")

    monkeypatch.setattr(os, "link", refuse)
    draft, _ = put(tmp_path, {"draft": b"new", "failed-001.replay": b"old"})
    keep_failure(draft)
    assert replays(tmp_path) == {"failed-001.replay": b"old", "failed-002.replay": b"new"}
