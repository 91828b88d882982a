"""Reads traces back with Perfetto's own protos, by the rules of its track events."""

from collections import defaultdict
from dataclasses import dataclass

import pytest
from perfetto.protos.perfetto.trace.perfetto_trace_pb2 import Trace, TrackEvent

from actors.replay import replay
from droidsim.base.errors import InputError
from droidsim.report.trace import write_perfetto

APP = "com.example.app"


@dataclass
class Slice:
    process: str
    thread: str
    path: tuple  # the names of the slices around it, and its own
    start: int
    end: int
    event: TrackEvent

    @property
    def args(self):
        return {each.name: getattr(each, each.WhichOneof("value")) for each in self.event.debug_annotations}


class Read:
    def __init__(self, path):
        packets = Trace.FromString(path.read_bytes()).packet
        self.tracks = {p.track_descriptor.uuid: p.track_descriptor for p in packets if p.HasField("track_descriptor")}
        self.processes = {t.process.pid: t.process.process_name for t in self.tracks.values() if t.HasField("process")}
        self.threads = [t.thread for t in self.tracks.values() if t.HasField("thread")]
        self.slices, self.counters = [], defaultdict(list)
        stacks, last = defaultdict(list), 0
        for packet in (p for p in packets if p.HasField("track_event")):
            event, time = packet.track_event, packet.timestamp
            track, stack = self.tracks[event.track_uuid], stacks[event.track_uuid]
            assert packet.trusted_packet_sequence_id and time >= last
            last = time
            if event.type == TrackEvent.TYPE_COUNTER:
                assert track.HasField("counter")
                owner = self.tracks[track.parent_uuid].process.process_name
                self.counters[owner, track.name].append(event.counter_value)
            elif event.type == TrackEvent.TYPE_SLICE_END:
                stack.pop().end = time
            else:
                path = (*(stack[-1].path if stack else ()), event.name)
                process = self.processes[track.thread.pid]
                self.slices.append(Slice(process, track.thread.thread_name, path, time, time, event))
                if event.type == TrackEvent.TYPE_SLICE_BEGIN:
                    stack.append(self.slices[-1])
        assert not any(stacks.values()), "a slice never ends"
        sources = {flow: each for each in self.slices for flow in each.event.flow_ids}
        self.flows = [(sources[flow], each) for each in self.slices for flow in each.event.terminating_flow_ids]
        assert len(self.flows) == len(sources)

    def find(self, name, process=APP):
        return next(each for each in self.slices if each.path[-1] == name and each.process == process)


@pytest.fixture
def read(tmp_path):
    return lambda events: Read(write_perfetto(tmp_path / "trace.perfetto", events))


def test_a_launch_has_its_tracks_slices_and_flows(record, read):
    trace = read(record().events)
    services = {"SurfaceFlinger", "ActivityManagerService", "WindowManagerService", "InputManagerService"}
    assert services | {APP} <= set(trace.processes.values())
    main = next(t for t in trace.threads if trace.processes[t.pid] == APP and t.thread_name == "main")
    assert main.tid == main.pid
    assert sum(trace.processes[thread.pid] == "shell" for thread in trace.threads) == 1

    relayout = trace.find("IWindowSession.relayout")
    assert relayout.path[1:] == ("Choreographer#doFrame", "traversal", "IWindowSession.relayout")
    served = next(target for source, target in trace.flows if source is relayout)
    assert (served.process, served.path) == ("WindowManagerService", ("IWindowSession.relayout",))
    assert relayout.start < served.start < served.end < relayout.end

    composite = trace.find("composite", "SurfaceFlinger")
    assert composite.end > composite.start  # though it is all within one step
    assert all(source.start < target.start for source, target in trace.flows)
    hops = {(source.process, source.path[-1], target.process, target.thread) for source, target in trace.flows}
    assert (APP, "ISurfaceComposer.queue_buffer", "SurfaceFlinger", "main") in hops
    assert (APP, "IApplicationThread.schedule_transaction", APP, "main") in hops


def test_queue_depth_logs_and_findings(record, read):
    on_click = """
        for _ in range(30):
            Handler().post(lambda: None)
        Log.w("Tag", "first\\nsecond")
        Handler().post_delayed(lambda: 1 / 0, 500)
    """
    trace = read(record(on_click, lambda device: (device.tap(text="Go"), device.wait(600))).events)
    assert max(trace.counters[APP, "Looper queue of main"]) >= 30
    assert ("WindowManagerService", "Binder queue") in trace.counters
    assert trace.find("W/Tag: first").args["text"] == "first\nsecond"
    [finding] = [each for each in trace.slices if each.event.categories == ["finding"]]
    assert (finding.event.name, finding.args["package"]) == ("crash: ZeroDivisionError", APP)


@pytest.mark.parametrize("victim", [APP, "WindowManagerService"])
def test_slices_end_when_their_process_dies(record, read, victim):
    def drive(device):
        device.tap(text="Go", settle=False)
        device.wait(200)
        device.rig.engine.kill_host(next(process.pid for process in device.processes() if process.name == victim))
        killed_ns = device.uptime_ms() * 1e6
        device.wait(3000)
        return killed_ns

    run = record('Trace.begin_section("long"); SystemClock.sleep(60_000)', drive)
    long = read(run.events).find("long")
    assert long.args == {"unfinished": "the process died"}
    assert long.end == pytest.approx(run.result, abs=50e6)


def test_unbalanced_sections_stay_inside_their_message(record, read):
    trace = read(record('Trace.end_section(); Trace.begin_section("open \\ud800"); Log.i("T", "in")').events)
    line = trace.find("I/T: in")
    assert line.path[1:] == ("open \\ud800", "I/T: in")
    assert trace.find("open \\ud800").args == {"unfinished": "end_section was not called"}


def test_a_flood_of_logs_does_not_swallow_the_end_of_its_slice(record, read, monkeypatch):
    monkeypatch.setattr("actors.kernel.process.MAX_EVENTS_PER_STEP", 20)
    trace = read(record("[Log.i('T', 'x') for _ in range(30)]").events)
    assert sum(each.path[-1] == "I/T: x" for each in trace.slices) == 20
    assert not [each.path for each in trace.slices if "unfinished" in each.args]


def test_no_two_threads_share_a_tid(record, read):
    trace = read(record("[Thread(lambda: Log.i('T', 'x')).start() for _ in range(3)]").events)
    crowded = read(
        record(
            "[Thread(lambda: Log.i('T', 'x')).start() for _ in range(50)]",
            lambda device: (device.tap(text="Go"), device.kill(APP), device.launch(APP)),
        ).events
    )
    assert len(crowded.threads) >= len(trace.threads) + 47
    assert len({thread.tid for thread in crowded.threads}) == len(crowded.threads)


def test_tracing_does_not_change_a_crash(record):
    with replay(record("1 / 0", tracing=False).replay, tracing=True) as repeated:
        assert repeated.divergence is None
        assert [event.fields["exception"] for event in repeated.events.findings] == ["ZeroDivisionError"]


def test_a_path_that_cannot_be_written(tmp_path):
    with pytest.raises(InputError, match=r"missing.trace: cannot be written: No such file"):
        write_perfetto(tmp_path / "missing" / "trace", [])
