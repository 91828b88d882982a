"""Translated methods are kept on disk, privately, and a damaged entry is never used."""

import pytest

from actors.kernel.code_cache import CodeFile
from device.art import program
from device.os.runtime import Preparation
from tests.art.harness import run_program


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("DROIDSIM_CACHE", str(tmp_path))
    return tmp_path / "code"


def translations_in_a_new_host():
    program._programs.clear()
    before = Preparation.count
    assert run_program("Crash.dex", "one", "two") == (["51"], [])
    return Preparation.count - before


def test_a_second_run_translates_nothing(folder):
    assert [translations_in_a_new_host(), translations_in_a_new_host()] == [4, 0]
    assert [each.stat().st_mode & 0o777 for each in (folder, *folder.iterdir())] == [0o700, 0o600]


@pytest.mark.parametrize("damage", [lambda data: data[:-3], lambda data: data[:-3] + b"bad"])
def test_a_torn_entry_is_translated_again(folder, damage):
    translations_in_a_new_host()
    (path,) = folder.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert [translations_in_a_new_host() for _ in range(3)] == [1, 4, 0]


def test_a_folder_that_others_can_write_is_not_trusted(folder):
    translations_in_a_new_host()
    folder.chmod(0o777)
    assert translations_in_a_new_host() == 4


def test_another_translator_has_another_file(folder, monkeypatch):
    translations_in_a_new_host()
    monkeypatch.setattr("actors.kernel.code_cache._fingerprint", lambda: "other")
    assert translations_in_a_new_host() == 4


def test_old_files_are_dropped(folder):
    for number in range(70):
        CodeFile(f"apk{number}").put(1, b"code")
    assert len(list(folder.iterdir())) == 64
