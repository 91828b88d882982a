"""Reads DEX files, lazily: opening one costs the same whatever it holds."""
