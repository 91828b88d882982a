"""Threads take turns on a few greenlets. Nothing of one may reach the next."""

import gc
import weakref
from contextvars import ContextVar

import pytest
from greenlet import getcurrent

from actors.sim.engine import SimEngine
from device.os import Handler, Thread
from device.os.runtime import on_device


def test_a_thread_does_not_see_the_context_of_the_last_on_its_greenlet(engine):
    variable = ContextVar("variable", default="unset")
    first = engine.call(lambda: (variable.set("set"), getcurrent())[1])
    assert engine.call(lambda: (variable.get(), getcurrent())) == ("unset", first)


def test_a_spare_greenlet_does_not_keep_a_closed_engine():
    engine = SimEngine()
    assert engine.call(on_device)
    engine.close()
    gone = weakref.ref(engine)
    del engine
    gc.collect()
    assert gone() is None


def test_the_app_api_says_so_when_it_is_used_outside_a_device():
    assert not on_device()
    with pytest.raises(AttributeError, match="only works in code that runs on a device"):
        Handler()


def test_every_thread_has_the_same_room_for_recursion(engine):
    # Or two runs of an app that overflows its stack would differ, and a search would blame the app for that.
    def room():
        try:
            return 1 + room()
        except RecursionError:
            return 0

    def on_many_threads():
        rooms = []
        for _ in range(100):  # more than there are spares, so some are made now
            Thread(lambda: (rooms.append(room()), Thread.sleep(1))).start()
        Thread.sleep(100)
        return set(rooms)

    def from_depth(depth):
        return from_depth(depth - 1) if depth else engine.call(on_many_threads)

    assert len(from_depth(0) | from_depth(50)) == 1
