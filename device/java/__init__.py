"""java.*: one implementation for Python apps and APKs. docs/runtime.md says how Java's values look in Python."""
