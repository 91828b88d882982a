"""Queues are bounded in the kernel, so `sim` shows it for both engines."""

import pytest

from actors.kernel.process import MAX_APP_QUEUE
from actors.kernel.pushback import WINDOW
from actors.sim.engine import SimEngine
from device.os import SystemClock
from tests.ray import workers


@pytest.fixture
def engine():
    engine = SimEngine()
    yield engine
    engine.close()


def depth(engine, worker):
    return next(stats.max_queue_depth for stats in engine.stats(include_dead=True) if stats.pid == worker.pid)


@pytest.mark.parametrize("role", ["service", "app"])
def test_a_flood_is_held_back_and_others_are_served(engine, role):
    [victim] = engine.call(lambda: workers.start(500, role=role))
    flooder, bystander = engine.call(lambda: workers.start(600, 700))
    engine.call(lambda: (flooder.flood(victim), SystemClock.sleep(3000)))
    assert engine.call(lambda: bystander.add_through(victim, 2)) == 3
    assert WINDOW <= depth(engine, victim) <= 2 * WINDOW + 1
    assert not engine.events.findings


def test_the_death_of_the_receiver_frees_a_sender_that_is_held_back(engine):
    flooder, victim = engine.call(lambda: workers.start(600, 700))
    engine.call(lambda: (flooder.flood(victim), SystemClock.sleep(100)))
    assert engine.kernel.processes[flooder.pid].waits_for(victim.pid)
    engine.kill_host(victim.pid)
    assert engine.call(lambda: engine.settle(1_000_000))
    assert not engine.kernel.processes[flooder.pid].calls
    assert [(info.pid, info.alive) for info in engine.processes(include_dead=True)] == [
        (700, False),
        (2, True),
        (600, True),
    ]


def test_an_app_that_cannot_keep_up_with_a_service_is_killed(engine, monkeypatch):
    monkeypatch.setattr("actors.kernel.process.MAX_APP_QUEUE", limit := MAX_APP_QUEUE // 100)
    [service] = engine.call(lambda: workers.start(500, role="service"))
    [app] = engine.call(lambda: workers.start(600))
    engine.call(lambda: (service.burden(app, 2 * limit), SystemClock.sleep(100)))
    assert [event.fields["exception"] for event in engine.events.findings] == ["BinderQueueFull"]
    assert [info.pid for info in engine.processes()] == [2, 500]
    assert depth(engine, app) == limit + 1
