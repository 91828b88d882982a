"""`droidsim scale`: many apps on one device. See docs/scale.md. The command is the public interface."""
