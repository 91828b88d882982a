"""The Ray actor. Its methods only pass bytes to and from the thread that runs its kernel."""

from __future__ import annotations

import os
import signal
import sys
import threading
import traceback
from queue import Queue, SimpleQueue
from typing import Any

import ray

from actors.ray.actor_host import ActorHost
from actors.ray.import_first import importing_us_first
from actors.ray.preload import preload
from actors.ray.wire import Report, Settings, decode_batch, encode

_MOST_WAITING_REPORTS = 64  # past this, the kernel waits for the driver
_DRAIN_LIMIT_S = 10
_UNTIL_DEAD = -1  # as max_task_retries: Ray repeats a call that a passing fault of the network has failed


class Droidsim:
    """The name is what `ps` shows, as ray::Droidsim."""

    def __init__(self, settings: Settings, number: int, role: str, import_path: list[str]) -> None:
        sys.path += [folder for folder in import_path if folder not in sys.path]
        sys.stdout = sys.stderr  # a caller's Ray may forward an actor's output, and standard output may be JSON
        preload(role)
        self._reports: Queue[bytes] = Queue(_MOST_WAITING_REPORTS)
        self._offered: list[bytes] = []  # reports that the driver has not yet confirmed
        self._confirmed = 0
        self._answers: SimpleQueue[bytes | None] = SimpleQueue()
        self._host = ActorHost(settings, number, self._reports.put)
        threading.Thread(target=self._run, name="droidsim-kernel", daemon=True).start()

    def _run(self) -> None:
        try:
            self._host.run()
        except BaseException:
            self._reports.put(encode(Report(os.getpid(), failure=traceback.format_exc())))

    @ray.method(max_task_retries=_UNTIL_DEAD)
    def deliver(self, data: bytes) -> None:
        self._host.post_batch(data)

    @ray.method(max_task_retries=_UNTIL_DEAD)
    def exchange(self, data: bytes) -> bytes | None:
        """As deliver(), and returns what the kernel then has for the sender. It never waits for another actor."""
        self._host.post(self._host.receive_and_answer, decode_batch(data), self._answers.put)
        return self._answers.get()

    @ray.method(concurrency_group="poll")
    def poll(self, read: int) -> list[bytes]:
        """Waits for the reports after the first `read`. An actor cannot call the driver, so one of these is kept open.

        A report is kept until a later call shows that it was read, so a call that failed can be made again.
        """
        if read > self._confirmed:
            del self._offered[: read - self._confirmed]
            self._confirmed = read
        if not self._offered:
            self._offered.append(self._reports.get())
            self._offered += [self._reports.get() for _ in range(self._reports.qsize())]
        return list(self._offered)

    @ray.method(max_task_retries=_UNTIL_DEAD)
    def drain(self) -> None:
        """Returns once what this actor has sent has arrived."""
        lines = [link.line for link in list(self._host.links.values())]
        calls = [line.newest_call for line in lines if line and line.newest_call]
        ray.wait(calls, num_returns=len(calls), timeout=_DRAIN_LIMIT_S)

    @ray.method(concurrency_group="control", max_task_retries=_UNTIL_DEAD)
    def sigkill(self) -> None:
        os.kill(os.getpid(), signal.SIGKILL)


_options: dict[str, Any] = {
    "num_cpus": 0,  # or actors past the number of cores would queue for ever
    "enable_task_events": False,
    "concurrency_groups": {"poll": 1, "control": 1},
    # Links restore the order of batches. Ray would hold every call for 30 s behind one that was lost on the way.
    "allow_out_of_order_execution": True,
}
remote_class: Any = ray.remote(**_options)(importing_us_first(Droidsim))
