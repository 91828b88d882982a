"""Executors."""

from __future__ import annotations

from typing import Any

from device.java.numbers import INT_MAX
from device.java.util.concurrent.fork_join import ForkJoinPool
from device.java.util.concurrent.futures import Task, with_result
from device.java.util.concurrent.queues import LinkedBlockingQueue, SynchronousQueue
from device.java.util.concurrent.scheduled_pool import ScheduledThreadPoolExecutor
from device.java.util.concurrent.thread_pool import NumberedThreads, ThreadPoolExecutor
from device.java.util.concurrent.time_unit import TimeUnit
from device.java.util.errors import ABSENT, non_null


class Executors:
    """Makes the usual kinds of pool. `factory` makes a Thread of a runnable."""

    @staticmethod
    def new_fixed_thread_pool(threads: int, factory: Any = ABSENT) -> ThreadPoolExecutor:
        return ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, LinkedBlockingQueue(), factory)

    @staticmethod
    def new_single_thread_executor(factory: Any = ABSENT) -> ThreadPoolExecutor:
        return Executors.new_fixed_thread_pool(1, factory)

    @staticmethod
    def new_cached_thread_pool(factory: Any = ABSENT) -> ThreadPoolExecutor:
        return ThreadPoolExecutor(0, INT_MAX, 60, TimeUnit.SECONDS, SynchronousQueue(), factory)

    @staticmethod
    def new_work_stealing_pool(parallelism: int | None = None) -> ForkJoinPool:
        return ForkJoinPool(parallelism)

    @staticmethod
    def new_scheduled_thread_pool(threads: int, factory: Any = ABSENT) -> ScheduledThreadPoolExecutor:
        return ScheduledThreadPoolExecutor(threads, factory)

    @staticmethod
    def new_single_thread_scheduled_executor(factory: Any = ABSENT) -> ScheduledThreadPoolExecutor:
        return ScheduledThreadPoolExecutor(1, factory)

    @staticmethod
    def unconfigurable_executor_service(service: Any) -> Any:
        """The service itself: only a cast could tell it from Java's wrapper."""
        return non_null(service)

    unconfigurable_scheduled_executor_service = unconfigurable_executor_service

    @staticmethod
    def default_thread_factory() -> NumberedThreads:
        return NumberedThreads()

    @staticmethod
    def callable(task: Task, result: Any = None) -> Task:
        return with_result(task, result)
