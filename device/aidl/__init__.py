"""Interface definitions and parcelables: all that two processes share."""
