"""Whether an analysis is what a case expects."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

from pyparser.analysis import Analysis
from pyparser.errors import UsageError
from pyparser.grammar_client.wishes import LinkPattern
from pyparser.regression.quotations import touched
from pyparser.regression.stated_values import wrong_values
from pyparser.regression.suite import Case, Quoted


def misses(case: Case, analysis: Analysis) -> Iterator[str]:
    """What is wrong, one line for each expectation. `has` and `lacks` search every reading."""
    best, bunsetsu = analysis.best, analysis.bunsetsu
    relations = {link.dependent: link.relation for link in best.links}
    for link in case.best:
        start = touched(analysis, link.dependent)[-1]
        head, relation = best.heads[start], relations.get(start)
        if head not in touched(analysis, link.head) or link.relation not in (None, relation):
            found = Quoted(
                link.dependent, bunsetsu[head].text if head >= 0 else "nothing", relation
            )
            yield f"the first reading has {found}, not {link}"
    for links in case.has:
        if not admits(analysis, links):
            yield f"no reading has {', '.join(map(str, links))}"
    for links in case.lacks:
        if unlinked := [k for k in links if not _can_vary(analysis, k)]:
            yield f"{unlinked[0].dependent} ends no clause"
        elif admits(analysis, links):
            yield f"a reading has {', '.join(map(str, links))}"
    if case.readings is None and (case.best or case.lacks) and not analysis.count:
        yield "no reading is admissible"
    if case.readings not in (None, analysis.count):
        yield f"the count is {analysis.count}, not {case.readings}"
    yield from wrong_values(case.stated, analysis)


def _can_vary(analysis: Analysis, link: Quoted) -> bool:
    """Whether readings can differ in this link. If not, `lacks` would check nothing."""
    is_free = analysis.ambiguity == "phrases" and not link.relation
    return is_free or touched(analysis, link.dependent)[-1] in analysis._sentence.linking


def admits(analysis: Analysis, links: Sequence[Quoted]) -> bool:
    options: list[list[LinkPattern]] = [
        [
            (start, head, link.relation) if link.relation else (start, head)
            for head in touched(analysis, link.head)
        ]
        for link in links
        for start in touched(analysis, link.dependent)[-1:]
    ]
    return any(admits_exactly(analysis, required) for required in product(*options))


def admits_exactly(analysis: Analysis, required: Sequence[LinkPattern]) -> bool:
    if analysis.ambiguity == "clauses" and any(
        pattern[0] not in analysis._sentence.linking for pattern in required
    ):
        return False
    try:
        return analysis.constrain(require=required).count > 0
    except UsageError:  # no structure at all has them
        return False
