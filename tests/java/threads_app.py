"""An app whose checks of java.util.concurrent hold in any order of threads, if none is held back for long."""

from device.app import Activity
from device.java.util import ArrayList, Timer
from device.java.util.concurrent import (
    ArrayBlockingQueue,
    BrokenBarrierException,
    CancellationException,
    CompletableFuture,
    CompletionException,
    ConcurrentHashMap,
    ConcurrentLinkedQueue,
    ConcurrentSkipListSet,
    CopyOnWriteArrayList,
    CountDownLatch,
    CyclicBarrier,
    Exchanger,
    ExecutionException,
    Executors,
    LinkedBlockingQueue,
    RejectedExecutionException,
    Semaphore,
    SynchronousQueue,
    ThreadPoolExecutor,
    TimeoutException,
    TimeUnit,
)
from device.java.util.concurrent.atomic import AtomicInteger, AtomicReference
from device.java.util.concurrent.locks import LockSupport, ReentrantLock, ReentrantReadWriteLock
from device.os import InterruptedException, SystemClock, Thread
from device.util import Log

package = "com.example.threads"
MS = TimeUnit.MILLISECONDS


def started(*bodies):
    threads = [Thread(body) for body in bodies]
    for thread in threads:
        thread.start()
    return threads


def together(*bodies):
    for thread in started(*bodies):
        thread.join()


def failure_of(call):
    try:
        call()
    except Exception as error:
        return type(error)


def check_shared_collections_lose_no_update():
    count, most, counts, queue = AtomicInteger(), AtomicReference(0), ConcurrentHashMap(), ConcurrentLinkedQueue()
    listeners, numbers, made = CopyOnWriteArrayList(), ConcurrentSkipListSet(), []

    def work():
        for turn in range(4):
            numbers.add(count.increment_and_get())
            most.accumulate_and_get(turn, max)
            counts.merge("turns", 1, lambda a, b: (SystemClock.sleep(1), a + b)[1])
            counts.compute_if_absent("once", lambda key: (made.append(key), SystemClock.sleep(1), 0)[2])
            queue.add(turn)
            listeners.add_if_absent(turn)

    together(work, work, work)
    assert (list(numbers), most.get(), counts["turns"], made) == (list(range(1, 13)), 3, 12, ["once"])
    assert (len(queue), listeners) == (12, [0, 1, 2, 3])


def check_queues_hand_over_each_element_once_and_in_order():
    for queue in ArrayBlockingQueue(2), SynchronousQueue(), LinkedBlockingQueue():
        taken = []
        together(
            lambda q=queue: [q.put(n) for n in range(6)],
            lambda q=queue, t=taken: [t.append(q.take()) for _ in range(6)],
        )
        start = SystemClock.uptime_millis()
        assert (taken, queue.poll(30, MS)) == (list(range(6)), None)
        assert 30 <= SystemClock.uptime_millis() - start < 40


def check_a_pool_grows_queues_and_then_rejects():
    gate, pool = CountDownLatch(1), ThreadPoolExecutor(1, 2, 50, MS, ArrayBlockingQueue(1))
    sizes = [(pool.execute(gate.await_), pool.get_pool_size())[1] for _ in range(3)]
    assert (sizes, failure_of(lambda: pool.execute(gate.await_))) == ([1, 1, 2], RejectedExecutionException)
    gate.count_down()
    SystemClock.sleep(100)
    assert (pool.get_pool_size(), pool.get_completed_task_count()) == (1, 3)
    pool.shutdown()
    assert pool.await_termination(1, TimeUnit.SECONDS)


def check_shutdown_finishes_the_queue_and_shutdown_now_does_not():
    ran, pool = [], Executors.new_single_thread_executor()
    for number in range(4):
        pool.execute(lambda number=number: ran.append(number))
    pool.shutdown()
    assert pool.await_termination(1, TimeUnit.SECONDS) and ran == [0, 1, 2, 3]
    pool = Executors.new_fixed_thread_pool(1)
    first, second = pool.submit(lambda: Thread.sleep(5000)), pool.submit(lambda: 1)
    assert pool.shutdown_now() == [second] and pool.await_termination(1, TimeUnit.SECONDS)
    assert failure_of(first.get) is ExecutionException and not second.is_done()


def check_no_task_is_stranded_as_a_thread_times_out():
    pool = ThreadPoolExecutor(0, 1, 1, MS, LinkedBlockingQueue())
    for number in range(8):
        assert pool.submit(lambda number=number: number).get(100, MS) == number
        SystemClock.sleep(1)


def check_futures_time_out_and_cancel():
    pool = Executors.new_cached_thread_pool()
    slow = pool.submit(lambda: Thread.sleep(5000))
    assert failure_of(lambda: slow.get(10, MS)) is TimeoutException
    assert slow.cancel(True) and failure_of(slow.get) is CancellationException
    futures = pool.invoke_all([lambda: 1, lambda: Thread.sleep(5000)], 50, MS)
    assert (futures[0].get(), futures[1].is_cancelled(), pool.invoke_any([lambda: 1 // 0, lambda: 2])) == (1, True, 2)


def check_schedules_follow_the_devices_clock():
    pool, timer, start, ticks = (
        Executors.new_scheduled_thread_pool(2),
        Timer(),
        SystemClock.uptime_millis(),
        ArrayList(),
    )

    def tick(name):
        return lambda: ticks.add(f"{name}{(SystemClock.uptime_millis() - start) // 50}")

    pool.schedule_at_fixed_rate(tick("rate"), 0, 100, MS)
    late = pool.schedule(tick("late"), 300, MS)
    pool.schedule(tick("never"), 120, MS).cancel(False)
    timer.schedule(tick("timer"), 50, 100)
    SystemClock.sleep(225)
    pool.shutdown()
    timer.cancel()
    assert pool.await_termination(1, TimeUnit.SECONDS) and late.is_done()
    assert ticks == ["rate0", "timer1", "rate2", "timer3", "rate4", "late6"], ticks


def check_stages_pass_on_values_and_failures():
    two = CompletableFuture.supply_async(lambda: 2)
    assert two.then_apply_async(lambda n: n * 5).then_combine(two, lambda a, b: a + b).get() == 12
    broken = two.then_compose(lambda n: CompletableFuture.supply_async(lambda: n // 0)).then_apply(str)
    assert (failure_of(broken.join), failure_of(broken.get)) == (CompletionException, ExecutionException)
    assert broken.exceptionally(lambda error: type(error.get_cause())).join() is ZeroDivisionError
    assert CompletableFuture().complete_on_timeout("late", 10).get() == "late"


def check_a_condition_and_a_fair_lock():
    lock, order = ReentrantLock(True), []
    ready = lock.new_condition()

    def wait(number):
        with lock, lock:
            ready.await_()
            order.append((number, lock.get_hold_count()))

    threads = [(*started(lambda number=number: wait(number)), SystemClock.sleep(5))[0] for number in range(3)]
    with lock:
        assert lock.get_wait_queue_length(ready) == 3
        for _ in threads:
            ready.signal()
            SystemClock.sleep(5)
    for thread in threads:
        thread.join()
    assert order == [(0, 2), (1, 2), (2, 2)]


def check_a_writer_is_alone_and_readers_are_not():
    lock, inside, seen = ReentrantReadWriteLock(), [], set()

    def use(half, name):
        for _ in range(2):
            with half:
                inside.append(name)
                SystemClock.sleep(5)
                seen.add("".join(inside))
                inside.remove(name)

    together(*[lambda: use(lock.read_lock(), "r")] * 2)
    together(*[lambda: use(lock.read_lock(), "r"), lambda: use(lock.write_lock(), "w")] * 2)
    assert seen == {"r", "rr", "w"}


def check_interrupts_end_the_waits_that_allow_it():
    lock, outcomes = ReentrantLock(), []
    with lock:
        for wait in lock.lock_interruptibly, Semaphore(0).acquire, CountDownLatch(1).await_, LockSupport.park:
            (thread,) = started(lambda wait=wait: outcomes.append(failure_of(wait)))
            thread.interrupt()
            thread.join()
    assert outcomes == [InterruptedException] * 3 + [None]


def check_barriers_permits_and_exchanges():
    trips, places, got, exchanger = [], [], {}, Exchanger()
    barrier = CyclicBarrier(3, lambda: trips.append(1))
    together(*[lambda: places.extend(barrier.await_() for _ in range(2))] * 3)
    assert (trips, sorted(places)) == ([1, 1], [0, 0, 1, 1, 2, 2])
    assert (failure_of(lambda: barrier.await_(5, MS)), failure_of(barrier.await_)) == (
        TimeoutException,
        BrokenBarrierException,
    )
    together(lambda: got.update(a=exchanger.exchange(1)), lambda: got.update(b=exchanger.exchange(2)))
    permits, inside, most = Semaphore(2), AtomicInteger(), AtomicInteger()

    def visit():
        permits.acquire()
        most.accumulate_and_get(inside.increment_and_get(), max)
        SystemClock.sleep(5)
        inside.decrement_and_get()
        permits.release()

    together(*[visit] * 5)
    assert (got, most.get(), permits.available_permits()) == ({"a": 2, "b": 1}, 2, 2)


def run_checks():
    for name, check in list(globals().items()):
        if name.startswith("check_"):
            check()
            Log.i("passed", name)


class Main(Activity):
    def on_create(self, state):
        super().on_create(state)
        Thread(run_checks).start()
