"""Runs command lines: expansion, redirection, pipelines, and the commands that change the shell itself."""

from __future__ import annotations

import glob
import posixpath
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from fnmatch import fnmatchcase
from itertools import count
from typing import TYPE_CHECKING

from device.os import DeadObjectException, Thread
from device.os.exceptions import Throwable, describe
from device.os.runtime import SHELL_PID, process_local
from droidsim.shell.call import Call, whole_number
from droidsim.shell.commands import COMMANDS, SERVICES
from droidsim.shell.files import FileError, FileSink, FileSystem, absolute
from droidsim.shell.streams import Capture, Failure, Interrupted, Job, Pipe, Sink, Stdio
from droidsim.shell.syntax import MAX_LINE, MAX_NESTING, Command, Part, Script, Word, parse

if TYPE_CHECKING:
    from droidsim.control.controls import Controls

SH = "/system/bin/sh"
_ENVIRONMENT = {"HOME": "/", "USER": "shell", "SHELL": SH, "EXTERNAL_STORAGE": "/sdcard", "TMPDIR": "/data/local/tmp"}
MAX_COMMANDS = 20_000  # that one line may run, counting those of the scripts that it calls
_SIGINT_STATUS = 130
_BROKEN_PIPE_STATUS = 224  # `cmd` exits with -EPIPE


class _Runaway(Exception):
    """Ends the whole line. A Failure ends only one command, so a script that calls itself would go on."""


class Interpreter:
    """One `sh` process."""

    def __init__(self, device: Controls, job: Job) -> None:
        self._device = device
        self._job = job
        self._variables = dict(_ENVIRONMENT)
        self._depth = 0
        self._commands_run = count(1)
        self.cwd = "/"
        self.status = 0
        self.exited = False

    def run(self, line: str, stdio: Stdio) -> int:
        def parse_and_run() -> int:
            try:
                return self._script(parse(line.encode(errors="replace").decode()), stdio)
            except _Runaway as runaway:
                raise Failure(f"{SH}: {runaway}") from None

        self._commands_run = count(1)
        try:
            self.status = _reporting(stdio, parse_and_run)
        except Interrupted:
            self.status = _SIGINT_STATUS
        return self.status

    def _fork(self) -> Interpreter:
        if self._depth >= MAX_NESTING:
            raise _Runaway("commands are nested too deeply")
        child = Interpreter(self._device, self._job)
        child._variables, child._depth = dict(self._variables), self._depth + 1
        child.cwd, child.status, child._commands_run = self.cwd, self.status, self._commands_run
        return child

    def _script(self, script: Script, stdio: Stdio) -> int:
        for lead, commands in script:
            self._job.check()
            if not self.exited and (lead == ";" or (lead == "&&") == (self.status == 0)):
                self.status = self._pipeline(commands, stdio) if commands[1:] else self._command(commands[0], stdio)
        return self.status

    def _pipeline(self, commands: list[Command], stdio: Stdio) -> int:
        """Each stage has a thread, so that output flows while the first is still running."""
        pipes = [Pipe(self._job) for _ in commands[1:]]
        statuses = [0] * len(commands)
        errors: list[Exception] = []

        def stage(index: int) -> Thread:
            source, sink = pipes[index - 1] if index else None, pipes[index] if index < len(pipes) else None
            ends = Stdio(
                stdio.stdin if source is None else source, stdio.stdout if sink is None else sink, stdio.stderr
            )

            def body() -> None:
                try:
                    statuses[index] = self._fork()._command(commands[index], ends)
                except Exception as error:
                    errors.append(error)
                if source is not None:
                    source.abandon()
                if sink is not None:
                    sink.end()

            thread = Thread(body, "sh")
            thread.start()
            return thread

        for thread in [stage(index) for index in range(len(commands))]:
            thread.join()
        if errors:
            raise errors[0]
        return statuses[-1]

    def _command(self, command: Command, stdio: Stdio) -> int:
        def prepare_and_run() -> int:
            words = [field for word in command.words for field in self._fields(word, stdio)]
            if sum(map(len, words)) > MAX_LINE:
                raise Failure(f"{SH}: Argument list too long", 126)
            assigned = {name: self._text(word, stdio) for name, word in command.assignments}
            ends = stdio
            for descriptor, operator, target in command.redirects:
                ends = self._redirect(ends, descriptor, operator, self._text(target, stdio))
            if words:
                return _reporting(ends, lambda: self._execute(words, assigned, ends))
            self._variables |= assigned
            substituted = any(part.script for _, word in command.assignments for part in word)
            return self.status if substituted else 0

        if next(self._commands_run) > MAX_COMMANDS:
            raise _Runaway(f"the line has run {MAX_COMMANDS:,} commands, which is the limit")
        return _reporting(stdio, prepare_and_run)

    def _redirect(self, stdio: Stdio, descriptor: int, operator: str, target: str) -> Stdio:
        files, path = process_local(FileSystem), absolute(target, self.cwd)
        streams = {"/dev/null": Sink(), "/dev/stdout": stdio.stdout, "/dev/stderr": stdio.stderr}
        try:
            if operator == "<":
                return replace(stdio, stdin=Pipe(self._job, b"" if path == "/dev/null" else files.read(path)))
            if operator != ">&":
                sink = streams[path] if path in streams else FileSink(files, path, append=operator == ">>")
            elif target in ("1", "2"):
                sink = stdio.stdout if target == "1" else stdio.stderr
            else:
                raise Failure(f"{SH}: >&{target} : bad file descriptor")
        except FileError as error:
            raise Failure(f"{SH}: can't {'open' if operator == '<' else 'create'} {target}: {error}") from None
        return replace(stdio, stdout=sink) if descriptor == 1 else replace(stdio, stderr=sink)

    # Expansion

    def _values(self, word: Word, stdio: Stdio) -> list[str]:
        values, length = [], 0
        for part in word:
            values.append(self._value(part, stdio))
            if (length := length + len(values[-1])) > MAX_LINE:
                raise Failure(f"{SH}: Argument list too long", 126)
        return values

    def _value(self, part: Part, stdio: Stdio) -> str:
        if part.script is not None:
            output = Capture()
            self.status = self._fork()._script(part.script, replace(stdio, stdout=output))
            return output.data.decode(errors="replace").rstrip("\n")
        special = {"?": str(self.status), "$": str(SHELL_PID), "0": SH, "PWD": self.cwd}
        return special.get(part.variable, self._variables.get(part.variable, "")) if part.variable else part.text

    def _text(self, word: Word, stdio: Stdio) -> str:
        return "".join(self._values(word, stdio))

    def _fields(self, word: Word, stdio: Stdio) -> list[str]:
        """What is not quoted is split at blanks, and matched against file names."""
        fields: list[list[tuple[str, bool]]] = [[]]
        for part, value in zip(word, self._values(word, stdio), strict=True):
            for index, piece in enumerate([value] if part.quoted else re.split(r"[ \t\n]+", value)):
                if index:
                    fields.append([])
                if piece or part.quoted:
                    fields[-1].append((piece, part.quoted))
        return [name for pieces in fields if pieces for name in self._matches(pieces)]

    def _matches(self, pieces: list[tuple[str, bool]]) -> list[str]:
        text = "".join(piece for piece, _ in pieces)
        if not any(not quoted and glob.has_magic(piece) for piece, quoted in pieces):
            return [text]
        pattern = posixpath.basename("".join(glob.escape(piece) if quoted else piece for piece, quoted in pieces))
        folder = posixpath.dirname(text)
        names = process_local(FileSystem).children(absolute(folder, self.cwd))
        found = [name for name in names if fnmatchcase(name, pattern) and (name[0] != "." or pattern[0] == ".")]
        return [posixpath.join(folder, name) for name in found] or [text]

    # Commands

    def _execute(self, words: list[str], assigned: dict[str, str], stdio: Stdio) -> int:
        name = words[0].removeprefix("/system/bin/")
        if name == "exec":
            self.exited = len(words) > 1
            rest = words[next((index for index, word in enumerate(words) if word != "exec"), len(words)) :]
            return self._execute(rest, assigned, stdio) if rest else 0
        builtins = {"cd": self._cd, "exit": self._exit, "export": self._export, "sh": self._sh}
        if (command := builtins.get(name) or COMMANDS.get(name)) is None:
            raise Failure(f"{SH}: {words[0]}: inaccessible or not found", 127)
        call = Call(name, words[1:], stdio, self._job, self._device, self._variables | assigned, self.cwd)
        if name in SERVICES:
            self._device.rig.link.await_runtime()
        try:
            command(call)
        except DeadObjectException:
            message = f"cmd: Failure calling service {SERVICES.get(name, name)}: Broken pipe (32)"
            raise Failure(message, _BROKEN_PIPE_STATUS) from None
        except Throwable as error:
            verb = words[1] if len(words) > 1 else name
            raise Failure(f"\nException occurred while executing '{verb}':\n{describe(error)}", 255) from None
        return call.status

    def _cd(self, call: Call) -> None:
        path = call.path(call.args[0] if call.args else "/")
        if (node := call.files.find(path)) is None or not node.is_folder:
            raise Failure(f"{SH}: cd: {path}: {'Not a directory' if node else 'No such file or directory'}", 2)
        self.cwd = path

    def _exit(self, call: Call) -> None:
        self.exited = True
        if (status := whole_number(call.args[0]) if call.args else self.status) is None:
            raise Failure(f"{SH}: exit: {call.args[0]}: bad number")
        call.status = status & 0xFF

    def _export(self, call: Call) -> None:
        call.options("")
        self._variables |= dict(arg.split("=", 1) for arg in call.args if "=" in arg)
        if not call.args:
            call.print(*sorted(self._variables))

    def _sh(self, call: Call) -> None:
        if call.args[:1] != ["-c"]:
            call.no_options()
        if len(call.args) != (2 if call.args[:1] == ["-c"] else 1):
            raise call.not_modelled("anything but 'sh -c LINE' and 'sh FILE'")
        if len(call.args) == 2:
            line = call.args[1]
        else:
            line = "".join(piece.decode(errors="replace") for _, pieces in call.inputs() for piece in pieces)
        child = self._fork()
        child._variables, child.status = dict(call.variables), call.status
        call.status = child._script(parse(line), call.stdio)


def _reporting(stdio: Stdio, action: Callable[[], int]) -> int:
    try:
        return action()
    except Failure as failure:
        with suppress(Failure):  # standard error may be the very file that is full
            stdio.stderr.write(f"{failure}\n".encode(errors="replace"))
        return failure.status
