"""Joins the calls of an APK to the framework, by descriptor. All processes share what it finds."""
