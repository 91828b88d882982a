"""The kernel: simulated processes and threads, their messages and events, and what every engine has in common."""

from device.moved import forward_names

__getattr__ = forward_names(__name__, "actors.kernel.core")
