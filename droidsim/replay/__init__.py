"""`droidsim replay`: repeats a replay file by its tape or by its recipe. See docs/races.md."""
