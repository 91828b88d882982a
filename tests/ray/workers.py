"""Processes that talk to each other, flood, and misbehave."""

import os
import re
import threading

from actors.kernel import stuck
from device.os import Binder, Handler, Interface, Looper, Process, SystemClock, Thread, oneway
from device.os.binder import encode
from device.os.runtime import ProcessSpec, current, emit
from device.os.thread import WaitSet


class IWorker(Interface):
    def host_pid(self) -> int: ...
    def guard_variables(self) -> list[str]: ...
    def add(self, a: int, b: int) -> int: ...
    def add_through(self, other: "IWorker", times: int) -> int: ...
    def count_to(self, other: "IWorker", last: int) -> None: ...
    def burden(self, other: "IWorker", times: int) -> None: ...
    def pass_on(self, other: "IWorker", how: str) -> None: ...
    def heard(self) -> list[int]: ...
    def hang(self) -> None: ...
    def nap(self, low_ms: int, high_ms: int) -> int: ...
    def watch(self, other: "IWorker") -> None: ...

    @oneway
    def hear(self, value: int) -> None: ...

    @oneway
    def hear_slowly(self) -> None: ...

    @oneway
    def flood(self, other: "IWorker") -> None: ...

    @oneway
    def relay(self, others: list["IWorker"], hops: int) -> None: ...

    @oneway
    def misbehave(self, how: str) -> None: ...


class IRoll(Interface):
    @oneway
    def present(self, worker: IWorker) -> None: ...


class Worker(Binder, IWorker):
    def __init__(self):
        self.values = []

    def host_pid(self):
        return os.getpid()

    def guard_variables(self):
        names = ("USAGE_STATS_ENABLED", "ENABLE_WINDOWS_OR_OSX_CLUSTER", "ENABLE_UV_RUN_RUNTIME_ENV")
        return [os.environ.get(f"RAY_{name}", "") for name in names]

    def add(self, a, b):
        return a + b

    def add_through(self, other, times):
        return sum(other.add(i, 1) for i in range(times))

    def count_to(self, other, last):
        for value in range(last):
            other.hear(value)
        other.add(0, 0)

    def burden(self, other, times):
        for _ in range(times):
            other.hear_slowly()

    def pass_on(self, other, how):
        other.misbehave(how)

    def heard(self):
        return self.values

    def hang(self):
        SystemClock.sleep(3_600_000)

    def nap(self, low_ms, high_ms):
        before = SystemClock.uptime_millis()
        SystemClock.sleep_between(low_ms, high_ms)
        return SystemClock.uptime_millis() - before

    def watch(self, other):
        other.link_to_death(lambda: emit("mourned", dead=other.pid))

    def hear(self, value):
        self.values.append(value)

    def hear_slowly(self):
        SystemClock.sleep(1)

    def flood(self, other):
        def forever():
            while other.is_binder_alive():
                other.hear_slowly()

        Thread(forever).start()

    def relay(self, others, hops):
        """What it emits depends on the order in which concurrent relays arrive."""
        self.values.append(hops)
        emit("relay", hops=hops, after=len(self.values), at=SystemClock.elapsed_realtime_nanos())
        if hops:
            others[(hops + len(self.values) // 3) % len(others)].relay(others, hops - 1)

    def misbehave(self, how):
        Handler(Looper.get_main_looper()).post(getattr(self, f"_{how}"))

    def _crash(self):
        raise ValueError("on purpose")

    def _exit(self):
        Process.kill_process(Process.my_pid())

    def _exit_at_once(self):
        os._exit(0)

    def _block(self):
        stuck.WALL_LIMIT_S = 0.5
        threading.Event().wait()

    def _hold_the_gil(self):
        re.match("(a+)+$", "a" * 64 + "b")

    def _print(self):
        print("noise from an app", flush=True)

    def _log_strangely(self):
        emit("strange", text="\ud800", huge=1 << 80, thing=object())

    def _spin(self):
        emit("spinning")
        while True:
            pass


def main(roll):
    Looper.prepare_main_looper()
    if current().process.role == "service":
        current().process.serve_on(current())
    roll.present(Worker())
    Looper.loop()


def start(*pids, role="app"):
    """From a shell thread. Returns a worker for each pid."""
    found, waiters = {}, WaitSet()

    class Roll(Binder, IRoll):
        def present(self, worker):
            found[worker.pid] = worker
            waiters.wake_all("present")

    arguments = encode([Roll()])
    for pid in pids:
        uid = 10_000 + pid if role == "app" else Process.SYSTEM_UID
        current().process.spawn(ProcessSpec(pid, f"worker{pid}", uid, role, f"{__name__}:main", 31, arguments))
    waiters.wait_until(lambda: len(found) == len(pids))
    return [found[pid] for pid in pids]
