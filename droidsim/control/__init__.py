"""Drives a booted device: actions, gestures, experiments, and the checks of its invariants."""
