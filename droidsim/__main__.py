"""python -m droidsim"""

import sys

from droidsim.cli import main

if __name__ == "__main__":
    sys.exit(main())
