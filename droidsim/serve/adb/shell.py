"""The `shell:` and `exec:` services: one command or a session, with or without the shell protocol and a terminal."""

from __future__ import annotations

import logging
import struct
from contextlib import suppress

from device.os import Build
from droidsim.serve.adb.packets import MAX_PAYLOAD
from droidsim.serve.adb.stream import Stream
from droidsim.serve.adb.terminal import END_OF_FILE, INTERRUPT, Terminal
from droidsim.serve.host import start_thread
from droidsim.shell.interpreter import Interpreter
from droidsim.shell.streams import PIPE_BYTES, Failure, Interrupted, Job, Pipe, Sink, Stdio
from droidsim.shell.syntax import MAX_LINE, Incomplete, parse, too_long

_STDIN, _STDOUT, _STDERR, _EXIT, _CLOSE_STDIN = range(5)
_HEADER = struct.Struct("<BI")
_MAX_FRAME = 64 << 10
# How long a command may go on without reading, once its client has left.
_AFTER_ABORT_MS = 100
_AFTER_INPUT_MS = 60_000
_log = logging.getLogger("droidsim.serve")


class _Output(Sink):
    def __init__(self, stream: Stream, channel: int | None, terminal: bool) -> None:
        self._stream = stream
        self._channel = channel
        self._terminal = terminal
        self.tail = b""

    def write(self, data: bytes) -> None:
        self.tail = data[-200:]
        if self._terminal:
            data = data.replace(b"\n", b"\r\n")
        for start in range(0, len(data), _MAX_FRAME):
            piece = data[start : start + _MAX_FRAME]
            self._stream.write(piece if self._channel is None else _HEADER.pack(self._channel, len(piece)) + piece)


class _Session:
    def __init__(self, stream: Stream, framed: bool, terminal: bool) -> None:
        self._stream = stream
        self._framed = framed
        # Without the shell protocol, closing the stream is the only way to end the input.
        stream.closes_to_end_input = not framed and not terminal
        self._job = Job(attended=True, parent=stream.job)
        self._stdin = Pipe(self._job)
        stdout = _Output(stream, _STDOUT if framed else None, terminal)
        self._stderr = _Output(stream, (_STDOUT if terminal else _STDERR) if framed else None, terminal)
        self._stdio = Stdio(self._stdin, stdout, self._stderr)
        self._terminal = Terminal(stdout.write, self._typed) if terminal else None
        self._shell = Interpreter(stream.device, self._job)

    def run(self, command: str) -> None:
        start_thread("adbd", self._read_client)
        start_thread("adbd", lambda: self._end_after_hang_up(has_command=bool(command)))
        if command:
            self._shell.run(command, self._stdio)
        else:
            self._converse()
        if self._framed:
            self._stream.write(_HEADER.pack(_EXIT, 1) + bytes([self._shell.status]))
        elif self._stream.closes_to_end_input and self._stream.bytes_read:
            self._warn_of_failure(command)

    def _warn_of_failure(self, command: str) -> None:
        """`adb exec-in` shows no output and always exits with 0, so its user would not learn of a partial file."""
        if self._job.interrupted:
            _log.warning("droidsim: the adb command %r was cut short after its client had left.", command)
        elif self._stderr.tail:
            error = self._stderr.tail.decode(errors="replace").strip()
            _log.warning("droidsim: the adb command %r reported %r.", command, error)

    @property
    def _input_has_ended(self) -> bool:
        return self._stream.closes_to_end_input and self._stream.input_is_whole

    def _end_after_hang_up(self, has_command: bool) -> None:
        """As adbd does, hands the command what is queued for it before the SIGHUP."""
        job = self._stream.job
        with suppress(Interrupted):
            job.wait(lambda: self._stream.hung_up)
            takes_input = self._stream.bytes_received or self._stdin.has_reader
            if takes_input and (self._input_has_ended or (has_command and self._terminal is None)):
                bytes_read = None
                while bytes_read != self._stream.bytes_read:
                    bytes_read = self._stream.bytes_read
                    job.wait(lambda: False, _AFTER_INPUT_MS if self._input_has_ended else _AFTER_ABORT_MS)
            job.interrupt()

    def _read_client(self) -> None:
        """On a thread of its own, so that Ctrl-C reaches a command that is running."""
        with suppress(Interrupted):
            while True:
                kind, size = _HEADER.unpack(self._stream.read(_HEADER.size)) if self._framed else (_STDIN, None)
                if size is not None and size > MAX_PAYLOAD:
                    self._stdio.stderr.write(b"adbd: a shell packet is too long\n")
                    self._stdin.end()
                    self._job.interrupt()
                    return
                data = self._stream.read(size)
                if kind == _CLOSE_STDIN:
                    self._stdin.end()
                elif kind == _STDIN:
                    self._stdin.write(data) if self._terminal is None else self._terminal.feed(data)
        if self._input_has_ended:
            self._stdin.end()

    def _typed(self, line: str) -> None:
        if line == INTERRUPT:
            self._stdin.discard()
            self._job.interrupt()
        elif line == END_OF_FILE:
            self._stdin.pause()
        else:
            self._stream.job.wait(lambda: len(self._stdin) < PIPE_BYTES)
            self._stdin.feed(line.encode())

    def _converse(self) -> None:
        while not self._shell.exited:
            try:
                if not (script := self._read_script()):
                    return
                self._shell.run(script, self._stdio)
            except Interrupted:
                self._stream.job.check()
            except Failure as failure:
                self._stdio.stderr.write(f"{failure}\n".encode())
                self._shell.status = failure.status
                return
            self._job.resume()

    def _read_script(self) -> str:
        """Lines, until they make a whole command. Empty at the end of the input."""
        script, status = b"", self._shell.status
        self._prompt(f"{f'{status}|' if status else ''}{Build.MODEL}:{self._shell.cwd} $ ")
        while line := self._stdin.read(one_line=True):
            script += line
            if len(script) > MAX_LINE:
                raise too_long()  # and the session ends, since the tail must not be taken for a command
            if line.endswith(b"\n"):
                if _is_complete(script.decode(errors="replace")):
                    break
                self._prompt("> ")
        return script.decode(errors="replace")

    def _prompt(self, text: str) -> None:
        if self._terminal is not None:
            self._stdio.stdout.write(text.encode())


def _is_complete(script: str) -> bool:
    try:
        parse(script)
    except Failure as failure:
        return not isinstance(failure, Incomplete)
    return not script.endswith("\\\n")


def shell_service(stream: Stream, command: str, framed: bool, terminal: bool) -> None:
    _Session(stream, framed, terminal).run(command)
