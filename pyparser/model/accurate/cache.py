"""The encoder with an adapter in it, prepared once and kept in the user's cache folder.

A folder of the cache is made under another name and then renamed, so it is whole or absent. A lock
only saves processes that start together from all doing the work.
"""

from __future__ import annotations

import hashlib
import json
import shutil
from pathlib import Path

import numpy as np

from pyparser.bridge.cache import cache_folder
from pyparser.errors import SetupError
from pyparser.model.accurate.source import check_folder, open_encoder
from pyparser.model.weights import Arrays

GRAPH, EMBEDDINGS, POSITIONS, PIECES = "encoder.onnx", "words.npy", "places.npy", "pieces.json"
#: Raise this when the files, or how they are made, change.
_LAYOUT = 1
_ADVICE = "Set PYPARSER_CACHE to a folder that you can write to, with 200 MB free."


def prepared(adapter: Arrays, source: str | None) -> Path:
    """The folder for this adapter, made now if need be, from `source` or else from a download."""
    if source is not None:
        check_folder(Path(source))
    digest = hashlib.sha256()
    for name in sorted(name for name in adapter if name.startswith("encoder.")):
        digest.update(adapter[name].tobytes())
    if (root := cache_folder()) is None:
        raise SetupError(f"The accurate model needs a cache, and you have no home. {_ADVICE}")
    folder = root / f"encoder-{_LAYOUT}-{digest.hexdigest()[:16]}"
    try:
        if not folder.is_dir():
            _prepare(folder, adapter, source)
    except OSError as error:
        raise SetupError(
            f"Cannot prepare the accurate model in {root}: {error.strerror or error}. {_ADVICE}"
        ) from error
    return folder


def _prepare(folder: Path, adapter: Arrays, source: str | None) -> None:
    from filelock import FileLock

    from pyparser.model.accurate.graph import encoder_graph

    folder.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(folder.with_suffix(".lock")):
        if folder.is_dir():
            return
        base, vocabulary = open_encoder(source)
        draft = folder.with_suffix(".part")
        shutil.rmtree(draft, ignore_errors=True)  # left by a process that was killed
        draft.mkdir()
        (draft / PIECES).write_text(json.dumps(vocabulary, ensure_ascii=False), "utf-8")
        np.save(draft / EMBEDDINGS, base.embeddings([row for _, _, row in vocabulary]))
        np.save(draft / POSITIONS, base.positions())
        (draft / GRAPH).write_bytes(encoder_graph(base, adapter))
        draft.rename(folder)
