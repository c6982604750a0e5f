"""Bunsetsu as the encoder's word pieces. Each is divided on its own, so no piece spans two."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from tokenizers import Tokenizer
from tokenizers.models import Unigram

from pyparser.model.features import Integers
from pyparser.morphology.phrases import Phrase

#: A piece, its log probability, and its row in the encoder's embedding table.
Vocabulary = list[tuple[str, float, int]]

START, END, UNKNOWN = 0, 1, 2
_SPECIAL = ("<s>", "</s>", "<unk>")
#: The pieces that Japanese text can have. Those that start a word, with ▁, are not among them.
_USEFUL = re.compile("[!-~\u2010-\u2580\u2582-\u30ff\u3400-\u9fff]+|[^▁]")
#: A bunsetsu with more pieces than this, such as an address, keeps its two ends.
_LONGEST = 24


def read_vocabulary(path: Path) -> Vocabulary:
    """The useful quarter of the pieces of a `tokenizer.json`."""
    listed = json.loads(path.read_text("utf-8"))["model"]["vocab"]
    rows = {piece: (piece, score, row) for row, (piece, score) in enumerate(listed)}
    special = [rows.pop(piece) for piece in _SPECIAL]
    return special + [entry for piece, entry in rows.items() if _USEFUL.fullmatch(piece)]


class Pieces:
    def __init__(self, vocabulary: Vocabulary) -> None:
        scores = [(piece, score) for piece, score, _ in vocabulary]
        tokenizer = Tokenizer(Unigram(scores, UNKNOWN, False))
        # From its version 1, which needs Python 3.11, the library encodes only once compiled.
        self._tokenizer = tokenizer.compile() if hasattr(tokenizer, "compile") else tokenizer

    def divide(self, phrases: Sequence[Phrase]) -> tuple[Integers, Integers]:
        """The numbers of a sentence's pieces, and where each bunsetsu's start and end."""
        ids, spans = [START], []
        for phrase in phrases:
            text = unicodedata.normalize("NFKC", "".join([m.surface for m in phrase.morphs]))
            own = self._tokenizer.encode(text).ids or [UNKNOWN]
            if len(own) > _LONGEST:
                own = own[: _LONGEST // 2] + own[-_LONGEST // 2 :]
            spans.append((len(ids), len(ids) + len(own)))
            ids += own
        return np.array([*ids, END]), np.array(spans)
