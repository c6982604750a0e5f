"""KWDLC's crowd votes on discourse relations, and the metrics over them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

from pyparser.errors import InputError
from pyparser.evaluation.metrics import Tally
from pyparser.evaluation.treebank import read_lines
from pyparser.vocabulary import Json

#: The voters' labels, by the names of `model.senses.KINDS`.
_KINDS = {
    "談話関係なし": "none", "原因・理由": "cause", "根拠": "evidence", "目的": "purpose",
    "条件": "condition", "逆接": "concession", "対比": "contrast",
}  # fmt: skip
_MAJORITY = 6
_CLAUSE = re.compile(r"(\d+) (.+)")
_PAIR = re.compile(r"(\d+)-(\d+) (.+)")
_FINAL = tuple("。．！？!?」』）…♪☆")


class Voted(NamedTuple):
    """`votes` has, by the offset of a clause's last letter, the votes on it and the next clause."""

    document: str
    text: str
    votes: dict[int, dict[str, int]]


class VotedDocument(NamedTuple):
    """`votes` has, for each pair of sentences, the votes on each pair of their clauses."""

    name: str
    sentences: list[str]
    votes: dict[tuple[int, int], list[dict[str, int]]]


def read_votes(path: Path) -> list[Voted]:
    """The sentences of a `.disc` file that have more than one clause."""
    return [sentence for lines in _documents(path) for sentence in _sentences(lines)]


def read_voted_documents(path: Path) -> list[VotedDocument]:
    """The documents of a `.disc` file. Clauses that were found unrelated early have no votes."""
    found = []
    for lines in _documents(path):
        texts, owners = [""], {}
        for clause in filter(None, map(_CLAUSE.fullmatch, lines[1:])):
            owners[clause[1]] = len(texts) - 1
            texts[-1] += clause[2]
            texts += [""] * texts[-1].endswith(_FINAL)
        sentences = list(filter(None, texts))
        votes: dict[tuple[int, int], list[dict[str, int]]] = {
            pair: [] for pair in combinations(range(len(sentences)), 2)
        }
        for pair in filter(None, map(_PAIR.fullmatch, lines)):
            votes.get((owners.get(pair[1], 0), owners.get(pair[2], 0)), []).append(_counts(pair[3]))
        found.append(VotedDocument(lines[0].strip(), sentences, votes))
    return found


def _documents(path: Path) -> list[list[str]]:
    documents = "\n".join(read_lines(path)).split("# A-ID:")[1:]
    if not documents:
        raise InputError(f"{path}: no document in it (each must start with a line `# A-ID:`)")
    return [document.split("\n") for document in documents]


def _counts(votes: str) -> dict[str, int]:
    return {_KINDS.get(kind, kind): int(n) for kind, n in re.findall(r"(\S+):(\d+)", votes)}


def _sentences(lines: list[str]) -> Iterator[Voted]:
    after = {
        pair[1]: _counts(pair[3])
        for pair in map(_PAIR.fullmatch, lines)
        if pair and int(pair[1]) + 1 == int(pair[2])
    }
    text = ""
    votes: dict[int, dict[str, int]] = {}
    for clause in filter(None, map(_CLAUSE.fullmatch, lines[1:])):
        text += clause[2]
        if text.endswith(_FINAL):
            if votes:
                yield Voted(lines[0].strip(), text, votes)
            text, votes = "", {}
        elif after.get(clause[1]):
            votes[len(text.rstrip("、，, \u3000")) - 1] = after[clause[1]]


def judge_relations(tally: Tally, gold: Voted, record: Json) -> None:
    links = record["readings"][0]["links"] if record["readings"] else []
    for offset, votes in gold.votes.items():
        kind = max(votes, key=lambda name: votes[name])
        if votes[kind] < _MAJORITY or kind == "evidence":
            continue
        spans = record["bunsetsu"]
        here = [k for k in links if spans[k["from"]]["start"] <= offset < spans[k["from"]]["end"]]
        given = here[0]["relation"] if here else None
        if kind == "none":
            tally.note("relation_absent", given not in ("cause", "purpose", "condition"))
        else:
            either = given == "adversative" and kind in ("concession", "contrast")
            tally.note("relation", given == kind or either)
