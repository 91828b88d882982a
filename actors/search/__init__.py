"""Strategies, which make the choices of one run, and searches, which plan the runs. See docs/races.md."""
