from actors.kernel.messages import encode_event
from actors.replay import Recorder, replay
from device.os import SystemClock
from device.os.binder import resolve
from tests.ray import workers


def test_a_concurrent_run_with_jitter_and_a_sigkill_replays_exactly(bare_engine, tmp_path):
    recorder = Recorder()
    engine = bare_engine(jitter_ms=2, recorder=recorder, apps_per_actor=2, seed=3)

    def script():
        crew = workers.start(500, 600, 700)  # 700 has the second actor to itself
        crew[0].count_to(crew[2], 200)
        in_order = crew[2].heard() == list(range(200))
        for worker in crew * 3:
            worker.relay(crew[:2], 60)
        crew[0].watch(crew[2])
        crew[2].flood(crew[1])
        SystemClock.sleep(30)
        engine.kill_host(700)  # in mid-flow, so that it loses steps whose messages others have had
        assert engine.settle(60_000_000)
        heard = [worker.heard() for worker in crew[:2]]
        engine.sync()
        return crew[:2], heard, in_order

    try:
        survivors, heard, in_order = engine.call(script)
    finally:
        engine.close()
    assert in_order
    with replay(recorder.save(tmp_path / "run.replay")) as again:
        assert again.divergence is None
        assert [encode_event(event) for event in again.events] == [encode_event(event) for event in engine.events]
        assert "mourned" in [event.name for event in again.events]
        assert again.call(lambda: [resolve(worker._reference).heard() for worker in survivors]) == heard
        assert {info.pid for info in again.processes()} == {2, 500, 600}
