"""Changes to the model of the kind that any release makes."""

from contextlib import contextmanager
from unittest.mock import patch

from actors.sim.engine import SimEngine
from device.aidl.activity import IActivityManager
from device.app.activity_thread import ActivityThread


@contextmanager
def altered_model(slower=1.0):
    """Every launch sends one more message, and every message and wake-up takes `slower` times as long."""
    bind, start = ActivityThread.bind_application, SimEngine.__init__

    def bind_application(self, *arguments):
        IActivityManager.get().get_configuration()
        bind(self, *arguments)

    def init(self, *arguments, **keywords):
        start(self, *arguments, **keywords)
        latency = self.latency
        self.latency = type(latency)(*(round(getattr(latency, name) * slower) for name in latency.__struct_fields__))

    with patch.object(ActivityThread, "bind_application", bind_application), patch.object(SimEngine, "__init__", init):
        yield
