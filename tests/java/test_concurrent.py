"""java.util.concurrent in a Python app: right under each schedule, and open to the search where an app misuses it."""

from pathlib import Path

import pytest

from droidsim import Device
from droidsim.race import explore

APP = Path(__file__).with_name("threads_app.py")
TEMPLATE = """
from device.app import Activity
from device.java.util.concurrent import *
from device.java.util.concurrent.atomic import *
from device.java.util.concurrent.locks import *
from device.os import SystemClock, Thread

package = "com.example.shared"

class Main(Activity):
    def on_create(self, state):
        super().on_create(state)
        shared = {shared}
        def work(n):
            for _ in range(5):
                {work}
        threads = [Thread(lambda n=n: work(n), f"worker{{n}}") for n in range(2)]
        Thread(lambda: self.check(threads, shared)).start()

    def check(self, threads, shared):
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        assert {check}, "lost update"
"""


@pytest.mark.parametrize("seed", range(4))
def test_the_checks_hold_under_each_schedule(seed):
    with Device(seed=seed) as device:
        device.launch(device.install(APP))
        device.wait(ms=3000)
        assert device.findings() == []
        assert device.logcat().count(" passed ") == APP.read_text().count("def check_")


def explored(folder, **parts):
    (folder / "app.py").write_text(TEMPLATE.format(**parts))
    (folder / "flow.yaml").write_text("appId: com.example.shared\ninstall: [app.py]\n---\n- launchApp\n- wait: 100\n")
    return [(each.exception, each.message) for each in explore(folder / "flow.yaml", schedules=4).findings]


@pytest.mark.parametrize(
    ("shared", "racy", "atomic", "check"),
    [
        ("AtomicInteger()", "shared.set(shared.get() + 1)", "shared.increment_and_get()", "shared.get() == 10"),
        ("ConcurrentHashMap({0: 0})", "shared[0] += 1", "shared.merge(0, 1, int.__add__)", "shared[0] == 10"),
    ],
)
def test_the_search_comes_between_two_operations_and_never_inside_one(tmp_path, shared, racy, atomic, check):
    assert explored(tmp_path, shared=shared, work=racy, check=check) == [("AssertionError", "lost update")]
    assert explored(tmp_path, shared=shared, work=atomic, check=check) == []


@pytest.mark.parametrize(
    ("shared", "work", "deadlocks"),
    [
        ("[ReentrantLock(), ReentrantLock()]", "shared[1 - n].lock()", True),
        ("[ReentrantLock(), ReentrantLock()]", "shared[1 - n].try_lock(50, TimeUnit.MILLISECONDS)", False),
        ("[(lock := ReentrantReadWriteLock()).read_lock()] * 2 + [lock.write_lock()]", "shared[2].lock()", True),
    ],
)
def test_a_cycle_of_locks_is_a_deadlock_unless_a_wait_can_end(tmp_path, shared, work, deadlocks):
    work = f"shared[n].lock(); SystemClock.sleep(10); {work}"
    (tmp_path / "app.py").write_text(TEMPLATE.format(shared=shared, work=work, check=True))
    with Device() as device:
        device.launch(device.install(tmp_path / "app.py"))
        device.wait(ms=200)
        assert {each.exception for each in device.findings()} == ({"Deadlock"} if deadlocks else set())


@pytest.mark.parametrize(
    ("shared", "work"),
    [
        ("[lock := ReentrantLock(True), lock.new_condition()]", "with shared[0]: shared[1].await_()"),
        ("[Semaphore(0), CyclicBarrier(2)]", "shared[1].await_() if n else shared[0].acquire()"),
        ("Executors.new_cached_thread_pool()", "shared.invoke_any([SynchronousQueue().take])"),
        ("ConcurrentHashMap()", "shared.compute_if_absent(0, lambda key: LinkedBlockingQueue().take())"),
    ],
)
def test_an_app_whose_threads_are_waiting_dies_cleanly(tmp_path, shared, work):
    (tmp_path / "app.py").write_text(TEMPLATE.format(shared=shared, work=work, check=False))
    with Device() as device:
        device.launch(package := device.install(tmp_path / "app.py"))
        device.wait(ms=100)
        device.kill(package)
        device.wait(ms=100)
        assert device.findings() == []
