"""A parser's records, judged against gold trees. docs/reference/evaluation.md defines the metrics.

Bunsetsu are matched by character offsets, so the two sides need not divide a sentence alike.
"""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from pyparser.evaluation.gold_clauses import GoldClauses, gold_clauses
from pyparser.evaluation.treebank import Tree
from pyparser.vocabulary import Json


class Figure(NamedTuple):
    percent: float
    cases: int


class Alignment:
    """Our bunsetsu against a gold tree's."""

    def __init__(self, tree: Tree, spans: Sequence[tuple[int, int]]) -> None:
        self._units, self._spans = tree.units, spans
        self._starts = [start for start, _ in spans]

    def ours(self, unit: int) -> int | None:
        """Our bunsetsu that holds the end of a gold one."""
        anchor = self._units[unit].anchor
        i = bisect_right(self._starts, anchor) - 1
        return i if i >= 0 and anchor < self._spans[i][1] else None

    def touches(self, own: int, unit: int) -> bool:
        gold = self._units[unit]
        return own >= 0 and max(self._spans[own][0], gold.start) < min(
            self._spans[own][1], gold.end
        )

    def is_right(self, unit: int, heads: Sequence[int]) -> bool:
        """Whether `heads` has the gold bunsetsu's link, if only inside one of our bunsetsu."""
        own, head = self.ours(unit), self._units[unit].head
        if own is None:
            return False
        return self.touches(heads[own], head) or (head == unit + 1 and self.touches(own, head))


class Tally:
    def __init__(self) -> None:
        self._right: Counter[str] = Counter()
        self._cases: Counter[str] = Counter()
        self._spans_found = 0
        self._confidences: list[tuple[float, bool]] = []

    def note(self, metric: str, is_right: bool) -> None:
        self._right[metric] += is_right
        self._cases[metric] += 1

    def count(self, metric: str) -> tuple[int, int]:
        """How many cases of a metric were right, and how many there were."""
        return self._right[metric], self._cases[metric]

    def add(self, tree: Tree, record: Json) -> None:
        spans = [(b["start"], b["end"]) for b in record["bunsetsu"]]
        readings = record["readings"]
        aligned, clauses = Alignment(tree, spans), gold_clauses(tree)
        self.note("coverage", bool(readings))
        self._spans_found += len(spans)
        for unit in tree.units:
            piece = tree.text[unit.start : unit.end]
            start = unit.end - len(piece.lstrip())
            self.note("bunsetsu_f1", (start, unit.start + len(piece.rstrip())) in spans)
        right = [
            {i for i, u in enumerate(tree.units) if u.head >= 0 and aligned.is_right(i, r["heads"])}
            for r in readings
        ] or [set()]
        for i, unit in enumerate(tree.units):
            if unit.head >= 0:
                self.note("dependency", i in right[0])
        links = {link["from"]: link for link in readings[0]["links"]} if readings else {}
        for i in clauses.adverbial:
            self.note("clause_found", aligned.ours(i) in links)
        for i in clauses.ambiguous:
            self.note("clause_link", i in right[0])
            if link := links.get(aligned.ours(i)):
                self._confidences.append((link["confidence"], i in right[0]))
        if clauses.ambiguous:
            for suffix, listed in (("", 1), ("_top3", 3), ("_listed", None)):
                found = any(own.issuperset(clauses.ambiguous) for own in right[:listed])
                self.note(f"clause_sentence{suffix}", found)
        predicates = readings[0]["predicates"] if readings else []
        for metric, wanted, given in _roles(tree, clauses, aligned, predicates):
            is_right = len(given) == 1 and given <= wanted
            self.note(metric, is_right)
            if "が" not in wanted:
                self.note(f"{metric}_non_subject", is_right)
            if metric == "relative" and wanted == {"が2"}:
                self.note("relative_possessive", is_right)
        for metric, is_right in _shared(tree, aligned, predicates):
            self.note(metric, is_right)

    def figures(self) -> dict[str, Figure]:
        figures = {}
        for metric, cases in sorted(self._cases.items()):
            whole = (cases + self._spans_found) / 2 if metric == "bunsetsu_f1" else cases
            figures[metric] = Figure(round(100 * self._right[metric] / whole, 1), cases)
        for name in [own.removesuffix("_recall") for own in figures if own.endswith("_recall")]:
            if f"{name}_precision" in figures:
                precision, (recall, cases) = (
                    figures[f"{name}_precision"][0],
                    figures[f"{name}_recall"],
                )
                mean = 2 * precision * recall / (precision + recall or 1)
                figures[f"{name}_f1"] = Figure(round(mean, 1), cases)
        if self._confidences:
            error = round(100 * calibration_error(self._confidences), 1)
            figures["calibration_error"] = Figure(error, len(self._confidences))
        return dict(sorted(figures.items()))


def calibration_error(outcomes: Iterable[tuple[float, bool]]) -> float:
    """The mean gap between confidence and accuracy, over five bins of equal width."""
    gaps, count = [0.0] * 5, 0
    for confidence, is_right in outcomes:
        gaps[min(int(confidence * 5), 4)] += confidence - is_right
        count += 1
    return sum(map(abs, gaps)) / count


def _roles(
    tree: Tree, clauses: GoldClauses, aligned: Alignment, predicates: Sequence[Json]
) -> Iterator[tuple[str, set[str], set[str | None]]]:
    """For each adnominal clause and each topic: its metric, the gold roles, and those given."""
    for i in clauses.adnominal:
        unit = tree.units[i]
        gaps = [p["relative"] for p in predicates if aligned.touches(p["bunsetsu"], i)]
        given = {
            {"case": gap["case"], "possessive": "が2", "outer": "outer"}[gap["type"]]
            if gap and aligned.touches(gap["noun"], unit.head)
            else None
            for gap in gaps
        }
        yield "relative", unit.roles[unit.head], given
    for i in clauses.topics:
        head, own = tree.units[i].head, aligned.ours(i)
        given = {
            argument["case"]
            for predicate in predicates
            if aligned.touches(predicate["bunsetsu"], head)
            for argument in predicate["arguments"]
            if argument["bunsetsu"] == own
        }
        yield "latent_case", tree.units[head].roles[i], given


def _shared(
    tree: Tree, aligned: Alignment, predicates: Sequence[Json]
) -> Iterator[tuple[str, bool]]:
    """Each gold or claimed argument of a verb or an adjective that has no direct link with it."""
    units = tree.units
    gold_of = {aligned.ours(i): i for i in range(len(units))}
    for i, unit in enumerate(units):
        if not unit.roles or not any(word.pos in ("動詞", "形容詞") for word in unit.body):
            continue
        ours = [a for p in predicates if aligned.touches(p["bunsetsu"], i) for a in p["arguments"]]
        linked = {j for j, other in enumerate(units) if other.head == i} | {unit.head}
        for cases in {"が", "が2"}, {"を"}, {"に"}:
            wanted = {j for j, roles in unit.roles.items() if roles & cases} - {i}
            given = {gold_of.get(own["bunsetsu"]) for own in ours if own["case"] in cases}
            if wanted and wanted.isdisjoint(linked):
                yield "shared_recall", not wanted.isdisjoint(given)
            for j in given - linked - {None, i}:
                yield "shared_precision", j in wanted
