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
from pyparser.model.labels import LABELS, RELEASED_LABELS, Labels, relabelled
from pyparser.writing import replacing

#: Format 2 adds the layers for arguments, senses and voices, and the accurate model's adapter.
#: Format 3 names its labels, adds the layers for documents, and may read tokens by convolutions.
FORMAT_VERSION = 3
Arrays = dict[str, NDArray[Any]]
_HEADER_FIELDS = ("token_features", "phrase_features", "preferences", "senses", "temperature")
_LAYERS = {
    "phrase_embedding", "phrase_input", "phrase_lstm.0.state", "sides", "pair_embedding", "link",
    "kin", "second_sides", "draft_embedding", "second_link",
}  # fmt: skip
_TOKEN_LAYERS = {"token_embedding", "tags"}
_TOKEN_READERS = {"token_lstm.0.state", "token_convolution.0"}
_PREDICATE_LAYERS = {"argument_sides", "argument_embedding", "argument", "meaning_input", "meaning"}
_ADAPTER_LAYERS = {"encoder.centre", "encoder.spread", *_PREDICATE_LAYERS}
_DOCUMENT_LAYERS = {
    "argument_factors", "stated_sides", "stated", "mention_keys", "mention_queries",
    "mention_embedding", "antecedent", "window_embedding", "referent", "summary",
    "across_embedding", "across",
}  # fmt: skip
_NESTED = "adapter/"


@dataclass
class Weights:
    """A trained model. Each matrix `M` of `arrays` is int8, and `M.scale` scales its rows."""

    token_features: list[str]
    phrase_features: list[str]
    arrays: Arrays
    #: The costs that training fitted, by name: of the default grammar's preferences, in thousandths
    #: of a nat, and of rows of lexicon/costs.tsv.
    preferences: dict[str, int] = field(default_factory=dict)
    #: In format 1: for each feature of a link, its weight for each of `senses.KINDS`.
    senses: dict[str, list[int]] = field(default_factory=dict)
    #: Divides the network's link scores, to calibrate them.
    temperature: float = 1.0
    #: In an adapter: for each field of `Scores`, what multiplies the small network's log
    #: probabilities and the encoder's before they are added.
    mixture: dict[str, list[float]] | None = None
    #: The accurate model that was trained with this one, if any.
    adapter: Weights | None = None
    #: The name of each row of the output layers. Without them, they are `RELEASED_LABELS`.
    labels: Labels | None = None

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
        return cls(tokens, phrases, packed, labels=LABELS)

    @property
    def reads_predicates(self) -> bool:
        """Whether it scores arguments, senses and voices. If not, `senses` scores the senses."""
        return self.arrays.keys() >= _PREDICATE_LAYERS

    @property
    def is_recurrent(self) -> bool:
        """Whether it reads tokens with a BiLSTM, as formats 1 and 2 do."""
        return "token_lstm.0.state" in self.arrays

    @property
    def reads_documents(self) -> bool:
        """Whether it scores omitted arguments, and the relations of phrases and sentences."""
        return self.arrays.keys() >= _DOCUMENT_LAYERS

    def current_arrays(self, unknown: float) -> Arrays:
        """The arrays, for today's labels. One that these weights lack scores `unknown`."""
        return relabelled(self.arrays, self.labels or RELEASED_LABELS, unknown)

    def dequantized(self) -> Arrays:
        """For more training, which starts a new label at a score of 0."""
        arrays = self.current_arrays(0)
        return {
            name: array if array.ndim == 1 else array * arrays[f"{name}.scale"][:, None]
            for name, array in arrays.items()
            if not name.endswith(".scale")
        }

    def save(self, path: Path) -> None:
        arrays: dict[str, Any] = self._packed()
        with replacing(path) as file:
            np.savez(file, **arrays)

    def _packed(self) -> Arrays:
        labels = self.labels or RELEASED_LABELS
        version = 2 if labels == RELEASED_LABELS else FORMAT_VERSION
        header = {"format": version, "mixture": self.mixture, "labels": labels}
        header |= {name: getattr(self, name) for name in _HEADER_FIELDS}
        encoded = json.dumps(header, ensure_ascii=False, separators=(",", ":")).encode()
        nested = self.adapter._packed() if self.adapter else {}
        arrays = {_NESTED + name: array for name, array in nested.items()}
        return {"header": np.frombuffer(encoded, np.uint8), **self.arrays, **arrays}

    @classmethod
    def load(cls, path: Path, is_adapter: bool = False) -> Weights:
        try:
            with np.load(path, allow_pickle=False) as archive:
                return cls._unpacked(dict(archive), path, is_adapter)
        except OSError as error:
            raise InputError(f"{path}: {error.strerror or error}") from error
        except (ValueError, KeyError, TypeError, EOFError, zipfile.BadZipFile) as error:
            raise InputError(f"{path}: not a weights file from `pyparser train`") from error

    @classmethod
    def _unpacked(cls, arrays: Arrays, path: Path, is_adapter: bool) -> Weights:
        header = json.loads(arrays.pop("header").tobytes())
        if header["format"] not in range(1, FORMAT_VERSION + 1):
            raise InputError(
                f"{path}: weights of format {header['format']}, and this release reads "
                f"formats up to {FORMAT_VERSION}. Upgrade pyparser."
            )
        if missing := (_LAYERS | (_ADAPTER_LAYERS if is_adapter else _TOKEN_LAYERS)) - set(arrays):
            raise KeyError(missing)
        if not is_adapter and _TOKEN_READERS.isdisjoint(arrays):
            raise KeyError(_TOKEN_READERS)
        labels = header.get("labels", RELEASED_LABELS)
        if any(len(arrays[layer]) != len(labels[layer]) for layer in LABELS if layer in arrays):
            raise ValueError("the labels do not fit the layers")
        names = [name for name in arrays if name.startswith(_NESTED)]
        nested = {name.removeprefix(_NESTED): arrays.pop(name) for name in names}
        return cls(
            arrays=arrays,
            labels=labels,
            mixture=header.get("mixture"),
            adapter=cls._unpacked(nested, path, True) if nested else None,
            **{name: header[name] for name in _HEADER_FIELDS},
        )
