"""The weights file: a NumPy `.npz` archive of 8-bit matrices and a JSON header, with no pickle."""

from __future__ import annotations

import json
import zipfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pyparser.errors import InputError

FORMAT_VERSION = 1
Arrays = dict[str, NDArray[Any]]
_HEADER_FIELDS = ("token_features", "phrase_features", "preferences", "senses", "temperature")
_LAYERS = {
    "token_embedding", "token_lstm.0.state", "tags", "phrase_embedding", "phrase_input",
    "phrase_lstm.0.state", "sides", "pair_embedding", "link", "kin", "second_sides",
    "draft_embedding", "second_link",
}  # fmt: skip


@dataclass
class Weights:
    """A trained model. Each matrix `M` of `arrays` is int8, and `M.scale` scales its rows."""

    token_features: list[str]
    phrase_features: list[str]
    arrays: Arrays
    #: What it costs to break each of the default grammar's preferences, in thousandths of a nat.
    preferences: dict[str, int] = field(default_factory=dict)
    #: For each feature of a link, its weight for each of `senses.KINDS`.
    senses: dict[str, list[int]] = field(default_factory=dict)
    #: Divides the network's link scores, to calibrate them.
    temperature: float = 1.0

    @classmethod
    def quantize(cls, tokens: list[str], phrases: list[str], arrays: Arrays) -> Weights:
        packed: Arrays = {}
        for name, array in arrays.items():
            if array.ndim == 1:
                packed[name] = array
            else:
                scale = np.maximum(np.abs(array).max(axis=1), 1e-8) / 127
                packed[name] = np.rint(array / scale[:, None]).astype(np.int8)
                packed[f"{name}.scale"] = scale.astype(np.float32)
        return cls(tokens, phrases, packed)

    def save(self, path: Path) -> None:
        header = {"format": FORMAT_VERSION} | {name: getattr(self, name) for name in _HEADER_FIELDS}
        encoded = json.dumps(header, ensure_ascii=False, separators=(",", ":")).encode()
        arrays: dict[str, Any] = {"header": np.frombuffer(encoded, np.uint8), **self.arrays}
        draft = path.with_name(path.name + ".part")  # a failure leaves any older file whole
        try:
            with draft.open("wb") as file:
                np.savez(file, **arrays)
            draft.replace(path)
        except OSError as error:
            raise InputError(f"{path}: {error.strerror}") from error

    @classmethod
    def load(cls, path: Path) -> Weights:
        try:
            with np.load(path, allow_pickle=False) as archive:
                arrays = dict(archive)
            header = json.loads(arrays.pop("header").tobytes())
            if header["format"] != FORMAT_VERSION:
                raise InputError(
                    f"{path}: weights of format {header['format']}, and this release reads "
                    f"format {FORMAT_VERSION}. Upgrade pyparser."
                )
            if not arrays.keys() >= _LAYERS:
                raise KeyError(_LAYERS - arrays.keys())
            return cls(arrays=arrays, **{name: header[name] for name in _HEADER_FIELDS})
        except OSError as error:
            raise InputError(f"{path}: {error.strerror or error}") from error
        except (ValueError, KeyError, TypeError, EOFError, zipfile.BadZipFile) as error:
            raise InputError(f"{path}: not a weights file from `pyparser train`") from error
