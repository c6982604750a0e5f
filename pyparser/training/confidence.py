"""Fitting the coefficients of prolog/discourse/confidence.pl, by logistic regression with a prior.

The documents are parsed with every candidate reported. Each claim that the gold data can judge is
then one case, with its evidence as the features.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from pyparser.analysis import Analysis
from pyparser.entry_points.dask import record_of
from pyparser.evaluation import document_metrics
from pyparser.evaluation.discourse import VotedDocument
from pyparser.evaluation.document_metrics import Claim, GoldDocument
from pyparser.model.weights import Weights
from pyparser.parser import Parser
from pyparser.tables.costs import THRESHOLD, UNITS, cost_table
from pyparser.tables.lexicon import Additions
from pyparser.training.merit import Labelled
from pyparser.vocabulary import Json

#: The prior is a normal distribution around the table's value, with this deviation in log odds.
_DEVIATION = 0.5
_STEPS = 25
_UNIT = UNITS["coefficient"]

#: The evidence for a claim, and the probability that the claim is right.
Case = tuple[Mapping[str, float], float]


def fit_confidence(
    weights: Weights,
    additions: Additions,
    documents: Sequence[GoldDocument],
    sentences: Sequence[Labelled] = (),
) -> dict[str, int]:
    """The value of each coefficient that some case reads. The network must not have seen these."""
    lowest = {name: 1 for name in cost_table() if name.startswith(THRESHOLD)}
    parser = Parser._of(replace(weights, preferences=weights.preferences | lowest), additions)
    cases: list[Case] = []
    for gold in documents:
        claims = _claims(gold, _records(parser, gold.sentences, "document"))
        cases += [(claim.entry["evidence"], claim.is_right) for claim in claims]
    records = _records(parser, [own.text for own in sentences], "sentence")
    for labelled, record in zip(sentences, records, strict=True):
        cases += _sense_cases(labelled, record)
    return regression(cases)


def _records(parser: Parser, texts: Sequence[str], context: str) -> list[Json]:
    """Their records, with the `evidence` of each relation and each omitted argument."""
    records = []
    for result in parser.parse_many(texts, progress=False, context=context):
        records.append(record := record_of(result, 1))
        if isinstance(result, Analysis) and record["readings"]:
            _add_evidence(record["readings"][0], *result._ask("evidence"))
    return records


def _add_evidence(reading: Json, relations: list[Any], omitted: list[Any]) -> None:
    for entry, evidence in zip(reading["relations"], relations, strict=True):
        entry["evidence"] = _summed(evidence)
    found = {(predicate, case): evidence for predicate, case, evidence in omitted}
    for predicate in reading["predicates"]:
        for entry in predicate["omitted"]:
            entry["evidence"] = _summed(found[predicate["bunsetsu"], entry["case"]])


def _summed(evidence: Sequence[tuple[str, float]]) -> dict[str, float]:
    totals: dict[str, float] = {}
    for name, value in evidence:
        totals[name] = totals.get(name, 0) + value
    return totals


def _claims(gold: GoldDocument, records: Sequence[Json]) -> Iterator[Claim]:
    if isinstance(gold, VotedDocument):
        yield from document_metrics.voted_claims(gold, records)
        return
    yield from document_metrics.omitted_claims(gold, records)
    if gold.relations is not None:
        yield from document_metrics.stated_claims(gold.relations, records)


def _sense_cases(gold: Labelled, record: Json) -> Iterator[Case]:
    """The senses that documents are not labelled for. A sense label does not give the head, so
    that counts as right with the link's own confidence."""
    for reading in record["readings"]:
        spans, links = record["bunsetsu"], {own["predicate"]: own for own in reading["links"]}
        for entry in reading["relations"]:
            link = links.get(entry["from"]["bunsetsu"])
            if link and entry["kind"] == "clause" and not document_metrics.is_logical(entry):
                start, end = spans[link["predicate"]]["start"], spans[link["from"]]["end"]
                for label in gold.labels:
                    if label.kind == "sense" and start < label.end <= end:
                        is_right = entry["relation"] in label.names
                        yield entry["evidence"], is_right * link["confidence"]


def regression(cases: Sequence[Case]) -> dict[str, int]:
    """Newton's method, with each step kept short enough that it cannot overshoot far."""
    names = sorted({name for evidence, _ in cases for name in evidence})
    if not names:
        return {}
    x = np.array([[evidence.get(name, 0) for name in names] for evidence, _ in cases], np.float64)
    y = np.array([outcome for _, outcome in cases], np.float64)
    prior = np.array([cost_table()[name].value for name in names]) / _UNIT.scale
    values = prior.copy()
    for _ in range(_STEPS):
        p = (1 + np.tanh(x @ values / 2)) / 2
        gradient = x.T @ (p - y) + (values - prior) / _DEVIATION**2
        curvature = (x.T * p * (1 - p)) @ x + np.eye(len(names)) / _DEVIATION**2
        step = np.linalg.solve(curvature, gradient)
        values -= step / max(1, 2 * np.abs(step).max())
    scaled = np.clip(np.rint(values * _UNIT.scale), _UNIT.least, _UNIT.most)
    return dict(zip(names, map(int, scaled), strict=True))
