"""Threads take turns on a few greenlets. Nothing of one may reach the next."""

import gc
import weakref
from contextvars import ContextVar

import pytest
from greenlet import getcurrent

from actors.sim import SimEngine
from device.os import Handler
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
