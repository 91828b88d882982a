"""The tables and plots of a scale run or a sweep, for the terminal and for report.html."""

from __future__ import annotations

from collections.abc import Callable

from droidsim.report.inputs import Plot, Series, Table
from droidsim.scale.memory import format_bytes
from droidsim.scale.results import SATURATED, Phase, ScaleRun, bottleneck
from droidsim.scale.runner import Setup


def time_label(setup: Setup) -> str:
    return "modelled" if setup.engine == "sim" else "measured"


def about_times(setup: Setup) -> str:
    if setup.engine == "sim":
        return (
            f"Times are modelled: a virtual clock, on which a service takes {setup.serve_us} µs a message. "
            "Only wall time, host time and memory are measured."
        )
    return "Times are measured on real actors. Busy time is spent in a service's own steps, without Ray's transport."


def conclusion(runs: list[ScaleRun], setup: Setup) -> str:
    worst = bottleneck(runs)
    load = f"busy for {worst.busy_share:.0%} of the peak with {worst.apps:,} apps ({time_label(setup)})"
    if worst.saturated:
        return f"{worst.service} saturates first: it is {load}."
    return f"No service reaches {SATURATED:.0%} busy. The closest is {worst.service}, {load}."


def _phases(run: ScaleRun) -> list[tuple[str, Phase]]:
    return [("ramp", run.ramp), ("peak", run.peak)]


def _outcome(run: ScaleRun) -> Table:
    did, frames, memory = run.actions, run.frames, run.memory
    rows = [
        ("alive", f"{run.alive:,}, in {run.app_hosts:,} host process{'es' * (run.app_hosts != 1)}"),
        ("killed", f"{did.kills:,}"),
        ("launches overtaken", f"{did.overtaken:,}"),
        ("overlays shown", f"{did.overlays:,} still, {did.animations:,} animated"),
        ("taps", f"{did.taps:,} sent, {did.taps_handled:,} handled"),
        ("frames", f"{frames.composited:,} composited, {frames.animated:,} drawn by animations"),
        ("dropped frames", f"{frames.dropped:,} vsyncs missed, {frames.dropped_buffers:,} buffers never shown"),
        ("memory", f"{format_bytes(memory.total_bytes)}, {format_bytes(memory.per_app_bytes)} an app"),
        ("invariants", run.invariants),
    ]
    return Table(f"{run.apps:,} apps", ("what", "result"), rows, f"Memory: {memory.method}.")


def _run_tables(run: ScaleRun, setup: Setup) -> list[Table]:
    label = time_label(setup)
    latency = [
        (name, stage, f"{phase.launches.count:,}", f"{each.p50_ms:.1f}", f"{each.p95_ms:.1f}", f"{each.p99_ms:.1f}")
        for name, phase in _phases(run)
        for stage, each in phase.launches.stages.items()
    ]
    traffic = [
        (name, f"{phase.device_s:,.1f}", f"{phase.wall_s:,.1f}", f"{phase.messages:,}", f"{phase.messages_per_s:,.0f}")
        for name, phase in _phases(run)
    ]
    with_host = setup.engine == "sim"
    services = [
        (
            name,
            each.name,
            f"{each.messages_per_s:,.0f}",
            f"{each.busy_ms:,.0f}",
            f"{each.busy_share:.1%}",
            *[f"{each.host_busy_ms:,.0f}"] * with_host,
        )
        for name, phase in _phases(run)
        for each in phase.services
    ]
    service_columns = ("phase", "service", "messages/s", "busy ms", "busy", *["host ms (measured)"] * with_host)
    return [
        _outcome(run),
        Table(f"Cold launch to first frame, ms ({label})", ("phase", "stage", "n", "p50", "p95", "p99"), latency),
        Table(f"Messages of the services ({label})", ("phase", "device s", "wall s", "count", "messages/s"), traffic),
        Table(f"Load on the services ({label})", service_columns, services),
        Table(f"Longest queues ({label})", ("service", "messages"), list(run.max_queue_depth.items())),
    ]


def _sweep_table(runs: list[ScaleRun], setup: Setup) -> Table:
    names = [service.name for service in runs[0].peak.services]
    short = ["".join(filter(str.isupper, name)) for name in names]
    rows = []
    for run in runs:
        busy = {service.name: f"{service.busy_share:.1%}" for service in run.peak.services}
        total = run.peak.launches.stages.get("total")
        rows.append(
            (
                f"{run.apps:,}",
                f"{total.p95_ms:.1f}" if total else "",
                f"{run.peak.messages_per_s:,.0f}",
                *(f"{busy.get(name, '')} / {run.max_queue_depth.get(name, '')}" for name in names),
                f"{run.frames.dropped:,}",
                format_bytes(run.memory.total_bytes),
                run.invariants,
            )
        )
    columns = ("apps", "launch p95 ms", "messages/s", *short, "dropped", "memory", "invariants")
    title = f"At the peak, with each service's busy share / longest queue ({time_label(setup)})"
    return Table(title, columns, rows, conclusion(runs, setup))


def tables(runs: list[ScaleRun], setup: Setup) -> list[Table]:
    """The largest run in full, and then the sweep if there is one."""
    return _run_tables(runs[-1], setup) + ([_sweep_table(runs, setup)] if len(runs) > 1 else [])


def _sweep_plots(runs: list[ScaleRun], label: str) -> list[Plot]:
    def plot(title: str, y_label: str, values: Callable[[ScaleRun], dict[str, float]]) -> Plot:
        points: dict[str, list[tuple[float, float]]] = {}
        for run in runs:
            for name, value in values(run).items():
                points.setdefault(name, []).append((run.apps, value))
        return Plot(title, "apps", y_label, [Series(*each) for each in points.items()], log_x=True)

    return [
        plot(
            f"Busy share at the peak ({label})",
            "%",
            lambda run: {service.name: 100 * service.busy_share for service in run.peak.services},
        ),
        plot(f"Longest queue ({label})", "messages", lambda run: dict(run.max_queue_depth)),
        plot(
            f"Launch stages at the peak, p95 ({label})",
            "ms",
            lambda run: {stage: each.p95_ms for stage, each in run.peak.launches.stages.items()},
        ),
        plot("Memory (measured)", "MB", lambda run: {"total": run.memory.total_bytes / 2**20}),
    ]


def plots(runs: list[ScaleRun], setup: Setup) -> list[Plot]:
    run, label = runs[-1], time_label(setup)
    stages = (run.ramp if run.ramp.launches.count else run.peak).launches.stages
    latency = [
        Series(rank, [(stage, getattr(each, f"{rank}_ms")) for stage, each in stages.items()])
        for rank in ("p50", "p95", "p99")
    ]
    busy = [
        Series(name, [(service.name, 100 * service.busy_share) for service in phase.services])
        for name, phase in _phases(run)
    ]
    return [
        *(_sweep_plots(runs, label) if len(runs) > 1 else ()),
        Plot(f"Cold launch by stage, {run.apps:,} apps ({label})", "stage", "ms", latency, "bar"),
        Plot(f"Busy share, {run.apps:,} apps ({label})", "service", "%", busy, "bar"),
    ]
