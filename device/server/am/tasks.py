"""The back stack: tasks in order, with indexes so that nothing has to walk them all."""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Iterator

from device.aidl.activity import IntentData
from device.server.am.outbox import Outbox, log_event
from device.server.am.records import ActivityRecord, Task


class Tasks:
    def __init__(self, outbox: Outbox) -> None:
        self._outbox = outbox
        self._order: OrderedDict[Task, None] = OrderedDict()  # back to front
        self._by_affinity: dict[str, dict[Task, None]] = {}
        self.by_package: dict[str, dict[ActivityRecord, None]] = {}
        self._last_id = 0
        self._last_z = 0

    def top_first(self) -> Iterator[Task]:
        return reversed(self._order)

    def running(self) -> Iterator[ActivityRecord]:
        """Activities that are not finishing, top first."""
        for task in reversed(self._order):
            for record in reversed(task.activities):
                if not record.finishing:
                    yield record

    def top(self) -> ActivityRecord | None:
        # Not next(self.running()): this runs several times for each message, and a generator is slower.
        for task in reversed(self._order):
            for record in reversed(task.activities):
                if not record.finishing:
                    return record
        return None

    def with_affinity(self, affinity: str) -> list[Task]:
        """Top first."""
        return sorted(self._by_affinity.get(affinity, ()), key=lambda task: -task.z)

    def create(self, affinity: str, intent: IntentData, from_home: bool) -> Task:
        self._last_id += 1
        task = Task(self._last_id, affinity, intent, from_home)
        self._order[task] = None
        self._by_affinity.setdefault(affinity, {})[task] = None
        log_event("task_created", task.id, -1)
        return task

    def move(self, task: Task, to_front: bool) -> None:
        self._last_z += 1
        task.z = self._last_z if to_front else -self._last_z
        self._order.move_to_end(task, last=to_front)
        for record in task.activities:
            self._outbox.touch(record)
        self.log_moved(task, to_front)
        if to_front:
            log_event("task_to_front", 0, task.id)

    def log_moved(self, task: Task, to_front: bool = True) -> None:
        log_event("task_moved", task.id, int(to_front), len(self._order) - 1 if to_front else 0)

    def put_on_top(self, record: ActivityRecord) -> None:
        activities = record.task.activities
        if record in activities:
            activities.remove(record)
        activities.append(record)
        self._last_z += 1
        record.z = self._last_z
        self.by_package.setdefault(record.package.package, {})[record] = None
        self._outbox.touch(record)

    def remove(self, record: ActivityRecord) -> None:
        task, package = record.task, record.package.package
        task.activities.remove(record)
        del self.by_package[package][record]
        if not self.by_package[package]:
            del self.by_package[package]
        self._outbox.remove(record)
        if not task.activities:
            del self._order[task]
            del self._by_affinity[task.affinity][task]
            if not self._by_affinity[task.affinity]:
                del self._by_affinity[task.affinity]
            log_event("task_removed", task.id, "remove-last-child")
