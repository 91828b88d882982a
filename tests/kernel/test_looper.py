import pytest

from device.os import (
    AsyncTask,
    Executors,
    Handler,
    HandlerThread,
    IllegalStateException,
    Lock,
    Looper,
    RuntimeException,
    SystemClock,
    Thread,
)


def loop(engine, setup, ms=200):
    """Runs setup(handler, queue, out) on a main Looper thread, and returns what it collected in `out`."""
    out = []

    def main():
        Looper.prepare_main_looper()
        setup(Handler(), Looper.my_queue(), out)
        Looper.loop()

    engine.call(lambda: (Thread(main, "main").start(), SystemClock.sleep(ms)))
    return out


def test_messages_run_by_due_time_then_first_in_first_out(engine):
    def setup(handler, queue, out):
        handler.post_delayed(lambda: out.append("late"), 10)
        handler.post(lambda: out.append("a"))
        handler.post(lambda: out.append("b"))
        handler.post_at_front_of_queue(lambda: out.append("front"))

    assert loop(engine, setup) == ["front", "a", "b", "late"]


def test_a_barrier_holds_later_ordinary_messages_and_is_not_idle(engine):
    def setup(handler, queue, out):
        handler.post(lambda: out.append("before"))
        token = queue.post_sync_barrier()
        handler.post(lambda: out.append("held"))
        queue.add_idle_handler(lambda: out.append("idle"))
        urgent = Handler.create_async(Looper.my_looper())
        urgent.post_delayed(lambda: (out.append("async"), queue.remove_sync_barrier(token)), 20)

    assert loop(engine, setup) == ["before", "async", "held", "idle"]


def test_a_barrier_that_is_never_removed_is_a_finding(engine):
    loop(engine, lambda handler, queue, out: queue.post_sync_barrier(), ms=6000)
    assert [event.fields["kind"] for event in engine.events.findings] == ["frozen"]


def test_removing_a_bound_method(engine):
    def setup(handler, queue, out):
        out.append("kept")
        handler.post(out.clear)
        handler.remove_callbacks(out.clear)

    assert loop(engine, setup) == ["kept"]


def test_androids_errors(engine):
    with pytest.raises(RuntimeException, match=r"Can't create handler inside thread Thread\[.* has not called Looper"):
        engine.call(Handler)
    with pytest.raises(RuntimeException, match="Only one Looper may be created per thread"):
        engine.call(lambda: (Looper.prepare(), Looper.prepare()))
    with pytest.raises(IllegalStateException, match="Main thread not allowed to quit"):
        engine.call(lambda: (Looper.prepare_main_looper(), Looper.my_looper().quit()))


def test_posting_after_quit_fails(engine):
    def body():
        thread = HandlerThread("worker")
        thread.start()
        handler = Handler(thread.get_looper())
        thread.quit()
        thread.join()
        return thread.is_alive(), handler.post(print)

    assert engine.call(body) == (False, False)


def test_a_loop_that_spins_on_the_clock_ends(engine):
    def spin():
        end = SystemClock.uptime_millis() + 30
        while SystemClock.uptime_millis() < end:
            pass
        return SystemClock.uptime_millis() - end

    assert 0 <= engine.call(spin) <= 1


def test_async_tasks_run_one_after_another_and_report_on_main(engine):
    def setup(handler, queue, out):
        class Task(AsyncTask):
            def do_in_background(self, name, ms):
                Thread.sleep(ms)
                return name

            def on_post_execute(self, result):
                out.append((result, Thread.current_thread().get_name()))

            def on_cancelled(self):
                out.append("cancelled")

        Task().execute("slow", 50)
        endless = Task().execute("endless", 10_000)
        Task().execute("quick", 1)
        handler.post_delayed(lambda: endless.cancel(True), 80)

    assert loop(engine, setup) == [("slow", "main"), "cancelled", ("quick", "main")]


def test_a_pool_runs_as_many_tasks_at_once_as_it_has_threads(engine):
    def body():
        pool, start = Executors.new_fixed_thread_pool(2), SystemClock.uptime_millis()
        futures = [pool.submit(lambda: SystemClock.sleep(100)) for _ in range(4)]
        for future in futures:
            future.get()
        return (SystemClock.uptime_millis() - start) // 100

    assert engine.call(body) == 2


def test_a_lock_cycle_is_a_deadlock(engine):
    def take(first, second):
        with first:
            SystemClock.sleep(10)
            with second:
                pass

    def body():
        a, b = Lock(), Lock()
        Thread(lambda: take(a, b), "left").start()
        Thread(lambda: take(b, a), "right").start()
        SystemClock.sleep(50)

    engine.call(body)
    [finding] = engine.events.findings
    assert finding.fields["exception"] == "Deadlock"
    assert 'held by "left"' in finding.fields["stack"]
