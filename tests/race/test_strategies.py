"""Planted bugs whose odds are known, on a bare kernel: one app process whose threads yield at each step."""

from collections import Counter
from itertools import pairwise
from math import comb, sqrt

import pytest

from actors.search.base import RandomTimes, Strategy
from actors.search.pct import Pct
from actors.search.pos import Pos
from actors.search.search import Search
from actors.search.steering import DELAY_BUDGET_US, Steering
from actors.search.walk import RandomStalls, RandomWalk
from actors.sim.engine import SimEngine
from actors.sim.scheduler import Steady
from device.aidl.config import Latency
from device.os import Binder, Handler, Interface, Looper, SystemClock, oneway
from device.os.binder import encode
from device.os.runtime import ProcessSpec, current, emit
from droidsim.race.shrink import minimise

PROGRAMS = {}


def main(name):
    PROGRAMS[name]()
    current().park()


def run(strategy, *programs, latency=None):
    """Each program is a process. They start together, at 21 ms."""
    engine = SimEngine(Steady(), latency)

    def start():
        for number, program in enumerate(programs):
            PROGRAMS[number] = program
            spec = ProcessSpec(
                1000 + 100 * number, f"app.{number}", 10000, "app", f"{__name__}:main", 31, encode([number])
            )
            current().process.spawn(spec)
        SystemClock.sleep(20.5)

    engine.call(start)
    engine.scheduler = Steering(engine, strategy)
    engine.call(lambda: SystemClock.sleep(2000))
    engine.close()


def threads(log, **lengths):
    def program():
        start_us = current().process.now + 5000

        def body(name):
            current().park(start_us)
            for number in range(lengths[name]):
                if number:
                    current().switch_point("step")
                log.append(name)

        for name in lengths:
            current().process.start_thread(name, lambda name=name: body(name))

    return program


def order(strategy, **lengths):
    log = []
    run(strategy, threads(log, **lengths))
    return "".join(log)


def assert_rate(hits, runs, odds):
    assert abs(hits - runs * odds) <= 4 * sqrt(runs * odds * (1 - odds)), (hits, runs * odds)


def test_a_walk_finds_a_late_step_as_often_as_a_coin_comes_up_heads_that_many_times():
    orders = Counter(order(RandomWalk(seed), a=3, b=1) for seed in range(400))
    for wanted, odds in {"baaa": 1 / 2, "abaa": 1 / 4, "aaba": 1 / 8, "aaab": 1 / 8}.items():
        assert_rate(orders[wanted], 400, odds)


def test_pct_finds_a_bug_of_depth_one_in_half_its_runs_where_a_walk_needs_a_million():
    bug = "a" * 20 + "b"  # 1/n for PCT, with n = 2; 2 ** -20 for a walk
    assert_rate(sum(order(Pct(seed, (), 21, 1), a=20, b=1) == bug for seed in range(200)), 200, 1 / 2)
    assert not any(order(RandomWalk(seed), a=20, b=1) == bug for seed in range(200))


def test_pct_finds_a_bug_of_depth_two_once_in_n_times_k_runs_and_never_at_depth_one():
    # a must be ahead (1/2), and drop at exactly its tenth step. The run has k steps: the 12, and the shell's two.
    bug, k = "a" * 10 + "ba", 14
    assert_rate(sum(order(Pct(seed, (), k, 2), a=11, b=1) == bug for seed in range(1000)), 1000, 1 / (2 * k))
    assert not any(order(Pct(seed, (), k, 1), a=11, b=1) == bug for seed in range(100))


def test_partial_order_sampling_keeps_its_odds_over_steps_that_do_not_race():
    def b_comes_last(strategy):
        log = []
        # Started within a microsecond or two of each other, in processes of their own.
        run(strategy, threads(log, a=9), threads(log, b=1))
        return log[-1] == "b"

    # b keeps one priority, which must be the lowest of ten. A walk must pass it over nine times: 1 in 512.
    assert_rate(sum(b_comes_last(Pos(seed)) for seed in range(400)), 400, 1 / 10)
    assert sum(b_comes_last(RandomWalk(seed)) for seed in range(400)) <= 4


def searched(name, limit, attempt):
    search, results = Search(name, 1, limit, background={"shell"}), []
    while len(results) < limit and (strategy := search.plan()) is not None:
        results.append((strategy, attempt(strategy)))
        search.learn(strategy, strategy.timeline())
    return results


def test_the_exhaustive_search_meets_every_interleaving_with_the_fewest_departures_first():
    results = searched("exhaustive", 2000, lambda strategy: order(strategy, a=3, b=3))
    assert len(results) < 2000
    assert len({result for _, result in results}) == comb(6, 3)
    assert results[0][1] == "ababab"
    first_depths = {}
    for strategy, result in results:
        first_depths.setdefault(result, len(strategy.schedule.delays_us))
    assert [first_depths[each] for each in ("ababab", "ababba", "abbaba", "abbaab")] == [0, 1, 1, 2]


def test_aiming_hits_a_window_of_microseconds_that_uniform_times_miss():
    def in_window(strategy):
        state, seen = [], []

        def program():
            def worker():
                SystemClock.sleep_between(1, 1001)
                seen.extend(state)

            current().process.start_thread("worker", worker)
            SystemClock.sleep(700)
            state.append("open")
            emit("opened")
            SystemClock.sleep(0.02)  # 20 µs in a second: 1 in 50,000
            state.clear()

        run(strategy, program, latency=Latency(fork_us=21_000))  # so that the range is drawn under the strategy
        return bool(seen)

    assert any(hit for _, hit in searched("aimed", 10, in_window))
    assert not any(in_window(RandomTimes(seed)) for seed in range(200))


class ICounter(Interface):
    @oneway
    def count(self, number: int) -> None: ...


def chatter(strategy):
    """Returns what a Binder object and a Looper saw, and how late each of a chain of timers was."""
    counted, posted, lateness = [], [], []
    engine = SimEngine(Steady())

    class Counting(Binder, ICounter):
        def count(self, number):
            counted.append(number)

    def start():
        current().process.spawn(ProcessSpec(1000, "app", 10000, "app", f"{__name__}:talk", 31, encode([Counting()])))
        SystemClock.sleep(3000)

    PROGRAMS["seen"] = posted, lateness
    engine.scheduler = Steering(engine, strategy)
    engine.call(start)
    engine.close()
    return counted, posted, lateness


def talk(counter):
    posted, lateness = PROGRAMS["seen"]
    Looper.prepare_main_looper()
    handler = Handler()

    def worker():
        for number in range(40):
            counter.count(number)
            handler.post(lambda number=number: posted.append(number))
            before_us = current().process.now
            SystemClock.sleep(0.05)
            lateness.append(current().process.now - before_us - 50)

    current().process.start_thread("worker", worker)
    Looper.loop()


class Greedy(Strategy):
    sees_every_step = True

    def postpone(self, point, behind_next_us):
        return 30_000 if point.lane == "worker" and point.label == "timer" else 0


@pytest.mark.parametrize("make", [RandomWalk, Pos, lambda s: Pct(s, (), 120, 3), lambda s: RandomStalls(s, (), 30)])
def test_only_orders_that_android_allows_and_each_run_repeats_from_its_schedule(make):
    for seed in range(15):
        strategy = make(seed)
        counted, posted, lateness = chatter(strategy)
        assert counted == posted == list(range(40))
        assert min(lateness) >= 0
        assert all(a.time_us < b.time_us for a, b in pairwise(strategy.steps))
        again = Strategy(strategy.timeline().schedule)
        chatter(again)
        assert [(s.key, s.time_us) for s in again.steps] == [(s.key, s.time_us) for s in strategy.steps]


def test_delay_is_bounded_in_total_whatever_a_strategy_asks_for():
    assert DELAY_BUDGET_US <= sum(chatter(Greedy())[2]) < DELAY_BUDGET_US + 1000


def test_minimise_leaves_only_what_is_needed():
    assert minimise(range(100), lambda kept: {3, 41, 97} <= set(kept)) == [3, 41, 97]
    assert minimise([1, 2], lambda kept: True) == []
