"""Runs the code of APKs. docs/runtime.md describes it. No Python app's process imports it."""
