"""Turns one method of a DEX file into Python code."""
