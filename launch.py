"""The droidsim command. With no arguments it runs the default scenario on Ray."""

import sys

from droidsim.cli import main

if __name__ == "__main__":
    sys.argv[1:] = sys.argv[1:] or ["run"]
    sys.exit(main())
