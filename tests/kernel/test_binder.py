import msgpack
import pytest

from device.os import BadParcelableException, Binder, DeadObjectException, SecurityException, SystemClock
from device.os.binder import Interface, reference_to, resolve
from device.os.runtime import SHELL_PID
from tests.kernel.peers import start_peer


@pytest.fixture
def peer(engine):
    return engine.call(start_peer)


def test_a_reference_keeps_its_identity(engine, peer):
    token = Binder()
    assert engine.call(lambda: peer.echo(token)) is token
    assert engine.call(lambda: peer.echo(peer)) is peer


def test_the_kernel_stamps_the_caller(engine, peer):
    assert engine.call(peer.identity) == (SHELL_PID, 2000)


def test_an_exception_crosses_back(engine, peer):
    with pytest.raises(SecurityException, match="not for you"):
        engine.call(peer.refuse)


def test_a_malformed_call_is_refused_and_the_callee_lives(engine, peer):
    with pytest.raises(BadParcelableException, match=r"IPeer\.add"):
        engine.call(lambda: peer.add("one", 2))
    assert engine.call(lambda: peer.add(1, 2)) == 3


def test_a_parcel_is_plain_msgpack(engine, peer):
    sent = []
    send = engine.kernel.send
    engine.kernel.send = lambda message: (sent.append(message.data), send(message))
    engine.call(lambda: peer.add(1, 2))
    assert [msgpack.unpackb(data) for data in sent] == [[1, 2], 3]


def test_oneway_calls_keep_their_order_though_the_first_is_slow(engine, peer):
    def send():
        peer.note(1, 50)
        peer.note(2, 0)
        early = list(peer.notes())
        SystemClock.sleep(100)
        return early, peer.notes()

    assert engine.call(send) == ([], [1, 2])


def test_death_fails_the_pending_call_and_tells_recipients(engine, peer):
    told = []
    engine.call(lambda: peer.link_to_death(lambda: told.append("died")))
    with pytest.raises(DeadObjectException):
        engine.call(peer.die_slowly)
    assert told == ["died"]
    with pytest.raises(DeadObjectException):
        engine.call(lambda: peer.note(1, 0))
    assert not engine.call(peer.is_binder_alive)


def test_a_reference_gets_the_interface_as_it_is_declared_now(engine):
    # Each run of an app declares its interfaces anew, and its objects have the addresses that they had before.
    for _ in range(2):

        class IOwn(Interface): ...

        assert isinstance(engine.call(lambda kind=IOwn: resolve(reference_to(77, 1, kind._descriptor))), IOwn)
