"""WindowManagerService: which windows exist, in what order, where, and which has the focus."""
