"""Chooses the actor for each new process, and keeps warm spares so that a launch does not wait for Python."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable
from math import ceil

from actors.kernel.errors import EngineError
from actors.ray.remote import Remote

BOOT_SERVICES = 4
BOOT_APPS = 2  # system UI and the launcher
_REFILL_DELAY_US = 300_000  # longer than a launch, so that starting a spare does not slow the launch down
_MOST_FAILED_STARTS = 3  # in a row


class Zygote:
    def __init__(
        self,
        start_actor: Callable[[str], Remote],
        call_later: Callable[[int, Callable[[], object]], None],
        apps_per_actor: int,
        spares: int,
    ) -> None:
        self._start_actor = start_actor
        self._call_later = call_later
        self._apps_per_actor = apps_per_actor
        self._spares = spares
        self._boot_roles = ["service"] * BOOT_SERVICES + ["app"] * (ceil(BOOT_APPS / apps_per_actor) + spares)
        self._starting: list[Remote] = []
        self._idle: list[Remote] = []
        self._with_room: list[Remote] = []  # they host apps, and fewer than they may
        self._refill_due = False
        self._failed_starts = 0
        self._most_starting = 2 * (os.cpu_count() or 1)

    def start_boot_actors(self) -> None:
        """All at once: a boot starts its processes one after another, and would wait for each actor in turn."""
        wanted = Counter(self._boot_roles) - Counter(remote.role for remote in self._starting + self._idle)
        for role in wanted.elements():
            self._start(role)

    def can_boot(self) -> bool:
        return len(self._starting) <= self._spares

    def spares(self) -> list[Remote]:
        """The actors that are ready, and wait for an app."""
        return [remote for remote in self._idle if remote.role == "app"]

    def take(self, role: str) -> Remote | None:
        """An actor for one more process, if any is ready. Follow with update() once it is placed."""
        if role == "app" and self._with_room:
            return self._with_room[0]
        remote = next((remote for remote in self._idle if remote.role == role), None)
        if remote is None:
            if not self._idle or any(remote.role == role for remote in self._starting):
                return None
            remote = self._idle[0]
        self._idle.remove(remote)
        remote.role = role
        return remote

    def update(self, remote: Remote) -> None:
        """Its number of processes has changed. An empty actor is not used again: an app may have changed its Python."""
        has_room = remote.role == "app" and 0 < len(remote.pids) < self._apps_per_actor
        if has_room and remote not in self._with_room:
            self._with_room.append(remote)
        elif not has_room and remote in self._with_room:
            self._with_room.remove(remote)

    def ready(self, remote: Remote) -> None:
        self._starting.remove(remote)
        self._idle.append(remote)
        self._failed_starts = 0

    def lost(self, remote: Remote, cause: object) -> None:
        if remote in self._starting:
            self._failed_starts += 1
            if self._failed_starts >= _MOST_FAILED_STARTS:
                raise EngineError(f"Ray could not start an actor. Is droidsim installed on every node?\n{cause}")
            self._starting.remove(remote)
            self._start(remote.role)
        for group in (self._idle, self._with_room):
            if remote in group:
                group.remove(remote)

    def provide(self, waiting_roles: list[str]) -> None:
        """Starts actors at once for the processes that wait, and for spares later and one at a time."""
        services = waiting_roles.count("service")
        wanted = ["service"] * services + ["app"] * ceil((len(waiting_roles) - services) / self._apps_per_actor)
        for role in wanted[len(self._starting) : self._most_starting]:
            self._start(role)
        if not self._refill_due and not self._starting and len(self._idle) < self._spares:
            self._refill_due = True
            self._call_later(_REFILL_DELAY_US, self._refill)

    def _refill(self) -> None:
        self._refill_due = False
        if not self._starting and len(self._idle) < self._spares:
            self._start("app")

    def _start(self, role: str) -> None:
        self._starting.append(self._start_actor(role))
