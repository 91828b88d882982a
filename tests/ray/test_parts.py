"""The parts of the Ray engine that need no Ray."""

import signal
import socket
import subprocess
import sys
from types import SimpleNamespace

import pytest

from actors.kernel.errors import EngineError
from actors.ray import cluster, guard
from actors.ray.changes import Changes
from actors.ray.clock import Clock
from actors.ray.ledger import Ledger
from actors.ray.link import Link
from actors.ray.wire import decode_batch
from actors.ray.zygote import Zygote


def test_the_clock_never_repeats_and_stays_ahead_of_a_fast_peer():
    clock = Clock()
    clock.hear(1_000_000)
    ticks = [clock.tick() for _ in range(1000)]
    assert ticks == sorted(set(ticks))
    assert ticks[0] > 1_000_000
    clock.hear(3_600_000_000)
    clock.hear(5)
    assert clock.tick() > 3_600_000_000


def test_a_link_restores_the_order_of_batches():
    sender, receiver = Link(1), Link(2)
    first, second, third = (sender.seal(2, 0) for _ in range(3))
    assert [list(receiver.in_order(batch)) for batch in (third, first, second)] == [[], [first], [second, third]]


def test_a_batch_that_ray_repeats_is_taken_once_and_gets_the_same_answer():
    caller, callee = Link(2), Link(1)
    question = caller.seal(1, 0)
    assert not callee.has_had(question) and list(callee.in_order(question)) == [question]
    answer = callee.seal_as_result(2, 0, question)
    assert callee.has_had(question) and list(callee.in_order(question)) == []
    list(callee.in_order(caller.seal(1, 0)))
    assert callee.result_again(question) == answer
    list(caller.in_order(decode_batch(answer)))
    list(callee.in_order(caller.seal(1, 0)))
    assert callee.result_again(question) is None


def test_equal_totals_are_not_settled_unless_each_channel_agrees():
    ledger = Ledger()
    ledger.enter(1, True, sent={2: 1}, received={})
    ledger.enter(3, True, sent={}, received={2: 1})
    assert not ledger.is_settled()
    ledger.enter(2, False, sent={3: 1}, received={1: 1})
    assert not ledger.is_settled()
    ledger.enter(2, True, {}, {})
    assert ledger.is_settled()


def test_what_was_sent_to_a_lost_host_is_not_waited_for():
    ledger = Ledger()
    ledger.enter(1, True, {2: 1}, {})
    ledger.forget(2)
    ledger.enter(1, True, {2: 1}, {})
    assert ledger.is_settled()


@pytest.fixture
def pool():
    started, later = [], []

    def start(role):
        started.append(SimpleNamespace(number=len(started), role=role, pids=set()))
        return started[-1]

    zygote = Zygote(start, lambda delay, function: later.append(function), apps_per_actor=1, spares=2)
    return zygote, started, later


def test_a_boot_starts_its_actors_at_once_and_spares_come_back_one_at_a_time(pool):
    zygote, started, later = pool
    zygote.start_boot_actors()
    assert [remote.role for remote in started] == ["service"] * 4 + ["app"] * 4
    for remote in started:
        zygote.ready(remote)
    assert all(zygote.take(role) for role in ["service"] * 4 + ["app"] * 4)
    zygote.provide([])
    assert len(started) == 8
    later.pop()()
    zygote.provide([])
    assert (len(started), later) == (9, [])


def test_actors_that_keep_failing_to_start_are_an_error(pool):
    zygote, started, _ = pool
    zygote.provide(["app"])
    zygote.lost(started[-1], None)
    zygote.lost(started[-1], None)
    with pytest.raises(EngineError, match=r"could not start an actor(?s:.*)no module"):
        zygote.lost(started[-1], ImportError("no module"))


@pytest.mark.parametrize("address", ["", "auto", "127.0.0.1", "ray://127.0.0.1:1", "127.0.0.1:99999"])
def test_a_malformed_address_is_refused(address):
    with pytest.raises(EngineError, match="HOST:PORT"):
        cluster.check_address(address)


def test_an_address_that_does_not_answer_is_refused():
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        with pytest.raises(EngineError, match="No Ray cluster answers"):
            cluster.check_address(f"127.0.0.1:{ours.getsockname()[1]}")


def test_the_guard_refuses_if_its_hook_is_gone(monkeypatch):
    with Changes() as changes:
        guard.install(changes=changes)
        import ray
        from ray._private.node import Node

    monkeypatch.delattr(Node, "start_api_server")
    monkeypatch.setattr(ray, "is_initialized", lambda: False)
    monkeypatch.setattr(ray, "init", lambda **_: pytest.fail("Ray was started without the guard"))
    with pytest.raises(EngineError, match=r"Refusing to start Ray .* Node\.start_api_server"):
        cluster.connect(None)


def test_ray_is_imported_only_when_an_engine_is_made():
    code = "import sys, actors.replay.engine; from actors.ray import RayEngine; print('ray' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "False\n"


def test_ctrl_c_waits_until_ray_has_started(ctrl_c):
    finished = []
    with pytest.raises(KeyboardInterrupt), cluster._signals_held():
        signal.raise_signal(signal.SIGINT)
        finished.append(True)
    assert finished
