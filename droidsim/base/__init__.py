"""What every floor of droidsim uses: its errors, its results, and files that are written whole."""
