"""Record and replay, for both engines. See docs/replay-format.md."""
