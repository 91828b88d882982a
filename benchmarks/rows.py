"""The table: what is measured, against what, and what it should reach."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from importlib import import_module

from benchmarks.method import Figure


def _measure(place: str, *args: int) -> Figure:
    # Imported in the row's own process, which then holds only what the row needs.
    module, _, function = place.partition(".")
    return getattr(import_module(f"benchmarks.{module}"), function)(*args)


def at(place: str, *args: int) -> Callable[[], Figure]:
    return partial(_measure, place, *args)


@dataclass(frozen=True)
class Row:
    name: str
    measure: Callable[[], Figure]
    unit: str  # "s", "/s", "B" or "apps"
    baseline: str
    must: float
    goal: float
    by_default: bool = True
    needs: str = ""  # a variable that names an APK

    @property
    def more_is_better(self) -> bool:
        return self.unit in ("/s", "apps")

    def reaches(self, ratio: float, target: float) -> bool:
        return ratio >= target if self.more_is_better else ratio <= target


_APK = "DROIDSIM_BENCH_APK"
ROWS = [
    Row("ray-round-trip", at("on_ray.round_trip"), "s", "actor call and get", 2.2, 1.2),
    Row("ray-one-way", at("on_ray.one_way"), "/s", "pipelined actor calls", 15, 40),
    Row("ray-boot", at("on_ray.boot"), "s", "ray.init, empty actors", 1.4, 1.1),
    Row("ray-launch", at("on_ray.cold_launch"), "s", "starting an empty actor", 0.5, 0.2),
    Row("sim-round-trip", at("on_sim.round_trip"), "s", "SimPy round trip", 2, 1),
    Row("schedule", at("exploring.one_schedule"), "s", "SimPy round trip", 1000, 200),
    Row("workers", at("exploring.two_workers"), "/s", "1 worker", 1.7, 1.9),
    Row("launch-cost", at("on_sim.launch_cost"), "s", "100 apps alive", 1.5, 1.1),
    Row("app-memory", at("on_sim.app_memory"), "B", "an empty actor", 1 / 150, 1 / 500),
    Row("cycle-memory", at("on_sim.cycle_memory"), "B", "after 1,000 cycles", 1.2, 1.0),
    Row("dex-ints", at("translated.kernel", 0), "s", "Python by hand", 3, 2),
    Row("dex-fields", at("translated.kernel", 1), "s", "Python by hand", 3, 2),
    Row("dex-calls", at("translated.kernel", 2), "s", "Python by hand", 3, 2),
    Row("dex-floats", at("translated.kernel", 3), "s", "Python by hand", 8, 4),
    Row("apk-cold", at("apk_start.start", 0), "s", "the default scenario", 3, 1.5, needs=_APK),
    Row("apk-cached", at("apk_start.start", 1), "s", "the default scenario", 1.5, 1, needs=_APK),
    Row("apk-classes", at("apk_start.many_classes"), "s", "a tenth of the classes", 2, 1.2, needs=_APK),
    Row("apk-memory", at("apk_start.memory"), "B", "the APK's size", 6, 3, needs=_APK),
    Row("ray-apps", at("on_ray.apps_alive", 100, 1), "apps", "", 100, 300),
    Row("ray-packed", at("on_ray.apps_alive", 2000, 250), "apps", "", 2000, 10_000),
    Row("ray-apps-goal", at("on_ray.apps_alive", 300, 1), "apps", "", 100, 300, by_default=False),
    Row("ray-packed-goal", at("on_ray.apps_alive", 10_000, 1000), "apps", "", 2000, 10_000, by_default=False),
]
