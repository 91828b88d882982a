"""The live page: the device's screen in a browser. See docs/serve.md."""

from droidsim.serve.live.page import LivePage

__all__ = ["LivePage"]
