import pytest
from msgspec import msgpack

from actors.kernel import stuck
from actors.kernel.messages import TRACE_EVENTS, encode_event
from actors.replay import Recorder, ReplayEngine, replay
from actors.sim.engine import SimEngine
from actors.sim.scheduler import Scheduler
from device.os import DeadObjectException, SystemClock
from device.os.binder import encode, resolve
from device.os.runtime import report_finding
from tests.ray import workers


@pytest.fixture
def record(tmp_path):
    """Runs script(engine, workers) on a shell thread. Returns the file, the events, the workers and the result."""

    def run(script, seed=1, **options):
        with Recorder({"seed": seed}) as recorder:
            engine = SimEngine(Scheduler(seed), recorder=recorder, **options)
            crew = engine.call(lambda: workers.start(500, role="service") + workers.start(600, 700))
            result = engine.call(lambda: script(engine, crew))
            engine.close()
            return recorder.save(tmp_path / "run.replay"), encoded(engine.events), crew, result

    return run


def encoded(events):
    return [encode_event(event) for event in events]


def ask(engine, worker, method="heard"):
    return engine.call(lambda: getattr(resolve(worker._reference), method)())


def race(engine, crew):
    for worker in crew:
        worker.relay(crew, 30)
    crew[1].nap(1, 50)
    engine.settle(1_000_000)
    return [worker.heard() for worker in crew]


@pytest.mark.parametrize("seed", [1, 2])
def test_a_replay_has_the_same_events_and_final_state(record, seed):
    path, events, crew, heard = record(race, seed)
    with replay(path) as engine:
        assert engine.divergence is None
        assert engine.meta == {"seed": seed}
        assert encoded(engine.events) == events
        assert [ask(engine, worker) for worker in crew] == heard


def test_recording_does_not_change_the_run(record):
    engine = SimEngine(Scheduler(1))
    crew = engine.call(lambda: workers.start(500, role="service") + workers.start(600, 700))
    engine.call(lambda: race(engine, crew))
    engine.close()
    assert encoded(engine.events) == record(race)[1]


@pytest.mark.parametrize("traced", [False, True])
def test_tracing_can_be_turned_on_or_off(record, traced):
    path, events, *_ = record(race, tracing=traced)
    with replay(path, tracing=not traced) as engine:
        assert engine.divergence is None
        assert any(event.name == "begin" for event in engine.events) != traced
        plain = [event for event in engine.events if event.name not in TRACE_EVENTS]
    assert encoded(plain) == [event for event in events if msgpack.decode(event)[1] not in TRACE_EVENTS]


def test_the_shells_findings_crashes_and_kills_come_back(record):
    def script(engine, crew):
        crew[0].watch(crew[2])
        crew[1].misbehave("crash")
        engine.kill_host(crew[2].pid)
        engine.settle(1_000_000)
        report_finding("assertion", "flow", "StepError", "not visible")

    path, events, crew, _ = record(script)
    with replay(path) as engine:
        assert encoded(engine.events) == events
        assert [event.fields["kind"] for event in engine.events.findings] == ["crash", "assertion"]
        assert [info.pid for info in engine.processes()] == [2, 500]
        with pytest.raises(DeadObjectException):
            ask(engine, crew[2])


def test_an_app_that_was_stopped_is_not_run_again(record, monkeypatch):
    monkeypatch.setattr(stuck, "CPU_LIMIT_S", 0.1)
    path, events, *_ = record(lambda engine, crew: (crew[1].misbehave("spin"), engine.settle(1_000_000)))
    monkeypatch.setattr(workers.Worker, "_spin", lambda self: pytest.fail("it ran"))
    with replay(path) as engine:
        assert engine.divergence is None
        assert encoded(engine.events) == events
        assert [event.fields["exception"] for event in engine.events.findings] == ["EndlessLoop"]
        assert [info.pid for info in engine.processes()] == [2, 500, 700]


def test_a_change_in_the_model_is_named(record, monkeypatch):
    path, *_ = record(lambda engine, crew: crew[1].add_through(crew[2], 1))
    monkeypatch.setattr(workers.Worker, "add", lambda self, a, b: 42)
    with replay(path) as engine:
        assert str(engine.divergence) == (
            "The replay diverges at step 2 of worker700 (pid 700), delivering the call IWorker.add from worker600: "
            "expected the reply to IWorker.add (to pid 600); got the same with other content: 42"
        )


def test_a_thread_that_now_sleeps_longer_is_named(record, monkeypatch):
    path, *_ = record(lambda engine, crew: (crew[1].hear_slowly(), SystemClock.sleep(10)))
    monkeypatch.setattr(workers.Worker, "hear_slowly", lambda self: SystemClock.sleep(5))
    with replay(path) as engine:
        assert engine.divergence.doing == "running thread Binder:600_1"
        assert engine.divergence.got == "a thread that is still blocked"


def test_a_rewritten_input_passes_through_a_service_and_diverges_in_the_app(record):
    path, *_ = record(lambda engine, crew: (crew[0].pass_on(crew[1], "exit"), engine.settle(1_000_000)))

    def rewrite(message):
        if message.method == "IWorker.pass_on":
            return message.data.replace(encode("exit"), encode("crash"))

    with replay(path, rewrite=rewrite) as engine:
        assert (engine.divergence.process, engine.divergence.expected) == ("worker600", "nothing more")
        assert engine.divergence.got.startswith("the event finding: {'kind': 'crash'")


def test_a_query_advances_nothing_else_unless_it_has_to(record):
    def script(engine, crew):
        crew[1].relay(crew, 1000)
        SystemClock.sleep(5)

    path, events, crew, _ = record(script)
    with replay(path) as engine:
        counts = [len(ask(engine, worker)) for worker in crew * 2]
        assert sum(counts) == 2 * len(events) < 1000
        engine.call(lambda: SystemClock.sleep(1000))
        assert sum(len(ask(engine, worker)) for worker in crew) == 1001
        assert encoded(engine.events) == events


def test_a_replay_can_stop_part_of_the_way(record):
    path, events, *_ = record(race)
    with ReplayEngine(path) as engine:
        engine.run(until_us=msgpack.decode(events[10])[0])
        assert encoded(engine.events) == events[:11]
        engine.run()
        assert encoded(engine.events) == events
