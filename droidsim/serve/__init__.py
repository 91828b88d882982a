"""Keeps a device running in real time for outside clients. The way in is `droidsim serve`; see docs/serve.md."""
