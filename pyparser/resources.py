"""Where the grammar and the lexicon are: beside the package in a checkout, else inside it."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data" / "prolog").is_dir() else _PACKAGE.parent

PROLOG = _ROOT / "prolog"
LEXICON = _ROOT / "lexicon"
