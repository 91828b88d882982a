"""Writes a timeline with Perfetto's own protos."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from itertools import count
from pathlib import Path
from typing import Any

from perfetto.protos.perfetto.trace.perfetto_trace_pb2 import TrackEvent
from perfetto.trace_builder.proto_builder import TraceProtoBuilder

from actors.kernel.messages import Event
from droidsim.base.atomic import write_whole
from droidsim.report.trace.slices import Item, Timeline, Track

_SEQUENCE_ID = 1
_FIRST_SPARE_TID = 2_000_000_000
_TYPES = {
    "begin": TrackEvent.TYPE_SLICE_BEGIN,
    "end": TrackEvent.TYPE_SLICE_END,
    "instant": TrackEvent.TYPE_INSTANT,
    "counter": TrackEvent.TYPE_COUNTER,
}


def write_perfetto(path: str | os.PathLike[str], events: Iterable[Event]) -> Path:
    """`events` are in causal order. Those of a run that was not traced give instants only."""
    timeline = Timeline(list(events))
    builder = TraceProtoBuilder()
    uuids = _describe_tracks(builder, timeline.tracks)
    for item in timeline.items:
        _add_item(builder.add_packet(), item, uuids[item.track])
    return write_whole(path, builder.serialize())


def _utf8(text: object) -> str:
    """A proto's string holds no lone surrogate."""
    text = str(text)
    return text if text.isascii() else text.encode(errors="backslashreplace").decode()


def _describe_tracks(builder: Any, tracks: Sequence[Track]) -> dict[Track, int]:
    uuids: dict[Track, int] = {}
    processes: dict[int, tuple[int, int]] = {}  # by pid: the uuid, and the pid in the trace
    new_uuid, spare = count(1), count(_FIRST_SPARE_TID)
    # Perfetto knows a thread by its 32-bit tid alone. Here a process with many threads runs into the next one's.
    taken = {track.pid for track in tracks}
    for track in tracks:
        if track.pid not in processes:
            descriptor = builder.add_packet().track_descriptor
            descriptor.uuid = next(new_uuid)
            descriptor.process.pid = track.pid if track.pid < _FIRST_SPARE_TID else next(spare)
            descriptor.process.process_name = _utf8(track.process)
            processes[track.pid] = (descriptor.uuid, descriptor.process.pid)
        process_uuid, pid = processes[track.pid]
        descriptor = builder.add_packet().track_descriptor
        descriptor.uuid = uuids[track] = next(new_uuid)
        if track.is_counter:
            descriptor.parent_uuid = process_uuid
            descriptor.name = _utf8(track.name)
            descriptor.counter.unit = descriptor.counter.UNIT_COUNT
            continue
        clashes = track.tid in taken or track.tid >= _FIRST_SPARE_TID
        descriptor.thread.pid = pid
        descriptor.thread.tid = pid if track.tid == track.pid else next(spare) if clashes else track.tid
        descriptor.thread.thread_name = _utf8(track.name)
        taken.add(track.tid)
    return uuids


def _add_item(packet: Any, item: Item, uuid: int) -> None:
    packet.timestamp = item.time_ns
    packet.trusted_packet_sequence_id = _SEQUENCE_ID
    event = packet.track_event
    event.type = _TYPES[item.kind]
    event.track_uuid = uuid
    if item.kind == "counter":
        event.counter_value = item.value
    elif item.kind != "end":
        event.name = _utf8(item.name)
        event.categories.append(item.category)
        event.flow_ids.extend(item.flows_out)
        if item.flow_in:
            event.terminating_flow_ids.append(item.flow_in)
        for name, value in item.args.items():
            if isinstance(value, bool):
                event.debug_annotations.add(name=name, bool_value=value)
            elif isinstance(value, int) and abs(value) < 2**63:
                event.debug_annotations.add(name=name, int_value=value)
            else:
                event.debug_annotations.add(name=name, string_value=_utf8(value))
