"""The driver's end of one actor."""

from __future__ import annotations

import sys
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from functools import cached_property
from typing import Any

import psutil
import ray
import ray.cloudpickle
from ray.util.scheduling_strategies import NodeAffinitySchedulingStrategy

from actors.ray.actor import remote_class
from actors.ray.cluster import Cluster, live_nodes
from actors.ray.link import Line
from actors.ray.wire import Settings

_STOPPED = (psutil.STATUS_STOPPED, psutil.STATUS_TRACING_STOP)


class Remote:
    def __init__(self, cluster: Cluster, settings: Settings, number: int, role: str) -> None:
        self.number = number
        self.role = role  # what it was prepared for, and then what it hosts
        self.host_pid = 0  # known once it is ready
        self.pids: set[int] = set()
        self.acquaintances: set[int] = set()  # the hosts that it has been introduced to
        self.apks: set[str] = set()  # the hashes of those that it has been sent
        self.expects_apk = False
        self.flushed = 0
        self.reports_read = 0
        self.polling: Future[list[bytes]] | None = None
        self._cluster = cluster
        self._process: psutil.Process | None = None  # if it is known to be on this machine
        actor_class = remote_class
        if not cluster.private:
            # Ray spreads by the resources that actors use, and these claim none.
            nodes = live_nodes()
            strategy = NodeAffinitySchedulingStrategy(nodes[number % len(nodes)], soft=True)
            actor_class = remote_class.options(scheduling_strategy=strategy)
        self._actor = actor_class.remote(settings, number, role, list(sys.path) if cluster.private else [])

    def set_host_pid(self, host_pid: int) -> None:
        self.host_pid = host_pid
        if self._cluster.private:
            with suppress(psutil.Error):
                self._process = psutil.Process(host_pid)

    def cpu_s(self) -> float | None:
        """What it has used so far; None if that cannot be seen from here."""
        with suppress(psutil.Error):
            return None if self._process is None else float(sum(self._process.cpu_times()[:2]))
        return None

    def line(self, on_answer: Callable[[bytes], object]) -> Line:
        return Line(self._actor, on_answer)

    @cached_property
    def handle(self) -> bytes:
        handle: bytes = ray.cloudpickle.dumps(self._actor)  # type: ignore[no-untyped-call]
        return handle

    def poll(self, then: Callable[[Future[list[bytes]]], object]) -> None:
        """`then` is called on one of Ray's threads."""
        polling = self.polling = self._actor.poll.remote(self.reports_read).future()
        polling.add_done_callback(then)

    def drain(self, then: Callable[[Any], object]) -> None:
        self._actor.drain.remote().future().add_done_callback(then)

    def stop(self) -> None:
        if self._cluster.is_connected():
            ray.kill(self._actor)
        with suppress(psutil.Error):
            # Ray asks the actor to exit, and one that has had a SIGSTOP does not hear that.
            if self._process is not None and self._process.status() in _STOPPED:
                self._process.kill()

    def sigkill(self) -> None:
        if self._process is None:
            self._actor.sigkill.remote()
            return
        with suppress(psutil.NoSuchProcess):
            self._process.kill()
