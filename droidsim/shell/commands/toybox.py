"""The small commands on files and time."""

from __future__ import annotations

import re
import stat

from droidsim.control.logcat import wall_time
from droidsim.shell.call import Call
from droidsim.shell.files import FileError, Node
from droidsim.shell.streams import Failure

_UNIT_MS = {"": 1000, "s": 1000, "m": 60_000, "h": 3_600_000, "d": 86_400_000}


def true(call: Call) -> None: ...


def false(call: Call) -> None:
    call.status = 1


def pwd(call: Call) -> None:
    call.options("")
    call.print(call.cwd)


def sleep(call: Call) -> None:
    if not call.args:
        raise Failure("sleep: Needs 1 argument")
    total_ms = 0.0
    for arg in call.args:
        if not (match := re.fullmatch(r"([0-9]+\.?[0-9]*|\.[0-9]+)([smhd]?)", arg)):
            raise Failure(f"sleep: Not a number '{arg}'")
        total_ms += float(match[1]) * _UNIT_MS[match[2]]
    if total_ms > _UNIT_MS["d"]:
        raise call.not_modelled("a sleep of more than a day")
    call.job.wait(lambda: False, total_ms)


def _row(name: str, node: Node, long: bool) -> str:
    modified = wall_time(node.modified_us).strftime("%Y-%m-%d %H:%M")
    return f"{stat.filemode(node.mode)} 1 shell shell {node.size} {modified} {name}" if long else name


def ls(call: Call) -> None:
    flags = dict(call.options("1adl"))
    for name in call.args or ["."]:
        path = call.path(name)
        if (node := call.files.find(path)) is None:
            call.fail(f"ls: {name}: No such file or directory")
        elif not node.is_folder or "-d" in flags:
            call.print(_row(name, node, "-l" in flags))
        else:
            inside = {".": node, "..": call.files.stat(call.path(f"{path}/.."))} | call.files.children(path)
            shown = {entry: child for entry, child in inside.items() if "-a" in flags or entry[0] != "."}
            if len(call.args) > 1:
                call.print(f"{name}:")
            if "-l" in flags:
                call.print(f"total {sum(-(-child.size // 4096) * 4 for child in shown.values())}")
            call.print(*(_row(entry, child, "-l" in flags) for entry, child in shown.items()))


def rm(call: Call) -> None:
    flags = dict(call.options("frR"))
    if not call.args and "-f" not in flags:
        raise Failure("rm: Needs 1 argument")
    for name in call.args:
        try:
            if "-f" not in flags or call.files.find(call.path(name)):
                call.files.remove(call.path(name), recursive="-r" in flags or "-R" in flags)
        except FileError as error:
            call.fail(f"rm: {name}: {error}")


def mkdir(call: Call) -> None:
    parents = bool(call.options("p"))
    if not call.args:
        raise Failure("mkdir: Needs 1 argument")
    for name in call.args:
        try:
            call.files.make_folder(call.path(name), parents)
        except FileError as error:
            call.fail(f"mkdir: '{name}': {error}")
