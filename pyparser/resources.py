"""Where the grammar, the lexicon and the weights are: beside the package, or else inside it."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data" / "prolog").is_dir() else _PACKAGE.parent

PROLOG = _ROOT / "prolog"
LEXICON = _ROOT / "lexicon"
FAST_WEIGHTS = _ROOT / "weights" / "fast.npz"
ADAPTER_WEIGHTS = _ROOT / "weights" / "adapter.npz"
