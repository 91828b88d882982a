"""Runs the examples of the README and of each page under docs/, in order, in an empty folder.

| block                                   | what happens                                                     |
| any whose first line is `# file: NAME`  | it is written to NAME; in XML the line is `<!-- file: NAME -->`  |
| python                                  | it is run; the blocks of a page share their names                |
| console                                 | its `$ droidsim` lines are run, and `$ pytest` on a page's tests |

A command must exit with 0, or as its trailing `# exits N` says. It runs on `sim` unless it asks for Ray.
"""

import os
import re
import shlex
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

from droidsim import Device
from droidsim.cli import main

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^( *)```(\w*)[^\n]*\n(.*?)^\1```", re.MULTILINE | re.DOTALL)
FILE = re.compile(r"(?:<!--\s*#?|#)\s*file: (\S+?)\s*(?:-->)?\n")


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def examples(page):
    text = page.read_text("utf-8")
    for block in BLOCK.finditer(text):
        yield block[2], textwrap.dedent(block[3]), text.count("\n", 0, block.start(3))


def run_line(line, monkeypatch):
    words = shlex.split(line, comments=True)
    if words[0] == "pytest":
        monkeypatch.delenv("PYTEST_ADDOPTS", raising=False)
        return subprocess.run([sys.executable, "-m", *words], timeout=300).returncode
    assert words[1:2] != ["serve"] or "--help" in words, "serve does not end, so show it in an sh block"
    monkeypatch.setenv("DROIDSIM_ENGINE", "ray" if {"--jitter", "--address"} & set(words) else "sim")
    if {"|", ">", "&&"} & set(words):
        monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
        return subprocess.run(["bash", "-o", "pipefail", "-c", line], timeout=300).returncode
    return main(words[1:])


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "example"}
    try:
        for language, code, lines_before in examples(page):
            if (file := FILE.match(code)) and language in ("python", "yaml", "xml"):
                Path(file[1]).parent.mkdir(parents=True, exist_ok=True)
                Path(file[1]).write_text(code[file.end() :], "utf-8")
            elif language == "python":
                exec(compile("\n" * lines_before + code, str(page), "exec"), names)
            elif language == "console":
                programs = "droidsim|pytest" if any(tmp_path.glob("test_*.py")) else "droidsim"
                for line in re.findall(rf"^\$ ((?:{programs})\b.*)", code.replace("\\\n", " "), re.MULTILINE):
                    status = re.search(r"# exits (\d+)", line)
                    assert run_line(line, monkeypatch) == (int(status[1]) if status else 0), line
    finally:
        for value in names.values():
            if isinstance(value, Device):
                value.close()


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\(([^)#:\s]+)(?:#[^)]*)?\)", BLOCK.sub("", page.read_text("utf-8")))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_command_and_setting_is_documented():
    from msgspec.structs import fields

    from device.aidl.config import DeviceConfig, DisplayConfig, Latency
    from droidsim.flow.commands import COMMANDS

    flow_words = {word for name, command in COMMANDS.items() for word in (name, *command.keys)}
    settings = {field.name for struct in (DeviceConfig, DisplayConfig, Latency) for field in fields(struct)}
    for page, words in (("flows.md", flow_words), ("configs.md", settings)):
        assert words - set(re.findall(r"\w+", (ROOT / "docs" / page).read_text("utf-8"))) == set()
