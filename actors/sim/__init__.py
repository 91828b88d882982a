"""The `sim` engine: every process on one kernel, a virtual clock, and the scheduler that orders the steps."""

from device.moved import forward_names

__getattr__ = forward_names(__name__, "actors.sim.engine")
