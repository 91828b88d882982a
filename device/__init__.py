"""The Android model: the API that apps are written against, and the system services behind it."""
