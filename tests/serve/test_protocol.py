"""adb's protocol by hand, for what a real client never sends."""

import asyncio
import socket
import struct
from unittest.mock import Mock

import pytest

from droidsim.serve.adb import backlog

A_VERSION = 0x01000001


def packet(command, arg0=0, arg1=0, data=b"", length=None, checksum=None):
    number = int.from_bytes(command, "little")
    sizes = (len(data) if length is None else length, sum(data) if checksum is None else checksum)
    return struct.pack("<6I", number, arg0, arg1, *sizes, number ^ 0xFFFFFFFF) + data


HELLO = packet(b"CNXN", A_VERSION, 4096, b"host::")


class Client:
    def __init__(self, port, first=HELLO):
        self.socket = socket.create_connection(("127.0.0.1", port), timeout=60)
        self.socket.sendall(first)
        self.file = self.socket.makefile("rb")

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.file.close()
        self.socket.close()

    def packets(self):
        """Until the device hangs up."""
        try:
            while header := self.file.read(24):
                command, arg0, arg1, length, checksum, _ = struct.unpack("<4s5I", header)
                yield command, arg0, arg1, self.file.read(length), checksum
        except ConnectionResetError:
            return

    def request(self, destination, data=b""):
        """Everything that a service writes before it closes."""
        self.socket.sendall(packet(b"OPEN", 7, 0, destination + b"\0"))
        output = b""
        for command, theirs, ours, payload, _ in self.packets():
            assert len(payload) <= 4096
            if ours != 7:
                continue
            if command == b"OKAY" and data:
                self.socket.sendall(packet(b"WRTE", 7, theirs, data))
                data = b""
            elif command == b"WRTE":
                output += payload
                self.socket.sendall(packet(b"OKAY", 7, theirs))
            elif command == b"CLSE":
                return output if theirs else None
        raise AssertionError("the device hung up")


@pytest.mark.parametrize(
    "sent",
    [
        b"GET / HTTP/1.1\r\nHost: localhost\r\n\r\n",
        packet(b"OPEN", 1, 0, b"shell:id\0"),
        packet(b"CNXN", A_VERSION, 0, b"host::"),
        packet(b"CNXN", A_VERSION, 4096, length=0xFFFFFFFF),
        HELLO + packet(b"WRTE", 1, 1, length=4097),
        HELLO + packet(b"NOPE"),
        HELLO + packet(b"OPEN", 0, 0, b"shell:id\0"),
        packet(b"CNXN", A_VERSION - 1, 4096, b"host::") + packet(b"OPEN", 1, 0, b"shell:id\0", checksum=1),
    ],
    ids=["http", "no-greeting", "no-room", "huge", "oversized", "unknown", "stream-0", "checksum"],
)
def test_a_malformed_packet_ends_only_its_connection(served, sent):
    with Client(served.port) as bystander, Client(served.port, sent) as offender:
        assert b"WRTE" not in [command for command, *_ in offender.packets()]
        assert bystander.request(b"shell:echo on") == b"on\n"
    assert "refused an adb client" in served.log.read_text()


@pytest.mark.parametrize(
    ("destination", "data", "answer"),
    [
        (b"sync:", b"RECV\xff\xff\xff\xff", b"FAIL\x0d\0\0\0path too long"),
        (b"sync:", b"WHAT\0\0\0\0", b"unknown command"),
        (b"sync:", b"SEND\x0b\0\0\0/sdcard/x,1DATA\xff\xff\xff\x7f", b"oversize data message"),
        (b"sync:", b"RECV\x02\0\0\0\xff\0", b"No such file or directory"),
        (b"shell,v2,raw:cat", b"\0\xff\xff\xff\xff", b"a shell packet is too long"),
        (b"shell:\xff\xfe", b"", b"inaccessible or not found"),
    ],
)
def test_a_malformed_request_ends_only_its_stream(served, destination, data, answer):
    with Client(served.port) as client:
        assert answer in client.request(destination, data)
        assert client.request(b"shell:ls /sdcard") == b""


def test_other_services_are_refused(served):
    with Client(served.port) as client:
        for destination in (b"tcp:%d" % served.port, b"reboot:", b"shell", b""):
            assert client.request(destination) is None


def test_long_output_comes_in_packets_that_the_client_can_take(served):
    with Client(served.port) as client:
        assert len(client.request(b"exec:screencap")) == 16 + 540 * 1080 * 4


def test_an_old_client_gets_checksums(served):
    with Client(served.port, packet(b"CNXN", A_VERSION - 1, 4096) + packet(b"OPEN", 1, 0, b"shell:id\0")) as client:
        _, _, _, data, checksum = next(each for each in client.packets() if each[0] == b"WRTE")
    assert checksum == sum(data) > 0


def test_streams_are_limited_and_a_hang_up_ends_their_commands(served):
    opens = b"".join(packet(b"OPEN", n, 0, b"shell:sleep 1; echo > /sdcard/late\0") for n in range(1, 258))
    with Client(served.port, HELLO + opens) as client:
        assert next(each[1:3] for each in client.packets() if each[0] == b"CLSE") == (0, 257)
    with Client(served.port) as client:
        assert client.request(b"shell:sleep 1.1; ls /sdcard") == b""


def burst(destination, data, size=4096):
    """A first stream, with all its input at once. Android's adb server sends so when its client has exited."""
    pieces = (packet(b"WRTE", 1, 1, data[start : start + size], checksum=0) for start in range(0, len(data), size))
    return packet(b"OPEN", 1, 0, destination + b"\0") + b"".join(pieces)


def frames(head, data):
    pieces = (data[start : start + 60_000] for start in range(0, len(data), 60_000))
    return b"".join(head + struct.pack("<I", len(piece)) + piece for piece in pieces)


CLOSE = packet(b"CLSE", 1, 1)
LINES = b"".join(b"line %d\n" % number for number in range(30_000))
PUSH = b"SEND\x13\0\0\0/data/local/tmp/f,1" + frames(b"DATA", LINES)


@pytest.fixture
def stored(served):
    """What /data/local/tmp/f holds for the command that comes straight after those packets."""

    def stored(sent, wait=b""):
        with Client(served.port, HELLO + sent) as client:
            return client.request(b"exec:%s cd /data/local/tmp; cat f 2>/dev/null && rm f || echo none" % wait)

    return stored


@pytest.mark.parametrize(
    ("destination", "data", "content"),
    [
        (b"exec:cat > /data/local/tmp/f", LINES, LINES),
        (b"exec:cat > /data/local/tmp/f", b"", b""),
        (b"exec:cd /data/local/tmp; echo begun; sleep 0.1; cat | cat > f && echo end >> f", LINES, LINES + b"end\n"),
        (b"shell:tail -n 1 > /data/local/tmp/f", LINES, b"line 29999\n"),
        (b"shell,v2,raw:cat > /data/local/tmp/f", frames(b"\0", LINES), LINES),
        (b"sync:", PUSH + b"DONE\0\0\0\0", LINES),
        (b"sync:", PUSH, b"none\n"),
    ],
    ids=["exec-in", "empty", "late-reader", "needs-the-end", "shell", "push", "half-a-push"],
)
def test_input_that_is_queued_when_the_stream_closes_still_arrives(stored, destination, data, content):
    assert stored(burst(destination, data) + CLOSE) == content


@pytest.mark.parametrize(
    ("destination", "data"),
    [
        (b"shell,v2,raw:sleep 0.3; echo > /data/local/tmp/f", frames(b"\0", LINES)),
        (b"shell,v2,raw:", frames(b"\0", b"sleep 0.05\n" * 6 + b"echo > /data/local/tmp/f\n")),
    ],
    ids=["command", "script"],
)
def test_unread_input_does_not_keep_an_aborted_shell_running(stored, destination, data):
    assert stored(burst(destination, data) + CLOSE, wait=b"sleep 0.4;") == b"none\n"


def test_a_lost_connection_is_not_the_end_of_the_input(served, stored, until):
    with Client(served.port, HELLO + burst(b"exec:cat && echo whole > /data/local/tmp/f", b"half")) as client:
        assert next(data for command, _, _, data, _ in client.packets() if command == b"WRTE") == b"half"
    until(lambda: "echo whole > /data/local/tmp/f' was cut short" in served.log.read_text())
    assert stored(b"") == b"none\n"


def test_the_backlog_holds_a_client_back_and_ends_a_command_that_never_reads(monkeypatch, caplog):
    monkeypatch.setattr(backlog, "_STALL_LIMIT_S", 0.1)
    posted, reader, sleeper = [], Mock(bytes_read=0), Mock(bytes_read=0)
    queue = backlog.Backlog(Mock(post=posted.append))
    megabyte, allowed = bytes(1 << 20), (backlog.MAX_BYTES >> 20) + 2

    async def flood(stream):
        queue.add(stream)
        for _ in range(allowed + 10):
            await queue.deliver(stream, megabyte)

    async def read_late():
        flooding = asyncio.create_task(flood(reader))
        await asyncio.sleep(0)
        assert len(posted) == allowed + 1
        reader.bytes_read = (allowed + 1) << 20
        await flooding
        queue.remove(reader)

    asyncio.run(read_late())
    assert len(posted) == allowed + 10 and not caplog.text
    posted.clear()
    asyncio.run(flood(sleeper))
    assert posted[allowed + 1 :] == [sleeper.job.interrupt] and "did not read its input" in caplog.text
