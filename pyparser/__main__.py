"""`python -m pyparser` is the `pyparser` command."""

import sys

from pyparser.cli import main

if __name__ == "__main__":
    sys.exit(main())
