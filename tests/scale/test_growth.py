"""What the benchmarks measure in time and bytes, as counts."""

import gc
import linecache
from collections import Counter

from actors.kernel.engine import MAX_PLAIN_EVENTS
from actors.search.aimed import Aimed
from actors.search.schedule import Schedule
from actors.search.steering import Steering
from actors.sim.engine import SimEngine
from actors.sim.scheduler import Steady
from benchmarks import peers
from device.app.loaded_apk import compile_source
from device.util import Log
from droidsim import Device
from droidsim.scale.apps import generate


def test_an_idle_device_sends_no_messages():
    with Device() as device:
        for package in generate(3):
            device.launch(device.install(package))
        device.tap(text="com.example.load2")
        sent = device.rig.engine.messages_sent
        device.wait(ms=3_600_000)
        assert device.rig.engine.messages_sent == sent > 0


def test_a_launch_sends_as_many_messages_among_many_apps_as_among_few():
    costs = []
    with Device(config={"max_cached_processes": 100}) as device:
        for name in [device.install(package) for package in generate(40)]:
            sent = device.rig.engine.messages_sent
            device.launch(name)
            costs.append(device.rig.engine.messages_sent - sent)
    assert max(costs[-10:]) <= 1.1 * max(costs[1:11])


def test_apps_with_one_source_are_compiled_once():
    with Device() as device:
        first, *others = [device.install(package) for package in generate(4)]
        device.launch(first)
        before = compile_source.cache_info().misses, len(linecache.cache)
        for name in others:
            device.launch(name)
        assert (compile_source.cache_info().misses, len(linecache.cache)) == before


def test_launching_and_killing_leaves_nothing_behind():
    with Device() as device:
        name, engine = device.install(generate(1)[0]), device.rig.engine

        def after_cycles(count):
            for _ in range(count):
                device.launch(name)
                device.press("home")
                device.kill(name)
                device.launch(name)
                device.force_stop(name)
            device.wait(ms=60_000)  # time-outs that were cancelled stay on the agenda until they are due
            gc.collect()
            kinds = Counter(map(type, gc.get_objects()))
            ours = {kind: n for kind, n in kinds.items() if str(kind.__module__).startswith(("device.", "actors."))}
            exported = sum(len(process.all_exported()) for process in engine.kernel.processes.values())
            return Counter(ours) + Counter(exported=exported, agenda=len(engine.agenda.heap))

        early = after_cycles(2)
        assert {kind: more for kind, more in (after_cycles(8) - early).items() if more >= 8} == {}


def test_the_event_stream_of_a_plain_run_is_bounded():
    with Device() as device:
        device.rig.do(lambda: [Log.i("flood", number) for number in range(MAX_PLAIN_EVENTS + 1)])
        kept = [event.fields["text"] for event in device.rig.engine.events]
    assert (len(kept), kept[0]) == (MAX_PLAIN_EVENTS, "1")


def test_a_held_message_does_not_crawl_past_the_one_behind_it_in_its_channel():
    asked = []

    class Counting(Aimed):
        def postpone(self, point, behind_next_us):
            asked.append(point.key)
            return super().postpone(point, behind_next_us)

    first = ("service", "from shell", "IPeer.note", 1)
    strategy = Counting(Schedule(), mover=first, target=("nobody", "", "", 1))
    engine = SimEngine(Steady())
    _, service = peers.start_app_and_service(engine)
    engine.scheduler = Steering(engine, strategy)
    assert engine.call(lambda: (service.note(peers.PAYLOAD), service.take_count())[1]) == 1
    engine.close()
    assert 1 < asked.count(first) < 10
