"""What a scale run reports. These are the fields of its JSON, which docs/scale.md describes."""

from __future__ import annotations

from msgspec import Struct

from droidsim.base.results import Finding

FORMAT_VERSION = 1
SATURATED = (
    0.8  # the share of time that a service is busy; past this, its queue's delay grows much faster than its load
)


class Percentiles(Struct):
    p50_ms: float
    p95_ms: float
    p99_ms: float


class Latencies(Struct):
    """How long the cold launches took that ran undisturbed to their first frame."""

    count: int
    stages: dict[str, Percentiles]  # in order, and then "total"


class ServiceLoad(Struct):
    name: str
    messages_per_s: float  # received, per second of device time
    busy_ms: float  # in device time, so on `sim` it is modelled
    busy_share: float
    host_busy_ms: float  # measured on the host, on either engine


class Phase(Struct):
    device_s: float
    wall_s: float
    messages: int  # sent or received by a service
    messages_per_s: float
    launches: Latencies
    services: list[ServiceLoad]

    def busiest(self) -> ServiceLoad:
        return max(self.services, key=lambda service: service.busy_share)


class Actions(Struct):
    overtaken: int = 0  # launches that another overtook, and that were made again
    overlays: int = 0
    animations: int = 0
    taps: int = 0
    taps_handled: int = 0
    kills: int = 0


class Frames(Struct):
    composited: int
    animated: int  # drawn by animating apps
    dropped: int  # vsyncs on which an animating app did not draw
    dropped_buffers: int  # drawn, and replaced before SurfaceFlinger latched them


class Memory(Struct):
    total_bytes: int
    without_apps_bytes: int
    per_app_bytes: int
    method: str


class ScaleRun(Struct):
    apps: int
    alive: int
    app_hosts: int  # the operating system's processes that hold them
    actions: Actions
    ramp: Phase
    peak: Phase
    max_queue_depth: dict[str, int]
    frames: Frames
    memory: Memory
    invariants: str  # "hold", "violated" or "not judged"
    findings: list[Finding]


class Bottleneck(Struct):
    service: str
    apps: int
    busy_share: float
    saturated: bool


def bottleneck(runs: list[ScaleRun]) -> Bottleneck:
    """The first service to saturate at a peak as the runs grow; failing that, the one that came closest."""
    peaks = [(run.peak.busiest(), run.apps) for run in runs]
    saturated = [peak for peak in peaks if peak[0].busy_share >= SATURATED]
    service, apps = saturated[0] if saturated else max(peaks, key=lambda peak: peak[0].busy_share)
    return Bottleneck(service.name, apps, service.busy_share, bool(saturated))
