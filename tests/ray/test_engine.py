"""The kernel's behaviour with every process in an actor of its own."""

import os
import sys
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import count

import psutil
import pytest

from actors.kernel import stuck
from actors.kernel.errors import EngineError
from actors.kernel.pushback import WINDOW
from device.os import BadParcelableException, DeadObjectException, SystemClock, Thread
from tests.ray import workers

SECOND = 1_000_000


@pytest.fixture(scope="module")
def engine(bare_engine):
    engine = bare_engine()
    yield engine
    engine.close()


@pytest.fixture(scope="module")
def pair(engine):
    return engine.call(lambda: workers.start(500, 600))


def settled_events(engine, name):
    assert engine.call(lambda: engine.settle(20 * SECOND))
    return [event for event in engine.events if event.name == name]


def stats_of(engine, worker):
    return next(stats for stats in engine.stats() if stats.pid == worker.pid)


def test_each_process_has_a_host_of_its_own(engine, pair):
    hosts = {info.pid: info.host_pid for info in engine.processes()}
    assert [hosts[worker.pid] for worker in pair] == [engine.call(worker.host_pid) for worker in pair]
    assert hosts[2] == os.getpid()
    assert len(set(hosts.values())) == len(hosts)


def test_actors_talk_without_the_driver(engine, pair):
    a, b = pair
    engine.call(lambda: a.add_through(b, 1))
    heard = []
    receive = engine._driver.receive
    engine._driver.receive = lambda batch: (heard.extend(batch.messages), receive(batch))
    try:
        assert engine.call(lambda: a.add_through(b, 50)) == sum(range(1, 51))
    finally:
        del engine._driver.receive
    assert [message.method for message in heard] == ["IWorker.add_through"]


def test_errors_reach_the_caller(engine, pair):
    with pytest.raises(BadParcelableException, match=r"IWorker\.add"):
        engine.call(lambda: pair[0].add("one", 2))
    with pytest.raises(SystemExit):
        engine.call(sys.exit)


def test_any_thread_may_call(engine, pair):
    with ThreadPoolExecutor(4) as pool:
        sums = pool.map(lambda n: engine.call(lambda: pair[n % 2].add(n, n)), range(20))
    assert list(sums) == list(range(0, 40, 2))


def test_one_way_calls_keep_their_order_and_the_queue_stays_bounded(engine, pair):
    a, b = pair
    engine.call(lambda: a.count_to(b, 30_000))  # the answer is also too large to travel inline
    assert engine.call(b.heard) == list(range(30_000))
    stats = stats_of(engine, b)
    assert 1 < stats.max_queue_depth <= 2 * WINDOW + 1
    assert stats.messages_in > 30_000
    assert stats.busy_us > 0
    assert stats.rss_bytes > 10 << 20


def test_settling_waits_for_the_last_message_and_time_is_causal(engine, pair):
    engine.call(lambda: pair[0].relay(pair, 200))
    relays = settled_events(engine, "relay")
    assert [event.fields["hops"] for event in relays] == list(range(200, -1, -1))
    assert len({event.pid for event in relays}) == 2
    assert relays[0].time_us >= SECOND


def test_settling_gives_up_on_a_busy_device_and_sync_does_not(engine, pair):
    def body():
        before = engine.events.total
        pair[0].relay(pair, 300)
        settled = engine.settle(1)
        pair[0].add(0, 0)
        engine.sync()
        return settled, engine.events.total > before, engine.settle(60 * SECOND)

    assert engine.call(body) == (False, True, True)


def test_an_idle_device_is_silent(engine, pair):
    def traffic():
        return [(link._sent, link._received) for link in engine._driver.links.values()], engine.events.total

    def body():
        engine.settle(20 * SECOND)
        polls, before = [remote.polling for remote in engine._driver.remotes.values()], traffic()
        SystemClock.sleep(300)
        return traffic() == before, any(poll.done() for poll in polls)

    assert engine.call(body) == (True, False)


def test_whatever_an_app_logs_or_prints_is_harmless(engine, pair, capfd):
    engine.call(lambda: (pair[0].misbehave("print"), pair[0].misbehave("log_strangely")))
    [event] = settled_events(engine, "strange")
    assert event.fields == {"text": "\\ud800", "huge": str(1 << 80), "thing": "<object>"}
    assert capfd.readouterr() == ("", "")


def test_a_ray_run_is_on_loopback_only(engine, pair):
    family = psutil.Process().children(recursive=True)
    assert {engine.call(worker.host_pid) for worker in pair} <= {process.pid for process in family}
    sockets = [c for c in psutil.net_connections() if c.pid in {os.getpid(), *(process.pid for process in family)}]
    assert any(c.status == psutil.CONN_LISTEN for c in sockets)
    addresses = {end.ip for c in sockets for end in (c.laddr, c.raddr) if end}
    assert addresses <= {"127.0.0.1", "::1", "::ffff:127.0.0.1"}


@pytest.mark.parametrize("death", ["sigkill", "crash"])
def test_a_death_reaches_watchers_and_callers(engine, pair, new_pid, death):
    [victim] = engine.call(lambda: workers.start(new_pid()))
    host = psutil.Process(engine.call(victim.host_pid))
    failures = []

    def hang():
        with pytest.raises(DeadObjectException) as failure:
            victim.hang()
        failures.append(failure)

    engine.call(lambda: (pair[0].watch(victim), Thread(hang).start(), engine.settle(20 * SECOND)))
    if death == "sigkill":
        engine.kill_host(victim.pid)
    else:
        engine.call(lambda: victim.misbehave("crash"))
    assert victim.pid in [event.fields["dead"] for event in settled_events(engine, "mourned")]
    assert len(failures) == 1
    assert (f"worker{victim.pid}" in [event.fields["package"] for event in engine.events.findings]) == (
        death == "crash"
    )
    with pytest.raises(DeadObjectException):
        engine.call(lambda: pair[1].add_through(victim, 1))  # it has never had a route to the victim
    assert victim.pid not in [info.pid for info in engine.processes()]
    assert [info.host_pid for info in engine.processes(include_dead=True) if info.pid == victim.pid] == [host.pid]
    host.wait(20)  # an actor is not used again


@pytest.mark.parametrize("error", ["ActorUnavailableError", "ObjectLostError"])
def test_a_passing_error_of_the_open_call_loses_and_doubles_nothing(engine, pair, monkeypatch, error):
    from ray import exceptions

    failure = getattr(exceptions, error)(*{"ActorUnavailableError": ("", None)}.get(error, ("00", None, "")))
    polled, calls = engine._driver._polled, count()

    def lose_every_other_result(remote, result):
        if result.exception() is None and next(calls) % 2 == 0:
            (result := Future()).set_exception(failure)
        polled(remote, result)

    before, found = len(settled_events(engine, "relay")), len(engine.events.findings)
    monkeypatch.setattr(engine._driver, "_polled", lose_every_other_result)
    engine.call(lambda: pair[0].relay(pair, 100))
    assert [event.fields["hops"] for event in settled_events(engine, "relay")[before:]] == list(range(100, -1, -1))
    assert next(calls) > 1 and len(engine.events.findings) == found


@pytest.mark.parametrize(
    ("how", "exception", "words"),
    [
        ("block", "BlockedOnHost", "Worker._block"),
        ("hold_the_gil", "EndlessLoop", "to C"),
        ("", "ProcessDied", "answer"),
    ],
)
def test_an_actor_that_hangs_is_killed_with_a_finding(engine, pair, new_pid, monkeypatch, how, exception, words):
    from actors.ray import health

    [victim] = engine.call(lambda: workers.start(new_pid()))
    host = psutil.Process(engine.call(victim.host_pid))
    monkeypatch.setattr(health, "CHECK_S", 0.25)
    if how:
        monkeypatch.setattr(stuck, "CPU_LIMIT_S", 0.2)
        engine.call(lambda: victim.misbehave(how))
    else:
        monkeypatch.setattr(health, "SILENCE_LIMIT_S", 1.5)
        host.suspend()
    with pytest.raises(DeadObjectException):
        engine.call(victim.hang)
    [found] = [event.fields for event in engine.events.findings if event.pid == victim.pid]
    assert found["exception"] == exception and words in found["message"] + found["stack"]
    host.wait(20)
    assert engine.call(lambda: pair[0].add_through(pair[1], 2)) == 3


def test_packed_apps_share_an_actor_and_crash_alone(bare_engine):
    engine = bare_engine(apps_per_actor=3)
    try:
        a, b, c = engine.call(lambda: workers.start(500, 600, 700))
        assert len({engine.call(worker.host_pid) for worker in (a, b, c)}) == 1
        engine.call(lambda: (a.watch(b), b.misbehave("crash")))
        assert [event.fields["dead"] for event in settled_events(engine, "mourned")] == [b.pid]
        assert engine.call(lambda: a.add_through(c, 3)) == 6
        [d] = engine.call(lambda: workers.start(800))
        engine.call(lambda: d.misbehave("exit_at_once"))
        assert [event.fields["exception"] for event in settled_events(engine, "finding")][1:] == ["ProcessExited"]
        [e] = engine.call(lambda: workers.start(900))
        host = psutil.Process(engine.call(e.host_pid))
        assert host.pid == engine.call(a.host_pid)
        host.suspend()
    finally:
        engine.close()
    host.wait(20)  # a stopped actor is ended too
    assert [info.pid for info in engine.processes()] == [2, 500, 700, 900]
    with pytest.raises(EngineError, match="closed"):
        engine.call(lambda: None)
