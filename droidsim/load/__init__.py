"""Reads what users write: apps, app folders, YAML and device configs."""
