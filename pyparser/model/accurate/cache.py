"""The encoder with an adapter in it, prepared once and kept in the user's cache folder.

The folder's last file lists the SHA-256 of the others, and they are checked at each start. A folder
that is unfinished or damaged is prepared again. A lock saves processes that start together from
all doing the work.
"""

from __future__ import annotations

import hashlib
import json
import warnings
from pathlib import Path

import numpy as np

from pyparser.bridge.cache import cache_folder
from pyparser.errors import InputError, SetupError
from pyparser.model.accurate.source import check_folder, open_encoder, sha256
from pyparser.model.weights import Arrays
from pyparser.writing import remove_drafts, replacing, write_file

GRAPH, EMBEDDINGS, POSITIONS, PIECES = "encoder.onnx", "words.npy", "places.npy", "pieces.json"
_CHECKSUMS = "SHA256SUMS"
#: Raise this when the files, or how they are made, change.
_LAYOUT = 2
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
        if not _is_whole(folder):
            _prepare(folder, adapter, source)
    except OSError as error:
        raise _cannot_write(f"{folder}: {error.strerror or error}") from error
    return folder


def _cannot_write(reason: str) -> SetupError:
    return SetupError(f"Cannot prepare the accurate model in {reason}. {_ADVICE}")


def _checksums(folder: Path) -> bytes:
    """As `sha256sum` writes them."""
    names = GRAPH, EMBEDDINGS, POSITIONS, PIECES
    return "".join(f"{sha256(folder / name)}  {name}\n" for name in names).encode()


def _is_whole(folder: Path) -> bool:
    try:
        return (folder / _CHECKSUMS).read_bytes() == _checksums(folder)
    except OSError:
        return False


def _prepare(folder: Path, adapter: Arrays, source: str | None) -> None:
    from filelock import FileLock

    from pyparser.model.accurate.graph import encoder_graph

    folder.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(folder.with_suffix(".lock")):
        if _is_whole(folder):
            return
        if (folder / _CHECKSUMS).exists():
            warnings.warn(f"{folder} is damaged, and is being prepared again", stacklevel=2)
        base, vocabulary = open_encoder(source)
        folder.mkdir(exist_ok=True)
        remove_drafts(folder)
        try:
            write_file(folder / PIECES, json.dumps(vocabulary, ensure_ascii=False))
            with replacing(folder / EMBEDDINGS) as file:
                np.save(file, base.embeddings([row for _, _, row in vocabulary]))
            with replacing(folder / POSITIONS) as file:
                np.save(file, base.positions())
            write_file(folder / GRAPH, encoder_graph(base, adapter))
            write_file(folder / _CHECKSUMS, _checksums(folder))
        except InputError as error:
            raise _cannot_write(str(error)) from error
